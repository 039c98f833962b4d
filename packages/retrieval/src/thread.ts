// The entry point of a retrieval's threads. The build bundles it as dist/retrieval-thread.js.
import { workerData } from 'piscina';
import { type Method, retrieverFor, type Task } from './method.ts';
import type { Retrieval } from './retrieval.ts';

const retrieve = retrieverFor(workerData as Method);

export default function retrieveBatch(tasks: readonly Task[]): Retrieval[] {
  return tasks.map(retrieve);
}
