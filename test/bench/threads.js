import { join } from 'node:path';
import { measured, round, writeSweep } from './measure.js';
import { tableSweep } from './table.js';

/** Mostly integration, as a sensitivity study is. */
export const STUDY = {
  turbulence: { sigma: { from: 0.1, to: 1, count: 10 }, time_scale: [0.2, 0.5, 1, 2], seeds: 192 },
  drops: { max_diameter: 4 },
  dsd: { N0: 8000, Lambda: { from: 1.5, to: 6, count: 10 } },
};

export default async function* ({ folder }) {
  for (const [name, sweep] of Object.entries({
    'a sensitivity study': STUDY,
    'the table of 100,000': tableSweep(100),
  })) {
    const command = [
      'run',
      writeSweep(folder, 'threads', sweep),
      '-o',
      join(folder, 'threads.nc'),
      '--threads',
    ];
    const wallOn = async (threads) => (await measured(folder, [...command, threads])).wall;
    // In turns, so that a machine whose speed drifts favours neither.
    const pairs = [];
    for (let i = 0; i < 3; i++) pairs.push([await wallOn('1'), await wallOn('2')]);
    const [one, two] = pairs.toSorted((a, b) => a[0] / a[1] - b[0] / b[1])[1];
    yield [
      `Two threads against one on ${name}, wall time, median of three`,
      `${round(one / two)}× (${round(one)} s, ${round(two)} s)`,
      '1.8×',
    ];
  }
}
