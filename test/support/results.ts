import { createHash } from 'node:crypto';
import { sealData } from '@dropspec/common';
import { loadSweep, openResult, openRetrieved } from '@dropspec/results';
import { computeInMemory, firstPoint, velocitiesOf } from '@dropspec/sweep';

/** Every variable of a result file, by name. */
export async function readVariables(path) {
  const result = await openResult(path);
  try {
    return Object.fromEntries(result.variables.map(({ name }) => [name, result.read(name).values]));
  } finally {
    result.close();
  }
}

/** Equal for two result files only if every variable has the same bits. */
export async function resultDigest(path) {
  const hash = createHash('sha256');
  for (const [name, values] of Object.entries(await readVariables(path))) hash.update(name).update(values);
  return hash.digest('hex');
}

/** The same for a result or a retrieval, with its places, N(D) and fits. */
export async function anyDigest(path) {
  const file = await openRetrieved(path);
  if (!file) return resultDigest(path);
  const hash = createHash('sha256');
  for (const cell of file.cells()) hash.update(sealData('row', file.wholeRowAt(cell)));
  file.close();
  return hash.digest('hex');
}

/** A sweep, given as an object or a path, computed in this process: its variables and `velocity`. */
export async function compute(source, overrides = {}): Promise<any> {
  const sweep = await loadSweep(source, { overrides, warn: () => {} });
  return { ...computeInMemory(sweep), velocity: velocitiesOf(firstPoint(sweep)) };
}

/** The largest difference in dB over the bins where `expected` is within `depth` dB of its peak. */
export function worstDecibels(actual, expected, depth = 30) {
  const floor = expected.reduce((a, b) => Math.max(a, b)) / 10 ** (depth / 10);
  if (!(floor > 0 && floor < Infinity)) throw new Error(`Nothing to compare: the expected peak is ${floor}`);
  let worst = 0;
  expected.forEach((value, bin) => {
    if (value >= floor) worst = Math.max(worst, Math.abs(10 * Math.log10(actual[bin] / value)));
  });
  if (Number.isNaN(worst)) throw new Error('A bin that should be compared has no value');
  return worst;
}
