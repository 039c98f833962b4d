import { createHash } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { setImmediate as letSignalsIn } from 'node:timers/promises';
import { BATCH, type Journal } from './journal.ts';
import { type Method, retrieverFor, type Task } from './method.ts';
import type { Retrieval } from './retrieval.ts';
import type { Tasks } from './tasks.ts';

/** Changes whenever the same spectra would give other rows, so that an unfinished retrieval never mixes the two. */
const RETRIEVAL_NUMERICS = 2;
/** Batches that wait for each thread, so that none idles behind a slow one. */
const QUEUED = 4;

export interface RetrieveOptions {
  /** By default, one for each core. */
  readonly threads?: number;
  readonly onProgress?: (done: number, total: number) => void;
  readonly signal?: AbortSignal;
}

/** Equal only for retrievals that give the same rows. `inputs` is all else that they depend on. */
export function retrievalId(method: Method, inputs: unknown): string {
  const hash = createHash('sha256');
  const described =
    'table' in method ? { ...method, table: { ...method.table, path: '', rows: [] } } : method;
  hash.update(JSON.stringify([RETRIEVAL_NUMERICS, described, inputs]));
  if ('table' in method) hash.update(method.table.rows);
  return hash.digest('hex').slice(0, 16);
}

interface Executor {
  run(tasks: readonly Task[]): Promise<Retrieval[]>;
  destroy(): Promise<void>;
}

async function executorFor(method: Method, threads: number): Promise<Executor> {
  if (threads <= 1) {
    const retrieve = retrieverFor(method);
    return {
      run: (tasks) => letSignalsIn().then(() => tasks.map(retrieve)),
      destroy: () => Promise.resolve(),
    };
  }
  const { Piscina } = await import('piscina');
  const filename = new URL('./retrieval-thread.js', import.meta.url).href;
  return new Piscina({ filename, workerData: method, minThreads: threads, maxThreads: threads });
}

/** Adds the rows that the journal lacks, in order. The number of threads changes no bit. */
export async function retrieveAll(
  method: Method,
  tasks: Tasks,
  journal: Journal,
  { threads = availableParallelism(), onProgress, signal }: RetrieveOptions = {},
): Promise<void> {
  const batches = Math.ceil(tasks.count / BATCH);
  const used = Math.min(threads, Math.ceil((batches - journal.batches) / 2));
  const executor = await executorFor(method, used);
  const batchAt = (batch: number): Task[] =>
    Array.from({ length: Math.min(BATCH, tasks.count - batch * BATCH) }, (_, i) =>
      tasks.at(batch * BATCH + i),
    );
  const running: Promise<Retrieval[]>[] = [];
  try {
    while (journal.batches < batches) {
      signal?.throwIfAborted();
      const most = Math.min(used > 1 ? used * QUEUED : 1, batches - journal.batches);
      while (running.length < most) {
        running.push(executor.run(batchAt(journal.batches + running.length)));
        // Its failure is thrown when its turn comes.
        running.at(-1)!.catch(() => undefined);
      }
      journal.append(await running.shift()!);
      onProgress?.(Math.min(journal.batches * BATCH, tasks.count), tasks.count);
    }
  } finally {
    await executor.destroy();
  }
}
