// σ of the air within a radar's volume, m s⁻¹, from the eddy dissipation rate ε, m² s⁻³.
import { borque2016 } from './borque2016.ts';
import type { Sampling } from './sampling.ts';
import { shupe2008 } from './shupe2008.ts';
import { unitSpread, verticalSpectrum } from '../beam-turbulence.ts';

// σ(0) of ../beam-turbulence.ts: Kolmogorov's spectrum, integrated over the volume without approximation.
export function kolmogorov(edr: number, sampling: Sampling): number {
  return Math.cbrt(edr) * unitSpread(verticalSpectrum(sampling, sampling.outerScale), 0);
}

export { varianceScatter } from './dwell-scatter.ts';
export type { Sampling } from './sampling.ts';

export type EdrFormulaName = 'kolmogorov' | 'borque2016' | 'shupe2008';

export const EDR_FORMULAS: Readonly<Record<EdrFormulaName, (edr: number, sampling: Sampling) => number>> = {
  kolmogorov,
  borque2016,
  shupe2008,
};
