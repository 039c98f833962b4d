// Every pointer is a byte address that the caller chose, and every array is float32 unless it says otherwise.
export { factorize, invert, substituteBack, substituteForward } from './cholesky';
export { divideForCrc } from './checksum';
export { deposit } from './deposit';
export { fold } from './fold';
export { fillGaussians } from './gaussian';
export { integrate } from './integrate';
export { scoreBins } from './likelihood';
export { peakOf, powerSums } from './moments';
export { multiply } from './multiply';
export { addNormalEquations, finishSpectrum, spreadClasses } from './spline-spectrum';
export { sampleWaves } from './waves';
export { dropTinyWeights, gammaDensity, logarithms, weigh } from './weigh';

/** The first address after the kernel's own constants. */
export function heapBase(): usize {
  return __heap_base;
}
