import { INTEGRALS } from '@dropspec/kernel';
import { unitCloudAt } from '../compute/cloud.ts';
import { layersOf, type PartialSpectra } from '../compute/compute-job.ts';
import { type Distributions, distributionsOf, interceptAt } from '../compute/distributions.ts';
import { INTEGRAL } from '../compute/quadrature.ts';
import { seedCount } from '../compute/turbulence.ts';
import type { Cursor } from '../plan/motions.ts';
import type { Plan, Share } from '../plan/plan.ts';
import { GAP } from '../settings/cases/gaps.ts';
import type { Point, SettingName } from '../settings/settings.ts';
import { notchFinder } from './notch.ts';
import { pathTracer } from './path.ts';
import { Row } from './row.ts';
import { type Signal, withEcho } from './signal.ts';
import { type Slab, slabBytes, slabOver, slabRows } from './slab.ts';
import type { Batches } from './standard-error.ts';
import { withPartial } from './sum-partials.ts';

/** Of the settings that can vary within one motion, those that the notch's place and the cloud's echo depend on. */
const OF_NOTCH = [
  'frequency',
  'scattering',
  'permittivity',
  'updraft',
  'broadening',
  'horizontal_wind',
] as const;
const OF_CLOUD = [...OF_NOTCH, 'k_squared', 'cloud_diameter'] as const;

const MOST_REMEMBERED = 1024;

/** Calls `make` once for points that agree in these settings. */
function remembered<T>(names: readonly SettingName[], make: (point: Point) => T): (point: Point) => T {
  const known = new Map<string, T>();
  return (point) => {
    const key = names.map((name) => point[name]).join();
    if (!known.has(key)) {
      if (known.size === MOST_REMEMBERED) known.clear();
      known.set(key, make(point));
    }
    return known.get(key)!;
  };
}

/** Fills slabs with a share's rows. It is a class because V8 would compile a closure anew for many of the shares. */
class RowWriter {
  readonly #plan: Plan;
  readonly #share: Share;
  readonly #sum: PartialSpectra;
  readonly #pathTo: ReturnType<typeof pathTracer>;
  readonly #distributions: Distributions;
  readonly #cursor: Cursor;
  /** The share of the seeds in each layer. */
  readonly #shares: number[];
  readonly #cloudOf = remembered(OF_CLOUD, (point) => unitCloudAt(this.#plan.sweep, point));
  readonly #finderOf = remembered(OF_NOTCH, (point) => notchFinder(this.#plan, point));

  constructor(plan: Plan, share: Share, sum: PartialSpectra, pathTo: ReturnType<typeof pathTracer>) {
    [this.#plan, this.#share, this.#sum, this.#pathTo] = [plan, share, sum, pathTo];
    this.#distributions = distributionsOf(plan.sweep);
    this.#cursor = plan.motions.cursor(share.motion);
    const [count, seeds] = [layersOf(plan, share), seedCount(plan.sweep)];
    this.#shares = Array.from({ length: count }, (_, layer) => Math.ceil((seeds - layer) / count) / seeds);
  }

  /** Writes `count` of the share's own rows, from `first` on, into the slab from its row `at` on. */
  write(first: number, count: number, slab: Slab, at: number): void {
    for (let i = 0; i < count; i++) this.#writeRow(first + i, slab, at + i);
  }

  #layerAt(index: number): Float32Array {
    const { spectra, bins } = this.#sum;
    return spectra.subarray(index * bins.count, (index + 1) * bins.count);
  }

