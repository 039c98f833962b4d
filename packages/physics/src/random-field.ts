// One frozen field of isotropic turbulence, as a sum of waves. docs/physics.md describes it.
// Here z points down, as velocities do, x along the horizontal wind, and the radar stands at the origin.
import { type Beam, volumeDepth, volumeWidth } from './beam.ts';
import { energySpectrum, LONGEST_INERTIAL_DISTANCE } from './beam-turbulence.ts';
import { modulo, square } from './maths.ts';
import { seededRandom } from './random.ts';

/** The vertical wind amplitude·cos(k·x + phase), with x from the middle of the volume. */
export interface Wave {
  /** rad m⁻¹. */
  readonly k: readonly [x: number, y: number, z: number];
  /** m s⁻¹. */
  readonly amplitude: number;
  readonly phase: number;
}

/** What a volume sees of a field, for ε = 1 m² s⁻³. */
export interface Field {
  readonly waves: readonly Wave[];
  /** Where the waves end, rad m⁻¹. The volume holds so many smaller eddies that they add up to a Gaussian. */
  readonly cutoff: number;
  /** The variance of that Gaussian for an inertial distance in m, m² s⁻². */
  readonly smallEddies: (inertialDistance: number) => number;
}

/** Waves come in shells of this thickness in ln k. Each has its own random numbers, so volumes that differ share them. */
const SHELL = 0.5;
const WAVES_PER_SHELL = 32;

/** The wind series and the noise have the streams from 0 up. */
const STREAM_OF_SHELL_ZERO = -1024;

/**
 * Empirical limits of k, times a length of the volume. Longer waves hold 0.3 % of the variance within it. Shorter ones hold
 * at most a sixth, which hardly differs between fields.
 */
const RESOLVED = { from: 0.01, toByLargest: 30, toByDepth: 3 };

/** Steps of this size spread any number of values evenly around a circle. */
const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

function wavesOfShell(seed: number, shell: number, height: number, outerScale: number): Wave[] {
  const random = seededRandom(seed, STREAM_OF_SHELL_ZERO + shell);
  const step = SHELL / WAVES_PER_SHELL;
  const firstCosine = random();
  return Array.from({ length: WAVES_PER_SHELL }, (_, i) => {
    const k = Math.exp(shell * SHELL + (i + random()) * step);
    const cosine = (firstCosine + i * GOLDEN_SECTION) % 1;
    const sine = Math.sqrt(1 - square(cosine));
    const azimuth = 2 * Math.PI * random();
    return {
      k: [k * sine * Math.cos(azimuth), k * sine * Math.sin(azimuth), k * cosine],
      // Incompressible air moves across k, so a wave along z has no vertical wind.
      amplitude: sine * Math.sqrt(2 * energySpectrum(k, outerScale) * k * step),
      phase: modulo(2 * Math.PI * random() - k * cosine * height, 2 * Math.PI),
    };
  });
}

/** The mean of (1 − μ²)/(1 + q²μ²) over all directions, where μ = kz/k and q = k·ℓ. */
function meanGain(q: number): number {
  return q < 1e-3 ? 2 / 3 : (((1 + square(q)) * Math.atan(q)) / q - 1) / square(q);
}

/** k·E(k) falls as k^(−2/3), so 1e-4 of it is left this far beyond its peak in ln k. */
const SMALL_EDDIES_SPAN = 14;

function smallEddiesBeyond(cutoff: number, outerScale: number): Field['smallEddies'] {
  const step = SHELL / 2;
  const span = SMALL_EDDIES_SPAN + Math.max(0, -Math.log(cutoff * outerScale));
  const waveNumbers = Array.from(
    { length: Math.ceil(span / step) },
    (_, i) => cutoff * Math.exp((i + 0.5) * step),
  );
  const energies = waveNumbers.map((k) => energySpectrum(k, outerScale) * k * step);
  return (distance) => waveNumbers.reduce((sum, k, i) => sum + energies[i] * meanGain(k * distance), 0);
}

/** The field of this seed around the volume at the beam's range. `outerScale` is L, m, and may be infinite. */
export function randomField(seed: number, beam: Beam, outerScale: number): Field {
  const largest = Math.max(volumeWidth(beam), volumeDepth(beam), beam.drift / Math.sqrt(12));
  const shellOf = (k: number): number => Math.log(k) / SHELL;
  const first = Math.floor(shellOf(RESOLVED.from / Math.max(largest, LONGEST_INERTIAL_DISTANCE)));
  const end = Math.ceil(
    shellOf(Math.max(RESOLVED.toByLargest / largest, RESOLVED.toByDepth / volumeDepth(beam))),
  );
  const shells = Array.from({ length: end - first }, (_, i) =>
    wavesOfShell(seed, first + i, beam.range, outerScale),
  );
  const cutoff = Math.exp(end * SHELL);
  return { waves: shells.flat(), cutoff, smallEddies: smallEddiesBeyond(cutoff, outerScale) };
}
