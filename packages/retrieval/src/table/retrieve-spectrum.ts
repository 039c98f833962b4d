import { UNCORRECTED } from '../column/retrieve-column.ts';
import { type Fitter, fitter } from './fit-spectrum.ts';
import { flagsWhere } from '../flags.ts';
import { CLUTTER, type GateFit, type Observation, withDwellScatter } from '../retrieval.ts';
import { prepare } from '../spectrum/prepare.ts';
import { hasAirOf, matchesRadar } from './check-table.ts';
import { estimatesOf, quantitiesOf } from './estimates.ts';
import type { LookupTable } from './table.ts';

/** A radar has a few chirps, but unfolded spectra each start at a velocity of their own. */
const MOST_FITTERS_KEPT = 8;

/** Gives a function that fits one spectrum to the table. Its answer depends on no other spectrum. */
export function retriever(table: LookupTable): (observation: Observation) => GateFit {
  const names = quantitiesOf(table).map(({ name }) => name);
  const fitters = new Map<string, Fitter>();

  return (observation) => {
    const { spectrum, radar } = observation;
    if (!matchesRadar(table, observation)) return { values: {}, flags: ['other_radar'] };
    const { height: range } = spectrum;
    const path =
      range === undefined ? undefined : { range, absorptions: [{ known: table.gases, perCloudWater: 0 }] };
    const {
      receiver,
      values: measured,
      gain,
      loss,
      isTilted,
      hadClutter,
    } = prepare(observation, table.kSquared);
    const grid = Object.values(receiver).join();
    if (fitters.size > MOST_FITTERS_KEPT) fitters.clear();
    if (!fitters.has(grid)) fitters.set(grid, fitter(table, receiver));

    const fit = fitters.get(grid)!(measured, gain, radar.averages);
    if (typeof fit === 'string') return { values: {}, flags: [fit], path };
    const { values, flags, fitted } = estimatesOf(table, fit, gain);
    const named = Object.fromEntries(values.map((value, i) => [names[i], value]));
    named[CLUTTER.name] = Number(hadClutter);
    if (table.edrScatter) named.edr_sd = withDwellScatter(named, table.edrScatter, observation);
    const { specific_attenuation: attenuation, specific_attenuation_sd: deviation } = named;
    const logAttenuations = [{ mean: Math.log(attenuation), deviation: deviation / attenuation }];
    const logSize = Math.log(named.mass_weighted_diameter);
    return {
      values: { ...named, ...((loss !== undefined || table.hasPathLoss) && { [UNCORRECTED.name]: 0 }) },
      flags: [...flags, ...flagsWhere({ other_air: !hasAirOf(table, spectrum), tilted: isTilted })],
      fitted,
      path: path && { ...path, echo: { lead: 0, logAttenuations, logSize, logGains: [] } },
    };
  };
}
