// Work that other tools are used for: spectra that share nothing, and tables that NumPy can multiply.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { measured, ROOT, round, writeSweep } from './measure.js';

const CASES = 1000;
const INDEPENDENT = {
  model: 'inertial3d',
  radar: { beamwidth: 0.3, range_resolution: 30 },
  cases: {
    sample: {
      latin_hypercube: CASES,
      temperature: { from: 1, to: 29 },
      pressure: { from: 620, to: 1010 },
      updraft: { from: -2, to: 2 },
      range: { from: 200, to: 4000 },
      edr: { from: 1e-4, to: 0.02, scale: 'log' },
      Nw: { from: 1000, to: 50000, scale: 'log' },
      Dm: { from: 0.5, to: 2.6 },
      mu: { from: 0, to: 8 },
    },
  },
};
const CONVOLUTION_TABLE = {
  model: 'convolution',
  turbulence: { sigma: { from: 0.05, to: 1, count: 80 } },
  drops: { max_diameter: 4 },
  dsd: { Nw: 8000, Dm: { from: 0.5, to: 2.5, count: 100 }, mu: { from: 0, to: 9.8, count: 50 } },
};

/** The same table by a NumPy script. It is not part of the project, so it is timed only where it runs. */
function numpySeconds(output) {
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1', OPENBLAS_CORETYPE: undefined };
  const script = join(ROOT, '../shared/bench/numpy-table.py');
  const { status, stdout } = spawnSync('/usr/bin/python3', [script, output], { env, encoding: 'utf8' });
  rmSync(output, { force: true });
  return status === 0 ? Number(stdout) : undefined;
}

export default async function* ({ folder, cost, rate }) {
  const output = join(folder, 'rival.nc');
  async function seconds(sweep) {
    const path = writeSweep(folder, 'rival', sweep);
    const { cpu } = await measured(folder, ['run', path, '-o', output, '--threads', '1']);
    rmSync(output);
    return cpu;
  }
  yield [
    `One of ${CASES} spectra with inertial3d that share nothing, CPU time of the whole process`,
    rate((await seconds(INDEPENDENT)) / CASES),
    '600 in a yardstick',
  ];
  const [ours, numpy] = [await seconds(CONVOLUTION_TABLE), numpySeconds(output)];
  yield [
    'A convolution table of 400,000 spectra',
    `${cost(ours)}; ${numpy ? `${round(ours / numpy)}× NumPy's ${round(numpy)} s` : 'the NumPy script does not run here'}`,
    '1.5× NumPy',
  ];
}
