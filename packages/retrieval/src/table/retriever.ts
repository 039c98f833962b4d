import { type ObservedSpectrum, periodOf } from '@dropspec/instruments';
import { fromDecibels } from '@dropspec/physics';
import { estimatedLoss, knownLoss } from '../attenuation.ts';
import { type Fitter, fitter } from '../fit/fit-spectrum.ts';
import type { Flag } from '../flags.ts';
import { measuredValues, type Radar } from '../radar.ts';
import type { Retrieval } from '../retrieval.ts';
import { hasAirOf, matchesRadar } from './check-table.ts';
import { estimatesOf, quantitiesOf } from './estimates.ts';
import type { LookupTable } from './table.ts';

/** Gives a function that fits one spectrum to the table. Its answer depends on no other spectrum. */
export function retriever(table: LookupTable, radar: Radar): (spectrum: ObservedSpectrum) => Retrieval {
  const names = quantitiesOf(table).map(({ name }) => name);
  const nothing = (flag: Flag): Retrieval => ({ values: names.map(() => NaN), flags: [flag] });
  let last: { grid: string; fit: Fitter } | undefined;

  return (spectrum) => {
    if (!matchesRadar(table, spectrum, radar)) return nothing('other_radar');
    const {
      firstVelocity: firstCentre,
      velocityStep: width,
      values: { length: bins },
    } = spectrum;
    const grid = `${firstCentre} ${width} ${bins}`;
    if (last?.grid !== grid)
      last = { grid, fit: fitter(table, { firstCentre, width, bins, period: periodOf(spectrum, radar) }) };

    const loss = knownLoss({ spectrum, radar });
    // Reflectivity is backscatter over the |K|² that its maker assumed.
    const gain = fromDecibels(loss ?? 0) * ((radar.kSquared ?? table.kSquared) / table.kSquared);
    const fit = last.fit(measuredValues(spectrum, radar), gain, radar.averages);
    if (typeof fit === 'string') return nothing(fit);
    const { values, flags, fitted } = estimatesOf(table, fit, gain);
    const rain = Object.fromEntries(values.map((value, i) => [names[i], value]));
    const uncorrected =
      loss !== undefined || table.hasPathLoss ? 0 : estimatedLoss(rain, table.gases, spectrum.height);
    return {
      values: [...values, uncorrected],
      flags: hasAirOf(table, spectrum) ? flags : [...flags, 'other_air'],
      fitted,
    };
  };
}
