// The spectra of drops that are moved through winds, for one diameter chunk and one batch of seeds.
import { type BandedMatrix, columnsOf, inertialResponse, INTEGRALS } from '@dropspec/kernel';
import { scale } from '@dropspec/physics';
import { evenSlice, type Plan, type Task } from '../plan/plan.ts';
import { type Broadener, broadener } from './broadening.ts';
import { classEdges } from './classes.ts';
import { type Motion, motionAt } from './motion.ts';
import { classPoints } from './quadrature.ts';
import { resolutionOf } from './resolution.ts';
import { seedCount, type Turbulence } from './turbulence.ts';
import { joined, type PartialSpectra, type Subset, type Weigher } from './weighing.ts';

/** The responses that are known, by their names. A job adds those that it makes. */
export type ResponseCache = Map<string, BandedMatrix[]>;

/** Undefined unless the tasks of other blocks have the same responses. */
export function responseName(plan: Plan, { share, piece }: Task): string | undefined {
  return share.integrated && plan.blocksPerMotion > 1 ? `${share.motion}-${piece}` : undefined;
}

/** Spectra are held on fine bins only this many at a time. */
const FINE_SPECTRA_AT_ONCE = 256;

/** Class × fine bin: where each class's power lies, averaged over the winds with these indices. */
function responseOf(
  motion: Motion,
  turbulence: Turbulence,
  edges: Float64Array,
  seeds: readonly number[],
): BandedMatrix {
  const resolution = resolutionOf(motion, turbulence);
  return inertialResponse(
    {
      edges,
      dropAt: motion.dropAt,
      grid: { start: motion.grid.start, width: motion.grid.width / resolution.refinement },
      interval: 1 / turbulence.samplingRate,
      firstAveraged: turbulence.firstAveraged,
      steps: resolution.steps,
    },
    resolution,
    seeds.map((index) => turbulence.wind(index)),
  );
}

/** One response for each layer, weighted by its share of all seeds. Seed i belongs to layer i mod layers. */
function layerResponses(plan: Plan, motion: Motion, edges: Float64Array, batch: number): BandedMatrix[] {
  const allSeeds = seedCount(plan.sweep);
  const { first, count } = evenSlice(allSeeds, plan.split.seedBatches, batch);
  const seeds = Array.from({ length: count }, (_, i) => first + i);
  return Array.from({ length: plan.layers }, (_, layer) => {
    const own = seeds.filter((index) => index % plan.layers === layer);
    const response = own.length > 0 ? responseOf(motion, motion.turbulence!, edges, own) : [];
    for (const { values } of response) scale(values, own.length / allSeeds);
    return response;
  });
}

/** One of these spectra, with all its layers, on the radar's bins. */
function broadenedAt(
  { bins: fine, spectra, integrals, weights }: Subset,
  at: number,
  broaden: Broadener,
): Subset {
  const layers = spectra.length / weights.length / fine.count;
  const rows = Array.from({ length: layers }, (_, layer) => {
    const from = (at * layers + layer) * fine.count;
    return broaden({
      first: fine.first,
      values: Float64Array.from(spectra.subarray(from, from + fine.count)),
    });
  });
  const bins = columnsOf(rows);
  const own = new Float32Array(layers * bins.count);
  rows.forEach(({ values }, layer) => own.set(values, layer * bins.count));
  return {
    bins,
    spectra: own,
    integrals: integrals.slice(at * INTEGRALS, (at + 1) * INTEGRALS),
    weights: [weights[at]],
  };
}

export function integratedSpectra(
  plan: Plan,
  { share, piece }: Task,
  weigher: Weigher,
  cache?: ResponseCache,
): PartialSpectra {
  const point = plan.motions.pointOf(share.motion);
  const motion = plan.shifts ? plan.shifts.sharedMotionAt(point) : motionAt(plan.sweep, point);
  const { chunks } = plan.split;
  const batch = Math.floor(piece / chunks);
  const allEdges = classEdges(motion);
  const chunk = evenSlice(allEdges.length - 1, chunks, piece % chunks);
  if (chunk.count === 0) {
    const integrals = new Float32Array(share.weights.count * INTEGRALS);
    return { bins: { first: 0, count: 0 }, spectra: new Float32Array(), integrals };
  }
  const edges = allEdges.subarray(chunk.first, chunk.first + chunk.count + 1);
  const name = responseName(plan, { share, piece }) ?? '';
  const responses = cache?.get(name) ?? layerResponses(plan, motion, edges, batch);
  if (name) cache?.set(name, responses);
  const points = classPoints(edges, motion);

  // The Gaussian and the shift commute with the weighing, so they are applied to whichever has fewer values.
  const subsets: Subset[] = [];
  const few: { weight: number; broaden: Broadener }[] = [];
  const broadenFew = (): void => {
    const fine = weigher.weigh(
      points,
      responses,
      few.map(({ weight }) => weight),
    );
    few.splice(0).forEach(({ broaden }, at) => subsets.push(broadenedAt(fine, at, broaden)));
  };
  for (const weights of weigher.setsByShift()) {
    const broaden = broadener(motion, motionAt(plan.sweep, weigher.pointOf(weights[0])));
    if (!broaden) subsets.push(weigher.weigh(points, responses, weights));
    else if (4 * weights.length > chunk.count)
      subsets.push(
        weigher.weigh(
          points,
          responses.map((response) => response.map(broaden)),
          weights,
        ),
      );
    else for (const weight of weights) few.push({ weight, broaden });
    if (few.length >= FINE_SPECTRA_AT_ONCE) broadenFew();
  }
  if (few.length > 0) broadenFew();
  const partial = joined(subsets);
  // The integrals do not depend on the wind, so only the first batch of seeds counts them.
  if (batch > 0) partial.integrals.fill(0);
  return partial;
}
