// The echo of one row, before it is folded, attenuated and given its noise.
import type { BandedRow, ColumnRange } from '@dropspec/kernel';
import type { Batches } from './standard-error.ts';
import { union } from './sum-partials.ts';

export interface Signal {
  readonly batches: Batches;
  /** Of the radar's endless grid. */
  readonly bins: ColumnRange;
  /** From the batches to mm⁶ m⁻³ in each bin. NaN where the row is missing. */
  readonly factor: number;
  /** If not, it is a formula, and has no sampling error. */
  readonly integrated: boolean;
}

/** Adds `amount` times an echo, in mm⁶ m⁻³, that is the same in every batch of seeds. */
export function withEcho(signal: Signal, echo: BandedRow, amount: number): Signal {
  const bins = union(signal.bins, { first: echo.first, count: echo.values.length });
  const [ownAt, echoAt] = [signal.bins.first - bins.first, echo.first - bins.first];
  const added = (own: ArrayLike<number>, share: number): Float64Array => {
    const sum = new Float64Array(bins.count);
    for (let i = 0; i < own.length; i++) sum[ownAt + i] = signal.factor * own[i];
    for (let i = 0; i < echo.values.length; i++) sum[echoAt + i] += share * amount * echo.values[i];
    return sum;
  };
  const { layers, shares } = signal.batches;
  const mean = added(signal.batches.mean, 1);
  return {
    batches: {
      layers: layers.length === 1 ? [mean] : layers.map((own, i) => added(own, shares[i])),
      shares,
      mean,
    },
    bins,
    factor: 1,
    integrated: signal.integrated,
  };
}
