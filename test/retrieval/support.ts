import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { meanOfExponentials, seededRandom } from '@dropspec/physics';
import { loadTables, outputsOf, retrieverFor } from '@dropspec/retrieval';
import { dropspecOk } from '../support/command.ts';
import { compute } from '../support/results.ts';

/** Runs a sweep into NAME.nc in the folder. */
export async function makeTable(folder, name, sweep) {
  const [source, table] = ['json', 'nc'].map((ending) => join(folder, `${name}.${ending}`));
  writeFileSync(source, JSON.stringify(sweep));
  await dropspecOk(['run', source, '-o', table, '--threads', '1']);
  return table;
}

/** Each spectrum of a sweep, as a reader would give it. */
export async function simulated(sweep) {
  const { spectrum, velocity, ...variables } = await compute(sweep);
  const bins = velocity.length;
  return Array.from({ length: spectrum.length / bins }, (_, row) => ({
    firstVelocity: velocity[0],
    velocityStep: velocity[1] - velocity[0],
    values: Float64Array.from(spectrum.subarray(row * bins, (row + 1) * bins)),
    truth: Object.fromEntries(Object.entries<any>(variables).map(([name, values]) => [name, values[row]])),
  }));
}

export function withValues(spectrum, change) {
  return { ...spectrum, values: spectrum.values.map(change) };
}

export function noisy(spectrum, { floor = 0.02, averages = 200, seed = 1 } = {}) {
  const random = seededRandom(seed, 99);
  return withValues(spectrum, (value) => (value + floor) * meanOfExponentials(averages, random));
}

/** Gives a function from a spectrum to its row, by name. */
export async function rowsFrom(path, options: any = {}, radar = {}) {
  const [table] = await loadTables(path, [options.frequency], options);
  const retrieve = retrieverFor({ table });
  return (spectrum): any => {
    const [{ values, flags }] = retrieve([[{ spectrum, radar }]]);
    return {
      flags,
      ...Object.fromEntries(outputsOf({ table }).quantities.map(({ name }, i) => [name, values[i]])),
    };
  };
}

/** A CSV of spectra. Each has the cells of its `place` under the titles in `places`. */
export function csvOf(spectra, places: string[] = []) {
  const lines = spectra.flatMap(({ firstVelocity, velocityStep, values, place = [] }) =>
    Array.from(values, (value, bin) => [...place, firstVelocity + bin * velocityStep, value].join()),
  );
  return `${[[...places, 'velocity_m_s', 'spectrum_mm6_m-3_per_m_s'].join(), ...lines].join('\n')}\n`;
}

/** Within 0.04 m/s for velocities, 2 % for Lambda and 10 % for N0. */
export function expectNear(row, truth) {
  const tolerances = { sigma: 0.04, updraft: 0.04, Lambda: 0.02 * truth.Lambda, N0: 0.1 * truth.N0 };
  const missed = Object.entries(tolerances).filter(
    ([name, tolerance]) => name in truth && !(Math.abs(row[name] - truth[name]) <= tolerance),
  );
  expect(missed.map(([name]) => `${name} is ${row[name]}, not ${truth[name]}`)).toEqual([]);
}
