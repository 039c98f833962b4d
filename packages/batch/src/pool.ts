import { setImmediate } from 'node:timers/promises';
import type { Piscina } from 'piscina';
import { errorOf } from '@dropspec/common';
import type { Store } from '@dropspec/store';
import type { Batch } from './batch.ts';
import {
  runOperation,
  type OperationReply,
  type OperationRequest,
  type OPERATIONS,
  withStoresAs,
} from './operations.ts';
import type { OpenWork } from './work.ts';

type Operations = typeof OPERATIONS;
type ParametersOf<Operation> = Operation extends (batch: Batch, ...rest: infer Rest) => unknown
  ? Rest
  : never;

/** Worker threads. They run thread.js, which lies beside the bundle and must open work as `open` does. */
export class Pool {
  readonly threads: number;
  readonly #open: OpenWork;
  #piscina?: Promise<Piscina>;
  #isClosed = false;

  /**
   * The threads start with the first operation. With none, operations run on the caller's: for work that is done sooner than a
   * thread would start, and for a store in memory.
   */
  constructor(threads: number, open: OpenWork) {
    [this.threads, this.#open] = [threads, open];
  }

  /** If the signal aborts, the thread is replaced. */
  async run<Name extends keyof Operations>(
    name: Name,
    place: OperationRequest<Store>['place'],
    parameters: ParametersOf<Operations[Name]>,
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<Operations[Name]>>> {
    const request = { name, place, parameters };
    const { threads } = this;
    // Between operations on the caller's thread, signals and timers get their turn.
    if (threads === 0) await setImmediate();
    if (this.#isClosed) throw new Error('The threads have ended');
    const reply = await (threads === 0 ? runOperation(this.#open, request) : this.#onThread(request, signal));
    if (reply.failure) throw errorOf(reply.failure);
    return reply.value as Awaited<ReturnType<Operations[Name]>>;
  }

  async #onThread(request: OperationRequest<Store>, signal?: AbortSignal): Promise<OperationReply> {
    this.#piscina ??= import('piscina').then(({ Piscina }) => {
      const filename = new URL('./thread.js', import.meta.url).href;
      return new Piscina({ filename, minThreads: this.threads, maxThreads: this.threads });
    });
    const addressed = withStoresAs(request, ({ location, scratch }) => ({ location, scratch }));
    return (await (await this.#piscina).run(addressed, { signal })) as OperationReply;
  }

  /** Ends the threads at once. Work in flight is lost, and its promises reject. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await (await this.#piscina)?.destroy();
  }
}
