// One row of a result, from the summed signal to what the radar sees. plan/variables.ts takes each value from it.
import { fold } from '@dropspec/kernel';
import { fromDecibels } from '@dropspec/physics';
import { radarGrid } from '../plan/radar-grid.ts';
import type { Point } from '../settings/settings.ts';
import { isDetectable, withoutNoise } from './noise-removal.ts';
import type { Notch, NotchFinder } from './notch.ts';
import type { Path } from './path.ts';
import { addNoise, noiseAt, noiseFloor } from './receiver.ts';
import type { Signal } from './signal.ts';
import { NO_MOMENTS, type SpectrumMoments, spectrumMoments } from './spectrum-moments.ts';
import { jackknife } from './standard-error.ts';

/** What is in a row's volume, and before it. */
export interface Gate {
  readonly point: Point;
  /** Of rain and cloud. */
  readonly signal: Signal;
  /** One of the rain's `INTEGRAL`s. */
  readonly rain: (integral: number) => number;
  /** By rain and cloud, one way, dB km⁻¹. */
  readonly attenuation: number;
  readonly path: Path;
  /** The air's σ in one dwell, m s⁻¹. */
  readonly volumeSigma: number;
  readonly notchFinder: (point: Point) => NotchFinder;
}

export class Row {
  readonly gate: Gate;
  /** Folded, attenuated and with its noise. */
  readonly spectrum: Float32Array;
  /** Of the signal before folding, attenuation and noise. Its edges are where it meets the noise once it is attenuated. */
  readonly moments: SpectrumMoments;
  readonly #point: Point;
  readonly #signal: Signal;
  readonly #transmission: number;
  #observed?: SpectrumMoments;
  #notch?: Notch;
  #errors?: SpectrumMoments;

  /** `spectrum` is memory for it, and `row` seeds its noise. */
  constructor(gate: Gate, row: number, spectrum: Float32Array) {
    const { point, signal, path } = gate;
    this.gate = gate;
    this.#point = point;
    this.#signal = signal;
    this.#transmission = path.loss === 0 ? 1 : fromDecibels(-path.loss);
    this.spectrum = this.#folded(signal.batches.mean, spectrum);
    addNoise(spectrum, point, row);
    this.moments = this.#momentsOf(signal.batches.mean);
  }

  /** From the signal to mm⁶ m⁻³ (m s⁻¹)⁻¹, before attenuation. */
  get #scale(): number {
    return this.#signal.factor / radarGrid(this.#point).width;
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

  get notch(): Notch {
    return (this.#notch ??= this.gate.notchFinder(this.#point)(this.#point, this.#signal, this.moments));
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
    if (point.averages === undefined) {
      const signal = this.#folded(this.#signal.batches.mean, new Float64Array(point.bins));
      return (this.#observed = isDetectable(signal, floor) ? of(signal, floor) : NO_MOMENTS);
    }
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
