import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { measured, round, writeSweep } from './measure.js';

/** 80 σ × 100 Dm × 50 μ, in the paper's beam. */
const TABLE = {
  radar: { beamwidth: 0.3, range: 1000, range_resolution: 30 },
  turbulence: { sigma: { from: 0.05, to: 1, count: 80 } },
  drops: { max_diameter: 4 },
  dsd: { Nw: 8000, Dm: { from: 0.5, to: 2.5, count: 100 }, mu: { from: 0, to: 9.8, count: 50 } },
};

export default async function* ({ folder, cost }) {
  const output = join(folder, 'table.nc');
  const least = { convolution: Infinity, inertial3d: Infinity };
  // The models take turns, so that a slow spell of the machine does not fall on one of them.
  for (const model of [1, 2, 3].flatMap(() => Object.keys(least))) {
    const { cpu } = await measured(folder, [
      'run',
      writeSweep(folder, model, { ...TABLE, model }),
      '-o',
      output,
    ]);
    least[model] = Math.min(least[model], cpu);
    rmSync(output);
  }
  yield [
    '400,000 spectra with inertial3d, CPU time of the whole process',
    `${cost(least.inertial3d)}, ${round(least.inertial3d / least.convolution)}× the convolution model`,
    '1.2×',
  ];
}
