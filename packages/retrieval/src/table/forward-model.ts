// From parameters to the spectrum in a radar's own bins: interpolate, shift, fold, scale and add noise.
import { modulo, square } from '@dropspec/physics';
import { interpolator } from './interpolate.ts';
import { EXTRA, type LookupTable } from './table.ts';
import type { Receiver } from '../radar.ts';

/**
 * The places in a vector of parameters. The table's axes follow, from `AXES` on.
 * `LEVEL` is ln of the reflectivity in mm⁶ m⁻³, or ln of the intercept where that is fixed.
 */
export const LEVEL = 0;
export const UPDRAFT = 1;
export const NOISE = 2;
export const AXES = 3;

export interface Prediction {
  /** Signal and noise in each bin. */
  readonly values: Float64Array;
  /** Their derivatives by each parameter. */
  readonly jacobian: readonly Float64Array[];
  /** The table's `EXTRA` here, followed by their slopes along each axis. */
  readonly extras: readonly Float64Array[];
}

/** What it gives is valid until the next call. `points` is the number of nodes to interpolate on. */
export type ForwardModel = (parameters: Float64Array, points?: number) => Prediction;

/** Where to sample the table's bins, in m s⁻¹ from a centre, so that together they are as wide as an observed bin. */
function offsetsWithin(observedWidth: number, tableWidth: number): number[] {
  const count = Math.ceil(observedWidth / tableWidth - 0.01);
  if (count <= 1) return [0];
  const spacing = Math.sqrt((square(observedWidth) - square(tableWidth)) / (square(count) - 1));
  return Array.from({ length: count }, (_, i) => (i - (count - 1) / 2) * spacing);
}

export function forwardModel(table: LookupTable, receiver: Receiver): ForwardModel {
  const { bins, isFolded } = table;
  const interpolate = interpolator(table);
  const offsets = offsetsWithin(receiver.width, table.width);
  const period = isFolded ? bins : receiver.period / table.width;
  // The table's bin at each position from −2 on: around the circle, or else held at the ends.
  const binAt = Int32Array.from({ length: bins + 5 }, (_, i) =>
    isFolded ? modulo(i - 2, bins) : Math.min(bins - 1, Math.max(0, i - 2)),
  );
  const values = new Float64Array(receiver.bins);
  const jacobian = Array.from({ length: AXES + table.axes.length }, () => new Float64Array(receiver.bins));
  const isInterceptFixed = table.fixed.intercept !== undefined;

  return (parameters, points) => {
    const rows = interpolate(parameters.subarray(AXES), points);
    const extras = rows.map((row) => row.subarray(bins));
    const scale =
      Math.exp(parameters[LEVEL] + (isInterceptFixed ? extras[0][EXTRA.logPower] : 0)) / offsets.length;
    const shift = receiver.firstCentre + parameters[UPDRAFT] - table.updraft - table.firstCentre;
    const [roots, signal] = [rows[0], jacobian[LEVEL]];
    for (const column of jacobian) column.fill(0);

    for (const offset of offsets) {
      for (let bin = 0; bin < receiver.bins; bin++) {
        const position = (shift + offset + bin * receiver.width) / table.width;
        for (let alias = modulo(position + 0.5, period) - 0.5; alias < bins - 0.5; alias += period) {
          const cell = Math.floor(alias);
          const t = alias - cell;
          const a = binAt[cell + 1];
          const b = binAt[cell + 2];
          const c = binAt[cell + 3];
          const d = binAt[cell + 4];
          // Catmull and Rom's spline, whose slope is continuous.
          const wa = (t * (t * (2 - t) - 1)) / 2;
          const wc = (t * (t * (4 - 3 * t) + 1)) / 2;
          const wd = (t * t * (t - 1)) / 2;
          const wb = 1 - wa - wc - wd;
          const root = wa * roots[a] + wb * roots[b] + wc * roots[c] + wd * roots[d];
          if (!(root > 0)) continue;
          const value = scale * square(square(square(root)));
          const byRoot = (8 * value) / root;
          const slope =
            (t * (4 - 3 * t) - 1) * (roots[a] - roots[b]) +
            (t * (8 - 9 * t) + 1) * (roots[c] - roots[b]) +
            t * (3 * t - 2) * (roots[d] - roots[b]);
          signal[bin] += value;
          jacobian[UPDRAFT][bin] += (byRoot * slope) / (2 * table.width);
          for (let k = 1; k < rows.length; k++) {
            const row = rows[k];
            const ofLevel = isInterceptFixed ? row[bins + EXTRA.logPower] : 0;
            jacobian[AXES + k - 1][bin] +=
              value * ofLevel + byRoot * (wa * row[a] + wb * row[b] + wc * row[c] + wd * row[d]);
          }
        }
      }
    }
    jacobian[NOISE].fill(1);
    for (let bin = 0; bin < receiver.bins; bin++) values[bin] = signal[bin] + parameters[NOISE];
    return { values, jacobian, extras };
  };
}
