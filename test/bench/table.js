import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bestOf, measured, megabytes, round, writeSweep } from './measure.js';

/** 20 σ × `lambdas` Λ × 50 μ distinct spectra. */
export function tableSweep(lambdas) {
  return {
    turbulence: { sigma: { from: 0.05, to: 1, count: 20 }, seeds: 32 },
    drops: { max_diameter: 4 },
    dsd: { N0: 8000, Lambda: { from: 1, to: 6, count: lambdas }, mu: { from: -1, to: 8, count: 50 } },
  };
}

async function runTable(folder, lambdas) {
  const output = join(folder, 'table.nc');
  const usage = await measured(folder, [
    'run',
    writeSweep(folder, 'table', tableSweep(lambdas)),
    '-o',
    output,
  ]);
  rmSync(output);
  return usage;
}

export default async function* ({ folder }) {
  const small = await bestOf(
    2,
    () => runTable(folder, 100),
    ({ cpu }) => cpu,
  );
  const large = await runTable(folder, 1000);
  yield [
    '1,000,000 spectra',
    `${round(large.cpu / small.cpu)}× the CPU time of 100,000, peak memory ${megabytes(large.peakBytes)}`,
    '11×, 500 MB',
  ];
}
