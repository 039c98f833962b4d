import {
  type BandedMatrix,
  type ColumnRange,
  columnsOf,
  computeSpectra,
  INTEGRALS,
  type Spectra,
} from '@dropspec/kernel';
import { type Block, evenSlice, type Job, type Plan } from '../plan/plan.ts';
import { classEdges } from './classes.ts';
import { distributionsOf } from './distributions.ts';
import { broadened, type Broadening } from './gaussian-response.ts';
import { type Motion, motionAt } from './motion.ts';
import { quadratureAt, quadraturePoints, type QuadraturePoints } from './quadrature.ts';
import { pendingBroadening, responseOf } from './response.ts';
import { seedCount } from './turbulence.ts';

/**
 * One job's share of a block's spectra: unfolded, per bin, before the distributions' factors, and only in
 * the bins that it touched. The block is the plain sum of its jobs' partials and of their layers.
 */
export interface PartialSpectra extends Spectra {
  readonly bins: ColumnRange;
}

export function layersOf(plan: Plan, block: Block): number {
  return block.integrated ? plan.layers : 1;
}

/** One response for each layer, weighted by its share of all seeds. Seed i belongs to layer i mod layers. */
function layerResponses(plan: Plan, motion: Motion, edges: Float64Array, batch: number): BandedMatrix[] {
  const allSeeds = seedCount(plan.sweep);
  const { first, count } = evenSlice(allSeeds, plan.split.seedBatches, batch);
  const seeds = Array.from({ length: count }, (_, i) => first + i);
  return Array.from({ length: plan.layers }, (_, layer) => {
    const own = seeds.filter((index) => index % plan.layers === layer);
    const response = own.length > 0 ? responseOf(motion, edges, own) : [];
    for (const { values } of response)
      for (let i = 0; i < values.length; i++) values[i] *= own.length / allSeeds;
    return response;
  });
}

/** Weighs the responses with each of the block's combinations of optics and distribution. */
function weighed(
  plan: Plan,
  block: Block,
  points: QuadraturePoints,
  responses: BandedMatrix[],
): PartialSpectra {
  const point = plan.motionPoint(block.motion);
  const bins = columnsOf(responses.flat());
  const spectra = new Float32Array(block.weights.count * responses.length * bins.count);
  const integrals = new Float32Array(block.weights.count * INTEGRALS);
  const densityOf = distributionsOf(plan).sampledAt(points.diameters);
  const shapes = plan.size('shape');
  for (let done = 0; done < block.weights.count;) {
    const weight = block.weights.first + done;
    const firstShape = weight % shapes;
    const count = Math.min(shapes - firstShape, block.weights.count - done);
    const quadrature = quadratureAt(points, plan.move(point, 'optics', Math.floor(weight / shapes)));
    computeSpectra(
      { quadrature, responses, bins, count, densityAt: (i) => densityOf(firstShape + i) },
      {
        spectra: spectra.subarray(done * responses.length * bins.count),
        integrals: integrals.subarray(done * INTEGRALS),
      },
    );
    done += count;
  }
  return { bins, spectra, integrals };
}

function broadenedSpectra(partial: PartialSpectra, broadening: Broadening): PartialSpectra {
  const { first, count } = partial.bins;
  const fine = Array.from({ length: partial.spectra.length / count }, (_, row) => ({
    first,
    values: Float64Array.from(partial.spectra.subarray(row * count, (row + 1) * count)),
  }));
  const rows = broadened(fine, broadening);
  const bins = columnsOf(rows);
  const spectra = new Float32Array(rows.length * bins.count);
  rows.forEach(({ values }, row) => spectra.set(values, row * bins.count));
  return { ...partial, bins, spectra };
}

/** A pure function of its arguments: any thread on any machine returns the same bits. */
export function computeJob(plan: Plan, job: Job): PartialSpectra {
  const block = plan.block(job.block);
  const motion = motionAt(plan.sweep, plan.motionPoint(block.motion));
  const chunks = block.integrated ? plan.split.chunks : 1;
  const batch = Math.floor(job.part / chunks);
  const allEdges = classEdges(motion);
  const chunk = evenSlice(allEdges.length - 1, chunks, job.part % chunks);
  if (chunk.count === 0) {
    const integrals = new Float32Array(block.weights.count * INTEGRALS);
    return { bins: { first: 0, count: 0 }, spectra: new Float32Array(), integrals };
  }
  const edges = allEdges.subarray(chunk.first, chunk.first + chunk.count + 1);
  const responses = block.integrated
    ? layerResponses(plan, motion, edges, batch)
    : [responseOf(motion, edges, [])];

  // The Gaussian commutes with the weighing, so it is applied to whichever has fewer values.
  const broadening = pendingBroadening(motion);
  const before = broadening && 4 * block.weights.count > chunk.count;
  const matrices = before ? responses.map((response) => broadened(response, broadening)) : responses;
  const partial = weighed(plan, block, quadraturePoints(edges, motion), matrices);
  // The integrals do not depend on the wind, so only the first batch of seeds counts them.
  if (batch > 0) partial.integrals.fill(0);
  return broadening && !before ? broadenedSpectra(partial, broadening) : partial;
}
