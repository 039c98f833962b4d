import { estimatedLoss } from '../attenuation.ts';
import { type Fitter, fitter } from '../fit/fit-spectrum.ts';
import { type Flag, flagsWhere } from '../flags.ts';
import type { Observation, Retrieval } from '../retrieval.ts';
import { prepare } from '../spectrum/prepare.ts';
import { hasAirOf, matchesRadar } from './check-table.ts';
import { estimatesOf, quantitiesOf } from './estimates.ts';
import type { LookupTable } from './table.ts';

/** A radar has a few chirps, but unfolded spectra each start at a velocity of their own. */
const MOST_FITTERS_KEPT = 8;

/** Gives a function that fits one spectrum to the table. Its answer depends on no other spectrum. */
export function retriever(table: LookupTable): (observation: Observation) => Retrieval {
  const names = quantitiesOf(table).map(({ name }) => name);
  const nothing = (flag: Flag): Retrieval => ({ values: names.map(() => NaN), flags: [flag] });
  const fitters = new Map<string, Fitter>();

  return (observation) => {
    const { spectrum, radar } = observation;
    if (!matchesRadar(table, observation)) return nothing('other_radar');
    const { receiver, values: measured, gain, loss, isTilted } = prepare(observation, table.kSquared);
    const grid = Object.values(receiver).join();
    if (fitters.size > MOST_FITTERS_KEPT) fitters.clear();
    if (!fitters.has(grid)) fitters.set(grid, fitter(table, receiver));

    const fit = fitters.get(grid)!(measured, gain, radar.averages);
    if (typeof fit === 'string') return nothing(fit);
    const { values, flags, fitted } = estimatesOf(table, fit, gain);
    const rain = Object.fromEntries(values.map((value, i) => [names[i], value]));
    const uncorrected =
      loss !== undefined || table.hasPathLoss ? 0 : estimatedLoss(rain, table.gases, spectrum.height);
    return {
      values: [...values, uncorrected],
      flags: [...flags, ...flagsWhere({ other_air: !hasAirOf(table, spectrum), tilted: isTilted })],
      fitted,
    };
  };
}
