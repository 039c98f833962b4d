import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DamagedDataError, type Warn } from '@dropspec/common';
import { CONSOLIDATED, formatOf, prepareOutput } from '@dropspec/formats';
import { type Plan, sizeOf, type Sweep } from '@dropspec/sweep';
import { openAttempt, removeAttempts } from './attempts.ts';
import type { BlockStore } from './block-store.ts';
import { defaultThreads } from './cpu-quota.ts';
import { type Execution, type Executor, onLocalThreads } from './executor.ts';
import { Pool } from './pool.ts';
import { countJobs, type Shard, WHOLE } from './shard.ts';
import { ageOf } from './work-directory.ts';

export interface Progress {
  /** Jobs on disk, those of an earlier attempt included. */
  readonly done: number;
  readonly total: number;
  /** Jobs that an earlier attempt had left on disk. */
  readonly resumed: number;
  readonly stage: 'computing' | 'writing';
}

export interface RunRequest {
  readonly sweep: Sweep;
  /** Ends in .nc, .zarr or .csv. */
  readonly output: string;
  /** Computes only this share, and leaves it in the work beside the output. */
  readonly shard?: Shard;
  readonly warn: Warn;
  readonly threads?: number;
  /** Whether the caller's thread has nothing else to do, and so may compute for a second at a time. */
  readonly mayBlock?: boolean;
  /** By default, jobs are computed on this machine's threads. */
  readonly executor?: Executor;
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
}

export const RESULT_EXTENSIONS: readonly string[] = ['.nc', '.csv', '.zarr'];

/** A round is repeated only when it found damaged work files. A disk that keeps damaging them ends the run. */
const ROUNDS = 4;

/** One job of up to this many spectra takes about as long as starting a thread. */
const TINY_ROWS = 1000;

/** Up to this size, writing the result takes a second or two, which is as long as Ctrl-C may have to wait. */
const SMALL_OUTPUT_BYTES = 1e9;

/** None means the caller's own, which spares a short run the fifth of a second that a thread takes to start. */
function threadsFor(request: RunRequest, plan: Plan, pending: number): number {
  const threads = Math.max(1, Math.min(request.threads ?? defaultThreads(), pending));
  const optics = sizeOf(plan.axes.filter(({ columns }) => columns.some(({ role }) => role === 'optics')));
  if (request.executor || optics > 2) return threads;
  const isTiny = plan.jobs === 1 && plan.rows <= TINY_ROWS;
  const hasShortSteps = formatOf(request.output) !== 'csv' && plan.outputBytes <= SMALL_OUTPUT_BYTES;
  return isTiny || (threads === 1 && request.mayBlock && hasShortSteps) ? 0 : threads;
}

/** Computes what is pending, and writes the result. Throws DamagedDataError if another round is needed. */
async function round(request: RunRequest, execution: Execution, onComputed: () => void): Promise<void> {
  const { output, executor = onLocalThreads } = request;
  const { store, pool, signal } = execution;
  signal.throwIfAborted();
  await executor(execution);
  if (request.shard) return;
  if (countJobs(store, WHOLE).done < store.plan.jobs) {
    throw new DamagedDataError(`Work files in ${store.directory} were damaged or removed`);
  }
  onComputed();
  await pool.writeResult(store, output);
}

/** Another run that has just given the output its name removes the work within this time. */
const TIDYING_MS = 300;
/** Allows for a file server's clock. */
const CLOCK_SLACK_MS = 2000;

/** Whether another run of the same sweep has completed the output, and has removed the work from under this one. */
async function wasFinishedByAnother(
  { directory, isZarr }: BlockStore,
  output: string,
  started: number,
): Promise<boolean> {
  await sleep(TIDYING_MS);
  return (
    !existsSync(directory) &&
    ageOf(isZarr ? join(output, CONSOLIDATED) : output) < Date.now() - started + CLOCK_SLACK_MS
  );
}

/** Computes a sweep into a file. If it is stopped in any way, the same request goes on from there. */
export async function runToFile(request: RunRequest): Promise<Plan> {
  const { sweep, output, warn, shard = WHOLE, signal = new AbortController().signal } = request;
  signal.throwIfAborted();
  prepareOutput(output, RESULT_EXTENSIONS);
  const started = Date.now();
  const store = openAttempt(sweep, output, warn);
  const { total, done: resumed } = countJobs(store, shard);
  let done = resumed;
  const report = (stage: Progress['stage']): void =>
    request.onProgress?.({ done: Math.min(done, total), total, resumed, stage });
  const onJobDone = (): void => {
    done++;
    report('computing');
  };

  const pool = new Pool(threadsFor(request, store.plan, total - resumed));
  const stop = (): void => void pool.close();
  signal.addEventListener('abort', stop);
  try {
    for (let rounds = 1; ; rounds++) {
      report('computing');
      try {
        await round(request, { store, pool, shard, onJobDone, signal }, () => report('writing'));
        break;
      } catch (error) {
        signal.throwIfAborted();
        if (await wasFinishedByAnother(store, output, started)) return store.plan;
        if (!(error instanceof DamagedDataError) || rounds === ROUNDS) throw error;
        warn(`${error.message}, so that work is done again`);
        done = countJobs(store, shard).done;
      }
    }
  } finally {
    signal.removeEventListener('abort', stop);
    await pool.close();
  }
  if (!request.shard) removeAttempts(output, store, Date.now() - started);
  return store.plan;
}
