import type { Job, Plan, Share, Task } from '../plan/plan.ts';
import { formulaSpectra } from './formula-spectra.ts';
import { integratedSpectra, type ResponseCache } from './integrated-spectra.ts';
import { motionAt } from './motion.ts';
import { joined, type PartialSpectra, Weigher } from './weighing.ts';

export type { PartialSpectra, ResponseCache };

export function layersOf(plan: Plan, share: Share): number {
  return share.integrated ? plan.layers : 1;
}

function computeTask(plan: Plan, task: Task, cache?: ResponseCache): PartialSpectra {
  const weigher = new Weigher(plan, task.share);
  if (task.share.integrated) return integratedSpectra(plan, task, weigher, cache);
  return joined(
    weigher
      .setsByShift()
      .flatMap((weights) =>
        formulaSpectra(motionAt(plan.sweep, weigher.pointOf(weights[0])), weigher, weights),
      ),
  );
}

/** One partial for each of the job's tasks. Any thread or worker returns the same bits. */
export function computeJob(plan: Plan, job: Job, cache?: ResponseCache): PartialSpectra[] {
  return plan.tasksOf(job).map((task) => computeTask(plan, task, cache));
}
