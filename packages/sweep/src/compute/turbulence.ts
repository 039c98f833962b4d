// The wind that drops are moved through: generated from seeds, or read from a file.
import {
  meanAndDeviation,
  scale,
  square,
  unitWindGenerator,
  unitWindGust,
  type WindRecipe,
} from '@dropspec/physics';
import type { Sweep, WindSeries } from '../sweep.ts';
import type { Point } from '../settings/settings.ts';
import { sigmaAt } from './beam.ts';

// σ only scales a wind, so the motions of a sweep mostly have the same ones. Those of the latest recipe are kept.
const KEPT_BYTES = 8e6;

let latest:
  { key: string; generate: (seed: number) => Float64Array; kept: Map<number, Float64Array> } | undefined;

/** A new copy of this seed's series of unit variance. */
function unitWind(recipe: WindRecipe, seed: number): Float64Array {
  const key = [recipe.timeScale, recipe.samplingRate, recipe.samples].join();
  if (latest?.key !== key) latest = { key, generate: unitWindGenerator(recipe), kept: new Map() };
  const { generate, kept } = latest;
  const series = kept.get(seed) ?? generate(seed);
  if ((kept.size + 1) * series.byteLength <= KEPT_BYTES) kept.set(seed, series);
  return series.slice();
}

export interface WindTiming {
  /** Hz. */
  readonly samplingRate: number;
  readonly samples: number;
  /** The first sample at or after the spin-up. */
  readonly firstAveraged: number;
}

export interface Turbulence extends WindTiming {
  /** The standard deviation of the wind, m s⁻¹. */
  readonly sigma: number;
  /** s. A wind file has none. */
  readonly timeScale: number;
  /** The root-mean-square change from one sample to the next, m s⁻¹. */
  readonly gust: number;
  /** The mean that was taken out of a wind file, m s⁻¹, positive up. */
  readonly meanUpdraft: number;
  readonly fromFile: boolean;
  /** Series `index` of the sweep's seeds, m s⁻¹, positive down. */
  readonly wind: (index: number) => Float64Array;
}

export function windTiming({ settings, inputs: { wind } }: Sweep): WindTiming {
  const samplingRate = wind?.samplingRate ?? settings.sampling_rate;
  // The allowance keeps 0.07 s × 100 Hz, which is 7.000000000000001, at sample 7.
  const samplesBefore = (seconds: number): number => Math.max(0, Math.ceil(seconds * samplingRate - 1e-6));
  return {
    samplingRate,
    samples: wind?.updraft.length ?? samplesBefore(settings.duration),
    firstAveraged: samplesBefore(settings.spin_up),
  };
}

export function seedCount({ settings: { seeds }, inputs }: Sweep): number {
  return inputs.wind ? 1 : typeof seeds === 'number' ? seeds : seeds.length;
}

/** Whether drops are moved through a wind. Otherwise their response is a formula. */
export function isIntegrated({ inputs }: Sweep, point: Point): boolean {
  return point.model === 'inertial' && (inputs.wind !== undefined || (point.edr ?? point.sigma) > 0);
}

function measuredTurbulence({ updraft }: WindSeries, timing: WindTiming): Turbulence {
  const { mean, deviation } = meanAndDeviation(updraft.subarray(timing.firstAveraged));
  let changes = 0;
  for (let t = 1; t < updraft.length; t++) changes += square(updraft[t] - updraft[t - 1]);
  return {
    ...timing,
    sigma: deviation,
    timeScale: NaN,
    gust: Math.sqrt(changes / (updraft.length - 1)),
    meanUpdraft: mean,
    fromFile: true,
    wind: () => updraft.map((speed) => mean - speed),
  };
}

export function turbulenceAt(sweep: Sweep, point: Point): Turbulence {
  const timing = windTiming(sweep);
  if (sweep.inputs.wind) return measuredTurbulence(sweep.inputs.wind, timing);
  const recipe = { ...timing, timeScale: point.time_scale };
  const sigma = sigmaAt(point);
  return {
    ...recipe,
    sigma,
    gust: sigma * unitWindGust(recipe),
    meanUpdraft: 0,
    fromFile: false,
    wind: (index) =>
      scale(unitWind(recipe, typeof point.seeds === 'number' ? index : point.seeds[index]), sigma),
  };
}
