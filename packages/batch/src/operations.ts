// What a pool's threads do. All of it would block the event loop for too long.
import { type Failure, failureOf } from '@dropspec/common';
import { openStore, type Store } from '@dropspec/store';
import { Batch } from './batch.ts';
import type { Place } from './layout.ts';
import { type Format, hasJob, type Job, jobName, type OpenWork, type Source, type Work } from './work.ts';

function checked(work: Work, job: Job): Job {
  if (hasJob(work, job)) return job;
  throw new RangeError(`The ${work.source.kind} has no job ${jobName(job)}`);
}

export const OPERATIONS = {
  /** Gives the job's encoded part. It alone needs no store. */
  async compute({ work }: Batch, job: Job, input?: Uint8Array): Promise<Uint8Array> {
    const part = await work.compute(checked(work, job), input);
    const encoded = work.encode(job, part);
    work.recycle?.(part);
    return encoded;
  },
  perform: (batch: Batch, job: Job, input?: Uint8Array) => batch.perform(checked(batch.work, job), input),
  accept: (batch: Batch, job: Job, encoded: Uint8Array) => batch.accept(job, encoded),
  finish: (batch: Batch, format: Format, isFresh?: boolean) => batch.finish(format, isFresh),
};

/** A store passes to a thread by its address. */
type Address = Pick<Store, 'location' | 'scratch'>;

export interface OperationRequest<Stored = Address> {
  readonly name: keyof typeof OPERATIONS;
  readonly place: {
    readonly source: Source;
    readonly store?: Stored;
    readonly zarr?: Stored;
    readonly claim?: Stored;
  };
  readonly parameters: readonly unknown[];
}

export interface OperationReply {
  readonly value?: unknown;
  /** Only of the kinds that callers act on. Others are thrown, and keep their stack. */
  readonly failure?: Failure;
}

export async function runOperation(
  open: OpenWork,
  { name, place, parameters }: OperationRequest<Store>,
): Promise<OperationReply> {
  try {
    const batch = new Batch(await open(place.source), place as Place);
    return {
      value: await (OPERATIONS[name] as (...given: readonly unknown[]) => unknown)(batch, ...parameters),
    };
  } catch (error) {
    const failure = failureOf(error);
    if (failure.name === 'Error') throw error;
    return { failure };
  }
}

export function withStoresAs<From, To>(
  request: OperationRequest<From>,
  change: (store: From) => To,
): OperationRequest<To> {
  const { source, store, zarr, claim } = request.place;
  return {
    ...request,
    place: {
      source,
      store: store && change(store),
      zarr: zarr && change(zarr),
      claim: claim && change(claim),
    },
  } as OperationRequest<To>;
}

export function runOperationOnThread(open: OpenWork, request: OperationRequest): Promise<OperationReply> {
  return runOperation(
    open,
    withStoresAs(request, ({ location, scratch }) => openStore(location, scratch)),
  );
}
