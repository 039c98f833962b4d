// A spectrum from the float64 reference at a fine resolution. It shares the formulas with the product, but not
// its kernel, its classes, its steps, its quadrature or its merge.
import { referenceInertialResponse, referenceSpectrum } from '@dropspec/kernel';
import { crossSectionCurve } from '@dropspec/physics';
import { firstPoint, motionAt, seedCount } from '@dropspec/sweep';

/** Edges in m: 0.5 % apart for small drops, and at most `widest` apart. */
function fineEdges(from, to, widest) {
  const edges = [from];
  while (edges.at(-1) < to) edges.push(Math.min(to, edges.at(-1) + Math.min(widest, 0.005 * edges.at(-1))));
  return Float64Array.from(edges);
}

/** For a sweep of one gamma distribution, with no broadening. */
export function fineReferenceSpectrum(sweep, { widest = 4e-6, steps = 16 } = {}) {
  const point = firstPoint(sweep);
  const { diameters, dropAt, grid, turbulence } = motionAt(sweep, point);
  const edges = fineEdges(...diameters, widest);
  const winds = Array.from({ length: seedCount(sweep) }, (_, i) => turbulence.wind(i));
  const motion = {
    edges,
    dropAt,
    grid,
    interval: 1 / turbulence.samplingRate,
    firstAveraged: turbulence.firstAveraged,
    steps,
  };

  const sections = crossSectionCurve({
    ...point,
    frequency: point.frequency * 1e9,
    temperature: point.temperature + 273.15,
  });
  const toReflectivity = (1e18 * (0.299792458 / point.frequency) ** 4) / (Math.PI ** 5 * point.k_squared);
  const weights = edges.subarray(1).map((upper, i) => {
    const mm = 500 * (edges[i] + upper);
    const drops = point.N0 * mm ** point.mu * Math.exp(-point.Lambda * mm) * 1000 * (upper - edges[i]);
    return (drops * sections(mm / 1000).backscatter * toReflectivity) / grid.width;
  });
  const { first, values } = referenceSpectrum(weights, referenceInertialResponse(motion, winds));
  const folded = new Float64Array(point.bins);
  values.forEach((value, i) => (folded[(((first + i) % point.bins) + point.bins) % point.bins] += value));
  return folded;
}
