import { InputError, type Warn } from '@dropspec/sweep';
import { isNetcdf, withNetcdf } from '../netcdf/reader.ts';
import { withPlainFile } from '../text/bytes.ts';
import { streamTextFile } from '../text/text-file.ts';
import { readCsv } from './csv.ts';
import { readMrrPro } from './mrr-pro.ts';
import { isMrr2, readMrr2 } from './mrr2.ts';
import type { ObservationOptions, Observations } from './observations.ts';
import { makeSelection } from './selection.ts';

/** The Doppler spectra in a plain CSV, an MRR-2 `.ave` or an MRR-PRO NetCDF file, told apart by content. */
export async function readObservations(
  path: string,
  options: ObservationOptions,
  warn: Warn,
): Promise<Observations> {
  const selection = makeSelection(path, options);
  function refuseCsvOptions(): void {
    if (options.spectrumUnit === undefined && options.velocityPositive !== 'up') return;
    throw new InputError(
      `${path}: an MRR's file fixes its own unit and sign. Leave out --spectrum-unit and --velocity-positive.`,
    );
  }
  const observations = await withPlainFile(path, (file) => {
    if (isNetcdf(file)) {
      refuseCsvOptions();
      return withNetcdf(file, (netcdf) => readMrrPro(netcdf, selection, warn));
    }
    const text = streamTextFile(file);
    if (!isMrr2(text)) return readCsv(text, options, selection, warn);
    refuseCsvOptions();
    return readMrr2(text, selection, warn);
  });
  if (observations.spectra.length > 0) return observations;
  throw (
    selection.times.emptyError() ??
    selection.heights.emptyError() ??
    new InputError(`${path}: holds no spectra. Check that it is the right file.`)
  );
}
