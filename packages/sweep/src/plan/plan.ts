import { INTEGRALS } from '@dropspec/kernel';
import { isIntegrated, seedCount } from '../compute/turbulence.ts';
import { type Point, type Role, valuesOf } from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';
import { axesOf, type Axis, firstPoint, moveTo, sizeOf } from './axes.ts';
import { extremesOf } from './extremes.ts';
import { type Split, splitIntegration } from './job-size.ts';
import { outputBytesOf, type Variable, variablesOf } from './variables.ts';

/**
 * Changes whenever the same sweep would give other jobs or other bits. Work made under another number is
 * never mixed with ours.
 */
export const NUMERICS_VERSION = 1;

/** Distributions beyond this go into another block, which is integrated anew. */
const PARTIAL_BYTES = 16e6;

/** The standard error is itself uncertain by 1/√(2·15), or 18 %, with this many batches. */
const ERROR_BATCHES = 16;

/** One part of one block: a batch of seeds × a diameter chunk. */
export interface Job {
  readonly block: number;
  readonly part: number;
}

export interface Slice {
  readonly first: number;
  readonly count: number;
}

/** Slice `index` of `total` items cut into `slices` that are as even as can be. */
export function evenSlice(total: number, slices: number, index: number): Slice {
  const first = Math.floor((index * total) / slices);
  return { first, count: Math.floor(((index + 1) * total) / slices) - first };
}

/** Consecutive rows of the result that share a motion, and so one response matrix. */
export interface Block {
  readonly motion: number;
  /** Of the combinations of optics and distribution shape. */
  readonly weights: Slice;
  readonly rows: Slice;
  /** Its jobs are the parts 0 to `parts` − 1. */
  readonly parts: number;
  /** Whether drops are integrated. Otherwise the response is a formula, with no seeds and one part. */
  readonly integrated: boolean;
}

/** A pure, lazy function of the sweep: any block or job can be named without listing the others. */
export class Plan {
  readonly sweep: Sweep;
  readonly axes: readonly Axis[];
  readonly variables: readonly Variable[];
  /** The number of spectra. */
  readonly rows: number;
  readonly blocks: number;
  readonly jobs: number;
  /** How often drops are moved through all the winds. */
  readonly integrations: number;
  readonly split: Split;
  /** Independent batches of seeds that are kept apart for the standard error, or 1. */
  readonly layers: number;
  /** About the most that one job returns. */
  readonly partialBytes: number;
  readonly outputBytes: number;
  readonly #axesByRole: Readonly<Record<Role, readonly Axis[]>>;
  readonly #blocksPerMotion: number;

  constructor(sweep: Sweep) {
    const { settings, inputs } = sweep;
    this.sweep = sweep;
    this.axes = axesOf(sweep);
    const withRole = (role: Role): Axis[] => this.axes.filter((axis) => axis.role === role);
    this.#axesByRole = {
      motion: withRole('motion'),
      optics: withRole('optics'),
      shape: withRole('shape'),
      scale: withRole('scale'),
    };
    this.variables = variablesOf(settings);
    this.rows = sizeOf(this.axes);
    this.outputBytes = outputBytesOf(sweep);

    const share = <T>(values: readonly T[], test: (value: T) => boolean): number =>
      values.filter(test).length / values.length;
    const integratedShare =
      share(valuesOf(settings.model), (model) => model === 'inertial') *
      (inputs.wind ? 1 : share(valuesOf(settings.edr ?? settings.sigma), (strength) => strength > 0));
    const seeds = seedCount(sweep);
    this.layers = settings.standard_error && integratedShare > 0 ? Math.min(seeds, ERROR_BATCHES) : 1;

    const { motion, unfoldedBins } = extremesOf(sweep);
    const weights = this.size('optics') * this.size('shape');
    const bytesPerWeight = 4 * (this.layers * unfoldedBins + INTEGRALS);
    this.#blocksPerMotion = Math.ceil(weights / Math.max(1, Math.floor(PARTIAL_BYTES / bytesPerWeight)));
    this.partialBytes = Math.ceil(weights / this.#blocksPerMotion) * bytesPerWeight;
    this.blocks = this.size('motion') * this.#blocksPerMotion;
    this.integrations = Math.round(this.blocks * integratedShare);
    this.split = splitIntegration({
      motion,
      seeds,
      integrations: this.integrations,
      partialBins: this.partialBytes / 4,
    });
    this.jobs = this.blocks + this.integrations * (this.split.chunks * this.split.seedBatches - 1);
  }

  /** The number of combinations of the swept settings that have this role. */
  size(role: Role): number {
    return sizeOf(this.#axesByRole[role]);
  }

  /** Writes a combination of the settings that have this role into `point`, and returns it. */
  move(point: Point, role: Role, index: number): Point {
    return moveTo(point, this.#axesByRole[role], index);
  }

  /** A new point with the settings of this motion. */
  motionPoint(motion: number): Point {
    return this.move(firstPoint(this.sweep), 'motion', motion);
  }

  block(index: number): Block {
    const motion = Math.floor(index / this.#blocksPerMotion);
    const allWeights = this.size('optics') * this.size('shape');
    const weights = evenSlice(allWeights, this.#blocksPerMotion, index % this.#blocksPerMotion);
    const scales = this.size('scale');
    const integrated = isIntegrated(this.sweep, this.motionPoint(motion));
    return {
      motion,
      weights,
      rows: { first: (motion * allWeights + weights.first) * scales, count: weights.count * scales },
      parts: integrated ? this.split.chunks * this.split.seedBatches : 1,
      integrated,
    };
  }

  /** Whether this names one of the plan's jobs. */
  has({ block, part }: Job): boolean {
    const isIndex = (value: number, count: number): boolean =>
      Number.isInteger(value) && value >= 0 && value < count;
    return isIndex(block, this.blocks) && isIndex(part, this.block(block).parts);
  }
}
