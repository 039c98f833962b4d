// The entry point of a pool's threads. The build bundles it as dist/thread.js.
import { move, transferableSymbol, valueSymbol } from 'piscina';
import { runOperationOnThread, type OperationRequest } from '@dropspec/batch';
import { openWork } from './kinds.ts';

export default async function reply(request: OperationRequest): Promise<unknown> {
  const answer = await runOperationOnThread(openWork, request);
  if (!(answer.value instanceof Uint8Array)) return answer;
  return move({ [transferableSymbol]: [answer.value.buffer], [valueSymbol]: answer });
}
