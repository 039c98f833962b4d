// How the work of one integration is cut into jobs. The costs are rough, but fixed: the plan must not
// depend on the machine.
import { clamp } from '@dropspec/physics';
import { classEdges } from '../compute/classes.ts';
import { resolutionOf } from '../compute/resolution.ts';
import type { Motion } from '../compute/motion.ts';

/** Seconds on a slow core, empirical. A fast one takes half. */
const COST = {
  windSample: 50e-9,
  nodeStep: 5e-9,
  classSample: 1.5e-9,
  /** Computing, sending and summing one bin of one partial spectrum. */
  partialBin: 30e-9,
  job: 5e-3,
};

/** A chunk integrates about this many nodes more than its share: its stencil, its padding and its latency. */
const EXTRA_NODES = 8;

const MOST_CHUNKS = 64;

/** Jobs are short in a small sweep, so that all cores get some, and longer in a large one. */
const JOB_SECONDS = [0.1, 1] as const;
const JOBS_TO_SHARE = 64;

export interface Workload {
  /** The costliest motion. */
  readonly motion: Motion;
  readonly seeds: number;
  readonly integrations: number;
  /** Bins in all of one block's partial spectra. */
  readonly partialBins: number;
}

export interface Split {
  readonly chunks: number;
  readonly seedBatches: number;
}

/** Every diameter chunk makes the winds again, and every batch of seeds repeats the product. The cheaper wins. */
export function splitIntegration({ motion, seeds, integrations, partialBins }: Workload): Split {
  const { turbulence, diameters } = motion;
  if (!turbulence) return { chunks: 1, seedBatches: 1 };
  const { steps, nodeSpacing, memory, refinement } = resolutionOf(motion, turbulence);
  const classes = classEdges(motion).length - 1;
  const averaged = turbulence.samples - turbulence.firstAveraged;
  const nodeCost = (averaged + Math.min(memory, turbulence.firstAveraged)) * steps * COST.nodeStep;
  const nodes = Math.log(diameters[1] / diameters[0]) / nodeSpacing;
  const passes = Math.max(
    1,
    ((motion.fallSpeed(diameters[1]) / classes) * refinement) / motion.grid.width / 3,
  );
  const shared = seeds * (nodes * nodeCost + averaged * classes * passes * COST.classSample);
  const perChunk = seeds * (turbulence.samples * COST.windSample + EXTRA_NODES * nodeCost);

  const jobSeconds = clamp((integrations * (shared + perChunk)) / JOBS_TO_SHARE, ...JOB_SECONDS);
  const jobs = clamp(Math.round((shared + perChunk) / jobSeconds), 1, seeds * MOST_CHUNKS);
  const costOf = ({ chunks, seedBatches }: Split): number =>
    chunks * perChunk + seedBatches * partialBins * COST.partialBin + chunks * seedBatches * COST.job;
  return Array.from({ length: Math.min(MOST_CHUNKS, jobs) }, (_, i) => ({
    chunks: i + 1,
    seedBatches: Math.ceil(jobs / (i + 1)),
  }))
    .filter(({ seedBatches }) => seedBatches <= seeds)
    .reduce((best, split) => (costOf(split) < costOf(best) ? split : best));
}
