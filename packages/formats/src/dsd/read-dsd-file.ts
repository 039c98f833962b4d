import { InputError, type MeasuredDsd, type Warn } from '@dropspec/sweep';
import { isNetcdf, type NetcdfFile, withNetcdf } from '../netcdf/reader.ts';
import { withPlainFile } from '../text/bytes.ts';
import { describeHeader } from '../text/table.ts';
import { streamTextFile, type TextFile } from '../text/text-file.ts';
import { collect, type TimeWindow } from './collect.ts';
import { csvLong } from './csv-long.ts';
import { csvWide } from './csv-wide.ts';
import { arm } from './instruments/arm.ts';
import { disdrodb } from './instruments/disdrodb.ts';
import { nasaGv } from './instruments/nasa-gv.ts';
import { parsivelAsdo } from './instruments/parsivel-asdo.ts';
import { parsivelLines } from './instruments/parsivel-lines.ts';
import { parsivelNumbered } from './instruments/parsivel-numbered.ts';
import { rd80 } from './instruments/rd80.ts';
import { thies } from './instruments/thies.ts';
import type { DsdFormat } from './source.ts';
import { Summary } from './summary.ts';

// The first format that recognizes a file reads it.
const TEXT_FORMATS: readonly DsdFormat<TextFile>[] = [
  parsivelAsdo,
  parsivelNumbered,
  thies,
  rd80,
  nasaGv,
  parsivelLines,
  csvWide,
  csvLong,
];
const NETCDF_FORMATS: readonly DsdFormat<NetcdfFile>[] = [arm, disdrodb];

/** The size distributions in a disdrometer's file or a plain CSV, in file order. */
export function readDsdFile(path: string, warn: Warn, window: TimeWindow = {}): Promise<MeasuredDsd> {
  function read<File extends TextFile | NetcdfFile>(
    file: File,
    formats: readonly DsdFormat<File>[],
    seen: string,
  ): MeasuredDsd {
    const summary = new Summary();
    for (const format of formats) {
      const source = format.open(file, summary);
      if (source) return collect(path, source, window, summary, warn);
    }
    throw new InputError(
      `${path}: is not in a known layout of size distributions; ${seen}. ` +
        `Check its column titles and units, or convert it to one of these:\n` +
        formats.map(({ name }) => `  - ${name}`).join('\n'),
    );
  }
  return withPlainFile(path, (file) => {
    if (isNetcdf(file)) return withNetcdf(file, (netcdf) => read(netcdf, NETCDF_FORMATS, 'it is NetCDF'));
    const text = streamTextFile(file);
    return read(text, TEXT_FORMATS, describeHeader(text));
  });
}
