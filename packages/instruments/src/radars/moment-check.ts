// Readers of these formats differ by 3 dB, or in their sign, so ours are checked against any moments that a file has itself.
import type { Warn } from '@dropspec/common';
import { modulo, quantile } from '@dropspec/physics';
import type { ObservedSpectrum, RadarProperties } from './observations.ts';
import { periodOf, signalMoments } from './signal.ts';

/** dB over the noise. Weaker moments depend on how the noise was removed. */
const STRONG_SIGNAL = 10;
/** A median needs no more gates, and each costs a search for the noise. */
const MOST_GATES = 300;
/** Empirical: more than a threshold on the noise explains, in dB and in m s⁻¹. */
const TOLERATED = { level: 1, velocity: 0.25 };

export interface OwnMoments {
  /** dBZ. NaN where the file has none. */
  readonly reflectivity: number;
  /** m s⁻¹, positive down, and perhaps folded. */
  readonly meanVelocity: number;
}

export class MomentCheck {
  readonly #levels: number[] = [];
  /** How far the file's velocity is from ours, and from its opposite. */
  readonly #velocities: [same: number, opposite: number][] = [];

  add(spectrum: ObservedSpectrum, radar: RadarProperties, own: OwnMoments): void {
    const isFull = Math.max(this.#levels.length, this.#velocities.length) >= MOST_GATES;
    if (isFull || (Number.isNaN(own.reflectivity) && Number.isNaN(own.meanVelocity))) return;
    const { reflectivity, meanVelocity, noise } = signalMoments(spectrum, radar);
    if (Number.isNaN(reflectivity) || reflectivity - noise < STRONG_SIGNAL) return;
    if (Number.isFinite(own.reflectivity)) this.#levels.push(reflectivity - own.reflectivity);
    const period = periodOf(spectrum, radar);
    const distance = (ours: number): number =>
      Math.abs(modulo(ours - own.meanVelocity + period / 2, period) - period / 2);
    if (Number.isFinite(own.meanVelocity))
      this.#velocities.push([distance(meanVelocity), distance(-meanVelocity)]);
  }

  /** `names` are the file's own for its reflectivity and its velocity. */
  report(path: string, [reflectivity, velocity]: readonly [string, string], warn: Warn): void {
    const level = quantile(this.#levels, 0.5);
    if (Math.abs(level) > TOLERATED.level)
      warn(
        `${path}: the spectra sum to ${Math.abs(level).toFixed(1)} dB ${level > 0 ? 'more' : 'less'} than its own ${reflectivity}. Rain rates from them may be off by as much.`,
      );
    const [same, opposite] = [0, 1].map((side) =>
      quantile(
        this.#velocities.map((pair) => pair[side]),
        0.5,
      ),
    );
    if (!(same > TOLERATED.velocity)) return;
    const cause = opposite < same / 2 ? 'have the opposite sign to' : `are ${same.toFixed(2)} m/s from`;
    warn(
      `${path}: the spectra's velocities ${cause} its own ${velocity}. Do not trust what is retrieved from them.`,
    );
  }
}
