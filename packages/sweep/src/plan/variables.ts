import type { VelocityGrid } from '@dropspec/kernel';
import type { Settings } from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';
import { axesOf, sizeOf } from './axes.ts';

export interface Variable {
  readonly name: string;
  readonly about: string;
  readonly unit: string;
  /** A spectral variable has a float32 for each bin. The others have one float64. */
  readonly spectral?: boolean;
}

export const SPECTRUM: Variable = {
  name: 'spectrum',
  about: 'spectral equivalent reflectivity',
  unit: 'mm6 m-3 (m s-1)-1',
  spectral: true,
};

/** Of the signal before folding and noise, in the order that merge/spectrum-moments.ts writes them. */
export const MOMENTS: readonly Variable[] = [
  { name: 'reflectivity', about: 'equivalent reflectivity factor', unit: 'dBZ' },
  { name: 'mean_velocity', about: 'mean Doppler velocity, positive down', unit: 'm s-1' },
  { name: 'spectrum_width', about: 'Doppler spectrum width', unit: 'm s-1' },
  { name: 'skewness', about: 'skewness of the spectrum', unit: '1' },
  { name: 'kurtosis', about: 'kurtosis of the spectrum, 3 for a Gaussian', unit: '1' },
  { name: 'left_edge', about: 'slowest velocity at the edge level', unit: 'm s-1' },
  { name: 'right_edge', about: 'fastest velocity at the edge level', unit: 'm s-1' },
  { name: 'left_slope', about: 'slope from the left edge to the peak', unit: 'dB (m s-1)-1' },
  { name: 'right_slope', about: 'slope from the peak to the right edge', unit: 'dB (m s-1)-1' },
  { name: 'aliased_fraction', about: 'share of the power that was folded', unit: '1' },
];

const BULK: readonly Variable[] = [
  { name: 'specific_attenuation', about: 'one-way attenuation by the drops', unit: 'dB km-1' },
  { name: 'rain_rate', about: 'rain rate in still air', unit: 'mm h-1' },
  { name: 'lwc', about: 'liquid water content', unit: 'g m-3' },
  { name: 'mass_weighted_diameter', about: 'mass-weighted mean diameter', unit: 'mm' },
];

const SIGNAL_TO_NOISE: Variable = {
  name: 'signal_to_noise_ratio',
  about: 'signal over noise in all bins',
  unit: 'dB',
};

export function standardErrorName(name: string): string {
  return `${name}_standard_error`;
}

function standardErrorOf(variable: Variable): Variable {
  return {
    ...variable,
    name: standardErrorName(variable.name),
    about: `standard error, across seeds, of ${variable.name}`,
    unit: variable.unit === 'dBZ' ? 'dB' : variable.unit,
  };
}

/** What a result holds for each combination of its axes. */
export function variablesOf(settings: Settings): Variable[] {
  return [
    SPECTRUM,
    ...MOMENTS,
    ...BULK,
    ...(settings.noise === undefined ? [] : [SIGNAL_TO_NOISE]),
    ...(settings.standard_error ? [SPECTRUM, ...MOMENTS].map(standardErrorOf) : []),
  ];
}

export function bytesPerRow(settings: Settings): number {
  return variablesOf(settings).reduce((bytes, { spectral }) => bytes + (spectral ? 4 * settings.bins : 8), 0);
}

export function outputBytesOf(sweep: Sweep): number {
  const sigmaBytes = sweep.settings.edr === undefined ? 0 : 8;
  return sizeOf(axesOf(sweep)) * (bytesPerRow(sweep.settings) + sigmaBytes);
}

/** The radar's bins (Eq. 14). */
export function radarGrid(radar: Pick<Settings, 'nyquist' | 'bins' | 'velocity_start'>): VelocityGrid {
  return { start: radar.velocity_start ?? -radar.nyquist, width: (2 * radar.nyquist) / radar.bins };
}

/** The centres of the radar's bins, m s⁻¹, positive down. */
export function velocitiesOf(settings: Settings): Float64Array {
  const { start, width } = radarGrid(settings);
  return Float64Array.from({ length: settings.bins }, (_, bin) => start + (bin + 0.5) * width);
}
