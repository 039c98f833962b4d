export type { DsdArrays, WrittenArrays } from './disdrometers/arrays.ts';
export { type GriddedDsd, griddedDsdIn, readGateDsd } from './disdrometers/at-gates.ts';
export { guessIntervals } from './disdrometers/guess-intervals.ts';
export { dsdMoments } from './disdrometers/moments.ts';
export { type DsdOptions, dsdOptionsOf } from './disdrometers/options.ts';
export { readDsdArrays, readDsdFiles } from './disdrometers/read-dsd-files.ts';
export { GIVEN_SPECTRA, seriesOfArrays, type SpectrumArrays } from './radars/arrays.ts';
export type { ObservationFormat, ReadingContext } from './radars/format.ts';
export {
  type ObservationOptions,
  type Observations,
  type ObservedSpectrum,
  type RadarProperties,
  SPECTRUM_UNITS,
  type SpectrumOutline,
  VELOCITY_SIGNS,
} from './radars/observations.ts';
export { blankUnresolved } from './radars/packed-bins.ts';
export { openObservations, readObservations } from './radars/read-observations.ts';
export type { ObservationSeries } from './radars/series.ts';
export { readWindFile } from './wind/read-wind-file.ts';
export { ascentOf, profilesAmong } from './soundings/flight.ts';
export * from './soundings/quantities.ts';
export { isWyomingText, wyomingAsTable } from './soundings/wyoming.ts';
export * from './radars/signal.ts';
export { OF_SPECTRUM, RADAR_QUANTITIES, SPECTRA_FORMAT } from './radars/radar-quantities.ts';
