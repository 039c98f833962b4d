import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measured, megabytes, writeSweep } from './measure.js';

const CASES = 100_000;

export default async function* ({ folder, cost }) {
  const spread = (i, step, from, to) => (from + ((i * step) % 1) * (to - from)).toFixed(5);
  const rows = Array.from({ length: CASES }, (_, i) =>
    [
      `case ${i}`,
      spread(i, 0.618034, 0.5, 2.5),
      spread(i, 0.414214, 500, 9000),
      spread(i, 0.732051, 0, 6),
      spread(i, 0.236068, 0.1, 1),
      spread(i, 0.645751, -2, 2),
    ].join(),
  );
  writeFileSync(join(folder, 'cases.csv'), ['label,Dm,Nw,mu,sigma,updraft', ...rows, ''].join('\n'));
  const plan = await measured(folder, [
    'plan',
    writeSweep(folder, 'cases', { cases: { rain: 'cases.csv' } }),
    '--json',
  ]);
  yield [
    'plan for a file of 100,000 cases, wall time',
    `${cost(plan.wall)}, ${megabytes(plan.peakBytes)}`,
    '10 yardsticks, 500 MB',
  ];
}
