import { join } from 'node:path';
import { importInternals } from './internals.js';
import { bestOf, cpuSeconds, measured, ROOT } from './measure.js';

const REFERENCE = join(ROOT, 'test/reference/retrieval');
const ROUNDS = 50;

export default async function* ({ folder, rate }) {
  const { formats, retrieval } = await importInternals('formats', 'retrieval');
  const path = join(folder, 'retrieval.nc');
  await measured(folder, ['run', join(REFERENCE, 'table.yaml'), '-o', path]);
  const retrieve = retrieval.retriever(await retrieval.loadTable(path), {});
  const spectra = [];
  for (const name of ['observed-1.csv', 'observed-2.csv'])
    spectra.push(...(await formats.readObservations(join(REFERENCE, name), {}, console.warn)).spectra);
  const seconds = await bestOf(3, () =>
    cpuSeconds(() => {
      for (let round = 0; round < ROUNDS; round++) spectra.forEach(retrieve);
    }),
  );
  yield [
    'A retrieval of sigma, Lambda, N0, updraft and noise from 256 bins, with the table loaded',
    rate(seconds / (ROUNDS * spectra.length)),
    '20 in a yardstick',
  ];
}
