// σ(0) of ../beam-turbulence.ts: Kolmogorov's spectrum, integrated over the volume without approximation.
import { unitSpread, verticalSpectrum } from '../beam-turbulence.ts';
import type { Sampling } from './sampling.ts';

export function kolmogorov(edr: number, sampling: Sampling): number {
  return Math.cbrt(edr) * unitSpread(verticalSpectrum(sampling, sampling.outerScale), 0);
}
