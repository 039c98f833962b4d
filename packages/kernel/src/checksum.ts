import { crc32 as crc32OfZlib } from 'node:zlib';
import { FLOAT_BYTES, Workspace } from './wasm.ts';

const VECTOR_BYTES = 16;
/** The degree of the divisor in assembly/checksum.ts. */
const REMAINDER_BYTES = 300 * VECTOR_BYTES;
/** So much stays in the processor's first cache. */
const PIECE_BYTES = 24_576;

/** The same as zlib's, and several times as fast on long input, which it first reduces to a short one with that CRC. */
export function crc32(bytes: Uint8Array, earlier: number = 0): number {
  if (bytes.length < PIECE_BYTES) return crc32OfZlib(bytes, earlier);
  const workspace = new Workspace();
  const { kernel } = workspace;
  // The end of the quotient so far, and then the next piece.
  const start = workspace.reserve((REMAINDER_BYTES + PIECE_BYTES) / FLOAT_BYTES);
  const room = new Uint8Array(kernel.memory.buffer, start, REMAINDER_BYTES + PIECE_BYTES);
  const divided = bytes.length - (bytes.length % VECTOR_BYTES) - REMAINDER_BYTES;
  for (let at = 0; at < divided; at += PIECE_BYTES) {
    const length = Math.min(PIECE_BYTES, divided - at);
    room.set(bytes.subarray(at, at + length), REMAINDER_BYTES);
    if (at === 0) workspace.words(start + REMAINDER_BYTES, 1)[0] ^= ~earlier;
    kernel.divideForCrc(start + REMAINDER_BYTES, length, start);
    room.copyWithin(0, length, length + REMAINDER_BYTES);
  }
  // The quotient ends here, so zeros follow it.
  room.fill(0, REMAINDER_BYTES, 2 * REMAINDER_BYTES).set(bytes.subarray(divided), 2 * REMAINDER_BYTES);
  kernel.divideForCrc(start + 2 * REMAINDER_BYTES, REMAINDER_BYTES, start);
  return crc32OfZlib(
    room.subarray(2 * REMAINDER_BYTES, 2 * REMAINDER_BYTES + bytes.length - divided),
    0xffffffff,
  );
}
