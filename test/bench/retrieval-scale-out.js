import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { measured, round, writeSweep } from './measure.js';
import { withServices } from './redis.js';
import { shardsAgainstOneRun } from './scale-out.js';

const RADAR = {
  model: 'inertial3d',
  radar: { nyquist: 7.8, bins: 256, beamwidth: 0.3, range_resolution: 30, noise: -15, averages: 40 },
  air: { temperature: 20 },
};

/** Five minutes of a cloud radar, with a dwell of 2 s and 50 gates of rain. */
const RECORD = {
  ...RADAR,
  turbulence: { edr: 0.004 },
  cases: {
    time: Array.from({ length: 150 }, (_, i) => ({
      time: 1.7e9 + 2 * i,
      Lambda: 2.5 + 0.5 * Math.sin(i / 9),
    })),
  },
  profile: { height: { from: 150, step: 30, to: 1620 }, attenuation: false },
};

export default async function* ({ folder }) {
  const observed = join(folder, 'record.nc');
  await measured(folder, ['run', writeSweep(folder, 'record', RECORD), '-o', observed]);
  const command = ['retrieve', observed, '--sweep', writeSweep(folder, 'radar', RADAR)];
  yield await shardsAgainstOneRun(folder, 'A retrieval of 7,500 spectra', command);

  const results = join(folder, 'retrievals');
  const commands = [['scheduler'], ['aggregator', '--results', results], ['worker', '--threads', '2']];
  const { value, redis, services } = await withServices(folder, commands, async (flags, client) => {
    const submitted = await measured(folder, [...command, '--submit', ...flags]);
    while ((await client.hget(`dropspec:sweep:${submitted.stdout.trim()}`, 'state')) === 'running')
      await new Promise((resolve) => setTimeout(resolve, 1000));
    return submitted;
  });
  rmSync(results, { recursive: true });
  const [scheduler, aggregator, worker] = services;
  const rest = { aggregator, scheduler, Redis: redis, submission: value };
  const listed = Object.entries({ worker, ...rest }).map(([name, { cpu }]) => `${name} ${round(cpu)} s`);
  yield [
    "The same by the services, with no shared folder: the workers' CPU time over that of all else",
    `${round(worker.cpu / Object.values(rest).reduce((sum, { cpu }) => sum + cpu, 0))}× (${listed.join(', ')})`,
    '50×',
  ];
}
