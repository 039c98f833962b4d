// Turbulent wind by the spectral representation method (Shinozuka and Deodatis 1991).
import FFT from 'fft.js';
import { power, square } from './maths.ts';
import { seededRandom } from './random.ts';

export interface WindRecipe {
  /** Length scale over advection speed, s. */
  readonly timeScale: number;
  /** Hz. */
  readonly samplingRate: number;
  readonly samples: number;
}

/** The one-sided von Kármán spectrum of the vertical wind, up to a factor. */
export function vonKarmanSpectrum(frequency: number, timeScale: number): number {
  const n2 = square(frequency * timeScale);
  return (1 + 755 * n2) / power(1 + 283 * n2, 11 / 6);
}

/** The length of the periodic series that `samples` are cut from: the next power of two. */
function periodOf(samples: number): number {
  let period = 4;
  while (period < samples) period *= 2;
  return period;
}

/** The share of the variance in each harmonic k of the period. The mean and the Nyquist harmonic have none. */
export function harmonicVariances({ timeScale, samplingRate, samples }: WindRecipe): Float64Array {
  const period = periodOf(samples);
  const variances = new Float64Array(period / 2);
  let total = 0;
  for (let k = 1; k < variances.length; k++) {
    total += variances[k] = vonKarmanSpectrum((k * samplingRate) / period, timeScale);
  }
  return variances.map((variance) => variance / total);
}

// The motions of a sweep mostly share one recipe, and this sum takes longer than a whole spectrum by a formula.
let latest: (WindRecipe & { readonly gust: number }) | undefined;

/** The root-mean-square change from one sample to the next of a wind of unit variance. */
export function unitWindGust(recipe: WindRecipe): number {
  const { timeScale, samplingRate, samples } = recipe;
  if (latest?.timeScale !== timeScale || latest.samplingRate !== samplingRate || latest.samples !== samples) {
    const variances = harmonicVariances(recipe);
    const meanSquare = variances.reduce(
      (sum, share, k) => sum + 2 * share * (1 - Math.cos((Math.PI * k) / variances.length)),
      0,
    );
    latest = { timeScale, samplingRate, samples, gust: Math.sqrt(meanSquare) };
  }
  return latest.gust;
}

/** Makes each seed's series. Its whole period has mean 0 and variance 1, so σ only scales it. */
export function unitWindGenerator(recipe: WindRecipe): (seed: number) => Float64Array {
  const period = periodOf(recipe.samples);
  const amplitudes = harmonicVariances(recipe).map((share) => period * Math.sqrt(share / 2));
  const fft = new FFT(period);
  const harmonics = new Float64Array(2 * period);
  const complexSeries = new Float64Array(2 * period);
  return (seed) => {
    const random = seededRandom(seed);
    for (let k = 1; k < amplitudes.length; k++) {
      const phase = 2 * Math.PI * random();
      harmonics[2 * k] = amplitudes[k] * Math.cos(phase);
      harmonics[2 * k + 1] = amplitudes[k] * Math.sin(phase);
    }
    fft.completeSpectrum(harmonics);
    fft.inverseTransform(complexSeries, harmonics);
    const series = new Float64Array(recipe.samples);
    for (let i = 0; i < series.length; i++) series[i] = complexSeries[2 * i];
    return series;
  };
}
