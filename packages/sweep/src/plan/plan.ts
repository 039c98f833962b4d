import { clamp } from '@dropspec/physics';
import { isIntegrated, seedCount } from '../compute/turbulence.ts';
import { valuesOf } from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';
import { axesOf, type Axis, sizeOf } from './axes.ts';
import { extremesOf } from './extremes.ts';
import { cheapestGrouping, integratedShareOf, PARTIAL_BYTES } from './grouping.ts';
import { type Split, splitIntegration } from './job-size.ts';
import type { Motions } from './motions.ts';
import { type SweepOptics, sweepOptics } from './optics.ts';
import type { Shifts } from './shifts.ts';
import { bytesPerRow, type ComputedVariable, mostBins, outputBytesOf, variablesOf } from './variables.ts';

/**
 * Changes whenever the same sweep would give other jobs or other bits. Work made under another number is
 * never mixed with ours.
 */
export const NUMERICS_VERSION = 3;

/** A formula takes up to a millisecond for a motion, a dwell 40 ms, and a T-matrix some tenths of a second for a new temperature. */
const FORMULAS_PER_JOB = { usual: 256, dwell: 16, tmatrix: 4 };
/** A sweep of few cases still gets this many jobs, so that several cores can share it. */
const FEWEST_JOBS = 8;

/** One part of one block: a batch of seeds × a diameter chunk of one motion, or the formulas of several. */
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

/** The part of one motion that lies in a block. */
export interface Share {
  readonly motion: number;
  /** Of its combinations of optics and distribution shape. */
  readonly weights: Slice;
  /** Of the block's own rows. */
  readonly rows: Slice;
  /** Whether drops are integrated. Otherwise the response is a formula, with no seeds. */
  readonly integrated: boolean;
}

/** Rows that are merged and stored together: those of one motion, of a profile's column, or of many small cases. */
export interface Block {
  readonly shares: readonly Share[];
  readonly rows: number;
  /** Its jobs are the parts 0 to `parts` − 1. */
  readonly parts: number;
}

/** What a job computes for one share. `piece` counts the diameter chunks, then the batches of seeds. */
export interface Task {
  readonly share: Share;
  readonly piece: number;
}

/** A pure, lazy function of the sweep: any block or job can be named without listing the others. */
export class Plan {
  readonly sweep: Sweep;
  readonly axes: readonly Axis[];
  readonly motions: Motions;
  /** Present where updrafts or broadenings share their integrations. */
  readonly shifts?: Shifts;
  readonly optics: SweepOptics;
  readonly variables: readonly ComputedVariable[];
  /** The number of spectra, and the most bins that one has. */
  readonly rows: number;
  readonly bins: number;
  readonly bytesPerRow: number;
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
  /** Consecutive blocks that have the same motions, and so can share their responses. */
  readonly blocksPerMotion: number;
  readonly #motionsPerBlock: number;
  readonly #motionsPerJob: number;
  #latest?: { index: number; block: Block };

