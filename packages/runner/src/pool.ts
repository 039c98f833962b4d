import { setImmediate } from 'node:timers/promises';
import type { Piscina } from 'piscina';
import { DamagedDataError } from '@dropspec/common';
import type { Job } from '@dropspec/sweep';
import type { PackedSweep } from './packed-sweep.ts';
import {
  perform,
  type StorePlace,
  type TaskName,
  type TaskReply,
  type TaskRequest,
  type TASKS,
} from './tasks.ts';

function placeOf({ directory, sweep, isZarr }: StorePlace): StorePlace {
  return { directory, sweep, isZarr };
}

/** Worker threads. A method rejects with DamagedDataError where bytes that it was given or has read are bad. */
export class Pool {
  readonly threads: number;
  #piscina?: Promise<Piscina>;
  #isClosed = false;

  /**
   * The threads start with the first task. With none, tasks run on the caller's, for work that is done sooner than a
   * thread would start.
   */
  constructor(threads: number) {
    this.threads = threads;
  }

  /** A job's encoded partial spectra. If the signal aborts, the thread is replaced. */
  compute(sweep: PackedSweep, job: Job, signal?: AbortSignal): Promise<Uint8Array> {
    return this.#run('compute', [sweep, job], signal);
  }

  /** Validates what `compute` gave, here or elsewhere, and puts it in the store. */
  accept(store: StorePlace, job: Job, partial: Uint8Array): Promise<void> {
    return this.#run('accept', [placeOf(store), job, partial]);
  }

  computeAndAccept(store: StorePlace, job: Job): Promise<void> {
    return this.#run('computeAndAccept', [placeOf(store), job]);
  }

  computeAndStore(store: StorePlace, job: Job, signal: AbortSignal): Promise<void> {
    return this.#run('computeAndStore', [placeOf(store), job], signal);
  }

  writeResult(store: StorePlace, output: string): Promise<void> {
    return this.#run('writeResult', [placeOf(store), output]);
  }

  /** Ends the threads at once. Work in flight is lost, and its promises reject. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await (await this.#piscina)?.destroy();
  }

  async #run<Name extends TaskName>(
    name: Name,
    parameters: Parameters<(typeof TASKS)[Name]>,
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<(typeof TASKS)[Name]>>> {
    const request: TaskRequest = { name, parameters };
    const { threads } = this;
    // Between tasks on the caller's thread, signals and timers get their turn.
    if (threads === 0) await setImmediate();
    if (this.#isClosed) throw new Error('The threads have ended');
    const filename = new URL('./thread.js', import.meta.url).href;
    if (threads > 0)
      this.#piscina ??= import('piscina').then(
        ({ Piscina }) => new Piscina({ filename, minThreads: threads, maxThreads: threads }),
      );
    const piscina = await this.#piscina;
    const reply = piscina ? ((await piscina.run(request, { signal })) as TaskReply) : await perform(request);
    if (reply.damage !== undefined) throw new DamagedDataError(reply.damage);
    return reply.value as Awaited<ReturnType<(typeof TASKS)[Name]>>;
  }
}
