import { DamagedDataError, formatBytes, InputError, UnavailableError, type Warn } from '@dropspec/common';
import { partialOf, type Store, type Target, withTurn } from '@dropspec/store';
import { attemptsIn, hasOtherNumerics, placeFor, removeAttempts } from './attempts.ts';
import { Batch } from './batch.ts';
import { defaultThreads } from './cpu-quota.ts';
import { Pool } from './pool.ts';
import { type ArrayTask, type Shard, shardOfTask, WHOLE } from './shard.ts';
import type { Format, Job, OpenWork, Source, Work } from './work.ts';

export interface Progress {
  /** Jobs in the store, those of an earlier attempt included. */
  readonly done: number;
  readonly total: number;
  /** Jobs that an earlier attempt had left there. */
  readonly resumed: number;
  readonly stage: 'computing' | 'writing';
}

export interface Execution {
  readonly batch: Batch;
  readonly pool: Pool;
  readonly shard: Shard;
  readonly inputOf?: (job: Job) => Promise<Uint8Array>;
  /** To be called once for each job that the store has taken. */
  readonly onJobDone: (job: Job) => void;
  /** Once it aborts, the pool is closed, and the executor must reject soon. */
  readonly signal: AbortSignal;
}

/** Gets each of the shard's pending jobs computed and stored. Where they are computed is up to it. */
export type Executor = (execution: Execution) => Promise<void>;

export interface Output extends Target {
  /** For messages. */
  readonly location: string;
  /** Without one, no result is written, and only `withBlocks` sees the work. */
  readonly format?: Format;
  /** Gives it the content of a local file, or of a Zarr store. */
  replaceWith(made: string | Store): Promise<void>;
  isResultOf(work: Work): Promise<boolean>;
}

/** What a user chooses about a run of any kind. */
export interface RunOptions {
  /** Computes only this share, and leaves it in the work beside the output. */
  readonly shard?: Shard | ArrayTask;
  readonly threads?: number;
  /** By default, jobs are computed on this machine's threads. */
  readonly executor?: Executor;
  readonly warn: Warn;
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
}

export interface RunRequest extends RunOptions {
  readonly source: Source;
  readonly open: OpenWork;
  readonly output: Output;
  /** Another id that earlier releases gave the same source. */
  readonly formerId?: () => string;
  /** What a job counts for in the progress, if not one. */
  readonly sizeOf?: (job: Job) => number;
  /** How many of these threads to use for so much pending work. None means the caller's own. */
  readonly threadsFor: (threads: number, pending: number) => number;
  /** Gets ready for these jobs, and then gives their inputs. */
  readonly inputsFor?: (jobs: AsyncIterable<Job>) => Promise<Execution['inputOf']>;
  /** Is lent the finished blocks, once the output is there. */
  readonly withBlocks?: (store: Store) => Promise<void>;
}

/** A round is repeated only when it found work damaged or removed. A disk that keeps doing that ends the run. */
const ROUNDS = 4;

const onLocalThreads: Executor = async ({ batch, pool, shard, inputOf, onJobDone }) => {
  const jobs = batch.pending(shard);
  const takeJobs = async (): Promise<void> => {
    for await (const job of jobs) {
      await pool.run('perform', batch.place, [job, await inputOf?.(job)]);
      onJobDone(job);
    }
  };
  // Two for each thread, so that none waits for its next job. The first failure ends the list for all.
  const ends = await Promise.allSettled(Array.from({ length: Math.max(1, 2 * pool.threads) }, takeJobs));
  for (const end of ends) if (end.status === 'rejected') throw end.reason;
};

/** Until the result is whole, the blocks are on the same disk too. `doneShare` of them are there already. */
async function checkFreeDisk(
  work: Work,
  { location, store, format }: Output,
  doneShare: number,
): Promise<void> {
  const { blocks, result, advice } = work.diskBytes(format ?? 'csv');
  const [needed, free] = [result + (1 - doneShare) * blocks, await store.freeBytes()];
  if (needed <= free) return;
  throw new InputError(
    `${location}: the result and its work files need ${formatBytes(needed)}, and the disk has ${formatBytes(free)} free. ` +
      `Free some space, write to another disk, or ${advice}`,
  );
}

