import { LIMITS } from '../limits.ts';
import { ValueError } from './units.ts';

export interface Range {
  readonly from: number;
  readonly to: number;
  readonly step?: number;
  readonly count?: number;
  readonly scale?: 'linear' | 'log';
}

/** To 12 significant digits, so that a value can be selected by the decimal that the user typed. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12)) + 0;
}

function countOf({ from, to, step, count, scale }: Range): number {
  if ((step === undefined) === (count === undefined))
    throw new ValueError('a range needs either step or count');
  if (step === undefined) {
    if (count === 1 && from !== to)
      throw new ValueError('a range includes both ends, so count must be 2 or more');
    return count as number;
  }
  if (scale === 'log') throw new ValueError('a log range takes count, not step');
  if (step === 0) throw new ValueError('the step is zero. Give the distance between values');
  if (step < 0 && to > from) throw new ValueError('the step is negative, but the range ascends');
  const steps = Math.abs((to - from) / step);
  const whole = Math.round(steps);
  if (Math.abs(steps - whole) > 1e-9 * steps) {
    const end = tidy(from + Math.sign(to - from) * Math.abs(step) * Math.max(1, whole));
    throw new ValueError(`a step of ${step} does not divide ${from} to ${to}. End at ${end}, or give count`);
  }
  return whole + 1;
}

/** Every value of a range, both ends included. */
export function expandRange(range: Range): number[] {
  const { from, to, scale } = range;
  const count = countOf(range);
  if (count > LIMITS.axisLength) {
    throw new ValueError(`the range has ${count} values, and the limit is ${LIMITS.axisLength}. Take fewer`);
  }
  if (scale === 'log' && !(from > 0 && to > 0))
    throw new ValueError('a log range needs both ends above zero');
  return Array.from({ length: count }, (_, i) => {
    if (i === 0) return from;
    if (i === count - 1) return to;
    const share = i / (count - 1);
    if (scale === 'log') return tidy(from * Math.exp(share * Math.log(to / from)));
    // Near zero, rounding errors are those of the ends, so digits are counted from the larger end.
    const digits = 13 - Math.ceil(Math.log(Math.max(Math.abs(from), Math.abs(to))) / Math.LN10);
    return tidy(Number((from + share * (to - from)).toFixed(Math.min(digits, 100))));
  });
}
