// Every layout of size distributions. The first that recognizes a file reads it.
import type { CfDataset, TextFile } from '@dropspec/datasets';
import { csvLong } from './csv-long.ts';
import { csvWide } from './csv-wide.ts';
import { armDrops } from './makers/arm-drops.ts';
import { arm } from './makers/arm.ts';
import { cloudnet } from './makers/cloudnet.ts';
import { disdrodb } from './makers/disdrodb.ts';
import { disdrodl } from './makers/disdrodl.ts';
import { nasaGv } from './makers/nasa-gv.ts';
import { parsivelAsdo } from './makers/parsivel-asdo.ts';
import { parsivelLines } from './makers/parsivel-lines.ts';
import { parsivelNumbered } from './makers/parsivel-numbered.ts';
import { rd80 } from './makers/rd80.ts';
import { thies } from './makers/thies.ts';
import type { DsdFormat } from './source.ts';

export const TEXT_FORMATS: readonly DsdFormat<TextFile>[] = [
  parsivelAsdo,
  parsivelNumbered,
  thies,
  rd80,
  nasaGv,
  parsivelLines,
  csvWide,
  csvLong,
];

export const NETCDF_FORMATS: readonly DsdFormat<CfDataset>[] = [arm, armDrops, disdrodb, cloudnet, disdrodl];
