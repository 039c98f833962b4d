// The sweeps that clusters are tested with, and what a local run makes of them.
import { join } from 'node:path';
import { dropspecOk } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { resultDigest } from '../support/results.ts';

/** Ten blocks of one job each. */
export const SWEEP = {
  model: ['inertial', 'convolution'],
  turbulence: { sigma: { from: 0.1, to: 0.5, count: 5 }, seeds: 128 },
  drops: { max_diameter: 4 },
  dsd: { N0: 8000, Lambda: [1.5, 2] },
};

/** Two blocks of several jobs each. */
export const IN_PARTS = { ...SWEEP, model: 'inertial', turbulence: { sigma: [0.3, 0.45], seeds: 512 } };

/** A job of a few milliseconds for each of `count` values. */
export function tinyJobs(count) {
  return {
    model: 'convolution',
    radar: { bins: 64 },
    turbulence: { sigma: { from: 0.1, to: 0.5, count } },
    drops: { max_diameter: 2, scattering: 'rayleigh' },
    dsd: { N0: 8000, Lambda: 2 },
  };
}

/** One job, whose partial takes about 1.6 kB for each distribution. */
export const tableOf = (count) => ({
  model: 'convolution',
  radar: { bins: 1024 },
  turbulence: { sigma: 0.3 },
  drops: { max_diameter: 2 },
  dsd: { Lambda: { from: 2, to: 5, count } },
});

/** Hours of work. */
export const ENDLESS = {
  ...SWEEP,
  model: 'inertial',
  turbulence: { sigma: { from: 0.1, to: 1, count: 90_001 } },
};

export function sweepFile(sweep) {
  return join(scratchFolder({ 'sweep.json': JSON.stringify(sweep) }), 'sweep.json');
}

const digests = new Map();

/** What a run on local threads gives. */
export function localDigest(sweep) {
  const run = async () => {
    const output = join(scratchFolder(), 'local.nc');
    await dropspecOk(['run', typeof sweep === 'string' ? sweep : sweepFile(sweep), '-o', output]);
    return resultDigest(output);
  };
  const key = JSON.stringify(sweep);
  if (!digests.has(key)) digests.set(key, run());
  return digests.get(key);
}
