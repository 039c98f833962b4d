// `pnpm bench [suite…]`. Each suite is a file here whose default export yields rows of [work, result, target].
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { bestOf, ROOT, round } from './measure.js';
import { referenceSeconds } from './realization.js';

const SUITES = [
  'realization',
  'table',
  'inertial3d',
  'dwell',
  'rivals',
  'threads',
  'start-up',
  'cases',
  'disdrometer',
  'lv0',
  'redis',
  'scale-out',
  'bucket',
  'year',
  'retrieval',
  'retrieval-scale-out',
];

/** Gives a function that times the paper's method in plain C. That is not part of the project, and may be absent. */
function compileYardstick(folder) {
  const source = join(ROOT, '../shared/reference/yardstick.c');
  if (!existsSync(source)) return undefined;
  const program = join(folder, 'yardstick');
  execFileSync('cc', ['-O2', source, '-o', program, '-lm']);
  return () => Number(execFileSync(program));
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
const unknown = chosen.find((name) => !SUITES.includes(name));
if (unknown) throw new Error(`There is no suite ${unknown}. Choose from ${SUITES.join(', ')}`);

const folder = mkdtempSync(join(tmpdir(), 'dropspec-bench-'));
try {
  const yardstick = compileYardstick(folder);
  const baselines = {
    reference: await referenceSeconds(),
    yardstick: yardstick && (await bestOf(2, yardstick)),
  };
  const present = Object.entries(baselines).filter(([, seconds]) => seconds);
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
  console.log(
    `reference: ${round(baselines.reference)} s, one realization by the float64 reference at the paper's 1 µm classes`,
  );
  console.log(
    `yardstick: ${baselines.yardstick ? `${round(baselines.yardstick)} s, the same in C` : 'not present'}\n`,
  );
  const context = {
    folder,
    /** For rows that take turns with their baseline. */
    unit: yardstick
      ? { name: 'yardstick', seconds: yardstick }
      : { name: 'reference', seconds: referenceSeconds },
    /** "2 s = 1.1 references = 5.4 yardsticks" */
    cost: (seconds) =>
      [`${round(seconds)} s`, ...present.map(([name, unit]) => `${round(seconds / unit)} ${name}s`)].join(
        ' = ',
      ),
    /** "2 ms: 900 in a reference, 185 in a yardstick" */
    rate: (seconds) =>
      `${round(1000 * seconds)} ms: ${present.map(([name, unit]) => `${round(unit / seconds)} in a ${name}`).join(', ')}`,
  };
  for (const name of chosen) {
    const { default: suite } = await import(`./${name}.js`);
    for await (const [work, result, target] of suite(context)) {
      console.log(`${work}\n    ${result}${target ? `   [target: ${target}]` : ''}`);
    }
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
