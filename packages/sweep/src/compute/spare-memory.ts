// The system hands out fresh memory a page at a time, which takes as long as filling it with spectra.
import type { Spectra } from '@dropspec/kernel';

/** Smaller arrays come from memory that the process has already. */
const LARGE_BYTES = 1 << 18;

let spare: ArrayBuffer | undefined;

/** Room for spectra, with any content. */
export function roomForSpectra(count: number): Float32Array {
  const bytes = count * Float32Array.BYTES_PER_ELEMENT;
  if (bytes < LARGE_BYTES) return new Float32Array(count);
  // With a margin, as the next job's spectra may be a little wider.
  const buffer = spare && spare.byteLength >= bytes ? spare : new ArrayBuffer(2 * bytes);
  spare = undefined;
  return new Float32Array(buffer, 0, count);
}

/** Lets the next job write over what `computeJob` gave. */
export function recycle(partials: readonly Spectra[]): void {
  for (const { spectra } of partials)
    if (spectra.buffer.byteLength > (spare?.byteLength ?? LARGE_BYTES)) spare = spectra.buffer as ArrayBuffer;
}
