import { join } from 'node:path';
import { importInternals } from './internals.js';
import { bestOf, cpuSeconds, measured, ROOT } from './measure.js';

const REFERENCE = join(ROOT, 'test/reference/retrieval');
const RAIN = join(ROOT, 'test/reference/rain');
const ROUNDS = 50;

export default async function* ({ folder, rate }) {
  const { instruments, retrieval } = await importInternals('instruments', 'retrieval');
  const path = join(folder, 'retrieval.nc');
  await measured(folder, ['run', join(REFERENCE, 'table.yaml'), '-o', path]);
  const retrieve = retrieval.retriever((await retrieval.loadTables(path, [undefined]))[0]);
  const spectra = [];
  for (const name of ['observed-1.csv', 'observed-2.csv'])
    spectra.push(...(await instruments.readObservations(join(REFERENCE, name), {}, console.warn)).spectra);
  const seconds = await bestOf(3, () =>
    cpuSeconds(() => {
      for (let round = 0; round < ROUNDS; round++)
        spectra.forEach((spectrum) => retrieve({ spectrum, radar: {} }));
    }),
  );
  yield [
    'A retrieval of sigma, Lambda, N0, updraft and noise from 256 bins, with the table loaded',
    rate(seconds / (ROUNDS * spectra.length)),
    '20 in a yardstick',
  ];

  for (const bands of [['W'], ['W', 'Ka']]) {
    const files = bands.map((band) => join(RAIN, `measured-${band}.csv.gz`));
    const series = await instruments.openObservations(files, { severalRadars: true }, console.warn);
    const observing = retrieval.surveyed({ name: 'rain', series, stated: {} }, console.warn);
    const setup = await retrieval.loadSetup(join(RAIN, 'sweep.yaml'), observing, {
      frequencies: series.frequencies,
      warn: console.warn,
    });
    const [fit, tasks] = [
      retrieval.retrieverFor({ setup }),
      retrieval.joinedByGate(series, {}, true, console.warn),
    ];
    const all = await bestOf(2, () =>
      cpuSeconds(() => fit(Array.from({ length: tasks.count }, (_, row) => tasks.at(row)))),
    );
    series.close();
    yield [
      `A retrieval of N(D), sigma and the updraft from 256 bins at ${bands.join(' and ')} band`,
      rate(all / tasks.count),
      '3 in a yardstick; aim for 10',
    ];
  }
}
