// Every kind of file that observed spectra are read from. The first that recognizes a file reads it.
import type { NetcdfFile } from '../netcdf/reader.ts';
import type { TextFile } from '../text/text-file.ts';
import { readAnyNetcdf } from './any-netcdf.ts';
import { readCsv } from './csv.ts';
import type { ObservationFormat } from './format.ts';
import { isMrrPro, readMrrPro } from './mrr-pro.ts';
import { isMrr2, readMrr2 } from './mrr2.ts';
import { isOwnResult, readOwnResult } from './own-result.ts';

export const TEXT_FORMATS: readonly ObservationFormat<TextFile>[] = [
  { owner: "an MRR's", recognizes: isMrr2, read: readMrr2 },
  { recognizes: () => true, read: readCsv },
];

export const NETCDF_FORMATS: readonly ObservationFormat<NetcdfFile>[] = [
  { recognizes: (_, { variable }) => variable !== undefined, read: readAnyNetcdf },
  { owner: "dropspec's own", recognizes: isOwnResult, read: readOwnResult },
  { owner: "an MRR's", recognizes: isMrrPro, read: readMrrPro },
  { recognizes: () => true, read: readAnyNetcdf },
];
