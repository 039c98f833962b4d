// Every kind of file that observed spectra are read from. The first that recognizes a file reads it.
import type { CfDataset, PlainFile, TextFile } from '@dropspec/datasets';
import { readAnyNetcdf } from './any-netcdf.ts';
import { readCsv } from './csv.ts';
import type { ObservationFormat } from './format.ts';
import { isKazr, readKazr } from './kazr.ts';
import { isMira, readMira } from './mira.ts';
import { isMrrPro, readMrrPro } from './mrr-pro.ts';
import { isMrr2, readMrr2 } from './mrr2.ts';
import { MOMENTS_ONLY, WACR } from './refused-files.ts';
import { isRpgBinary, readRpgBinary } from './rpg/lv0.ts';
import { isRpgNetcdf, isRpgpy, readRpgNetcdf, readRpgpy } from './rpg/netcdf.ts';

export const BINARY_FORMATS: readonly ObservationFormat<PlainFile>[] = [
  { owner: "an RPG radar's", recognizes: isRpgBinary, read: readRpgBinary },
];

export const TEXT_FORMATS: readonly ObservationFormat<TextFile>[] = [
  { owner: "an MRR's", recognizes: isMrr2, read: readMrr2 },
  { recognizes: () => true, read: readCsv },
];

export const netcdfFormats = (
  more: readonly ObservationFormat<CfDataset>[] = [],
): ObservationFormat<CfDataset>[] => [
  { recognizes: (_, { variable }) => variable !== undefined, read: readAnyNetcdf },
  ...more,
  { owner: "an RPG radar's", recognizes: isRpgpy, read: readRpgpy },
  { owner: "an RPG radar's", recognizes: isRpgNetcdf, read: readRpgNetcdf },
  { owner: "an MRR's", recognizes: isMrrPro, read: readMrrPro },
  WACR,
  { owner: "a KAZR's", recognizes: isKazr, read: readKazr },
  { owner: "a MIRA's", recognizes: isMira, read: readMira },
  MOMENTS_ONLY,
  { recognizes: () => true, read: readAnyNetcdf },
];
