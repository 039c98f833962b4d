import { computeJob } from './compute/compute-job.ts';
import { blockMerger } from './merge/merge-block.ts';
import { copyRow, resultRowsOf } from './merge/row-order.ts';
import { Plan } from './plan/plan.ts';
import { sigmaRows, sigmaVariableOf } from './plan/sigma-variable.ts';
import type { Sweep } from './sweep.ts';

/** Each variable of a result by its name, in C order over the sweep's axes and, for a spectrum, its bins. */
export type Computed = Readonly<Record<string, Float32Array | Float64Array>>;

/** A whole sweep on this thread and in memory, for small ones. The bits are those of any other executor. */
export function computeInMemory(sweep: Sweep): Computed {
  const plan = new Plan(sweep);
  const arrays = plan.variables.map(({ spectral }) =>
    spectral ? new Float32Array(plan.rows * plan.bins) : new Float64Array(plan.rows),
  );
  for (let block = 0; block < plan.blocks; block++) {
    const [rows, merge] = [resultRowsOf(plan, plan.block(block)), blockMerger(plan, block)];
    for (let part = 0; part < plan.block(block).parts; part++) {
      for (const slab of merge(computeJob(plan, { block, part }))) {
        for (let at = 0; at < slab.rows; at++)
          copyRow(slab, at, { rows: plan.rows, values: arrays }, rows.next().value as number);
      }
    }
  }
  const computed = Object.fromEntries(plan.variables.map(({ name }, i) => [name, arrays[i]]));
  const sigma = sigmaVariableOf(sweep.settings);
  if (sigma) computed[sigma.name] = Float64Array.from([...sigmaRows(plan)].flatMap((rows) => [...rows]));
  return computed;
}
