// A result is read by synchronous calls, and only as far as it is asked for. From a bucket, another thread fetches the
// bytes while the caller's waits.
import { once } from 'node:events';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { errorOf, type Failure } from '@dropspec/common';

export interface BlockingReader {
  get(key: string): Uint8Array | undefined;
  close(): void;
}

export interface Answer {
  readonly bytes?: Uint8Array;
  readonly failure?: Failure;
}

/** Longer than any request is repeated, so the thread must have died. */
const MOST_WAIT_MS = 600_000;

export async function blockingReader(location: string): Promise<BlockingReader> {
  const { port1: port, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const thread = new Worker(new URL('./reading-thread.js', import.meta.url), {
    workerData: { location, port: port2, answered },
    transferList: [port2],
    // Such flags as --input-type would keep it from starting.
    execArgv: [],
  });
  await once(thread, 'message');
  thread.unref();
  return {
    get(key) {
      Atomics.store(answered, 0, 0);
      port.postMessage(key);
      Atomics.wait(answered, 0, 0, MOST_WAIT_MS);
      const answer = receiveMessageOnPort(port)?.message as Answer | undefined;
      if (answer && !answer.failure) return answer.bytes;
      if (answer) throw errorOf(answer.failure!);
      // A late answer would be taken for the next key's.
      port.close();
      throw new Error(`${location}/${key}: could not be fetched`);
    },
    close: () => void thread.terminate(),
  };
}
