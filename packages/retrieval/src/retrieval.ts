// What a retrieval takes and gives, by either method.
import type { ObservedSpectrum } from '@dropspec/instruments';
import type { EdrScatter, Variable } from '@dropspec/sweep';
import type { GateOnPath } from './column/path.ts';
import type { Flag } from './flags.ts';
import type { Radar } from './radar.ts';

export type Quantity = Pick<Variable, 'name' | 'about' | 'unit'>;

export interface Observation {
  readonly spectrum: ObservedSpectrum;
  readonly radar: Radar;
  /** Of a spectrum that was moved to another radar's gate: the height that it was observed at, m. */
  readonly ownHeight?: number;
  /** The dB by which its echo would be stronger at that gate. */
  readonly levelChange?: number;
  /** Of a mean over time: whether clutter was left out of any spectrum, and what went into it. */
  readonly hadClutter?: boolean;
  readonly mean?: MeanOverTime;
}

export interface MeanOverTime {
  /** Of spectra. */
  readonly count: number;
  /** From the first to the last, s. */
  readonly span: number;
  /** The standard deviation of the updraft, m s⁻¹. NaN unless two spectra had a signal. */
  readonly updraftSpread: number;
}

export interface Retrieval {
  /** One for each of the method's quantities. NaN where nothing could be fitted. */
  readonly values: readonly number[];
  readonly flags: readonly Flag[];
  /** For each radar, the fitted signal and noise in the observed bins. */
  readonly fitted?: readonly (Float64Array | undefined)[];
  /** N(D) at the method's diameters, m⁻³ mm⁻¹, and its standard deviation. */
  readonly concentration?: readonly [values: Float64Array, deviations: Float64Array];
}

/** A gate's own fit, before its column is looked at. */
export interface GateFit extends Omit<Retrieval, 'values'> {
  /** By name. */
  readonly values: Readonly<Record<string, number>>;
  /** Absent without a range. */
  readonly path?: GateOnPath;
}

export const UPDRAFT_QUANTITY = { name: 'updraft', about: 'mean vertical wind, positive up', unit: 'm s-1' };

export const DIAGNOSTICS: readonly Quantity[] = [
  { name: 'reflectivity', about: 'equivalent reflectivity factor of the fitted signal', unit: 'dBZ' },
  { name: 'noise', about: 'fitted noise, summed over all bins', unit: 'dBZ' },
  { name: 'averages', about: 'number of spectra averaged, given or estimated', unit: '1' },
  {
    name: 'misfit',
    about: 'mean squared residual over that expected, near 1 for a perfect model',
    unit: '1',
  },
  { name: 'residual', about: 'root-mean-square residual of the signal', unit: 'dB' },
];

export const CLUTTER: Quantity = {
  name: 'clutter',
  about: '1 where a narrow line at 0 m/s was left out, and else 0',
  unit: '1',
};

export function withDeviation({ name, about, unit }: Quantity): Quantity[] {
  return [
    { name, about, unit },
    { name: `${name}_sd`, about: `standard deviation of ${name}`, unit },
  ];
}

/**
 * How many independent volumes a mean saw. Beside the wind, the eddies that are larger than the volume carry new air
 * into it, about as fast as they change the updraft.
 */
function volumesIn({ count, span, updraftSpread }: MeanOverTime, { distance, wind }: EdrScatter): number {
  return Math.min(count, 1 + (span * Math.hypot(wind, updraftSpread || 0)) / distance);
}

/** The error of a row's ε, with the scatter of ln ε between dwells. A fit only finds the turbulence within its own volume. */
export function withDwellScatter(
  { edr, edr_sd: ofFit }: GateFit['values'],
  scatter: EdrScatter | undefined,
  { mean }: Observation,
): number {
  if (!scatter) return ofFit;
  return Math.hypot(ofFit, (edr * scatter.deviation) / Math.sqrt(mean ? volumesIn(mean, scatter) : 1));
}
