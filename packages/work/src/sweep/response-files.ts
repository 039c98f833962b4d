// Blocks that share a motion integrate it once: the first leaves its responses in the store.
import { DamagedDataError, seal, unseal } from '@dropspec/common';
import type { Store } from '@dropspec/store';
import {
  computeJob,
  type Job,
  type PartialSpectra,
  type Plan,
  type ResponseCache,
  responseName,
} from '@dropspec/sweep';

type Responses = NonNullable<ReturnType<ResponseCache['get']>>;

/** For each layer and class: the first bin, and the number of bins. */
type Bands = (readonly [first: number, count: number])[][];

function encode(responses: Responses): Uint8Array {
  const rows = responses.flat();
  const values = new Float64Array(rows.reduce((sum, row) => sum + row.values.length, 0));
  rows.reduce((at, row) => (values.set(row.values, at), at + row.values.length), 0);
  const bands: Bands = responses.map((response) => response.map((row) => [row.first, row.values.length]));
  return seal('response', bands, [values]);
}

function decode(bytes: Uint8Array): Responses {
  const opened = unseal('response', bytes);
  const values = opened.doubles(0);
  let at = 0;
  return (opened.content as Bands).map((bands) =>
    bands.map(([first, count]) => ({ first, values: values.subarray(at, (at += count)) })),
  );
}

export async function computeSharing(plan: Plan, job: Job, store: Store): Promise<PartialSpectra[]> {
  const cache: ResponseCache = new Map();
  for (const name of plan.tasksOf(job).flatMap((task) => responseName(plan, task) ?? [])) {
    const bytes = (await store.has(`${name}.response`)) && (await store.get(`${name}.response`));
    try {
      if (bytes) cache.set(name, decode(bytes));
    } catch (error) {
      if (!(error instanceof DamagedDataError)) throw error;
    }
  }
  const known = new Set(cache.keys());
  const partials = computeJob(plan, job, cache);
  for (const [name, responses] of cache)
    if (!known.has(name)) await store.put(`${name}.response`, encode(responses));
  return partials;
}
