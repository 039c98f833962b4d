import { join } from 'node:path';
import { bestOf, measured, writeSweep } from './measure.js';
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

export default async function* ({ folder, cost }) {
  const quickest = (args) =>
    bestOf(
      3,
      () => measured(folder, args),
      ({ wall }) => wall,
    );
  const plan = await quickest(['plan', writeSweep(folder, 'huge', HUGE), '--json']);
  const jobs = JSON.parse(plan.stdout).jobs.toLocaleString('en-US');
  yield [`plan for ${jobs} jobs, wall time`, cost(plan.wall), '2 yardsticks'];
  const one = await quickest([
    'run',
    writeSweep(folder, 'one', paperSweep(32)),
    '-o',
    join(folder, 'one.nc'),
  ]);
  yield ['One 32-seed spectrum from process start, wall time', cost(one.wall), '2 yardsticks'];
}
