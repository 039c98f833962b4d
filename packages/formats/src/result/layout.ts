// The names in a result file that its writer and its reader share. docs/result.md describes the format.

export const RESULT_FORMAT = 1;

export const ATTRIBUTE = {
  format: 'dropspec_format_version',
  version: 'dropspec_version',
  numerics: 'dropspec_numerics_version',
  sweep: 'sweep',
  edrFormula: 'edr_formula',
} as const;

export const VELOCITY = {
  name: 'velocity',
  about: 'Doppler velocity at the centre of the bin, positive down',
  unit: 'm s-1',
};

/** The group that keeps what the sweep read from files, and its variables. */
export const INPUTS = {
  group: 'inputs',
  updraft: 'wind_updraft',
  samplingRate: 'wind_sampling_rate_hz',
  lower: 'diameter_min',
  upper: 'diameter_max',
  times: 'record_time',
  concentrations: 'concentration',
} as const;
