// The names in a result file that its writer and its reader share. docs/result.md describes the format.

/** The latest. A result without cases, a profile or several velocity grids is still written as format 1. */
export const RESULT_FORMAT = 2;

/** Beyond this many cases, the attribute `sweep` names their columns, and only the coordinates have their values. */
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
  concentrations: 'concentration',
} as const;
