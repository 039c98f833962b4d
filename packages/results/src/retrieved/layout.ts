// The names in a retrieval's file that its writer and its reader share.

export const RETRIEVED_FORMAT = 2;
export const FORMAT_ATTRIBUTE = 'dropspec_retrieval_format_version';
/** The attributes that say what the rows were made from. */
export const ORIGINS = ['history', 'table_sweep', 'retrieval_sweep'];
/** The flag of a cell of the grid that has no row. */
export const NO_ROW = -1;

const DENSITY = 'mm6 m-3 (m s-1)-1';

export const DIAMETER = { name: 'diameter', about: 'equal-volume diameter', unit: 'mm' };
export const CONCENTRATION = [
  { name: 'concentration', about: 'drop size distribution', unit: 'm-3 mm-1' },
  { name: 'concentration_sd', about: 'standard deviation of concentration', unit: 'm-3 mm-1' },
];

/** The group with the spectra, and its variables: those with a value for each radar, and for each bin. */
export const FITS = 'fits';
export const OF_RADAR = [
  { key: 'frequency', name: 'frequency', about: 'radar frequency', unit: 'GHz' },
  {
    key: 'firstVelocity',
    name: 'first_velocity',
    about: 'centre of the first bin, positive down',
    unit: 'm s-1',
  },
  { key: 'velocityStep', name: 'velocity_step', about: 'width of a bin', unit: 'm s-1' },
] as const;
export const OF_BIN = [
  { key: 'observed', name: 'observed_spectrum', about: 'spectrum that was observed', unit: DENSITY },
  { key: 'fitted', name: 'fitted_spectrum', about: 'spectrum that was fitted to it', unit: DENSITY },
] as const;
