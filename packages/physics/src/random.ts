/** Gives the next uniform number in (0, 1). */
export type Random = () => number;

/** MurmurHash3's finalizer: every input bit changes about half of the output bits. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/**
 * Doty-Humphrey's sfc32, one independent stream for each (seed, stream) of 32-bit integers.
 * It is ours, not a library's, because published results depend on its exact sequence.
 */
export function seededRandom(seed: number, stream: number = 0): Random {
  const state = Int32Array.of(0x9e3779b9, scramble(seed), scramble(stream), 1);
  const next = (): number => {
    const output = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + output;
    return ((output >>> 0) + 0.5) / 0x1_0000_0000;
  };
  for (let i = 0; i < 15; i++) next();
  return next;
}

/** A standard normal draw, by Box and Muller. */
function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
}

/** The mean of `count` ≥ 1 unit exponential draws: Gamma(count)/count, by Marsaglia and Tsang (2000). */
export function meanOfExponentials(count: number, random: Random): number {
  const d = count - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  for (;;) {
    const x = normal(random);
    const root = 1 + c * x;
    const v = root * root * root;
    if (v <= 0) continue;
    // Their squeeze accepts nine draws in ten without a logarithm.
    const u = random();
    if (u < 1 - 0.0331 * x * x * x * x || Math.log(u) < (x * x) / 2 + d * (1 - v + Math.log(v)))
      return (d * v) / count;
  }
}
