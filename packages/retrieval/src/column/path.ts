// What a gate tells of the path through it.
import type { Estimate } from '../solver/scoring.ts';

/** For one radar, one way, dB km⁻¹. */
export interface Absorption {
  /** By the gases, and by any cloud that the sweep gives. */
  readonly known: number;
  /** By 1 g m⁻³ of further cloud. */
  readonly perCloudWater: number;
}

/** A gate's fit gives the shape of N(D), but its level only times a radar's calibration and transmission. */
export interface Echo {
  /** The radar whose level the fitted N(D) has. */
  readonly lead: number;
  /** For each radar, ln of the one-way attenuation by that N(D) in dB km⁻¹. */
  readonly logAttenuations: readonly Estimate[];
  /** ln of Dm in mm. */
  readonly logSize: number;
  /** For each other radar that has a signal, ln of its level over the lead's. */
  readonly logGains: readonly (Estimate | undefined)[];
}

export interface GateOnPath {
  /** m. */
  readonly range: number;
  /** For each radar. */
  readonly absorptions: readonly Absorption[];
  readonly echo?: Echo;
}
