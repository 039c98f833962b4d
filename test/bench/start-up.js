import { join } from 'node:path';
import { bestOf, measured, medianRatio, round, writeSweep } from './measure.js';
import { paperSweep } from './realization.js';

const HUGE = {
  air: { updraft: { from: -3, to: 3, count: 100 } },
  turbulence: {
    sigma: { from: 0.1, to: 1, count: 1000 },
    time_scale: { from: 0.1, to: 10, count: 100 },
    seeds: 32,
  },
  dsd: { N0: 8000, Lambda: 2 },
};

export default async function* ({ folder, cost, unit }) {
  const quickest = (args) =>
    bestOf(
      3,
      () => measured(folder, args),
      ({ wall }) => wall,
    );
  const plan = await quickest(['plan', writeSweep(folder, 'huge', HUGE), '--json']);
  const jobs = JSON.parse(plan.stdout).jobs.toLocaleString('en-US');
  yield [`plan for ${jobs} jobs, wall time`, cost(plan.wall), '2 yardsticks'];
  const one = ['run', writeSweep(folder, 'one', paperSweep(32)), '-o', join(folder, 'one.nc')];
  yield [
    `One 32-seed spectrum into NetCDF, in ${unit.name}s of the whole process's CPU time`,
    round(await medianRatio(async () => (await measured(folder, one)).cpu, unit.seconds)),
    unit.name === 'yardstick' ? '0.8' : undefined,
  ];
}
