import type { BandedMatrix, ColumnRange } from './banded.ts';
import { PackedMatrix } from './packed-matrix.ts';
import { FLOAT_BYTES, LANES, roundUp, Workspace } from './wasm.ts';

/** Bulk quantities, such as the water content, that are integrated along with the spectrum. */
export const INTEGRALS = 4;

/** The diameters at which size distributions are sampled. Point p of class c is entry p·classes + c. */
export interface Quadrature {
  readonly classes: number;
  readonly diameters: Float64Array;
  /** What a unit density at each point adds to its class's weight. */
  readonly backscatter: Float64Array;
  /** What it adds to each of the four integrals, side by side. */
  readonly integrands: Float64Array;
}

/** exp(logScale)·D^mu·exp(−slope·D), or the values at the quadrature's points. */
export type Density =
  { readonly logScale: number; readonly mu: number; readonly slope: number } | Float32Array;

export interface SpectraRequest {
  readonly quadrature: Quadrature;
  /** Class × bin, one for each layer of the result. */
  readonly responses: readonly BandedMatrix[];
  readonly bins: ColumnRange;
  /** The distributions to weigh, by their rows in the output. */
  readonly rows: readonly number[];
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

/** Pads each plane with zeros to whole vectors. */
function padded(values: Float64Array, planeLength: number, paddedLength: number): Float32Array {
  const planes = values.length / planeLength;
  const result = new Float32Array(planes * paddedLength);
  for (let p = 0; p < planes; p++)
    result.set(values.subarray(p * planeLength, (p + 1) * planeLength), p * paddedLength);
  return result;
}

/** Each distribution's class weights times each response matrix, written into `out`. */
export function computeSpectra(request: SpectraRequest, out: Spectra): void {
  const { quadrature, responses, bins, densityAt } = request;
  const { classes } = quadrature;
  const stride = roundUp(classes, LANES);
  const planes = quadrature.diameters.length / classes;
  const points = planes * stride;

  const workspace = new Workspace();
  const { kernel } = workspace;
  // Padding points repeat a real diameter, so that their density is finite, and have no weight.
  const diameterValues = padded(quadrature.diameters, classes, stride).map(
    (d) => d || quadrature.diameters[0],
  );
  const diameters = workspace.put(diameterValues);
  const log2Diameters = workspace.put(diameterValues.map((d) => Math.log(d) * Math.LOG2E));
  const backscatter = workspace.put(padded(quadrature.backscatter, classes, stride));
  const integrands = workspace.put(padded(quadrature.integrands, INTEGRALS * classes, INTEGRALS * stride));
  const matrices = responses.map((response) => new PackedMatrix(workspace, response, bins));
  const density = workspace.reserve(points);
  const weights = workspace.reserve(BATCH * stride);
  const integrals = workspace.reserve(BATCH * INTEGRALS);
  const product = workspace.reserve(BATCH * matrices[0].stride);

  const densityValues = workspace.floats(density, points);
  const productRows = Array.from({ length: BATCH }, (_, row) =>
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
    } else {
      for (let p = 0; p < planes; p++)
        densityValues.set(source.subarray(p * classes, (p + 1) * classes), p * stride);
    }
  }

  const integralValues = workspace.floats(integrals, BATCH * INTEGRALS);
  for (let first = 0; first < request.rows.length; first += BATCH) {
    const batch = request.rows.slice(first, first + BATCH);
    batch.forEach((row, i) => {
      load(densityAt(row));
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
        out.integrals[row * INTEGRALS + k] = integralValues[i * INTEGRALS + k];
    });
    matrices.forEach((matrix, layer) => {
      matrix.multiply(weights, stride, batch.length, product);
      batch.forEach((row, i) =>
        out.spectra.set(productRows[i], (row * matrices.length + layer) * bins.count),
      );
    });
  }
}
