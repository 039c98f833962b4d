// Every layout of size distributions. The first that recognizes a file reads it.
import type { NetcdfFile } from '../netcdf/reader.ts';
import type { TextFile } from '../text/text-file.ts';
import { csvLong } from './csv-long.ts';
import { csvWide } from './csv-wide.ts';
import { armDrops } from './instruments/arm-drops.ts';
import { arm } from './instruments/arm.ts';
import { cloudnet } from './instruments/cloudnet.ts';
import { disdrodb } from './instruments/disdrodb.ts';
import { disdrodl } from './instruments/disdrodl.ts';
import { nasaGv } from './instruments/nasa-gv.ts';
import { parsivelAsdo } from './instruments/parsivel-asdo.ts';
import { parsivelLines } from './instruments/parsivel-lines.ts';
import { parsivelNumbered } from './instruments/parsivel-numbered.ts';
import { rd80 } from './instruments/rd80.ts';
import { thies } from './instruments/thies.ts';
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

export const NETCDF_FORMATS: readonly DsdFormat<NetcdfFile>[] = [arm, armDrops, disdrodb, cloudnet, disdrodl];
