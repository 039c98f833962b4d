// A response whose rows are Gaussians, integrated over each bin.
import { doubles } from '@dropspec/physics';
import type { ColumnRange } from './banded.ts';
import { type Factor, PackedMatrix } from './packed-matrix.ts';
import type { Workspace } from './wasm.ts';

/** Both are in bins, of which bin k reaches from k to k + 1. No width is under `NARROWEST_GAUSSIAN`. */
export interface Gaussians {
  readonly centres: Float64Array;
  readonly widths: Float64Array;
}

/** In bins. From here on, the kernel's series for a bin's share is right to 2e-5 of it within four widths. */
export const NARROWEST_GAUSSIAN = 1;

/** In widths. Beyond it, 1e-10 of a Gaussian is left. */
const REACH = 6.5;

const VARIANCE_OF_A_BIN = 1 / 12;

/** In bins. From here on, two narrower Gaussians take fewer operations than the whole one. */
const WIDE_GAUSSIAN = 4;

/** The share of the narrowest width that the second of two Gaussians has. It is empirical, and only affects the speed. */
const SECOND_SHARE = 0.8;

/**
 * The product of two Gaussians of widths a and b is one of width ab/√(a² + b²). Summed over nodes this many of those
 * widths apart, it gives its integral to 2·exp(−2π²/1.1²), or 2e-7.
 */
const NODE_SPACING = 1.1;

function averagedWidth(width: number): number {
  return Math.sqrt(width * width + VARIANCE_OF_A_BIN);
}

export function columnsOfGaussians({ centres, widths }: Gaussians): ColumnRange {
  let [lowest, highest] = [Infinity, -Infinity];
  for (let row = 0; row < centres.length; row++) {
    const reach = REACH * averagedWidth(widths[row]);
    lowest = Math.min(lowest, centres[row] - reach);
    highest = Math.max(highest, centres[row] + reach);
  }
  const first = Math.ceil(lowest - 0.5);
  return { first, count: Math.ceil(highest - 0.5) - first };
}

/** Each column takes the density at its middle or, if `isAveraged`, the mean over its width. */
function packed(
  workspace: Workspace,
  { centres, widths }: Gaussians,
  columns: ColumnRange,
  isAveraged: boolean,
): PackedMatrix {
  const pointer = workspace.reserve(4 * centres.length);
  const parameters = workspace.floats(pointer, 4 * centres.length);
  const [from, to] = [doubles(centres.length), doubles(centres.length)];
  for (let row = 0; row < centres.length; row++) {
    const centre = centres[row] - columns.first - 0.5;
    const width = isAveraged ? averagedWidth(widths[row]) : widths[row];
    parameters[4 * row] = Math.floor(centre);
    parameters[4 * row + 1] = centre - Math.floor(centre);
    parameters[4 * row + 2] = 1 / width;
    from[row] = Math.ceil(centre - REACH * width);
    to[row] = Math.ceil(centre + REACH * width);
  }
  const matrix = new PackedMatrix(workspace, { from, to }, columns.count);
  workspace.kernel.fillGaussians(pointer, REACH, +isAveraged, matrix.bands, matrix.tiles, matrix.entries);
  return matrix;
}

/**
 * Variances add, so a wide Gaussian is one that spreads a row over coarse nodes, and then a second, common to all rows,
 * that spreads each node over the bins. Every term is positive, which keeps the tails as exact as the peak.
 */
function inTwoSteps(
  workspace: Workspace,
  { centres, widths }: Gaussians,
  narrowest: number,
  columns: ColumnRange,
  mostRows: number,
): Factor {
  const second = SECOND_SHARE * narrowest;
  const spacing = NODE_SPACING * second * Math.sqrt(1 - SECOND_SHARE * SECOND_SHARE);
  const first = { centres: doubles(centres.length), widths: doubles(centres.length) };
  for (let row = 0; row < centres.length; row++) {
    first.centres[row] = centres[row] / spacing;
    first.widths[row] = Math.sqrt(widths[row] * widths[row] - second * second) / spacing;
  }
  const nodes = columnsOfGaussians(first);
  const toNodes = packed(workspace, first, nodes, false);
  const positions = doubles(nodes.count);
  for (let node = 0; node < nodes.count; node++) positions[node] = (nodes.first + node + 0.5) * spacing;
  const toBins = packed(
    workspace,
    { centres: positions, widths: doubles(nodes.count).fill(second) },
    columns,
    true,
  );
  const atNodes = workspace.reserve(mostRows * toNodes.stride);
  return {
    stride: toBins.stride,
    multiply(left, leftStride, rows, result) {
      toNodes.multiply(left, leftStride, rows, atNodes);
      workspace.kernel.dropTinyWeights(atNodes, rows * toNodes.stride);
      toBins.multiply(atNodes, toNodes.stride, rows, result);
    },
  };
}

/** `mostRows`, a multiple of four, is the most rows of weights that it will multiply at once. */
export function gaussianMatrix(
  workspace: Workspace,
  gaussians: Gaussians,
  columns: ColumnRange,
  mostRows: number,
): Factor {
  let narrowest = Infinity;
  for (const width of gaussians.widths) narrowest = Math.min(narrowest, width);
  return narrowest < WIDE_GAUSSIAN
    ? packed(workspace, gaussians, columns, true)
    : inTwoSteps(workspace, gaussians, narrowest, columns, mostRows);
}
