// What a pool's threads do. All of it would block the event loop for too long.
import { DamagedDataError } from '@dropspec/common';
import { computeJob, decodePartial, encodePartial, type Job, recycle } from '@dropspec/sweep';
import { BlockStore } from './block-store.ts';
import { writeResult } from './output.ts';
import { type PackedSweep, planOf } from './packed-sweep.ts';
import { responsesIn } from './response-files.ts';

/** A `BlockStore` as it passes to a thread. */
export type StorePlace = Pick<BlockStore, 'directory' | 'sweep' | 'isZarr'>;

function open({ directory, sweep, isZarr }: StorePlace): BlockStore {
  return new BlockStore(directory, sweep, isZarr);
}

export const TASKS = {
  compute(sweep: PackedSweep, job: Job): Uint8Array {
    const plan = planOf(sweep);
    if (!plan.has(job)) throw new RangeError(`The sweep has no job ${job.block}-${job.part}`);
    const partials = computeJob(plan, job);
    const encoded = encodePartial(sweep.id, job, partials);
    recycle(partials);
    return encoded;
  },

  accept(place: StorePlace, job: Job, partial: Uint8Array): void {
    const store = open(place);
    store.accept(job, decodePartial(store.plan, store.sweep.id, job, partial));
  },

  computeAndAccept(place: StorePlace, job: Job): void {
    const store = open(place);
    if (!store.plan.has(job)) throw new RangeError(`The sweep has no job ${job.block}-${job.part}`);
    // Another process may have done it since it was chosen.
    if (store.hasBlock(job.block)) return;
    const partials = computeJob(store.plan, job, responsesIn(store.directory));
    store.accept(job, partials);
    recycle(partials);
  },

  /** The same for a worker, which also completes a Zarr store whose last block it has merged. */
  computeAndStore(place: StorePlace, job: Job): void {
    const store = open(place);
    if (store.hasBlock(job.block)) return;
    TASKS.computeAndAccept(place, job);
    if (store.isZarr && store.hasAllBlocks()) store.assemble();
  },

  writeResult: (place: StorePlace, output: string): Promise<void> => writeResult(open(place), output),
};

export type TaskName = keyof typeof TASKS;

export interface TaskRequest {
  readonly name: TaskName;
  readonly parameters: readonly unknown[];
}

/** Errors lose their class between threads, so the one that callers act on travels as a value. */
export interface TaskReply {
  readonly value?: unknown;
  readonly damage?: string;
}

export async function perform({ name, parameters }: TaskRequest): Promise<TaskReply> {
  try {
    return { value: await (TASKS[name] as (...given: readonly unknown[]) => unknown)(...parameters) };
  } catch (error) {
    if (error instanceof DamagedDataError) return { damage: error.message };
    throw error;
  }
}
