import type { Beam } from '../beam.ts';

/** All that any of the formulas needs to know beside ε. */
export interface Sampling extends Beam {
  /** Of the turbulence, m. It may be infinite. */
  readonly outerScale: number;
  /** Of the radar, m. */
  readonly wavelength: number;
}
