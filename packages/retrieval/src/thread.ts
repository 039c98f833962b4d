// The entry point of a retrieval's threads. The build bundles it as dist/retrieval-thread.js.
import { workerData } from 'piscina';
import type { ObservedSpectrum } from '@dropspec/formats';
import type { Retrieval } from './estimates.ts';
import { retriever } from './retriever.ts';

const retrieve = retriever(...(workerData as Parameters<typeof retriever>));

export default function retrieveBatch(spectra: readonly ObservedSpectrum[]): Retrieval[] {
  return spectra.map(retrieve);
}
