import { Plan, type Slab, slabBytes, slabOver, slabRows } from '@dropspec/sweep';
import { openResult } from './open-result.ts';
import type { Result } from './result.ts';

function* slabsOf(result: Result, plan: Plan): Generator<Slab> {
  const rowsPerSlab = Math.min(plan.rows, slabRows(plan));
  const buffer = new ArrayBuffer(slabBytes(plan, rowsPerSlab));
  for (let first = 0; first < plan.rows; first += rowsPerSlab) {
    const slab = slabOver(plan, Math.min(rowsPerSlab, plan.rows - first), buffer);
    plan.variables.forEach(({ name, spectral }, i) => {
      for (let at = 0; at < slab.rows; at++)
        slab.values[i].set(result.at(name, first + at), spectral ? at * plan.bins : at);
    });
    yield slab;
  }
}

/** Hands a result, as dropspec wrote it, to a writer of any format. */
export async function convertResult(
  path: string,
  write: (plan: Plan, slabs: Iterable<Slab>) => void | Promise<void>,
): Promise<void> {
  const result = await openResult(path);
  try {
    const plan = new Plan(result.sweep());
    await write(plan, slabsOf(result, plan));
  } finally {
    result.close();
  }
}
