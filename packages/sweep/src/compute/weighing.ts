// Weighs responses with a share's combinations of optics and distribution, which are counted from its first.
import {
  binsOf,
  type ColumnRange,
  computeSpectra,
  INTEGRALS,
  type Responses,
  type Spectra,
} from '@dropspec/kernel';
import type { Column } from '../plan/axes.ts';
import type { Cursor } from '../plan/motions.ts';
import type { Plan, Share } from '../plan/plan.ts';
import type { Point } from '../settings/settings.ts';
import { distributionsOf } from './distributions.ts';
import { quadratureAt, type QuadraturePoints } from './quadrature.ts';
import { roomForSpectra } from './spare-memory.ts';

/**
 * One task's part of a motion's spectra: unfolded, per bin, before the distributions' factors, and only in
 * the bins that it touched. The spectra are the plain sum of the partials and of their layers.
 */
export interface PartialSpectra extends Spectra {
  readonly bins: ColumnRange;
  /** The air's σ, m s⁻¹, if these are of one dwell in turbulence. */
  readonly volumeSigma?: number;
}

/** The spectra of some of a share's weights, in the order of `weights`. */
export interface Subset extends PartialSpectra {
  readonly weights: readonly number[];
}

/** The positions in `weights`, in sets that have the same key. */
function setsBy(weights: readonly number[], keyOf: ((weight: number) => unknown) | undefined): number[][] {
  if (!keyOf) return [weights.map((_, i) => i)];
  const sets = new Map<unknown, number[]>();
  weights.forEach((weight, i) => {
    const key = keyOf(weight);
    if (!sets.get(key)?.push(i)) sets.set(key, [i]);
  });
  return [...sets.values()];
}

export class Weigher {
  readonly #plan: Plan;
  readonly #share: Share;
  readonly #cursor: Cursor;

  constructor(plan: Plan, share: Share) {
    this.#plan = plan;
    this.#share = share;
    this.#cursor = plan.motions.cursor(share.motion);
  }

  /** It is the same object for every weight. */
  readonly pointOf = (weight: number): Point => {
    this.#cursor.moveTo((this.#share.weights.first + weight) * this.#plan.motions.scales);
    return this.#cursor.point;
  };

  /** The positions in `weights`, in sets that have the same values of these settings. */
  #setsWithSame(names: readonly Column['name'][], weights: readonly number[]): number[][] {
    const keyOf = (weight: number): string => {
      const point = this.pointOf(weight);
      return names.map((name) => point[name]).join();
    };
    return setsBy(weights, names.length > 0 ? keyOf : undefined);
  }

  /** All weights, in sets that have the same updraft and broadening. */
  setsByShift(): number[][] {
    const all: number[] = [];
    for (let weight = 0; weight < this.#share.weights.count; weight++) all.push(weight);
    return this.#setsWithSame(this.#plan.shifts?.names ?? [], all);
  }

  /** These weights, in sets that agree in something that depends on the optics alone. */
  setsByOptics(weights: readonly number[], keyOf: (weight: number) => number): number[][] {
    const sets = setsBy(weights, this.#plan.optics.names.length > 0 ? keyOf : undefined);
    return sets.map((set) => set.map((at) => weights[at]));
  }

  weigh(points: QuadraturePoints, responses: Responses, weights: readonly number[]): Subset {
    const { sweep, optics } = this.#plan;
    const bins = binsOf(responses);
    const layers = 'centres' in responses ? 1 : responses.length;
    const spectra = roomForSpectra(weights.length * layers * bins.count);
    const integrals = new Float32Array(weights.length * INTEGRALS);
    const densityOf = distributionsOf(sweep).sampledAt(points.diameters);
    const pointOf = (row: number): Point => this.pointOf(weights[row]);
    const sets = this.#setsWithSame(optics.names, weights).map((rows) => ({
      rows,
      quadrature: () => quadratureAt(points, pointOf(rows[0]), optics.curveOf),
    }));
    computeSpectra(
      { points, sets, responses, bins, densityAt: (row) => densityOf(pointOf(row)) },
      { spectra, integrals },
    );
    return { bins, spectra, integrals, weights };
  }
}

/** Puts subsets that hold each weight once on common bins, in the order of the weights. */
export function joined(subsets: readonly Subset[]): PartialSpectra {
  if (subsets.length === 1) {
    const [{ weights: _, ...partial }] = subsets;
    return partial;
  }
  const first = subsets.reduce((least, { bins }) => Math.min(least, bins.first), Infinity);
  const count = subsets.reduce((end, { bins }) => Math.max(end, bins.first + bins.count), -Infinity) - first;
  const total = subsets.reduce((sum, { weights }) => sum + weights.length, 0);
  const layers = subsets[0].spectra.length / subsets[0].weights.length / subsets[0].bins.count;
  const all = {
    spectra: new Float32Array(total * layers * count),
    integrals: new Float32Array(total * INTEGRALS),
  };
  for (const { bins, spectra, integrals, weights } of subsets) {
    weights.forEach((weight, i) => {
      for (let layer = 0; layer < layers; layer++) {
        const from = (i * layers + layer) * bins.count;
        all.spectra.set(
          spectra.subarray(from, from + bins.count),
          (weight * layers + layer) * count + bins.first - first,
        );
      }
      all.integrals.set(integrals.subarray(i * INTEGRALS, (i + 1) * INTEGRALS), weight * INTEGRALS);
    });
  }
  return { bins: { first, count }, ...all };
}
