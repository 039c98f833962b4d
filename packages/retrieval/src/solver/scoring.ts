// Fisher scoring: Newton's method with the information for the Hessian, and Levenberg's damping where it overshoots.
import { Cholesky, emptyExpansion, type Expansion } from '@dropspec/kernel';
import { square } from '@dropspec/physics';
import { dot, holdStill, type Linear, zeros } from './linear-algebra.ts';

const MOST_STEPS = 60;
/**
 * Empirical. A damping of 1 is the precision of a prior whose deviation is an unknown's reach. A poor step raises it to a multiple
 * of the gain that it promised. Above the slight value it hides how much is left to gain.
 */
const DAMPING = { ofGain: 2, rise: 4, fall: 3, slight: 3 };
/** A step is poor if it gains less than this share of its promise. */
const POOR_STEP = 0.25;
/** Makes the information invertible where nothing bears on an unknown. */
const RIDGE = 1e-6;

export interface Estimate {
  readonly mean: number;
  readonly deviation: number;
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

function invertible(expansion: Expansion, fixed: readonly number[]): Expansion {
  const size = expansion.downhill.length;
  for (let k = 0; k < size; k++) expansion.information[k * size + k] += RIDGE;
  holdStill(expansion, fixed);
  return expansion;
}

/** Kept between fits, as a step into fresh memory would take a sixth longer. */
let rooms: readonly Expansion[] = [];

/** `expandAt` may overwrite its `room`, and give that. */
export function findMode(
  expandAt: (unknowns: Float64Array, room: Expansion) => Expansion,
  start: Float64Array,
  { fixed, tolerance, trusted = 0, reach }: ScoringOptions,
): Mode {
  if (rooms[0]?.downhill.length !== start.length) rooms = [0, 1].map(() => emptyExpansion(start.length));
  const [one, other] = rooms;
  let [unknowns, here, damping] = [start, invertible(expandAt(start, one), fixed), 0];
  const [factors, diagonal] = [new Cholesky(start.length), zeros(start.length)];
  const undamped = (): Cholesky => (damping > 0 ? factors.factorize(here.information) : factors);
  for (let step = 0; ; step++) {
    for (let k = 0; k < start.length; k++) diagonal[k] = damping / square(reach[k]);
    const next = factors.factorize(here.information, diagonal).solve(here.downhill);
    const gain = dot(next, here.downhill);
    if (step === MOST_STEPS || !(gain > tolerance)) return { unknowns, cost: here.cost, factors: undamped() };
    let length = 1;
    for (let k = 0; k < next.length; k++) length = Math.min(length, reach[k] / Math.abs(next[k]));
    for (let k = 0; k < next.length; k++) next[k] = unknowns[k] + length * next[k];
    const promise = gain * length * (2 - length);
    if (gain < trusted && damping <= DAMPING.slight)
      return { unknowns: next, cost: here.cost - promise, factors: undamped() };
    const there = expandAt(next, here === one ? other : one);
    if (!(here.cost - there.cost > POOR_STEP * promise))
      damping = Math.max(DAMPING.rise * damping, DAMPING.ofGain * gain);
    else if (length === 1) damping /= DAMPING.fall;
    if (there.cost < here.cost) [unknowns, here] = [next, invertible(there, fixed)];
  }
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
