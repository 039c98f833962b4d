import {
  type BandedMatrix,
  type ColumnRange,
  columnsOf,
  computeSpectra,
  INTEGRALS,
  type Spectra,
} from '@dropspec/kernel';
import { evenSlice, type Job, type Plan, type Share, type Task } from '../plan/plan.ts';
import type { Point } from '../settings/settings.ts';
import { classEdges } from './classes.ts';
import { distributionsOf } from './distributions.ts';
import { broadened, type Broadening } from './gaussian-response.ts';
import { type Motion, motionAt } from './motion.ts';
import { quadratureAt, quadraturePoints, type QuadraturePoints } from './quadrature.ts';
import { pendingBroadening, responseOf } from './response.ts';
import { seedCount } from './turbulence.ts';

/**
 * One task's part of a motion's spectra: unfolded, per bin, before the distributions' factors, and only in
 * the bins that it touched. The spectra are the plain sum of the partials and of their layers.
 */
export interface PartialSpectra extends Spectra {
  readonly bins: ColumnRange;
}

export function layersOf(plan: Plan, share: Share): number {
  return share.integrated ? plan.layers : 1;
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

/** The share's weights, counted from its first, in sets that have the same optics. */
function weightsByOptics(plan: Plan, { weights }: Share, pointOf: (weight: number) => Point): number[][] {
  const names = plan.axes.flatMap(({ columns }) =>
    columns.flatMap(({ name, role }) => (role === 'optics' ? [name] : [])),
  );
  const sets = new Map<string, number[]>();
  for (let weight = 0; weight < weights.count; weight++) {
    const key = names.length > 0 ? names.map((name) => pointOf(weight)[name]).join() : '';
    if (!sets.get(key)?.push(weight)) sets.set(key, [weight]);
  }
  return [...sets.values()];
}

/** Weighs the responses with each of the share's combinations of optics and distribution. */
function weighed(
  plan: Plan,
  share: Share,
  points: QuadraturePoints,
  responses: BandedMatrix[],
): PartialSpectra {
  const cursor = plan.motions.cursor(share.motion);
  const pointOf = (weight: number): Point => {
    cursor.moveTo((share.weights.first + weight) * plan.motions.scales);
    return cursor.point;
  };
  const bins = columnsOf(responses.flat());
  const spectra = new Float32Array(share.weights.count * responses.length * bins.count);
  const integrals = new Float32Array(share.weights.count * INTEGRALS);
  const densityOf = distributionsOf(plan.sweep).sampledAt(points.diameters);
  for (const rows of weightsByOptics(plan, share, pointOf)) {
    const quadrature = quadratureAt(points, pointOf(rows[0]));
    computeSpectra(
      { quadrature, responses, bins, rows, densityAt: (weight) => densityOf(pointOf(weight)) },
      { spectra, integrals },
    );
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

/** Gives the responses that are known by this name, or else makes them and keeps them. */
export type ResponseCache = (name: string, make: () => BandedMatrix[]) => BandedMatrix[];

function computeTask(plan: Plan, { share, piece }: Task, cache?: ResponseCache): PartialSpectra {
  const motion = motionAt(plan.sweep, plan.motions.pointOf(share.motion));
  const chunks = share.integrated ? plan.split.chunks : 1;
  const batch = Math.floor(piece / chunks);
  const allEdges = classEdges(motion);
  const chunk = evenSlice(allEdges.length - 1, chunks, piece % chunks);
  if (chunk.count === 0) {
    const integrals = new Float32Array(share.weights.count * INTEGRALS);
    return { bins: { first: 0, count: 0 }, spectra: new Float32Array(), integrals };
  }
  const edges = allEdges.subarray(chunk.first, chunk.first + chunk.count + 1);
  const make = (): BandedMatrix[] =>
    share.integrated ? layerResponses(plan, motion, edges, batch) : [responseOf(motion, edges, [])];
  const isShared = cache && share.integrated && plan.blocksPerMotion > 1;
  const responses = isShared ? cache(`${share.motion}-${piece}`, make) : make();

  // The Gaussian commutes with the weighing, so it is applied to whichever has fewer values.
  const broadening = pendingBroadening(motion);
  const before = broadening && 4 * share.weights.count > chunk.count;
  const matrices = before ? responses.map((response) => broadened(response, broadening)) : responses;
  const partial = weighed(plan, share, quadraturePoints(edges, motion), matrices);
  // The integrals do not depend on the wind, so only the first batch of seeds counts them.
  if (batch > 0) partial.integrals.fill(0);
  return broadening && !before ? broadenedSpectra(partial, broadening) : partial;
}

/** One partial for each of the job's tasks. Any thread or worker returns the same bits. */
export function computeJob(plan: Plan, job: Job, cache?: ResponseCache): PartialSpectra[] {
  return plan.tasksOf(job).map((task) => computeTask(plan, task, cache));
}
