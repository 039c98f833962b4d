// Reasons not to trust a row.

/** In the order of their bits in a NetCDF file, so a new one goes last. */
export const FLAGS = [
  'no_signal',
  'poor_fit',
  'at_edge',
  'ambiguous',
  'other_radar',
  'no_notch',
  'other_air',
  'too_cold',
  'tilted',
  'melting_layer',
  'uncertain_attenuation',
] as const;
export type Flag = (typeof FLAGS)[number];

export function flagsWhere(tests: Readonly<Partial<Record<Flag, boolean>>>): Flag[] {
  return FLAGS.filter((flag) => tests[flag]);
}
