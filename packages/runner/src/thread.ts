// The entry point of a pool's threads. The build bundles it as dist/thread.js.
import { move, transferableSymbol, valueSymbol } from 'piscina';
import { perform, type TaskRequest } from './tasks.ts';

export default async function reply(request: TaskRequest): Promise<unknown> {
  const answer = await perform(request);
  if (!(answer.value instanceof Uint8Array)) return answer;
  return move({ [transferableSymbol]: [answer.value.buffer], [valueSymbol]: answer });
}
