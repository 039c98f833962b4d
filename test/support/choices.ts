import { createHash } from 'node:crypto';

/** Random choices that a seed repeats. */
export function choicesOf(seed) {
  let draws = 0;
  const below = (limit) => createHash('sha256').update(`${seed} ${draws++}`).digest().readUInt32LE() % limit;
  return { below, pick: (choices) => choices[below(choices.length)] };
}
