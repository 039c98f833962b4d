import { type Output, type RunOptions, runWork, type Shard, type Source } from '@dropspec/batch';
import {
  encodeSweep,
  formerSweepId,
  type Plan,
  sizeOf,
  type Sweep,
  sweepId,
  valuesOf,
} from '@dropspec/sweep';
import { openWork } from '../kinds.ts';
import type { open } from './sweep-work.ts';

export const SWEEP_ENDINGS: readonly string[] = ['.nc', '.csv', '.zarr'];

/** One job of up to this many spectra takes about as long as starting a thread. */
const TINY_ROWS = 1000;
/** Up to this many such jobs are done before several threads would make up for their start. It is empirical. */
const FEW_JOBS = 6;

/** Up to this size, writing the result takes a second or two, which is as long as Ctrl-C may have to wait. */
const SMALL_OUTPUT_BYTES = 1e9;

export interface SweepRun extends RunOptions {
  /** Whether the caller's thread has nothing else to do, and so may compute for a second at a time. */
  readonly mayBlock?: boolean;
}

export function sourceOfSweep(sweep: Sweep): Source {
  const bytes = encodeSweep(sweep);
  return { kind: 'sweep', id: sweepId(bytes), bytes };
}

export async function planOf(source: Source): Promise<Plan> {
  return ((await openWork(source)) as ReturnType<typeof open>).plan;
}

export async function runSweepTo(source: Source, output: Output, options: SweepRun): Promise<Shard> {
  const plan = await planOf(source);
  /** The caller's own thread spares a short run the fifth of a second that another takes to start. */
  function threadsFor(most: number, pending: number): number {
    const threads = Math.min(most, Math.max(1, pending));
    const optics = sizeOf(plan.axes.filter(({ columns }) => columns.some(({ role }) => role === 'optics')));
    if (options.executor || optics > 2) return threads;
    const { scattering, realization } = plan.sweep.settings;
    const hasQuickJobs = realization === undefined && !valuesOf(scattering).includes('tmatrix');
    const few = options.threads === undefined && hasQuickJobs ? FEW_JOBS : 1;
    const isTiny = plan.jobs <= few && plan.rows <= TINY_ROWS;
    const hasShortSteps = output.format !== 'csv' && plan.outputBytes <= SMALL_OUTPUT_BYTES;
    return isTiny || (threads === 1 && options.mayBlock && hasShortSteps) ? 0 : threads;
  }
  const formerId = (): string => formerSweepId(source.bytes);
  return runWork({ ...options, source, open: openWork, output, formerId, threadsFor });
}
