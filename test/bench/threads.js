import { join } from 'node:path';
import { bestOf, measured, round, writeSweep } from './measure.js';

/** Mostly integration, as a sensitivity study is. */
export const STUDY = {
  turbulence: { sigma: { from: 0.1, to: 1, count: 10 }, time_scale: [0.2, 0.5, 1.75, 5], seeds: 192 },
  drops: { max_diameter: 4 },
  dsd: { N0: 8000, Lambda: { from: 1.5, to: 6, count: 10 } },
};

export default async function* ({ folder }) {
  const command = ['run', writeSweep(folder, 'study', STUDY), '-o', join(folder, 'study.nc'), '--threads'];
  const wallOn = (threads) => bestOf(2, async () => (await measured(folder, [...command, threads])).wall);
  const [one, two] = [await wallOn('1'), await wallOn('2')];
  yield [
    'Two threads against one, wall time of the whole process',
    `${round(one / two)}× (${round(one)} s, ${round(two)} s)`,
    '1.8×',
  ];
}
