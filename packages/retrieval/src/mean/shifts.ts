// How far each of a gate's spectra lies from the others, by the cross-correlation of their logarithms.
import { clamp, mean, modulo } from '@dropspec/physics';

/** 20 dB. Lower down, the tails tell more of a dwell's turbulence than of its updraft. */
const DEPTH = 0.01;
/** Empirical. A signal is too weak to be placed unless three neighbouring bins are this many times the noise's highest excess. */
const LEAST_CONTRAST = 2;
/** m s⁻¹. The first search takes bins and steps this far apart, which miss no peak of a correlation. */
const COARSE_STEP = 0.3;
/** A match counts only if this share of a spectrum's squared levels lies outside the template's gaps. */
const LEAST_OVERLAP = 0.25;

export interface Shape {
  /** Where its first bin lies on the circle of velocities. It need not be whole. */
  readonly first: number;
  /** The logarithm of the signal over its floor, all around the circle. NaN is a gap. */
  readonly levels: Float64Array;
}

/** `ofNoise` is how far the noise reaches above its mean. Undefined for a signal that is too weak. */
export function levelsOf(signal: Float64Array, ofNoise: number): Float64Array | undefined {
  let peak = 0;
  for (let bin = 2; bin < signal.length; bin++)
    peak = Math.max(peak, Math.min(signal[bin - 2], signal[bin - 1], signal[bin]) || 0);
  if (!(peak > LEAST_CONTRAST * ofNoise)) return undefined;
  const floor = Math.max(DEPTH * peak, ofNoise);
  return signal.map((value) => (value <= floor ? 0 : Math.log(value / floor)));
}

/** The mean of the shapes, each moved back by its shift. It goes twice around the circle, which spares the search a modulo. */
function templateOf(shapes: readonly Shape[], shifts: readonly number[]): Float64Array {
  const bins = shapes[0].levels.length;
  const [sums, weights] = [new Float64Array(bins), new Float64Array(bins)];
  shapes.forEach(({ first, levels }, i) => {
    const whole = Math.floor(first - shifts[i]);
    const fraction = first - shifts[i] - whole;
    [1 - fraction, fraction].forEach((weight, further) => {
      for (let bin = 0, to = modulo(whole + further, bins); bin < bins; bin++, to = (to + 1) % bins) {
        if (Number.isNaN(levels[bin])) continue;
        sums[to] += weight * levels[bin];
        weights[to] += weight;
      }
    });
  });
  return new Float64Array(2 * bins).map((_, bin) => sums[bin % bins] / weights[bin % bins]);
}

function energyOf({ levels }: Shape): number {
  return levels.reduce((sum, level) => sum + (level * level || 0), 0);
}

/** The bins by which a shape lies beyond the template, the short way round. */
function shiftFrom(template: Float64Array, shape: Shape, stride: number): number {
  const { first, levels } = shape;
  const [bins, least] = [levels.length, LEAST_OVERLAP * energyOf(shape)];
  // It is normalized over the bins that both have. A gap stays at its velocity, and would otherwise hold the shift at 0.
  function correlation(place: number, step: number = 1): number {
    const start = modulo(place, bins);
    let products = 0;
    let own = 0;
    let others = 0;
    for (let bin = 0; bin < bins; bin += step) {
      const level = levels[bin];
      const other = template[start + bin];
      if (Number.isNaN(level + other)) continue;
      products += level * other;
      own += level * level;
      others += other * other;
    }
    return own * step < least ? 0 : (2 * products) / (own + others);
  }
  function bestOf(from: number, to: number, step: number): number {
    let [best, highest] = [from, 0];
    for (let place = from; place < to; place += step) {
      const value = correlation(place, step);
      if (value > highest) [best, highest] = [place, value];
    }
    return best;
  }
  const rough = bestOf(Math.round(first), Math.round(first) + bins, stride);
  const best = bestOf(rough - stride, rough + stride + 1, 1);
  const [before, highest, after] = [-1, 0, 1].map((step) => correlation(best + step));
  const vertex = clamp((after - before) / (2 * (2 * highest - before - after)) || 0, -0.5, 0.5);
  return modulo(first - best - vertex + bins / 2, bins) - bins / 2;
}

/** In bins of `width` m s⁻¹. Their mean is zero. */
export function shiftsOf(shapes: readonly Shape[], width: number): number[] {
  if (shapes.length < 2) return shapes.map(() => 0);
  const stride = Math.max(1, Math.floor(COARSE_STEP / width));
  function shiftsFrom(template: Float64Array): number[] {
    const shifts = shapes.map((shape) => shiftFrom(template, shape, stride));
    const common = mean(shifts);
    return shifts.map((shift) => shift - common);
  }
  // The plain mean may have a peak for each updraft, so the clearest spectrum is the first template.
  const energies = shapes.map(energyOf);
  const clearest = shapes[energies.indexOf(energies.reduce((most, energy) => Math.max(most, energy)))];
  return shiftsFrom(templateOf(shapes, shiftsFrom(templateOf([clearest], [0]))));
}
