import { dropspecOk } from '../support/command.ts';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function retrievedRows(args, cwd?) {
  return JSON.parse((await dropspecOk(['retrieve', ...args, '--json'], { cwd })).stdout);
}

/** Of the rows that are further from their `truth` than three of their own deviations. */
export const shareBeyond = (rows, name) =>
  rows.filter((row) => !(Math.abs(row[name] - row.truth[name]) <= 3 * row[`${name}_sd`])).length /
  rows.length;
