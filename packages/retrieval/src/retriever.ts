import type { ObservedSpectrum } from '@dropspec/formats';
import { fromDecibels } from '@dropspec/physics';
import { estimatesOf, quantitiesOf, type Retrieval } from './estimates.ts';
import { type Fitter, fitter } from './fit/fit-spectrum.ts';
import type { Flag } from './fit/flags.ts';
import { measuredValues, periodOf, type Radar } from './radar.ts';
import { serves } from './table/check-table.ts';
import type { Table } from './table/table.ts';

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
    return typeof fit === 'string' ? nothing(fit) : estimatesOf(table, fit, period, gain);
  };
}
