// Work that other tools are used for: spectra that share nothing, and tables that NumPy can multiply.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { measured, medianRatio, ROOT, round, writeSweep } from './measure.js';
import { tableSweep } from './table.js';

const CASES = 10_000;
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
/** A model's 120 columns of 80 gates, for two radars, with spheroids. It is not part of the project. */
const MODEL_COLUMNS = { path: join(ROOT, '../shared/bench/model-columns.yaml'), spectra: 19_200 };
const SINGLE = { turbulence: { sigma: 0.45, seeds: 1024 }, dsd: { N0: 8000, Lambda: 2 } };
const SHIFTED = {
  updrafts: { ...SINGLE, air: { updraft: { from: -2, to: 2, count: 21 } } },
  broadenings: { ...SINGLE, radar: { broadening: { from: 0, to: 0.5, count: 21 } } },
};

/** The same table by a NumPy script. It is not part of the project, so it is timed only where it runs. */
function numpySeconds(output) {
  // OpenBLAS must choose its own code for this processor, which may be twice as fast.
  const env = {
    ...process.env,
    OPENBLAS_NUM_THREADS: '1',
    OPENBLAS_CORETYPE: undefined,
    OPENBLAS_L2_SIZE: undefined,
  };
  const script = join(ROOT, '../shared/bench/numpy-table.py');
  const { status, stdout } = spawnSync('/usr/bin/python3', [script, output], { env, encoding: 'utf8' });
  rmSync(output, { force: true });
  return status === 0 ? Number(stdout) : undefined;
}

export default async function* ({ folder, unit }) {
  const timed = (sweep, threads = '1', ending = 'nc') =>
    async function seconds() {
      const path = sweep.path ?? writeSweep(folder, 'rival', sweep);
      const output = join(folder, `rival.${ending}`);
      const { cpu } = await measured(folder, ['run', path, '-o', output, '--threads', threads]);
      rmSync(output, { recursive: true });
      return cpu;
    };
  /** "7 on one thread, 8 on two" */
  const onThreads = async (sweep, baseline, shown, ending) =>
    `${shown(await medianRatio(timed(sweep, '1', ending), baseline))} on one thread, ` +
    `${shown(await medianRatio(timed(sweep, '2', ending), baseline, 3))} on two`;
  const inUnits = (target) => (unit.name === 'yardstick' ? target : undefined);

  yield [
    `Spectra with inertial3d that share nothing, in one ${unit.name} of the whole process's CPU time`,
    await onThreads(INDEPENDENT, unit.seconds, (ratio) => round(CASES / ratio)),
    inUnits('600'),
  ];
  if (existsSync(MODEL_COLUMNS.path))
    yield [
      `Spectra of a model's columns with spheroids, in one ${unit.name} of the whole process's CPU time`,
      await onThreads(MODEL_COLUMNS, unit.seconds, (ratio) => round(MODEL_COLUMNS.spectra / ratio)),
      inUnits('600'),
    ];
  const numpy = () => numpySeconds(join(folder, 'numpy.nc'));
  const hasNumpy = numpy() !== undefined;
  for (const [ending, target] of [
    ['nc', '1.5'],
    ['zarr', '1.15'],
  ])
    yield [
      `A convolution table of 400,000 spectra into .${ending}, ${hasNumpy ? 'against NumPy' : `in ${unit.name}s, as the NumPy script does not run here`}`,
      await onThreads(CONVOLUTION_TABLE, hasNumpy ? numpy : unit.seconds, round, ending),
      hasNumpy ? target : undefined,
    ];
  yield [
    `An inertial table of 100,000 spectra, in ${unit.name}s`,
    await onThreads(tableSweep(100), unit.seconds, round),
    inUnits('8'),
  ];
  for (const [name, sweep] of Object.entries(SHIFTED))
    yield [`21 ${name} against a single one`, round(await medianRatio(timed(sweep), timed(SINGLE), 3)), '3'];
}
