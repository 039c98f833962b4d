import { dropspecOk } from '../support/command.ts';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function retrievedRows(args, cwd?) {
  return JSON.parse((await dropspecOk(['retrieve', ...args, '--json'], { cwd })).stdout);
}
