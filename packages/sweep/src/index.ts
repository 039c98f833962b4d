export * from './advice/advice.ts';
export * from './advice/rain-rates.ts';
export * from './atmosphere.ts';
export * from './check-sweep.ts';
export * from './compute-in-memory.ts';
export {
  edrFormulaOf,
  type EdrScatter,
  edrScatterAt,
  hasBeamGeometry,
  shareInBeam,
  sigmaAt,
} from './compute/beam.ts';
export { cloudAt } from './compute/cloud.ts';
export { computeJob, type PartialSpectra, type ResponseCache } from './compute/compute-job.ts';
export { responseName } from './compute/integrated-spectra.ts';
export { interceptAt } from './compute/distributions.ts';
export { airOf, type Motion, motionAt } from './compute/motion.ts';
export {
  DECIBELS_PER_KILOMETRE,
  GRAMS_PER_CUBED_DIAMETER,
  opticsOf,
  RAIN_RATE_PER_WATER_FLUX,
  reflectivityPerBackscatter,
} from './compute/quadrature.ts';
export { resolutionOf } from './compute/resolution.ts';
export { recycle } from './compute/spare-memory.ts';
export { seedCount, type Turbulence, turbulenceAt } from './compute/turbulence.ts';
export * from './encoding/partial-bytes.ts';
export * from './encoding/sweep-bytes.ts';
export * from './sweep.ts';
export * from './limits.ts';
export * from './merge/merge-block.ts';
export { notchFallSpeed } from './merge/notch.ts';
export { gasesAt } from './merge/path.ts';
export { noiseFloor } from './merge/receiver.ts';
export { type BlockReader, gatheredRows, resultRowsOf } from './merge/row-order.ts';
export * from './merge/slab.ts';
export * from './plan/axes.ts';
export * from './plan/derived-coordinates.ts';
export * from './plan/plan.ts';
export { aloft, firstPoint, pointAt } from './plan/points.ts';
export * from './plan/radar-grid.ts';
export * from './plan/sigma-variable.ts';
export * from './plan/turbulence-ranges.ts';
export * from './plan/variables.ts';
export { DSD_READING } from './settings/alternatives.ts';
export { caseValue, isMissingValue } from './settings/cases/columns.ts';
export { isOfRain, valueBetween } from './settings/cases/gaps.ts';
export { hasRows, isProfileColumn } from './settings/cases/profile.ts';
export { tableDocument } from './settings/cases/read-cases.ts';
export * from './settings/json-schema.ts';
export { columnSetting, foldKey, isReserved, nearest, settingAt } from './settings/keys.ts';
export * from './settings/mistake.ts';
export { PROFILE_DEFAULTS, readSettings } from './settings/read-settings.ts';
export * from './settings/sweep-document.ts';
export { inUnit, unitsFor, ValueError } from './settings/units.ts';
export * from './settings/settings.ts';
