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
import { type Motion, motionAt } from './motion.ts';
import { quadratureAt, quadraturePoints } from './quadrature.ts';
import { responseOf } from './response.ts';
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

/** A pure function of its arguments: any thread on any machine returns the same bits. */
export function computeJob(plan: Plan, job: Job): PartialSpectra {
  const block = plan.block(job.block);
  const point = plan.motionPoint(block.motion);
  const motion = motionAt(plan.sweep, point);
  const chunks = block.integrated ? plan.split.chunks : 1;
  const batch = Math.floor(job.part / chunks);
  const allEdges = classEdges(motion);
  const chunk = evenSlice(allEdges.length - 1, chunks, job.part % chunks);
  const edges = allEdges.subarray(chunk.first, chunk.first + chunk.count + 1);

  const integrals = new Float32Array(block.weights.count * INTEGRALS);
  if (chunk.count === 0) return { bins: { first: 0, count: 0 }, spectra: new Float32Array(), integrals };
  const responses = block.integrated
    ? layerResponses(plan, motion, edges, batch)
    : [responseOf(motion, edges, [])];
  const bins = columnsOf(responses.flat());
  const spectra = new Float32Array(block.weights.count * responses.length * bins.count);

  const points = quadraturePoints(edges, motion);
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
  // The integrals do not depend on the wind, so only the first batch of seeds counts them.
  return { bins, spectra, integrals: batch === 0 ? integrals : integrals.fill(0) };
}
