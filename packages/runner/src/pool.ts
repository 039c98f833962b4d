import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { DamagedDataError, type Job } from '@dropspec/sweep';
import type { PackedSweep } from './packed-sweep.ts';
import type { StorePlace, TaskName, TaskReply, TaskRequest, TASKS } from './tasks.ts';

export function defaultThreads(): number {
  return availableParallelism();
}

function placeOf({ directory, sweep }: StorePlace): StorePlace {
  return { directory, sweep };
}

/** Worker threads. A method rejects with DamagedDataError where bytes that it was given or has read are bad. */
export class Pool {
  readonly threads: number;
  readonly #piscina: Piscina;

  constructor(threads: number) {
    this.threads = threads;
    this.#piscina = new Piscina({
      filename: new URL('./thread.js', import.meta.url).href,
      minThreads: threads,
      maxThreads: threads,
    });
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

  writeResult(store: StorePlace, output: string): Promise<void> {
    return this.#run('writeResult', [placeOf(store), output]);
  }

  /** Ends the threads at once. Work in flight is lost, and its promises reject. */
  close(): Promise<void> {
    return this.#piscina.destroy();
  }

  async #run<Name extends TaskName>(
    name: Name,
    parameters: Parameters<(typeof TASKS)[Name]>,
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<(typeof TASKS)[Name]>>> {
    const request: TaskRequest = { name, parameters };
    const reply = (await this.#piscina.run(request, { signal })) as TaskReply;
    if (reply.damage !== undefined) throw new DamagedDataError(reply.damage);
    return reply.value as Awaited<ReturnType<(typeof TASKS)[Name]>>;
  }
}
