// One row of a result, from the summed signal to what the radar sees. plan/variables.ts takes each value from it.
import { type ColumnRange, fold, INTEGRALS } from '@dropspec/kernel';
import { fromDecibels } from '@dropspec/physics';
import { radarGrid } from '../plan/radar-grid.ts';
import type { Point } from '../settings/settings.ts';
import { withoutNoise } from './noise-removal.ts';
import type { Path } from './path.ts';
import { addNoise, noiseAt, noiseFloor } from './receiver.ts';
import { NO_MOMENTS, type SpectrumMoments, spectrumMoments } from './spectrum-moments.ts';
import { type Batches, jackknife } from './standard-error.ts';

/** The sum of the partial spectra, for one weight. */
export interface Signal {
  readonly batches: Batches;
  readonly bins: ColumnRange;
  /** Of all weights. */
  readonly integrals: Float32Array;
  readonly weight: number;
  /** If not, it is a formula, and has no sampling error. */
  readonly integrated: boolean;
}

export function integralOf({ integrals, weight }: Signal, which: number): number {
  return integrals[weight * INTEGRALS + which];
}

export class Row {
  readonly path: Path;
  /** Folded, attenuated and with its noise. */
  readonly spectrum: Float32Array;
  /** Of the signal before folding, attenuation and noise. Its edges are where it meets the noise once it is attenuated. */
  readonly moments: SpectrumMoments;
  readonly #point: Point;
  readonly #signal: Signal;
  readonly #factor: number;
  readonly #transmission: number;
  #observed?: SpectrumMoments;
  #errors?: SpectrumMoments;

  /** The signal times `factor` is this row's. `spectrum` is memory for it, and `row` seeds its noise. */
  constructor(point: Point, signal: Signal, factor: number, path: Path, row: number, spectrum: Float32Array) {
    this.#point = point;
    this.#signal = signal;
    this.#factor = factor;
    this.#transmission = path.loss === 0 ? 1 : fromDecibels(-path.loss);
    this.path = path;
    this.spectrum = this.#folded(signal.batches.mean, spectrum);
    addNoise(spectrum, point, row);
    this.moments = this.#momentsOf(signal.batches.mean);
  }

  /** From the signal to mm⁶ m⁻³ (m s⁻¹)⁻¹, before attenuation. */
  get #scale(): number {
    return this.#factor / radarGrid(this.#point).width;
  }

  #folded<Out extends Float32Array | Float64Array>(signal: ArrayLike<number>, out: Out): Out {
    const scale = this.#scale * this.#transmission;
    if (Number.isNaN(scale)) out.fill(NaN);
    else fold(signal, this.#signal.bins.first, scale, out);
    return out;
  }

  #momentsOf(signal: ArrayLike<number>): SpectrumMoments {
    const floor = noiseFloor(this.#point);
    return spectrumMoments(
      signal,
      this.#signal.bins,
      this.#point,
      this.#scale,
      floor === undefined ? undefined : floor / this.#transmission,
    );
  }

  #errorOf(statistics: (signal: ArrayLike<number>) => ArrayLike<number>): Float64Array {
    const { batches, integrated } = this.#signal;
    // A formula has no sampling error, but what is missing stays missing.
    return integrated
      ? jackknife(batches, statistics)
      : Float64Array.from(statistics(batches.mean), (value) => (Number.isNaN(value) ? NaN : 0));
  }

  integral(which: number): number {
    return this.#factor * integralOf(this.#signal, which);
  }

  /** dBZ. */
  get noise(): number {
    return noiseAt(this.#point) ?? NaN;
  }

  get observedMoments(): SpectrumMoments {
    const point = this.#point;
    const of = (signal: ArrayLike<number>, floor: number | undefined): SpectrumMoments =>
      spectrumMoments(signal, { first: 0, count: point.bins }, point, 1, floor);
    if (this.#observed) return this.#observed;
    const floor = noiseFloor(point);
    if (floor === undefined) return (this.#observed = of(this.spectrum, undefined));
    // Noise that does not fluctuate comes off exactly.
    if (point.averages === undefined)
      return (this.#observed = of(
        this.#folded(this.#signal.batches.mean, new Float64Array(point.bins)),
        floor,
      ));
    const { signal, level } = withoutNoise(this.spectrum, point.averages);
    return (this.#observed = of(signal, level));
  }

  spectrumError(): Float64Array {
    return this.#errorOf((signal) => this.#folded(signal, new Float64Array(this.#point.bins)));
  }

  get momentErrors(): SpectrumMoments {
    if (this.#errors) return this.#errors;
    const errors = this.#errorOf((signal) => Object.values(this.#momentsOf(signal)));
    return (this.#errors = Object.fromEntries(
      Object.keys(NO_MOMENTS).map((name, i) => [name, errors[i]]),
    ) as SpectrumMoments);
  }
}
