// Isotropic turbulence within a radar's volume, as drops feel it that fall through it. docs/physics.md derives it.
//
//   σ²(ℓ) = ∫ F(kz)/(1 + kz²ℓ²) dkz, over kz > 0
//   F(kz) = (18/55)·C·ε^(2/3)·κ^(−5/3)·(1 − exp(−σz²kz²)·⟨G⟩)        κ² = kz² + L⁻²
//   G(t)  = (t/(t + σx²))²·√π·erf(u)/(2u)                             u = drift/(2·√(t + σx²))
//
// ⟨G⟩ is the mean over t = s/κ², where s has the gamma distribution of shape 5/6.
import { type Beam, volumeDepth, volumeWidth } from './beam.ts';
import { errorFunction } from './gaussian.ts';
import { logGamma, power, square } from './maths.ts';
import { doubles } from './small-arrays.ts';

/** C, of the three-dimensional energy spectrum. */
const KOLMOGOROV_CONSTANT = 1.5;

/** Trapezoids in ln kz converge as exp(−π²/(2·step)), so this step leaves an error of about 1e-5. */
const LOG_STEP = 0.4;

/** The wave numbers reach this far beyond the largest and the smallest length. The rest is a geometric series. */
const MARGIN = { large: 1e4, small: 1e6 };

/** m. No drop has a longer inertial distance, even at 150 hPa. */
export const LONGEST_INERTIAL_DISTANCE = 30;

/** Outside this range of s, the gamma distribution holds under 1e-6. */
const GAMMA_RANGE = [1e-8, 20] as const;
const GAMMA_OF_FIVE_SIXTHS = Math.exp(logGamma(5 / 6));

/** E(k) for ε = 1 m² s⁻³, m³ s⁻², at k rad m⁻¹. */
export function energySpectrum(k: number, outerScale: number): number {
  return KOLMOGOROV_CONSTANT * square(square(k)) * power(square(k) + 1 / square(outerScale), -17 / 6);
}

/** The variance of the vertical wind within the volume, split by vertical wave number, for ε = 1 m² s⁻³. */
export interface VerticalSpectrum {
  /** kz, rad m⁻¹. */
  readonly waveNumbers: Float64Array;
  /** m² s⁻². */
  readonly variances: Float64Array;
}

function geometricSeries(first: number, ratio: number, count: number): Float64Array {
  const terms = doubles(count);
  for (let i = 0, term = first; i < count; i++, term *= ratio) terms[i] = term;
  return terms;
}

function logGrid(from: number, to: number, step: number): Float64Array {
  return geometricSeries(from, Math.exp(step), Math.ceil(Math.log(to / from) / step) + 1);
}

/** exp(−s). Most of the grid has so small an s that five terms give it to 3e-9. */
function decay(s: number): number {
  return s < 0.05 ? 1 - s * (1 - s * (1 / 2 - s * (1 / 6 - s * (1 / 24)))) : Math.exp(-s);
}

/** Gives (1 − ⟨G⟩)·κ^(−5/3) for a κ²: the horizontal eddies that averaging across the volume does not hide. */
function horizontalPart(beam: Beam, leastKappa2: number, greatestKappa2: number): (kappa2: number) => number {
  const step = 2 * LOG_STEP;
  const areas = logGrid(GAMMA_RANGE[0] / greatestKappa2, GAMMA_RANGE[1] / leastKappa2, step);
  const weights = geometricSeries(
    (step * power(areas[0], 5 / 6)) / GAMMA_OF_FIVE_SIXTHS,
    Math.exp((5 / 6) * step),
    areas.length,
  );
  const width = volumeWidth(beam);
  for (let i = 0; i < areas.length; i++) {
    const blurred = areas[i] + square(width);
    const u = beam.drift / (2 * Math.sqrt(blurred));
    const alongWind = u > 0 ? (Math.sqrt(Math.PI) * errorFunction(u)) / (2 * u) : 1;
    weights[i] *= 1 - square(areas[i] / blurred) * alongWind;
  }
  return (kappa2) => {
    let sum = 0;
    for (let i = 0; i < areas.length && areas[i] * kappa2 < GAMMA_RANGE[1]; i++)
      sum += weights[i] * decay(areas[i] * kappa2);
    return sum;
  };
}

function computeSpectrum(beam: Beam, outerScale: number): VerticalSpectrum {
  const depth = volumeDepth(beam);
  const largest = Math.max(volumeWidth(beam), depth, beam.drift, LONGEST_INERTIAL_DISTANCE);
  const smallest = Math.min(depth, outerScale);
  const waveNumbers = logGrid(1 / (MARGIN.large * largest), MARGIN.small / smallest, LOG_STEP);
  const kappa2At = (kz: number): number => square(kz) + 1 / square(outerScale);
  // Beyond this kz, exp(−σz²kz²) is below 1e-10, and the width of the volume no longer matters.
  const lastHidden = 5 / depth;
  const horizontal = horizontalPart(beam, kappa2At(waveNumbers[0]), kappa2At(lastHidden));

  const variances = doubles(waveNumbers.length);
  for (let i = 0; i < variances.length; i++) {
    const kz = waveNumbers[i];
    const [all, exponent] = [power(kappa2At(kz), -5 / 6), -square(depth * kz)];
    const within =
      kz > lastHidden ? all : Math.exp(exponent) * horizontal(kappa2At(kz)) - Math.expm1(exponent) * all;
    variances[i] = (18 / 55) * KOLMOGOROV_CONSTANT * within * kz * LOG_STEP;
  }
  // Beyond the ends, kz·F falls as kz and as kz^(−2/3).
  variances[0] /= 1 - Math.exp(-LOG_STEP);
  variances[variances.length - 1] /= 1 - Math.exp((-2 / 3) * LOG_STEP);
  // They are kept, and must not keep their blocks.
  return { waveNumbers: waveNumbers.slice(), variances: variances.slice() };
}

/** More than a radar has gates. Each takes 2 kB. */
const MOST_KNOWN = 2048;

// The spectra of a sweep mostly share one volume, or one for each gate, and each asks for it several times.
const knownByRange = new Map<number, { key: readonly number[]; spectrum: VerticalSpectrum }>();

/** `outerScale` is L, m, and may be infinite. */
export function verticalSpectrum(beam: Beam, outerScale: number): VerticalSpectrum {
  const key = [beam.beamwidth, beam.rangeResolution, beam.drift, outerScale];
  const known = knownByRange.get(beam.range);
  if (known?.key.every((value, i) => value === key[i])) return known.spectrum;
  if (knownByRange.size === MOST_KNOWN) knownByRange.clear();
  const spectrum = computeSpectrum(beam, outerScale);
  knownByRange.set(beam.range, { key, spectrum });
  return spectrum;
}

/** σ(ℓ) for ε = 1 m² s⁻³, m s⁻¹. It goes as ε^(1/3). An inertial distance of 0 m gives the air's own. */
export function unitSpread({ waveNumbers, variances }: VerticalSpectrum, inertialDistance: number): number {
  let variance = 0;
  for (let i = 0; i < variances.length; i++)
    variance += variances[i] / (1 + square(waveNumbers[i] * inertialDistance));
  return Math.sqrt(variance);
}
