// How much of a generated wind a falling drop keeps, while the wind is weak enough for the drag to be linear.
import { bisect, square } from './maths.ts';
import { harmonicVariances, type WindRecipe } from './von-karman.ts';

/** s: the range of the setting. */
const TIME_SCALES = [1e-4, 1e4] as const;

/**
 * The drop's standard deviation over the wind's. In a wind that is linear between samples, dv/dt = (w − v)/τ gives
 * v[n+1] = decay·v[n] + earlier·w[n] + later·w[n+1]. For fast sampling, its gain² is 1/(1 + (2πfτ)²).
 */
export function shareOfGeneratedWind(recipe: WindRecipe, responseTime: number): number {
  const step = 1 / (recipe.samplingRate * responseTime);
  const decay = Math.exp(-step);
  const later = 1 + Math.expm1(-step) / step;
  const earlier = 1 - decay - later;
  const variances = harmonicVariances(recipe);
  const kept = variances.reduce((sum, variance, k) => {
    const cosine = Math.cos((Math.PI * k) / variances.length);
    const forcing = square(earlier) + square(later) + 2 * earlier * later * cosine;
    return sum + (variance * forcing) / (1 + square(decay) - 2 * decay * cosine);
  }, 0);
  return Math.sqrt(kept);
}

/**
 * The time scale, s, at which a drop keeps this share. It is 0 if the drop keeps more even of white noise at this
 * sampling rate, and infinite if the series is too short to hold eddies that are slow enough.
 */
export function timeScaleForShare(
  share: number,
  series: Omit<WindRecipe, 'timeScale'>,
  responseTime: number,
): number {
  const excessAt = (logTimeScale: number): number =>
    shareOfGeneratedWind({ ...series, timeScale: Math.exp(logTimeScale) }, responseTime) - share;
  const [shortest, longest] = TIME_SCALES.map(Math.log);
  if (excessAt(shortest) > 0) return 0;
  return excessAt(longest) < 0 ? Infinity : Math.exp(bisect(excessAt, shortest, longest, 16));
}
