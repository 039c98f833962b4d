// Every pointer is a byte address that the caller chose, and every array is float32 unless it says otherwise.
export { deposit } from './deposit';
export { integrate } from './integrate';
export { multiply } from './multiply';
export { gammaDensity, weigh } from './weigh';

/** The first address after the kernel's own constants. */
export function heapBase(): usize {
  return __heap_base;
}
