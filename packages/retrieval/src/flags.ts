// Reasons not to trust a row.

/** In the order of their bits in a NetCDF file, so a new one goes last. */
export const FLAG_MEANINGS = {
  no_signal: 'nothing stands out from the noise',
  poor_fit: 'the misfit is more than speckle can explain',
  at_edge: 'a parameter is at an end of its range',
  ambiguous: 'σ or the updraft is hardly determined',
  other_radar: 'the table is for another radar',
  no_notch: 'without a Mie notch, σ cannot be told from the rain',
  other_air: 'the air of this height is not known to the fit',
  too_cold: 'below 1 °C, so probably snow or melting snow',
  tilted: 'the beam is over 3° from the zenith',
  melting_layer: 'in or above the melting layer',
  uncertain_attenuation: 'the amount of rain is uncertain by over 3.5 dB, but not σ, the updraft or Dm',
} as const;
export type Flag = keyof typeof FLAG_MEANINGS;
export const FLAGS = Object.keys(FLAG_MEANINGS) as readonly Flag[];

export function flagsWhere(tests: Readonly<Partial<Record<Flag, boolean>>>): Flag[] {
  return FLAGS.filter((flag) => tests[flag]);
}