/** Takes work to its output, and gives the shard that it did. If it is stopped in any way, the same request goes on from there. */
export async function runWork(request: RunRequest): Promise<Shard> {
  const { output, open, warn, executor = onLocalThreads, sizeOf = (): number => 1 } = request;
  const { signal = new AbortController().signal } = request;
  signal.throwIfAborted();
  const partial = partialOf(output);
  const earlier = await attemptsIn(partial, request.source.id);
  const formerId = earlier.size > 0 ? request.formerId?.() : undefined;
  const source = formerId && earlier.has(formerId) ? { ...request.source, id: formerId } : request.source;
  const work = await open(source);
  const isNew = !earlier.has(source.id);
  if (isNew) await checkFreeDisk(work, output, 0);
  if (isNew && earlier.size > 0)
    warn(
      (await hasOtherNumerics(partial, earlier, work))
        ? `${partial.location} was begun by a dropspec with other numerics, so it is computed again`
        : `${partial.location} holds the work of a different ${source.kind}, so this one starts afresh`,
    );
  async function prepared(): Promise<Batch> {
    const begun = new Batch(work, await placeFor(source, output, output.format === 'zarr'));
    await begun.prepare(warn);
    return begun;
  }
  let batch = await prepared();
  const { shard: asked = WHOLE } = request;
  const shard = 'number' in asked ? await shardOfTask(asked, batch.place.store) : asked;

  async function tally(): Promise<{ done: number; total: number }> {
    let [done, total] = [0, 0];
    for await (const [job, isDone] of batch.survey(shard))
      [done, total] = [done + (isDone ? sizeOf(job) : 0), total + sizeOf(job)];
    return { done, total };
  }
  const { done: resumed, total } = await tally();
  if (!isNew && !request.shard) await checkFreeDisk(work, output, resumed / total);
  let done = resumed;
  const report = (stage: Progress['stage']): void =>
    request.onProgress?.({ done: Math.min(done, total), total, resumed, stage });
  const onJobDone = (job: Job): void => {
    done += sizeOf(job);
    report('computing');
  };
  const pool = new Pool(request.threadsFor(request.threads ?? defaultThreads(), total - resumed), open);

  async function deliver(format: Format): Promise<void> {
    const { place } = batch;
    const finish = (): Promise<string> => pool.run('finish', place, [format, isNew]);
    if (place.claim) await withTurn(output, finish);
    else await finish().then((path) => output.replaceWith(place.zarr ?? path));
  }

  async function round(): Promise<void> {
    report('computing');
    signal.throwIfAborted();
    const inputOf = await request.inputsFor?.(batch.pending(shard));
    await executor({ batch, pool, shard, inputOf, onJobDone, signal });
    if (request.shard) return;
    report('writing');
    if (output.format) await deliver(output.format);
    await request.withBlocks?.(batch.place.store);
  }

  const stop = (): void => void pool.close();
  signal.addEventListener('abort', stop);
  try {
    for (let rounds = 1; ; rounds++) {
      try {
        await round();
        break;
      } catch (error) {
        signal.throwIfAborted();
        if (error instanceof UnavailableError)
          throw new UnavailableError(`${error.message}. Finished work is kept: the same command resumes`);
        // Another run of the same work removes it once that has delivered the output.
        const isGone = !(await batch.isPrepared());
        if (isGone && !request.withBlocks && (await output.isResultOf(work))) break;
        if (!(isGone || error instanceof DamagedDataError) || rounds === ROUNDS) throw error;
        const cause = isGone ? `${batch.place.store.location} was removed` : (error as Error).message;
        warn(`${cause}, so that work is done again`);
        batch = await prepared();
        done = (await tally()).done;
      }
    }
  } finally {
    signal.removeEventListener('abort', stop);
    await pool.close();
  }
  if (!request.shard) await removeAttempts(partial, source.id, earlier);
  return shard;
}
