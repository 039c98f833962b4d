// The names in a result file that its writer and its reader share. docs/result.md describes the format.

/** The latest. A result is written in the earliest format that can hold it. */
export const RESULT_FORMAT = 3;

/** Beyond this many cases or gates of a field, the attribute `sweep` names their settings, and only the coordinates have their values. */
export const MOST_CASES_IN_ATTRIBUTE = 1000;

export const ATTRIBUTE = {
  format: 'dropspec_format_version',
  version: 'dropspec_version',
  numerics: 'dropspec_numerics_version',
  id: 'dropspec_id',
  sweep: 'sweep',
  edrFormula: 'edr_formula',
} as const;

/** The group that keeps what the sweep read from files, and its variables. */
export const INPUTS = {
  group: 'inputs',
  updraft: 'wind_updraft',
  samplingRate: 'wind_sampling_rate_hz',
  lower: 'diameter_min',
  upper: 'diameter_max',
  times: 'record_time',
  heights: 'record_height',
  concentrations: 'concentration',
} as const;
