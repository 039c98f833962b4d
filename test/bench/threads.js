import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { measured, round, writeSweep } from './measure.js';
import { tableSweep } from './table.js';

/** Mostly integration, as a sensitivity study is. */
export const STUDY = {
  turbulence: { sigma: { from: 0.1, to: 1, count: 10 }, time_scale: [0.2, 0.5, 1, 2], seeds: 128 },
  drops: { max_diameter: 4 },
  dsd: { N0: 8000, Lambda: { from: 1.5, to: 6, count: 10 } },
};

const SWEEPS = [
  { name: 'a sensitivity study', sweep: STUDY, ending: 'nc' },
  { name: 'the table of 100,000 into Zarr', sweep: tableSweep(100), ending: 'zarr' },
  { name: 'the table of 1,000,000 into Zarr', sweep: tableSweep(1000), ending: 'zarr' },
];

export default async function* ({ folder }) {
  for (const { name, sweep, ending } of SWEEPS) {
    const path = writeSweep(folder, 'threads', sweep);
    async function wallOn(threads, stem = 'threads') {
      const output = join(folder, `${stem}.${ending}`);
      rmSync(output, { recursive: true, force: true });
      return (await measured(folder, ['run', path, '-o', output, '--threads', threads])).wall;
    }
    // In turns, so that a machine whose speed drifts favours none. Two separate runs at once show what its cores allow.
    const turns = [];
    for (let i = 0; i < 3; i++) {
      const [one, two] = [await wallOn('1'), await wallOn('2')];
      const pair = Math.max(...(await Promise.all([wallOn('1'), wallOn('1', 'other')])));
      turns.push({ threads: one / two, ceiling: (2 * one) / pair, share: pair / (2 * two) });
    }
    const median = (key) => round(turns.map((turn) => turn[key]).sort((a, b) => a - b)[1]);
    yield [
      `Two threads against one on ${name}, wall time, median of three`,
      `${median('threads')}×, where two separate processes reach ${median('ceiling')}×: ${median('share')} of that`,
      '0.9 of separate processes',
    ];
  }
}