  constructor(sweep: Sweep) {
    const { settings } = sweep;
    this.sweep = sweep;
    this.axes = axesOf(sweep);
    this.optics = sweepOptics(this.axes);
    this.variables = variablesOf(settings);
    this.rows = sizeOf(this.axes);
    this.bins = mostBins(settings);
    this.bytesPerRow = bytesPerRow(settings);
    this.outputBytes = outputBytesOf(sweep);

    const extremes = extremesOf(sweep);
    const grouping = cheapestGrouping(sweep, extremes);
    const { bytesPerWeight, weightsPerBlock } = grouping;
    this.motions = grouping.motions;
    this.shifts = grouping.shifts;
    this.layers = grouping.layers;

    const { count: motions, mostWeights } = this.motions;
    this.blocksPerMotion = Math.ceil(mostWeights / weightsPerBlock);
    const integratedShare = integratedShareOf(sweep, this.motions);
    this.integrations = Math.round(motions * integratedShare);
    const integratedShares = Math.round(motions * this.blocksPerMotion * integratedShare);
    const shareBytes = Math.ceil(mostWeights / this.blocksPerMotion) * bytesPerWeight;
    this.split = splitIntegration({
      motion: this.shifts?.refined(extremes.motion) ?? extremes.motion,
      seeds: seedCount(sweep),
      integrations: integratedShares,
      partialBins: shareBytes / 4,
    });

    const formulas =
      FORMULAS_PER_JOB[
        valuesOf(settings.scattering).includes('tmatrix') && !this.optics.isInterpolated
          ? 'tmatrix'
          : settings.realization === undefined
            ? 'usual'
            : 'dwell'
      ];
    const areBundled = settings.cases !== undefined && this.integrations === 0 && this.blocksPerMotion === 1;
    this.#motionsPerJob = areBundled
      ? clamp(Math.floor(Math.min(motions / FEWEST_JOBS, PARTIAL_BYTES / shareBytes)), 1, formulas)
      : 1;
    this.partialBytes = this.#motionsPerJob * shareBytes;
    const heights = valuesOf(settings.height).length || 1;
    this.#motionsPerBlock = heights * Math.max(1, Math.floor(this.#motionsPerJob / heights));
    this.blocks = Math.ceil(motions / this.#motionsPerBlock) * this.blocksPerMotion;
    const bundlesOf = (count: number): number => Math.ceil(count / this.#motionsPerJob);
    const bundles =
      Math.floor(motions / this.#motionsPerBlock) * bundlesOf(this.#motionsPerBlock) +
      bundlesOf(motions % this.#motionsPerBlock);
    this.jobs =
      bundles * this.blocksPerMotion + integratedShares * (this.split.chunks * this.split.seedBatches - 1);
  }

  /** How many partial spectra a share is the sum of. */
  piecesOf({ integrated }: Share): number {
    return integrated ? this.split.chunks * this.split.seedBatches : 1;
  }

  block(index: number): Block {
    if (this.#latest?.index === index) return this.#latest.block;
    const firstMotion = Math.floor(index / this.blocksPerMotion) * this.#motionsPerBlock;
    let rows = 0;
    const shares = Array.from(
      { length: Math.min(this.#motionsPerBlock, this.motions.count - firstMotion) },
      (_, i): Share => {
        const motion = firstMotion + i;
        const weights = evenSlice(
          this.motions.weightsOf(motion),
          this.blocksPerMotion,
          index % this.blocksPerMotion,
        );
        const own = { first: rows, count: weights.count * this.motions.scales };
        rows += own.count;
        return {
          motion,
          weights,
          rows: own,
          integrated: this.integrations > 0 && isIntegrated(this.sweep, this.motions.pointOf(motion)),
        };
      },
    );
    const pieces = shares.reduce((sum, share) => sum + this.piecesOf(share), 0);
    this.#latest = { index, block: { shares, rows, parts: Math.ceil(pieces / this.#motionsPerJob) } };
    return this.#latest.block;
  }

  tasksOf({ block, part }: Job): Task[] {
    const { shares } = this.block(block);
    if (this.#motionsPerJob > 1)
      return shares
        .slice(part * this.#motionsPerJob, (part + 1) * this.#motionsPerJob)
        .map((share) => ({ share, piece: 0 }));
    let piece = part;
    for (const share of shares) {
      if (piece < this.piecesOf(share)) return [{ share, piece }];
      piece -= this.piecesOf(share);
    }
    return [];
  }

  /** Whether the blocks' rows, one block after the other, are those of the result in order. */
  get isInRowOrder(): boolean {
    return this.motions.areInRowOrder && (this.blocksPerMotion === 1 || this.#motionsPerBlock === 1);
  }

  /** The block that holds a row of the result, the share within that, and the row within the share. */
  locate(row: number): { block: number; share: number; row: number } {
    const { motion, member } = this.motions.locate(row);
    const { scales, mostWeights } = this.motions;
    const slices = this.blocksPerMotion;
    const slice =
      slices === 1 ? 0 : Math.ceil(((Math.floor(member / scales) + 1) * slices) / mostWeights) - 1;
    return {
      block: Math.floor(motion / this.#motionsPerBlock) * slices + slice,
      share: motion % this.#motionsPerBlock,
      row: member - evenSlice(mostWeights, slices, slice).first * scales,
    };
  }

  /** Whether this names one of the plan's jobs. */
  has({ block, part }: Job): boolean {
    const isIndex = (value: number, count: number): boolean =>
      Number.isInteger(value) && value >= 0 && value < count;
    return isIndex(block, this.blocks) && isIndex(part, this.block(block).parts);
  }
}
