/** base^exponent for base ≥ 0. `**` and `Math.pow` round differently between Node versions; exp and log do not. */
export function power(base: number, exponent: number): number {
  return exponent === 0 ? 1 : Math.exp(exponent * Math.log(base));
}

export function square(x: number): number {
  return x * x;
}

export function cube(x: number): number {
  return x * x * x;
}

export function clamp(x: number, lowest: number, highest: number): number {
  return Math.min(highest, Math.max(lowest, x));
}

export function toDecibels(linear: number): number {
  return (10 / Math.LN10) * Math.log(linear);
}

export function fromDecibels(decibels: number): number {
  return Math.exp((Math.LN10 / 10) * decibels);
}

/** Σ coefficients[n]·xⁿ. */
export function polynomial(coefficients: readonly number[], x: number): number {
  let sum = 0;
  for (let n = coefficients.length - 1; n >= 0; n--) sum = sum * x + coefficients[n];
  return sum;
}

/** The root of a function that changes sign between `from` and `to`. Each halving gives one bit of it. */
export function bisect(f: (x: number) => number, from: number, to: number, halvings: number = 52): number {
  const startsNegative = f(from) < 0;
  for (let i = 0; i < halvings; i++) {
    const middle = (from + to) / 2;
    if (f(middle) < 0 === startsNegative) from = middle;
    else to = middle;
  }
  return (from + to) / 2;
}

/** ln Γ(x) for x > 0, to 1e-12: Stirling's series, after the recurrence has moved x above 10. */
export function logGamma(x: number): number {
  let shift = 1;
  for (; x < 10; x++) shift *= x;
  const series = polynomial([1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188], 1 / square(x)) / x;
  return (x - 0.5) * Math.log(x) - x + 0.5 * Math.log(2 * Math.PI) + series - Math.log(shift);
}

export interface MeanAndDeviation {
  readonly mean: number;
  readonly deviation: number;
}

/** The mean and the population standard deviation. */
export function meanAndDeviation(values: ArrayLike<number>): MeanAndDeviation {
  const centre = mean(values);
  let squares = 0;
  for (let i = 0; i < values.length; i++) squares += square(values[i] - centre);
  return { mean: centre, deviation: Math.sqrt(squares / values.length) };
}

/**
 * A smooth function of x ≥ `least`, by cubics through nodes that are `step` apart in ln x. Nodes are computed as they
 * are needed, and where they lie does not depend on what is asked.
 */
export function interpolatedInLog(
  f: (x: number) => number,
  least: number,
  step: number,
): (x: number) => number {
  const values: number[] = [];
  const at = (node: number): number => {
    while (values.length <= node) values.push(f(least * Math.exp((values.length - 1) * step)));
    return values[node];
  };
  return (x) => {
    const position = 1 + Math.max(0, Math.log(x / least) / step);
    const node = position | 0;
    const t = position - node;
    // Lagrange's weights for the nodes at −1, 0, 1 and 2.
    const outer = ((t + 1) * at(node + 2) - (t - 2) * values[node - 1]) * t * (t - 1);
    const inner = ((t - 1) * values[node] - t * values[node + 1]) * (t + 1) * (t - 2);
    return outer / 6 + inner / 2;
  };
}

/** Multiplies the values in place. */
export function scale(values: Float64Array, factor: number): Float64Array {
  for (let i = 0; i < values.length; i++) values[i] *= factor;
  return values;
}

/** P(a, x), the share of a gamma distribution of shape a > 0 that lies below x: Abramowitz and Stegun (1964), 6.5.29. */
export function gammaDistribution(a: number, x: number): number {
  // Ten standard deviations above the mean nothing is left, and the series would be long.
  if (x > a + 10 * Math.sqrt(a) + 30) return 1;
  let sum = 1;
  for (let n = 1, term = 1; term > 1e-15 * sum; n++) sum += term *= x / (a + n);
  return sum * Math.exp(a * Math.log(x) - x - logGamma(a + 1));
}

export function mean(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

export function quantile(values: Iterable<number>, share: number): number {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.floor(share * (sorted.length - 1))] ?? NaN;
}

export function modulo(value: number, period: number): number {
  return value - period * Math.floor(value / period);
}
