// Every variable of a result: its name, its unit, when it is there, and its value in a row.
import { INTEGRAL } from '../compute/quadrature.ts';
import type { Row } from '../merge/row.ts';
import type { SpectrumMoments } from '../merge/spectrum-moments.ts';
import { largestOf, type Settings } from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';
import { axesOf, sizeOf } from './axes.ts';

export interface Variable {
  readonly name: string;
  readonly about: string;
  readonly unit: string;
  /** A spectral variable has a float32 for each bin. The others have one float64. */
  readonly spectral?: boolean;
}

export interface ComputedVariable extends Variable {
  /** Every result has it, unless this says otherwise. */
  readonly isWanted?: (settings: Settings) => boolean;
  readonly valueIn: (row: Row) => number | ArrayLike<number>;
}

export const SPECTRUM: Variable = {
  name: 'spectrum',
  about: 'spectral equivalent reflectivity',
  unit: 'mm6 m-3 (m s-1)-1',
  spectral: true,
};

// prettier-ignore
const MOMENTS: readonly (ComputedVariable & { readonly name: keyof SpectrumMoments })[] = [
  { name: 'reflectivity', about: 'equivalent reflectivity factor', unit: 'dBZ', valueIn: (row) => row.moments.reflectivity },
  { name: 'mean_velocity', about: 'mean Doppler velocity, positive down', unit: 'm s-1', valueIn: (row) => row.moments.mean_velocity },
  { name: 'spectrum_width', about: 'Doppler spectrum width', unit: 'm s-1', valueIn: (row) => row.moments.spectrum_width },
  { name: 'skewness', about: 'skewness of the spectrum', unit: '1', valueIn: (row) => row.moments.skewness },
  { name: 'kurtosis', about: 'kurtosis of the spectrum, 3 for a Gaussian', unit: '1', valueIn: (row) => row.moments.kurtosis },
  { name: 'left_edge', about: 'slowest velocity at the edge level', unit: 'm s-1', valueIn: (row) => row.moments.left_edge },
  { name: 'right_edge', about: 'fastest velocity at the edge level', unit: 'm s-1', valueIn: (row) => row.moments.right_edge },
  { name: 'left_slope', about: 'slope from the left edge to the peak', unit: 'dB (m s-1)-1', valueIn: (row) => row.moments.left_slope },
  { name: 'right_slope', about: 'slope from the peak to the right edge', unit: 'dB (m s-1)-1', valueIn: (row) => row.moments.right_slope },
  { name: 'aliased_fraction', about: 'share of the power that was folded', unit: '1', valueIn: (row) => row.moments.aliased_fraction },
];

export function standardErrorName(name: string): string {
  return `${name}_standard_error`;
}

function standardErrorOf(variable: Variable, valueIn: ComputedVariable['valueIn']): ComputedVariable {
  return {
    ...variable,
    name: standardErrorName(variable.name),
    about: `standard error, across seeds, of ${variable.name}`,
    unit: variable.unit === 'dBZ' ? 'dB' : variable.unit,
    isWanted: (settings) => settings.standard_error,
    valueIn,
  };
}

function observed({ name, about, unit }: (typeof MOMENTS)[number]): ComputedVariable {
  return {
    name: `observed_${name}`,
    about: `${about}, of the folded and attenuated spectrum after noise removal`,
    unit,
    isWanted: (settings) => settings.observed_moments === true,
    valueIn: (row) => row.observedMoments[name],
  };
}

const hasProfile = ({ height }: Settings): boolean => height !== undefined;
const hasPath = (settings: Settings): boolean => hasProfile(settings) || settings.path_loss !== undefined;
const hasNotch = ({ notch }: Settings): boolean => notch === true;
const hasNoise = (settings: Settings): boolean => (settings.noise ?? settings.noise_at_1km) !== undefined;

/** Blocks on disk hold the variables in this order, so a new one must be wanted only by sweeps with a new setting. */
// prettier-ignore
export const VARIABLES: readonly ComputedVariable[] = [
  { ...SPECTRUM, valueIn: (row) => row.spectrum },
  ...MOMENTS,
  { name: 'specific_attenuation', about: 'one-way attenuation by the drops', unit: 'dB km-1', valueIn: (row) => row.gate.attenuation },
  { name: 'rain_rate', about: 'rain rate in still air', unit: 'mm h-1', valueIn: (row) => row.gate.rain(INTEGRAL.rainRate) },
  { name: 'lwc', about: 'liquid water content', unit: 'g m-3', valueIn: (row) => row.gate.rain(INTEGRAL.water) },
  { name: 'mass_weighted_diameter', about: 'mass-weighted mean diameter', unit: 'mm', valueIn: (row) => row.gate.rain(INTEGRAL.waterTimesDiameter) / row.gate.rain(INTEGRAL.water) },
  { name: 'gas_attenuation', about: 'one-way attenuation by oxygen and water vapour', unit: 'dB km-1', isWanted: hasProfile, valueIn: (row) => row.gate.path.gases },
  { name: 'path_attenuation', about: 'two-way attenuation between the radar and the gate', unit: 'dB', isWanted: hasPath, valueIn: (row) => row.gate.path.loss },
  { name: 'attenuated_reflectivity', about: 'reflectivity less the path attenuation', unit: 'dBZ', isWanted: hasPath, valueIn: (row) => row.moments.reflectivity - row.gate.path.loss },
  { name: 'signal_to_noise_ratio', about: 'signal over noise in all bins', unit: 'dB', isWanted: hasNoise, valueIn: (row) => row.moments.reflectivity - row.gate.path.loss - row.noise },
  { name: 'notch_velocity', about: 'Doppler velocity of the first Mie notch, positive down', unit: 'm s-1', isWanted: hasNotch, valueIn: (row) => row.notch.velocity },
  { name: 'notch_depth', about: 'depth of the first Mie notch below the lower maximum beside it', unit: 'dB', isWanted: hasNotch, valueIn: (row) => row.notch.depth },
  { name: 'volume_sigma', about: 'standard deviation of the vertical wind within the volume in this dwell', unit: 'm s-1', isWanted: ({ realization }) => realization !== undefined, valueIn: (row) => row.gate.volumeSigma },
  ...MOMENTS.filter(({ name }) => name !== 'aliased_fraction').map(observed),
  standardErrorOf(SPECTRUM, (row) => row.spectrumError()),
  ...MOMENTS.map((moment) => standardErrorOf(moment, (row) => row.momentErrors[moment.name])),
];

/** What a result holds for each combination of its axes. */
export function variablesOf(settings: Settings): ComputedVariable[] {
  return VARIABLES.filter(({ isWanted }) => isWanted?.(settings) ?? true);
}

/** The length of a spectral variable. A spectrum with fewer bins ends in NaN. */
export function mostBins(settings: Settings): number {
  return largestOf(settings.bins);
}

export function bytesPerRow(settings: Settings): number {
  const spectrumBytes = 4 * mostBins(settings);
  return variablesOf(settings).reduce((bytes, { spectral }) => bytes + (spectral ? spectrumBytes : 8), 0);
}

export function outputBytesOf(sweep: Sweep): number {
  const sigmaBytes = sweep.settings.edr === undefined ? 0 : 8;
  return sizeOf(axesOf(sweep)) * (bytesPerRow(sweep.settings) + sigmaBytes);
}
