// The entry point of a pool's threads. The build bundles it as dist/thread.js.
import { move, transferableSymbol, valueSymbol } from 'piscina';
import { DamagedDataError } from '@dropspec/sweep';
import { type TaskReply, type TaskRequest, TASKS } from './tasks.ts';

export default async function perform({ name, parameters }: TaskRequest): Promise<unknown> {
  try {
    const value: unknown = await (TASKS[name] as (...given: readonly unknown[]) => unknown)(...parameters);
    const reply: TaskReply = { value };
    return value instanceof Uint8Array
      ? move({ [transferableSymbol]: [value.buffer], [valueSymbol]: reply })
      : reply;
  } catch (error) {
    if (error instanceof DamagedDataError) return { damage: error.message } satisfies TaskReply;
    throw error;
  }
}
