import { join } from 'node:path';
import { importInternals } from './internals.js';
import { bestOf, cpuSeconds, measured, medianRatio, ROOT, round } from './measure.js';

const REFERENCE = join(ROOT, 'test/reference/retrieval');
const ROUNDS = 50;

export default async function* ({ folder, rate, unit }) {
  const { instruments, retrieval } = await importInternals('instruments', 'retrieval');
  const path = join(folder, 'retrieval.nc');
  await measured(folder, ['run', join(REFERENCE, 'table.yaml'), '-o', path]);
  const retrieve = retrieval.retriever((await retrieval.loadTables(path, [undefined]))[0]);
  const spectra = [];
  for (const name of ['observed-1.csv', 'observed-2.csv'])
    spectra.push(...(await instruments.readObservations(join(REFERENCE, name), {}, console.warn)).spectra);
  const seconds = await bestOf(3, () =>
    cpuSeconds(() => {
      for (let turn = 0; turn < ROUNDS; turn++)
        spectra.forEach((spectrum) => retrieve({ spectrum, radar: {} }));
    }),
  );
  yield [
    'A retrieval of sigma, Lambda, N0, updraft and noise from 256 bins, with the table loaded',
    rate(seconds / (ROUNDS * spectra.length)),
    '20 in a yardstick',
  ];

  for (const { name, bands, rows, flags, target } of [
    {
      name: 'columns',
      bands: ['W'],
      rows: 640,
      flags: ['--attenuation', 'column'],
      target: '40 in a yardstick; aim for 200',
    },
    { name: 'dwells', bands: ['W', 'Ka'], rows: 360, flags: [], target: '25 in a yardstick; aim for 120' },
    { name: 'dwells', bands: ['W'], rows: 360, flags: ['--mean-over', '1 min'] },
  ]) {
    const inputs = join(ROOT, 'test/reference', name);
    const files = bands.map((band) => join(inputs, `${band}.nc`));
    const command = [
      'retrieve',
      ...files,
      '--sweep',
      join(inputs, 'sweep.yaml'),
      ...flags,
      '--json',
      '--threads',
      '1',
    ];
    const units = await medianRatio(async () => (await measured(folder, command)).cpu, unit.seconds, 3);
    yield [
      `Gates of the ${name} at ${bands.join(' and ')} band in one ${unit.name}, in the whole command ${flags.join(' ')}`,
      round(rows / units),
      target,
    ];
  }
}
