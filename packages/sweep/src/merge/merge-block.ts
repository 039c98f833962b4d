import { INTEGRALS } from '@dropspec/kernel';
import { layersOf, type PartialSpectra } from '../compute/compute-job.ts';
import { distributionsOf, interceptAt } from '../compute/distributions.ts';
import { INTEGRAL } from '../compute/quadrature.ts';
import { seedCount } from '../compute/turbulence.ts';
import type { Block, Plan } from '../plan/plan.ts';
import { radarGrid } from '../plan/variables.ts';
import { addNoise, fold } from './receiver.ts';
import { type Slab, slabBytes, slabOver, slabRows } from './slab.ts';
import { momentTaker } from './spectrum-moments.ts';
import { type Batches, jackknife } from './standard-error.ts';
import { sumPartials } from './sum-partials.ts';

/** Gives each weight's signal, and the batches of seeds that it is the sum of. */
function batchReader(
  plan: Plan,
  block: Block,
  { spectra, bins }: PartialSpectra,
): (weight: number) => Batches {
  const count = layersOf(plan, block);
  const seeds = seedCount(plan.sweep);
  const shares = Array.from({ length: count }, (_, layer) => Math.ceil((seeds - layer) / count) / seeds);
  return (weight) => {
    const layers = shares.map((_, layer) => {
      const from = (weight * count + layer) * bins.count;
      return spectra.subarray(from, from + bins.count);
    });
    if (count === 1) return { layers, shares, mean: layers[0] };
    const mean = new Float64Array(bins.count);
    for (const layer of layers) for (let i = 0; i < mean.length; i++) mean[i] += layer[i];
    return { layers, shares, mean };
  };
}

/** Gives a function that fills one row of a slab, in the order of `variablesOf`. */
function rowWriter(
  plan: Plan,
  block: Block,
  sum: PartialSpectra,
): (row: number, slab: Slab, at: number) => void {
  const { settings } = plan.sweep;
  const { width } = radarGrid(settings);
  const point = plan.motionPoint(block.motion);
  const distributions = distributionsOf(plan);
  const batchesOf = batchReader(plan, block, sum);
  const takeMoments = momentTaker(settings, sum.bins);
  const [shapes, scales] = [plan.size('shape'), plan.size('scale')];

  return (row, { values }, at) => {
    const weight = Math.floor(row / scales);
    const intercept = interceptAt(plan.move(point, 'scale', row % scales));
    const factor = intercept * distributions.factorOf((block.weights.first + weight) % shapes);
    const scale = factor / width;
    const batches = batchesOf(weight);
    const integral = (which: number): number => factor * sum.integrals[weight * INTEGRALS + which];
    let variable = 0;
    const put = (value: number): number => (values[variable++][at] = value);
    const nextSpectrum = (): Float32Array =>
      (values[variable++] as Float32Array).subarray(at * settings.bins, (at + 1) * settings.bins);

    const spectrum = nextSpectrum();
    if (Number.isNaN(factor)) spectrum.fill(NaN);
    fold(batches.mean, sum.bins, scale, spectrum);
    addNoise(spectrum, settings, block.rows.first + row);
    const moments = takeMoments(batches.mean, scale);
    moments.forEach(put);
    put(integral(INTEGRAL.attenuation));
    put(integral(INTEGRAL.rainRate));
    put(integral(INTEGRAL.water));
    put(integral(INTEGRAL.waterTimesDiameter) / integral(INTEGRAL.water));
    if (settings.noise !== undefined) put(moments[0] - settings.noise);
    if (!settings.standard_error) return;

    const folded = (signal: ArrayLike<number>): Float64Array => {
      const out = new Float64Array(settings.bins).fill(Number.isNaN(factor) ? NaN : 0);
      fold(signal, sum.bins, scale, out);
      return out;
    };
    // A formula has no sampling error, but what is missing stays missing.
    const errorOf = (statistics: (signal: ArrayLike<number>) => ArrayLike<number>): Float64Array =>
      block.integrated
        ? jackknife(batches, statistics)
        : Float64Array.from(statistics(batches.mean)).map((value) => (Number.isNaN(value) ? NaN : 0));
    nextSpectrum().set(errorOf(folded));
    errorOf((signal) => takeMoments(signal, scale)).forEach(put);
  };
}

/**
 * Turns a block's partials, given in the order of their parts, into its rows of the result. Each slab is
 * valid until the next is taken, and the first partial is overwritten.
 */
export function* mergeBlock(plan: Plan, index: number, partials: Iterable<PartialSpectra>): Generator<Slab> {
  const block = plan.block(index);
  const writeRow = rowWriter(plan, block, sumPartials(partials, block.weights.count * layersOf(plan, block)));
  const rowsPerSlab = Math.min(block.rows.count, slabRows(plan));
  const bytes = new Uint8Array(slabBytes(plan, rowsPerSlab));
  for (let first = 0; first < block.rows.count; first += rowsPerSlab) {
    const slab = slabOver(plan, Math.min(rowsPerSlab, block.rows.count - first), bytes.fill(0).buffer);
    for (let at = 0; at < slab.rows; at++) writeRow(first + at, slab, at);
    yield slab;
  }
}
