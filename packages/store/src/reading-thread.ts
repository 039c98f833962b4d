// The other side of a blocking reader. The build bundles it as dist/reading-thread.js.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { failureOf } from '@dropspec/common';
import type { Answer } from './blocking-reader.ts';
import { openStore } from './open.ts';

const { location, port, answered } = workerData as {
  location: string;
  port: MessagePort;
  answered: Int32Array;
};
const store = openStore(location);

function send(answer: Answer): void {
  port.postMessage(answer);
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
}

port.on('message', (key: string) => {
  store.get(key).then(
    (bytes) => send({ bytes }),
    (error: unknown) => send({ failure: failureOf(error) }),
  );
});
parentPort!.postMessage('ready');
