import { type BandedMatrix, type ColumnRange, columnsOf } from './banded.ts';
import { columnsOfGaussians, gaussianMatrix, type Gaussians } from './gaussian-matrix.ts';
import { PackedMatrix } from './packed-matrix.ts';
import { FLOAT_BYTES, LANES, roundUp, Workspace } from './wasm.ts';

/** Bulk quantities, such as the water content, that are integrated along with the spectrum. */
export const INTEGRALS = 4;

/** The diameters at which size distributions are sampled. Point p of class c is entry p·classes + c. */
export interface SamplePoints {
  readonly classes: number;
  readonly diameters: Float64Array;
}

export interface Quadrature {
  /** What a unit density at each point adds to its class's weight. */
  readonly backscatter: Float64Array;
  /** What it adds to each of the four integrals, side by side. */
  readonly integrands: Float64Array;
}

/** exp(logScale)·D^mu·exp(−slope·D), or the values at the quadrature's points. */
export type Density =
  { readonly logScale: number; readonly mu: number; readonly slope: number } | Float32Array;

/** Class × bin: one matrix for each layer of the result, or the Gaussians of a single layer. */
export type Responses = readonly BandedMatrix[] | Gaussians;

export function binsOf(responses: Responses): ColumnRange {
  return 'centres' in responses ? columnsOfGaussians(responses) : columnsOf(responses.flat());
}

export interface SpectraRequest {
  readonly points: SamplePoints;
  readonly responses: Responses;
  readonly bins: ColumnRange;
  /** The distributions to weigh, by their rows in the output. No set is empty, and no `quadrature` uses the kernel. */
  readonly sets: readonly { readonly rows: readonly number[]; readonly quadrature: () => Quadrature }[];
  readonly densityAt: (row: number) => Density;
}

export interface Spectra {
  /** Distribution × layer × bin. */
  readonly spectra: Float32Array;
  /** Distribution × integral. */
  readonly integrals: Float32Array;
}

/** Distributions that are weighed before each product, so that the matrix is read once for them all. */
const BATCH = 16;

/** Copies planes of values in. What pads each to whole vectors is left as it is. */
function copyPlanes(values: Float32Array | Float64Array, planes: number, padded: Float32Array): void {
  const [length, stride] = [values.length / planes, padded.length / planes];
  if (planes === 1) return padded.set(values);
  for (let p = 0; p < planes; p++) padded.set(values.subarray(p * length, (p + 1) * length), p * stride);
}

/** Each distribution's class weights times each response matrix, written into `out`. */
export function computeSpectra(request: SpectraRequest, out: Spectra): void {
  const { sets, responses, bins, densityAt } = request;
  const { classes, diameters: sizes } = request.points;
  const rows = sets.length === 1 ? sets[0].rows : sets.flatMap((set) => set.rows);
  const stride = roundUp(classes, LANES);
  const planes = sizes.length / classes;
  const points = planes * stride;

  const workspace = new Workspace();
  const { kernel } = workspace;
  const diameters = workspace.reserve(points);
  // Padding points repeat a real diameter, so that their density is finite, and have no weight.
  copyPlanes(sizes, planes, workspace.floats(diameters, points).fill(sizes[0]));
  const log2Diameters = workspace.reserve(points);
  kernel.logarithms(diameters, points, log2Diameters);
  const backscatter = workspace.reserve(points);
  const integrands = workspace.reserve(INTEGRALS * points);
  const batchRows = Math.min(BATCH, roundUp(rows.length, LANES));
  const matrices =
    'centres' in responses
      ? [gaussianMatrix(workspace, responses, bins, batchRows)]
      : responses.map((response) => PackedMatrix.of(workspace, response, bins));
  const density = workspace.reserve(points);
  const weights = workspace.reserve(batchRows * stride);
  const integrals = workspace.reserve(batchRows * INTEGRALS);
  const product = workspace.reserve(batchRows * matrices[0].stride);

  const densityValues = workspace.floats(density, points);
  const productRows = Array.from({ length: Math.min(BATCH, rows.length) }, (_, row) =>
    workspace.floats(product + row * matrices[0].stride * FLOAT_BYTES, bins.count),
  );

  function load(source: Density): void {
    if ('slope' in source) {
      const { logScale, mu, slope } = source;
      kernel.gammaDensity(
        diameters,
        log2Diameters,
        points,
        logScale * Math.LOG2E,
        mu,
        slope * Math.LOG2E,
        density,
      );
    } else copyPlanes(source, planes, densityValues);
  }

  let [nextSet, leftInSet] = [0, 0];
  function loadNextSet(): void {
    const quadrature = sets[nextSet].quadrature();
    copyPlanes(quadrature.backscatter, planes, workspace.floats(backscatter, points));
    copyPlanes(quadrature.integrands, planes, workspace.floats(integrands, INTEGRALS * points));
    leftInSet = sets[nextSet++].rows.length;
  }

  const integralValues = workspace.floats(integrals, batchRows * INTEGRALS);
  for (let first = 0; first < rows.length; first += BATCH) {
    const count = Math.min(BATCH, rows.length - first);
    for (let i = 0; i < count; i++, leftInSet--) {
      if (leftInSet === 0) loadNextSet();
      load(densityAt(rows[first + i]));
      kernel.weigh(
        density,
        backscatter,
        integrands,
        stride,
        planes,
        weights + i * stride * FLOAT_BYTES,
        integrals + i * INTEGRALS * FLOAT_BYTES,
      );
      for (let k = 0; k < INTEGRALS; k++)
        out.integrals[rows[first + i] * INTEGRALS + k] = integralValues[i * INTEGRALS + k];
    }
    for (let layer = 0; layer < matrices.length; layer++) {
      matrices[layer].multiply(weights, stride, count, product);
      for (let i = 0; i < count; i++)
        out.spectra.set(productRows[i], (rows[first + i] * matrices.length + layer) * bins.count);
    }
  }
}
