// One dwell in one random field: each size has its own lag, width and shape there.
import { type BandedRow, fieldVelocities } from '@dropspec/kernel';
import {
  type Field,
  inertialDistance,
  interpolatedInLog,
  LONGEST_INERTIAL_DISTANCE,
  randomField,
  type Sampling,
  square,
  unitSpread,
  verticalSpectrum,
  volumePoints,
} from '@dropspec/physics';
import type { Point } from '../settings/settings.ts';
import { samplingAt, sigmaAt } from './beam.ts';
import { blurredSpread, type Shape } from './blurred-spread.ts';
import type { Motion } from './motion.ts';
import { sampledShape, shapeBetween } from './sampled-shape.ts';

/**
 * The field is sampled for this many inertial distances, which are evenly spaced in ln(ℓ + 1/cutoff). The air is the second,
 * and three lie beyond the longest distance, as cubics need nodes on both sides.
 */
const NODES = 16;
const AIR = 1;
const STEPS_TO_LONGEST = NODES - AIR - 4;

/** The resolved waves at one inertial distance, for ε = 1 m² s⁻³. Speeds are in m s⁻¹. */
interface Node {
  readonly distance: number;
  readonly mean: number;
  readonly variance: number;
  /** From the mean, at each point of the volume. */
  readonly departures: Float32Array;
}

interface SampledField {
  readonly nodes: readonly Node[];
  readonly weights: Float64Array;
  readonly smallEddies: Field['smallEddies'];
  /** An inertial distance's place among the nodes. */
  readonly placeOf: (distance: number) => number;
  /** Gives a node's value at any inertial distance. */
  readonly interpolated: (valueOf: (node: Node) => number) => (distance: number) => number;
}

function nodeOf(distance: number, velocities: Float32Array, weights: Float64Array): Node {
  let [mean, variance] = [0, 0];
  for (let i = 0; i < weights.length; i++) mean += weights[i] * velocities[i];
  for (let i = 0; i < weights.length; i++) variance += weights[i] * square((velocities[i] -= mean));
  return { distance, mean, variance, departures: velocities };
}

function sampleField(seed: number, sampling: Sampling): SampledField {
  const { waves, cutoff, smallEddies } = randomField(seed, sampling, sampling.outerScale);
  const { positions, weights } = volumePoints(sampling);
  const step = Math.log(1 + cutoff * LONGEST_INERTIAL_DISTANCE) / STEPS_TO_LONGEST;
  const distances = Array.from({ length: NODES }, (_, node) => Math.expm1((node - AIR) * step) / cutoff);
  const nodes = fieldVelocities(waves, positions, distances).map((velocities, node) =>
    nodeOf(distances[node], velocities, weights),
  );
  const nodeAt = (x: number): number => AIR + Math.log(x) / step;
  const stretched = (distance: number): number => 1 + cutoff * Math.min(distance, LONGEST_INERTIAL_DISTANCE);
  return {
    nodes,
    weights,
    smallEddies,
    placeOf: (distance) => nodeAt(stretched(distance)),
    interpolated(valueOf) {
      const at = interpolatedInLog((x) => valueOf(nodes[Math.round(nodeAt(x))]), 1, step);
      return (distance) => at(stretched(distance));
    },
  };
}

/** Each takes 0.5 MB. A field serves every σ, air, model and radar that has its volume. */
const KEPT_FIELDS = 32;
const kept = new Map<string, SampledField>();

function sampledField(seed: number, sampling: Sampling): SampledField {
  const { beamwidth, range, rangeResolution, drift, outerScale } = sampling;
  const key = [seed, beamwidth, range, rangeResolution, drift, outerScale].join();
  if (!kept.has(key)) {
    if (kept.size === KEPT_FIELDS) kept.clear();
    kept.set(key, sampleField(seed, sampling));
  }
  return kept.get(key)!;
}

export interface Dwell {
  /** The air's σ within the volume, m s⁻¹. */
  readonly sigma: number;
  /** Each bin's share of the drops between two diameters, m. */
  readonly spread: (smaller: number, larger: number) => BandedRow;
}

/** Nothing if the point asks for the mean over all fields, or if its air is still. */
export function dwellAt(point: Point, motion: Motion): Dwell | undefined {
  if (point.realization === undefined || sigmaAt(point) === 0) return undefined;
  const sampling = samplingAt(point);
  const { nodes, weights, smallEddies, placeOf, interpolated } = sampledField(point.realization, sampling);
  // This is ε^(1/3). It makes the mean of σ² over all fields the square of the sweep's σ.
  const strength = sigmaAt(point) / unitSpread(verticalSpectrum(sampling, sampling.outerScale), 0);
  const { grid, fallSpeed, dropAt, commonWidth } = motion;
  const meanAt = interpolated(({ mean }) => mean);
  // In a tiny volume the variance falls so steeply that a cubic through it would go below zero.
  const logVarianceAt = interpolated(({ variance }) => Math.log(variance));
  const gaussianVariance = (distance: number): number =>
    square(strength) * smallEddies(distance) + square(commonWidth);
  const widthAt = (distance: number): number =>
    Math.sqrt(square(strength) * Math.exp(logVarianceAt(distance)) + gaussianVariance(distance));

  const shapes: Shape[] = [];
  function shapeOf(node: number): Shape {
    if (node in shapes) return shapes[node];
    const { distance, departures } = nodes[node];
    const [width, blur] = [widthAt(distance), Math.sqrt(gaussianVariance(distance))];
    return (shapes[node] = sampledShape(departures, weights, strength / width, blur / width));
  }
  function shapeAt(distance: number): Shape {
    const place = placeOf(distance);
    const node = Math.floor(place);
    return place === node ? shapeOf(node) : shapeBetween(shapeOf(node), shapeOf(node + 1), place - node);
  }

  const distanceOf = (diameter: number): number =>
    point.model === 'inertial3d' ? inertialDistance(dropAt(diameter)) : 0;
  // The air's own mean is the sweep's updraft, so only what a size lags behind it is added.
  const positionOf = (diameter: number): number =>
    (fallSpeed(diameter) + strength * (meanAt(distanceOf(diameter)) - nodes[AIR].mean) - grid.start) /
    grid.width;
  return {
    sigma: strength * Math.sqrt(nodes[AIR].variance + smallEddies(0)),
    spread(smaller, larger) {
      const distance = distanceOf((smaller + larger) / 2);
      const width = widthAt(distance) / grid.width;
      return blurredSpread(positionOf(smaller), positionOf(larger), width, shapeAt(distance));
    },
  };
}
