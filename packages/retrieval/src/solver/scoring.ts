// Fisher scoring: Newton's method with the information for the Hessian, and with shorter steps where it overshoots.
import { Cholesky } from '@dropspec/kernel';
import { square } from '@dropspec/physics';
import { dot } from '../fit/linear-algebra.ts';

const MOST_STEPS = 40;
const SHORTEST_STEP = 1 / 64;
/** Makes the information invertible where nothing bears on an unknown. */
const RIDGE = 1e-6;

export interface Estimate {
  readonly mean: number;
  readonly deviation: number;
}

/** The cost near some unknowns, as a quadratic. */
export interface Expansion {
  /** −2 ln of the posterior, but for a constant. */
  cost: number;
  /** Minus half the cost's gradient. */
  readonly downhill: Float64Array;
  /** Fisher's information, which stands for half the cost's Hessian. Row by row, with the lower triangle filled. */
  readonly information: Float64Array;
}

export function emptyExpansion(size: number): Expansion {
  return { cost: 0, downhill: new Float64Array(size), information: new Float64Array(size * size) };
}

export interface Mode {
  readonly unknowns: Float64Array;
  readonly cost: number;
  /** Of the information there. A fixed unknown has a row of the unit matrix. */
  readonly factors: Cholesky;
}

export interface ScoringOptions {
  /** The places of the unknowns that stay as they start. */
  readonly fixed: readonly number[];
  /** It stops once a step would gain less than this. A gain of 1 is a move of one standard deviation. */
  readonly tolerance: number;
  /** A step that would gain less than this is the last, and is taken without a look at where it leads. */
  readonly trusted?: number;
  /** The most that each unknown may change in one step. */
  readonly reach: Float64Array;
}

function holdStill({ downhill, information }: Expansion, fixed: readonly number[]): void {
  const size = downhill.length;
  for (let k = 0; k < size; k++) information[k * size + k] += RIDGE;
  for (const place of fixed) {
    for (let k = 0; k < size; k++) information[place * size + k] = information[k * size + place] = 0;
    information[place * size + place] = 1;
    downhill[place] = 0;
  }
}

export function findMode(
  expandAt: (unknowns: Float64Array) => Expansion,
  start: Float64Array,
  { fixed, tolerance, trusted = 0, reach }: ScoringOptions,
): Mode {
  let unknowns = start;
  let expansion = expandAt(start);
  for (let step = 0; ; step++) {
    holdStill(expansion, fixed);
    const mode = { unknowns, cost: expansion.cost, factors: new Cholesky(expansion.information) };
    const move = mode.factors.solve(expansion.downhill);
    const gain = dot(move, expansion.downhill);
    if (step === MOST_STEPS || !(gain > tolerance)) return mode;
    let longest = 1;
    for (let k = 0; k < move.length; k++) longest = Math.min(longest, reach[k] / Math.abs(move[k]));
    const moved = (length: number): Float64Array => {
      const values = mode.unknowns.slice();
      for (let k = 0; k < move.length; k++) values[k] += length * longest * move[k];
      return values;
    };
    if (gain < trusted && longest === 1) return { ...mode, unknowns: moved(1), cost: mode.cost - gain };
    for (let length = 1; !(expansion.cost < mode.cost); length /= 4) {
      if (length < SHORTEST_STEP) return mode;
      unknowns = moved(length);
      expansion = expandAt(unknowns);
    }
  }
}

/** A function of the unknowns near some values of them. */
export interface Linear {
  readonly value: number;
  readonly gradient: Float64Array;
}

/** Over several modes. The variance is that between them, plus the mean of that within each. */
export function mixed<Part extends Pick<Mode, 'factors'> & { readonly weight: number }>(
  parts: readonly Part[],
  quantity: (part: Part) => Linear,
): Estimate {
  const each = parts.map((part) => {
    const { value, gradient } = quantity(part);
    return { weight: part.weight, value, variance: part.factors.variance(gradient) };
  });
  const total = each.reduce((sum, { weight }) => sum + weight, 0);
  const mean = each.reduce((sum, { weight, value }) => sum + weight * value, 0) / total;
  const variance =
    each.reduce((sum, one) => sum + one.weight * (square(one.value - mean) + one.variance), 0) / total;
  return { mean, deviation: Math.sqrt(variance) };
}