  /** A weight's signal, and the batches of seeds that it is the sum of. */
  #batchesOf(weight: number): Batches {
    const shares = this.#shares;
    if (shares.length === 1) {
      const mean = this.#layerAt(weight);
      return { layers: [mean], shares, mean };
    }
    const layers = shares.map((_, layer) => this.#layerAt(weight * shares.length + layer));
    const mean = new Float64Array(this.#sum.bins.count);
    for (const layer of layers) for (let i = 0; i < mean.length; i++) mean[i] += layer[i];
    return { layers, shares, mean };
  }

  #writeRow(own: number, { values }: Slab, at: number): void {
    const { variables, bins, motions } = this.#plan;
    const cursor = this.#cursor;
    const share = this.#share;
    const sum = this.#sum;
    const { point } = cursor;
    cursor.moveTo(share.weights.first * motions.scales + own);
    const weight = Math.floor(own / motions.scales);
    // A gate whose spectrum is missing still dims those above with all that is known of it.
    const amount = (point.gap ?? 0) & GAP.rain ? 0 : interceptAt(point) * this.#distributions.factorOf(point);
    const factor = cursor.isMissing ? NaN : amount;
    const rain = (integral: number): number => amount * sum.integrals[weight * INTEGRALS + integral];
    let signal: Signal = {
      batches: this.#batchesOf(weight),
      bins: sum.bins,
      factor,
      integrated: share.integrated,
    };
    let attenuation = rain(INTEGRAL.attenuation);
    if (point.cloud_water && !Number.isNaN(amount)) {
      const cloud = this.#cloudOf(point);
      if (!cursor.isMissing) signal = withEcho(signal, cloud.echo, point.cloud_water);
      attenuation += point.cloud_water * cloud.attenuation;
    }
    const path = this.#pathTo(own, point, attenuation);
    const spectrum = (values[0] as Float32Array).subarray(at * bins, at * bins + point.bins);
    const row = new Row(
      {
        point,
        signal,
        rain,
        attenuation,
        path,
        volumeSigma: sum.volumeSigma ?? 0,
        notchFinder: this.#finderOf,
      },
      cursor.row,
      spectrum,
    );
    for (let i = 0; i < variables.length; i++) {
      const value = variables[i].valueIn(row);
      if (typeof value === 'number') {
        values[i][at] = cursor.isMissing ? NaN : value;
        continue;
      }
      if (value !== spectrum) values[i].set(value, at * bins);
      if (point.bins < bins) values[i].fill(NaN, at * bins + point.bins, (at + 1) * bins);
    }
  }
}

/**
 * Gives a function that takes what each of a block's jobs gave, in the order of their parts, and gives the rows that are
 * finished by it. Each slab is valid until the next is taken, and partials are overwritten.
 */
export function blockMerger(
  plan: Plan,
  index: number,
): (partials: readonly PartialSpectra[]) => Generator<Slab> {
  const block = plan.block(index);
  const pathTo = pathTracer();
  const rowsPerSlab = Math.min(block.rows, slabRows(plan));
  const bytes = new Uint8Array(slabBytes(plan, rowsPerSlab));
  let slab = slabOver(plan, rowsPerSlab, bytes.buffer);

  function* rowsOf(share: Share, sum: PartialSpectra): Generator<Slab> {
    const writer = new RowWriter(plan, share, sum, pathTo);
    for (let own = 0; own < share.rows.count;) {
      const row = share.rows.first + own;
      const at = row % rowsPerSlab;
      if (at === 0 && row > 0) slab = slabOver(plan, Math.min(rowsPerSlab, block.rows - row), bytes.buffer);
      const count = Math.min(share.rows.count - own, slab.rows - at);
      writer.write(own, count, slab, at);
      own += count;
      if (at + count === slab.rows) yield slab;
    }
  }

  let [shares, pieces] = [0, 0];
  let sum: PartialSpectra | undefined;
  return function* (partials) {
    for (const partial of partials) {
      const share = block.shares[shares];
      sum = withPartial(sum, partial, share.weights.count * layersOf(plan, share));
      if (++pieces < plan.piecesOf(share)) continue;
      if (!sum) throw new Error('A block has no spectra to sum');
      yield* rowsOf(share, sum);
      [shares, pieces, sum] = [shares + 1, 0, undefined];
    }
  };
}
