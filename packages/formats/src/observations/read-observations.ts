import { InputError, type Warn } from '@dropspec/sweep';
import { isNetcdf, withNetcdf } from '../netcdf/reader.ts';
import type { PlainFile } from '../text/bytes.ts';
import { type Series, withSeries } from '../text/series.ts';
import { streamTextFile } from '../text/text-file.ts';
import { readCsv } from './csv.ts';
import { joinObservations, type ObservedFile } from './join-observations.ts';
import { readMrrPro } from './mrr-pro.ts';
import { isMrr2, readMrr2 } from './mrr2.ts';
import type { ObservationOptions, Observations } from './observations.ts';
import { makeSelection, type Selection } from './selection.ts';

async function readFile(
  file: PlainFile,
  options: ObservationOptions,
  selection: Selection,
  series: Series,
): Promise<Observations> {
  const text = isNetcdf(file) ? undefined : streamTextFile(file);
  if (text && !isMrr2(text)) return readCsv(text, options, selection, series);
  const observations = text
    ? readMrr2(text, selection, series)
    : await withNetcdf(file, (netcdf) => readMrrPro(netcdf, selection, series.warn));
  if (options.spectrumUnit === undefined && options.velocityPositive !== 'up') return observations;
  throw new InputError(
    `${file.path}: an MRR's file fixes its own unit and sign. Leave out --spectrum-unit and --velocity-positive.`,
  );
}

/** The Doppler spectra in plain CSVs, MRR-2 files or MRR-PRO NetCDF files, told apart by content. */
export function readObservations(
  patterns: string | readonly string[],
  options: ObservationOptions,
  warn: Warn,
): Promise<Observations> {
  return withSeries(patterns, options, warn, async (series) => {
    const selection = makeSelection(series.name, options);
    const files: ObservedFile[] = [];
    await series.forEachFile(async (file) => {
      files.push({ path: file.path, ...(await readFile(file, options, selection, series)) });
    });
    const observations = joinObservations(files, series.summary);
    if (observations.spectra.length > 0) return observations;
    throw (
      selection.times.emptyError() ??
      selection.heights.emptyError() ??
      new InputError(`${series.name}: holds no spectra. Check that it is the right file.`)
    );
  });
}
