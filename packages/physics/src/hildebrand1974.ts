// Hildebrand and Sekhon (1974): the noise is the largest set of weakest bins that scatters no more than noise does.
import { square } from './maths.ts';

export interface Noise {
  /** The mean in a bin, in the spectrum's unit. */
  readonly level: number;
  /** Values above this are signal. */
  readonly threshold: number;
}

/** For a spectrum that is the mean of `averages`. Bins that are not above zero are left out. */
export function noiseByScatter(values: Float32Array | Float64Array, averages: number): Noise {
  const sorted = values.filter((value) => value > 0).sort();
  let noise = { level: 0, threshold: 0 };
  let sum = 0;
  let squares = 0;
  sorted.forEach((value, i) => {
    sum += value;
    squares += square(value);
    const level = sum / (i + 1);
    const variance = squares / (i + 1) - square(level);
    // A set's variance is itself uncertain. Without this allowance, pure noise would often fail at any size.
    const allowance = 1 + Math.sqrt(8 / (i + 1));
    if (averages * variance <= allowance * square(level)) noise = { level, threshold: value };
  });
  return noise;
}
