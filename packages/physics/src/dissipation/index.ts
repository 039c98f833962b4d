// σ of the air within a radar's volume, m s⁻¹, from the eddy dissipation rate ε, m² s⁻³.
import { borque2016 } from './borque2016.ts';
import { kolmogorov } from './kolmogorov.ts';
import type { Sampling } from './sampling.ts';
import { shupe2008 } from './shupe2008.ts';

export { varianceScatter } from './dwell-scatter.ts';
export type { Sampling } from './sampling.ts';

export type EdrFormulaName = 'kolmogorov' | 'borque2016' | 'shupe2008';

export const EDR_FORMULAS: Readonly<Record<EdrFormulaName, (edr: number, sampling: Sampling) => number>> = {
  kolmogorov,
  borque2016,
  shupe2008,
};
