import { square } from '@dropspec/physics';

/** Independent batches of seeds. Each layer is its batch's mean signal times its share of the seeds. */
export interface Batches {
  readonly layers: readonly ArrayLike<number>[];
  readonly shares: readonly number[];
  /** The sum of the layers: the mean over all seeds. */
  readonly mean: ArrayLike<number>;
}

/**
 * The standard error of any statistics of the mean signal, by the jackknife for unequal groups (Busing,
 * Meijer and van der Leeden 1999). Leaving one batch out keeps the tails nearly whole, so it also suits an
 * edge, which one batch's own few seeds would misplace.
 */
export function jackknife(
  { layers, shares, mean }: Batches,
  statistics: (signal: ArrayLike<number>) => ArrayLike<number>,
): Float64Array {
  const whole = statistics(mean);
  const rest = new Float64Array(mean.length);
  const pseudoValues = layers.map((layer, l) => {
    for (let i = 0; i < rest.length; i++) rest[i] = Math.max(0, mean[i] - layer[i]) / (1 - shares[l]);
    const without = statistics(rest);
    // Kept as departures from the whole, which loses no digits.
    const departures = new Float64Array(whole.length);
    for (let k = 0; k < whole.length; k++) departures[k] = (1 / shares[l] - 1) * (whole[k] - without[k]);
    return departures;
  });
  return new Float64Array(whole.length).map((_, k) => {
    let centre = 0;
    for (let l = 0; l < layers.length; l++) centre += shares[l] * pseudoValues[l][k];
    let variance = 0;
    for (let l = 0; l < layers.length; l++)
      variance += square(pseudoValues[l][k] - centre) / (1 / shares[l] - 1);
    return Math.sqrt(variance / layers.length);
  });
}
