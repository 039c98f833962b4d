// A typed array with memory of its own takes microseconds to make and to collect, and a spectrum needs dozens. These
// are cut from common blocks, as Node's buffers are. Each keeps its block alive, so they suit what is soon dropped.

const BLOCK_BYTES = 1 << 16;

let block = new ArrayBuffer(0);
let free = 0;

/** `count` zeros. */
export function doubles(count: number): Float64Array {
  const bytes = count * Float64Array.BYTES_PER_ELEMENT;
  if (bytes > BLOCK_BYTES / 2) return new Float64Array(count);
  if (bytes > free) {
    block = new ArrayBuffer(BLOCK_BYTES);
    free = BLOCK_BYTES;
  }
  free -= bytes;
  return new Float64Array(block, free, count);
}
