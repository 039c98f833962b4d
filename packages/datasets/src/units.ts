// The factors from the units that files state to ours. '' stands for none.

/** To mm. */
export const LENGTH_UNITS = {
  '': 1,
  mm: 1,
  millimeters: 1,
  um: 1e-3,
  micron: 1e-3,
  microns: 1e-3,
  cm: 10,
  m: 1000,
};

/** To m⁻³ mm⁻¹. */
export const CONCENTRATION_UNITS = {
  '': 1,
  'm-3 mm-1': 1,
  'mm-1 m-3': 1,
  // ARM's video disdrometer has this misprint.
  '1(m^3 mm)': 1,
  'm-4': 1e-3,
  'm-3 m-1': 1e-3,
  'cm-4': 1e5,
  'm-3 cm-1': 0.1,
  'm-3 um-1': 1e3,
  'L-1 mm-1': 1e3,
  'cm-3 mm-1': 1e6,
  'cm-3 um-1': 1e9,
};

/** To m s⁻¹. */
export const SPEED_UNITS = { '': 1, 'm/s': 1, 'cm/s': 0.01 };

/** To s. */
export const INTERVAL_UNITS = {
  '': 1,
  s: 1,
  sec: 1,
  second: 1,
  seconds: 1,
  ms: 1e-3,
  min: 60,
  minute: 60,
  minutes: 60,
};

/** To mm h⁻¹. */
export const RAIN_RATE_UNITS = {
  '': 1,
  'mm/h': 1,
  'mm/hr': 1,
  'mm/hour': 1,
  'mm/min': 60,
  'mm/s': 3600,
  'm/s': 3.6e6,
};
