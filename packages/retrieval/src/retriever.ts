import type { ObservedSpectrum } from '@dropspec/formats';
import { fromDecibels } from '@dropspec/physics';
import { InputError, type Warn } from '@dropspec/sweep';
import { estimatesOf, quantitiesOf, type Retrieval } from './estimates.ts';
import { type Fitter, fitter } from './fit/fit-spectrum.ts';
import type { Flag } from './fit/flags.ts';
import { isSameFrequency, measuredValues, PERIOD_TOLERANCE, periodOf, type Radar } from './radar.ts';
import type { Table } from './table/table.ts';

/** A table bin that is wider than an observed one by more than this, m s⁻¹, in quadrature, biases a small σ. */
const TOLERABLE_BLUR = 0.15;

function foldsAlike(table: Table, period: number): boolean {
  return !table.isFolded || Math.abs(table.bins * table.width - period) <= PERIOD_TOLERANCE * period;
}

function serves(table: Table, spectrum: ObservedSpectrum, radar: Radar): boolean {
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
}

/** The two-way attenuation, dB, that the instrument reports and has left in the spectrum. */
function attenuationIn({ instrument }: ObservedSpectrum, { attenuationCorrected }: Radar): number {
  return (attenuationCorrected === false && instrument?.pathAttenuation) || 0;
}

/** Gives a function that fits one spectrum. Its answer depends on no other spectrum. */
export function retriever(table: Table, radar: Radar): (spectrum: ObservedSpectrum) => Retrieval {
  const missing = quantitiesOf(table).map(() => NaN);
  const nothing = (flag: Flag): Retrieval => ({ values: missing, flags: [flag] });
  let last: { grid: string; fit: Fitter } | undefined;

  return (spectrum) => {
    if (!serves(table, spectrum, radar)) return nothing('other_radar');
    const { firstVelocity: firstCentre, velocityStep: width, values } = spectrum;
    const period = periodOf(spectrum, radar);
    const grid = `${firstCentre} ${width} ${values.length}`;
    if (last?.grid !== grid)
      last = { grid, fit: fitter(table, { firstCentre, width, bins: values.length, period }) };

    // Reflectivity is backscatter over the |K|² that its maker assumed.
    const gain =
      fromDecibels(attenuationIn(spectrum, radar)) * ((radar.kSquared ?? table.kSquared) / table.kSquared);
    const fit = last.fit(measuredValues(spectrum, radar), gain, radar.averages);
    return fit ? estimatesOf(table, fit, period, gain) : nothing('no_signal');
  };
}
