// The makers' classes.
import { classesFromEdges } from '../classes.ts';
import type { SizeClasses } from '../source.ts';

/** Edges from `first` on, for runs of equally wide classes. */
function edges(first: number, ...runs: [count: number, width: number][]): number[] {
  const all = [first];
  for (const [count, width] of runs)
    for (let i = 0; i < count; i++) all.push(Number((all[all.length - 1] + width).toFixed(6)));
  return all;
}

function centres(limits: readonly number[]): number[] {
  return limits.slice(1).map((limit, i) => (limit + limits[i]) / 2);
}

export const RD80_CLASSES: SizeClasses = classesFromEdges([
  0.313, 0.405, 0.505, 0.596, 0.715, 0.827, 0.999, 1.232, 1.429, 1.582, 1.748, 2.077, 2.441, 2.727, 3.011,
  3.385, 3.704, 4.127, 4.573, 5.145, 5.6,
]);
/** m s⁻¹: the fall speed that Distromet assigns to each size class. */
export const RD80_SPEEDS: readonly number[] = [
  1.435, 1.862, 2.267, 2.692, 3.154, 3.717, 4.382, 4.986, 5.423, 5.793, 6.315, 7.009, 7.546, 7.903, 8.258,
  8.556, 8.784, 8.965, 9.076, 9.137,
];

const PARSIVEL_EDGES = edges(0, [10, 0.125], [5, 0.25], [5, 0.5], [5, 1], [5, 2], [2, 3]);
export const PARSIVEL_CLASSES: SizeClasses = classesFromEdges(PARSIVEL_EDGES);
/** m s⁻¹: the centres of the speed classes. */
export const PARSIVEL_SPEEDS: readonly number[] = centres(
  edges(0, [10, 0.1], [5, 0.2], [5, 0.4], [5, 0.8], [5, 1.6], [2, 3.2]),
);

export const THIES_CLASSES: SizeClasses = classesFromEdges(
  edges(0.125, [3, 0.125], [6, 0.25], [12, 0.5], [1, 2]),
);
/** m s⁻¹: the centres of the speed classes. */
export const THIES_SPEEDS: readonly number[] = centres(
  edges(0, [5, 0.2], [6, 0.4], [7, 0.8], [1, 1], [1, 2]),
);

/** NASA's ground validation takes a Parsivel's sizes as 3 % larger than OTT does. */
export const NASA_PARSIVEL_CLASSES: SizeClasses = classesFromEdges(
  PARSIVEL_EDGES.map((edge) => Number((edge * 1.03).toFixed(6))),
);
export const NASA_VIDEO_CLASSES: SizeClasses = classesFromEdges(edges(0, [50, 0.2]));
