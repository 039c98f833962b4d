// The fields of HDF5's structures. All are little-endian, and addresses and lengths have eight bytes.

export type Bytes = Uint8Array | readonly number[];

export const NO_ADDRESS: Bytes = new Uint8Array(8).fill(0xff);

export function unsigned(value: number, bytes: number): number[] {
  const digits: number[] = [];
  let rest = value;
  for (; digits.length < bytes; rest = Math.floor(rest / 256)) digits.push(rest % 256);
  if (rest > 0) throw new RangeError(`${value} does not fit into its field of an HDF5 file`);
  return digits;
}

export function joined(parts: readonly Bytes[]): Uint8Array {
  const all = new Uint8Array(parts.reduce((total, { length }) => total + length, 0));
  parts.reduce((at, part) => (all.set(part, at), at + part.length), 0);
  return all;
}

const rotated = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

/** Bob Jenkins's hash lookup3, with a seed of zero. */
function lookup3(bytes: Uint8Array): number {
  const words = new DataView(joined([bytes, new Uint8Array(12)]).buffer);
  const state = new Int32Array(3).fill(0xdeadbeef + bytes.length);
  for (let at = 0; ; at += 12) {
    for (let i = 0; i < 3; i++) state[i] += words.getInt32(at + 4 * i, true);
    if (at + 12 >= bytes.length) break;
    [4, 6, 8, 16, 19, 4].forEach((bits, step) => {
      const [own, next, last] = [step % 3, (step + 1) % 3, (step + 2) % 3];
      state[own] = (state[own] - state[last]) ^ rotated(state[last], bits);
      state[last] += state[next];
    });
  }
  [14, 11, 25, 16, 4, 14, 24].forEach((bits, step) => {
    const [own, last] = [(step + 2) % 3, (step + 1) % 3];
    state[own] = (state[own] ^ state[last]) - rotated(state[last], bits);
  });
  return state[2] >>> 0;
}

export function withChecksum(parts: readonly Bytes[]): Uint8Array {
  const bytes = joined(parts);
  return joined([bytes, unsigned(lookup3(bytes), 4)]);
}
