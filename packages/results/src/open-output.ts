import { withStored } from './result/open-stored.ts';
import { resultOf } from './result/open-result.ts';
import type { Result } from './result/result.ts';
import { type RetrievalFile, retrievalOf } from './retrieved/open-retrieved.ts';

/** What `run` or `retrieve` wrote. Only a retrieval has `retrieved`. */
export function openOutput(path: string): Promise<RetrievalFile | Result> {
  return withStored(path, (file) => retrievalOf(path, file) ?? resultOf(path, file));
}
