import { join } from 'node:path';
import { onCluster } from '../cluster/cluster.ts';
import { dropspec, dropspecOk, tripwire } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { resultDigest } from '../support/results.ts';

const COMMON = {
  radar: { beamwidth: 0.3, range_resolution: 30, noise_at_1km: -20, averages: 10 },
  turbulence: { seeds: 4, duration: 20, spin_up: 10 },
  drops: { max_diameter: 3 },
  output: { observed_moments: true, notch: true },
};
const band = [
  { label: 'Ka', frequency: 35, nyquist: 6, bins: 40 },
  { label: 'W', frequency: 94, nyquist: 8, bins: 64 },
];

/** In the profiles, cases that share a motion stand apart. In the hypercube, a job holds several formulas, and
 * cross-sections are interpolated in temperature. In the last, updrafts share their integrations. */
const SWEEPS = {
  profile: {
    ...COMMON,
    cases: { band, rain: [0.3, 0, 0.3, null, 0.6].map((sigma, i) => ({ sigma, Lambda: 2 + i / 4 })) },
    profile: { height: [900, 200, 500], cloud_water: [0.1, 0, 0.5] },
  },
  'profile with times': {
    ...COMMON,
    cases: { band },
    profile: {
      height: [500, 200],
      time: [0, 60, 120],
      sigma: [
        [0.3, 0],
        [0.4, 0.2],
        [0.3, 0],
      ],
      Lambda: [
        [2, 3],
        [2.5, null],
        [3, 4],
      ],
    },
  },
  hypercube: {
    ...COMMON,
    model: 'inertial3d',
    cases: {
      band,
      sample: {
        latin_hypercube: 80,
        seed: 5,
        temperature: { from: 0, to: 25 },
        range: { from: 200, to: 900 },
        edr: { from: 1e-4, to: 0.1, scale: 'log' },
        Lambda: { from: 2, to: 4 },
        cloud_water: { from: 0, to: 1 },
        cloud_diameter: { from: 0.01, to: 0.05 },
      },
    },
  },
  'profile of dwells': {
    ...COMMON,
    model: 'inertial3d',
    turbulence: { edr: 0.005 },
    cases: { band, time: [3, null, 8, 3, 5].map((realization, i) => ({ time: 2 * i, realization })) },
    profile: { height: [500, 200], cloud_water: [0.2, 0] },
    dsd: { Lambda: 3 },
  },
  'sweep of updrafts': {
    ...COMMON,
    air: { updraft: { from: -2, to: 2, count: 7 } },
    radar: { bins: 64, broadening: [0, 0.2] },
    turbulence: { sigma: [0.4, 0.5, 0.6, 0], seeds: 32 },
    drops: { max_diameter: 3, cloud_water: 0.3 },
    dsd: { Lambda: [2, 3] },
  },
};

test.each(Object.keys(SWEEPS))(
  'a %s has the same bits on threads, on Redis, through the services and after a kill',
  (name) =>
    onCluster(async (cluster) => {
      const cwd = scratchFolder({ 'sweep.json': JSON.stringify(SWEEPS[name]) });
      const run = (output, ...flags) => ['run', 'sweep.json', '-o', output, ...flags];
      await dropspecOk(run('one.nc', '--threads', '1'), { cwd });
      await dropspecOk(run('three.nc', '--threads', '3'), { cwd });
      await dropspec(run('resumed.nc', '--threads', '1'), {
        cwd,
        env: tripwire({ signal: 'SIGKILL', rename: '2.block$' }),
      });
      expect((await dropspecOk(run('resumed.nc'), { cwd })).stderr).toMatch(/Resuming: [1-9]/);
      cluster.worker();
      await dropspecOk(run('redis.nc', '--redis', cluster.url), { cwd });
      cluster.scheduler();
      cluster.aggregator();
      const id = (await dropspecOk(['submit', 'sweep.json', '--redis', cluster.url], { cwd })).stdout.trim();
      await dropspecOk(['fetch', id, '--wait', '-o', 'fetched.nc', '--redis', cluster.url], { cwd });
      const digests = await Promise.all(
        ['one', 'three', 'resumed', 'redis', 'fetched'].map((output) =>
          resultDigest(join(cwd, `${output}.nc`)),
        ),
      );
      expect(new Set(digests).size).toBe(1);
    })(),
);
