// Whether a table suits the spectra that are to be fitted to it.
import type { ObservedSpectrum } from '@dropspec/formats';
import { InputError, type Warn } from '@dropspec/sweep';
import { isSameFrequency, PERIOD_TOLERANCE, periodOf, type Radar } from '../radar.ts';
import type { Table } from './table.ts';

/** A table bin that is wider than an observed one by more than this, m s⁻¹, in quadrature, biases a small σ. */
const TOLERABLE_BLUR = 0.15;

function foldsAlike(table: Table, period: number): boolean {
  return !table.isFolded || Math.abs(table.bins * table.width - period) <= PERIOD_TOLERANCE * period;
}

export function serves(table: Table, spectrum: ObservedSpectrum, radar: Radar): boolean {
  const { frequency = table.frequency } = spectrum;
  return isSameFrequency(frequency, table.frequency) && foldsAlike(table, periodOf(spectrum, radar));
}

/** Refuses a table that serves none of the spectra, and warns where it serves some badly or not at all. */
export function checkTable(
  table: Table,
  spectra: readonly ObservedSpectrum[],
  radar: Radar,
  warn: Warn,
): void {
  const served = spectra.filter((spectrum) => serves(table, spectrum, radar));
  if (served.length === 0) {
    const period = periodOf(spectra[0], radar);
    const [own, observed] = [table.bins * table.width, period].map((span) =>
      Number((span / 2).toPrecision(5)),
    );
    throw new InputError(
      foldsAlike(table, period)
        ? `${table.path}: is for ${table.frequency} GHz, and no spectrum was observed at that. Give --frequency, and a table for it`
        : `${table.path}: is folded at a Nyquist velocity of ${own} m/s, but the observed bins imply ${observed} m/s. ` +
            `Make a table with radar.nyquist: ${observed}, or one so wide that nothing folds. ` +
            `If the file holds only some of the bins, give --nyquist ${own}`,
    );
  }
  if (served.length < spectra.length) {
    warn(
      `${table.path}: has another frequency or Nyquist velocity than ${spectra.length - served.length} of the spectra, ` +
        'which are flagged other_radar',
    );
  }
  const finest = served.reduce((least, { velocityStep }) => Math.min(least, velocityStep), Infinity);
  if (table.width > Math.hypot(finest, TOLERABLE_BLUR)) {
    warn(
      `${table.path}: its bins of ${table.width.toPrecision(2)} m/s are wider than the observed ${finest.toPrecision(2)} m/s, ` +
        'so sigma will come out low. Make it with more radar.bins',
    );
  }
  for (const { name } of table.axes.filter(({ nodes }) => nodes.length === 2))
    warn(
      `${table.path}: has only two values of ${name}, so the error of interpolating between them is unknown. Sweep four or more`,
    );
  if (table.lacksLandmark) {
    warn(
      `${table.path}: has no Mie notch at ${table.frequency} GHz, so air motion cannot be told from drop size, ` +
        'and every fit is flagged ambiguous. If the air is calm, give --where updraft=0',
    );
  }
}
