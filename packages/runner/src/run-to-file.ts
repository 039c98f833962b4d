import { existsSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { DamagedDataError, type Plan, type Sweep, type Warn } from '@dropspec/sweep';
import { TEMPORARY_SUFFIX } from './atomic-file.ts';
import { BlockStore } from './block-store.ts';
import { type Executor, onLocalThreads } from './executor.ts';
import { checkFreeDisk, prepareOutput } from './output.ts';
import { packSweep } from './packed-sweep.ts';
import { defaultThreads, Pool } from './pool.ts';
import { prepareDirectory } from './work-directory.ts';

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
  /** Ends in .nc or .csv. */
  readonly output: string;
  readonly warn: Warn;
  readonly threads?: number;
  /** By default, jobs are computed on this machine's threads. */
  readonly executor?: Executor;
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
}

export const RESULT_EXTENSIONS: readonly string[] = ['.nc', '.csv'];

/** A round is repeated only when it found damaged work files. A disk that keeps damaging them ends the run. */
const ROUNDS = 4;

/** One job of up to this many spectra takes about as long as starting a thread. */
const TINY_ROWS = 1000;

const SWEEP_ID = /^[0-9a-f]{16}$/;

function countPending(store: BlockStore): number {
  let count = 0;
  for (let block = 0; block < store.plan.blocks; block++) count += store.pendingParts(block).length;
  return count;
}

/** The work directories in `OUT.partial`. Whatever else a user keeps there is left alone. */
function attemptsIn(parent: string): string[] {
  return existsSync(parent) ? readdirSync(parent).filter((name) => SWEEP_ID.test(name)) : [];
}

/** Opens the work directory, which is named after the sweep's content, so that a changed sweep gets a new one. */
function openStore(
  { sweep, output, warn }: RunRequest,
  parent: string,
): { store: BlockStore; resumed: number } {
  const packed = packSweep(sweep);
  const store = new BlockStore(join(parent, packed.id), packed);
  const earlier = attemptsIn(parent);
  if (!earlier.includes(packed.id)) {
    checkFreeDisk(store.plan, output, 0);
    if (earlier.length > 0) warn(`${parent} holds the work of a different sweep, so this one starts afresh`);
    prepareDirectory(store.directory, packed, warn);
    return { store, resumed: 0 };
  }
  prepareDirectory(store.directory, packed, warn);
  for (const name of readdirSync(store.directory)) {
    if (name.endsWith(TEMPORARY_SUFFIX)) rmSync(join(store.directory, name), { force: true });
  }
  const resumed = store.plan.jobs - countPending(store);
  checkFreeDisk(store.plan, output, resumed / store.plan.jobs);
  return { store, resumed };
}

function threadsFor(request: RunRequest, plan: Plan, pending: number): number {
  const isTiny = plan.jobs === 1 && plan.rows <= TINY_ROWS && plan.size('optics') <= 2;
  if (isTiny && !request.executor) return 0;
  return Math.max(1, Math.min(request.threads ?? defaultThreads(), pending));
}

/** Computes a sweep into a file. If it is stopped in any way, the same request goes on from there. */
export async function runToFile(request: RunRequest): Promise<Plan> {
  const { output, executor = onLocalThreads, signal = new AbortController().signal } = request;
  signal.throwIfAborted();
  prepareOutput(output, RESULT_EXTENSIONS);
  const parent = `${output}.partial`;
  const { store, resumed } = openStore(request, parent);
  const total = store.plan.jobs;
  let done = resumed;
  const report = (stage: Progress['stage']): void =>
    request.onProgress?.({ done: Math.min(done, total), total, resumed, stage });
  const onJobDone = (): void => {
    done++;
    report('computing');
  };

  const pool = new Pool(threadsFor(request, store.plan, total - resumed));
  const abort = (): void => void pool.close();
  signal.addEventListener('abort', abort);
  try {
    for (let round = 1; ; round++) {
      report('computing');
      await executor({ store, pool, onJobDone, signal });
      try {
        if (countPending(store) > 0)
          throw new DamagedDataError(`Work files in ${store.directory} were damaged or removed`);
        report('writing');
        await pool.writeResult(store, output);
        break;
      } catch (error) {
        if (!(error instanceof DamagedDataError) || round === ROUNDS) throw error;
        request.warn(`${error.message}, so that work is done again`);
        done = total - countPending(store);
      }
    }
  } catch (error) {
    signal.throwIfAborted();
    throw error;
  } finally {
    signal.removeEventListener('abort', abort);
    await pool.close();
  }
  for (const name of attemptsIn(parent)) rmSync(join(parent, name), { recursive: true, force: true });
  if (readdirSync(parent).length === 0) rmdirSync(parent);
  return store.plan;
}
