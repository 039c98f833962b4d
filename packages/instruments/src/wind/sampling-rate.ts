// The rate of evenly spaced times that may have been rounded, as 32 Hz is to 0.03, 0.06, 0.09, 0.13.

/** Of a step: how far a clock may jitter, and the most that rounding may explain without hiding a lost sample. */
const JITTER = 0.02;
const MAX_ROUNDING = 0.4;

const short = (value: number, digits = 6): number => Number(value.toPrecision(digits));

/** The place of the last decimal that the times use, in s; 0 beyond a microsecond. */
function resolution(times: readonly number[]): number {
  for (let perSecond = 1; perSecond <= 1e6; perSecond *= 10) {
    const isWhole = (time: number): boolean =>
      Math.abs(time * perSecond - Math.round(time * perSecond)) < 1e-3;
    if (times.every(isWhole)) return 1 / perSecond;
  }
  return 0;
}

/** Makes the error for the time at an index. */
type Refusal = (index: number, message: string) => Error;

function stepsOf(times: readonly number[]): Float64Array {
  return Float64Array.from(times.slice(1), (time, i) => time - times[i]);
}

/** The number of each sample on an even clock, which skips those that have no row. */
export function sampleNumbers(times: readonly number[], refuse: Refusal): number[] {
  const steps = stepsOf(times);
  const backward = steps.findIndex((step) => step <= 0) + 1;
  if (backward > 0) {
    const cause = `the time ${times[backward]} s does not come after ${times[backward - 1]} s`;
    throw refuse(backward, `${cause}. Sort the rows, remove repeats, or write the times with more decimals.`);
  }
  const usual = steps.toSorted()[(steps.length - 1) >> 1];
  const single = steps.filter((step) => step < 1.5 * usual);
  const mean = single.reduce((sum, step) => sum + step) / single.length;
  let number = 0;
  return [0, ...Array.from(steps, (step) => (number += Math.max(1, Math.round(step / mean))))];
}

/** Hz: the roundest rate that fits the times of the samples with these numbers. */
export function samplingRate(times: readonly number[], numbers: readonly number[], refuse: Refusal): number {
  /** The index of the first time at which the spread about an even clock exceeds `tolerance`, or −1. */
  function firstStray(step: number, tolerance: number): number {
    let [earliest, latest] = [0, 0];
    return times.findIndex((time, i) => {
      earliest = Math.min(earliest, time - times[0] - numbers[i] * step);
      latest = Math.max(latest, time - times[0] - numbers[i] * step);
      return latest - earliest > tolerance;
    });
  }
  const whole = stepsOf(times);
  const steps = whole.map((step, i) => step / (numbers[i + 1] - numbers[i]));
  const usual = steps.toSorted()[(steps.length - 1) >> 1];
  const mean = (times[times.length - 1] - times[0]) / numbers[numbers.length - 1];
  const rounding = resolution(times);
  const tolerance = JITTER * mean + (rounding <= MAX_ROUNDING * mean ? rounding : 0);
  const uneven = (index: number, cause: string): Error =>
    refuse(index, `the sampling is uneven: ${cause}. Resample the wind evenly.`);

  const jump = steps.findIndex((step) => Math.abs(step - usual) > tolerance);
  if (jump >= 0) throw uneven(jump + 1, `a step of ${short(whole[jump])} s among steps of ${short(usual)} s`);
  // Times that are even as they stand were not rounded, and keep their own rate.
  const exact = firstStray(mean, 1e-4 * mean) < 0;
  for (let digits = 1; digits <= 12; digits++) {
    for (const rate of [short(1 / mean, digits), short(1 / short(mean, digits), 15)]) {
      if (firstStray(1 / rate, exact ? 2e-4 * mean : tolerance) < 0) return rate;
    }
  }
  const drift = firstStray(mean, 2 * tolerance);
  if (drift >= 0) throw uneven(drift, `the times drift away from their mean step of ${short(mean)} s`);
  return 1 / mean;
}
