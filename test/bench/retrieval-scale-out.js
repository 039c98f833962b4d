import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { measured, round, writeSweep } from './measure.js';
import { untilFinished, withServices } from './redis.js';
import { shardsAgainstOneRun } from './scale-out.js';

const RADAR = {
  model: 'inertial3d',
  radar: { nyquist: 7.8, bins: 256, beamwidth: 0.3, range_resolution: 30, noise: -15, averages: 40 },
  air: { temperature: 20 },
};

/** A quarter of an hour of a cloud radar, with a dwell of 2 s and 50 gates of rain. */
const RECORD = {
  ...RADAR,
  turbulence: { edr: 0.004 },
  cases: {
    time: Array.from({ length: 450 }, (_, i) => ({
      time: 1.7e9 + 2 * i,
      Lambda: 2.5 + 0.5 * Math.sin(i / 9),
    })),
  },
  profile: { height: { from: 150, step: 30, to: 1620 }, attenuation: false },
};

async function byServices(folder, how, command, isShared) {
  const results = ['--results', join(folder, 'retrievals')];
  const commands = [
    ['scheduler'],
    ['aggregator', ...results],
    ['worker', '--threads', '2', ...(isShared ? results : [])],
  ];
  const { value, redis, services } = await withServices(folder, commands, async (flags, client) => {
    const submitted = await measured(folder, [
      ...command,
      '--submit',
      '--format',
      isShared ? 'zarr' : 'netcdf',
      ...flags,
    ]);
    await untilFinished(client, submitted.stdout.trim());
    return submitted;
  });
  rmSync(results[1], { recursive: true });
  const [scheduler, aggregator, worker] = services;
  const rest = { aggregator, scheduler, Redis: redis };
  const listed = Object.entries({ worker, ...rest, 'and before that, the submission': value }).map(
    ([name, { cpu }]) => `${name} ${round(cpu)} s`,
  );
  return [
    `The same by the services, ${how}: the workers' CPU time over that of the other services and Redis`,
    `${round(worker.cpu / Object.values(rest).reduce((sum, { cpu }) => sum + cpu, 0))}× (${listed.join(', ')})`,
    isShared ? '50×' : undefined,
  ];
}

export default async function* ({ folder }) {
  const observed = join(folder, 'record.nc');
  await measured(folder, ['run', writeSweep(folder, 'record', RECORD), '-o', observed]);
  const command = ['retrieve', observed, '--sweep', writeSweep(folder, 'radar', RADAR)];
  yield await shardsAgainstOneRun(folder, 'A retrieval of 22,500 spectra', command);

  yield await byServices(folder, 'into Zarr on a shared folder', command, true);
  yield await byServices(folder, 'into NetCDF with no shared folder', command, false);
}
