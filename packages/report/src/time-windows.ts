// A long record is shown as means over windows of time, so that no shower falls between the records that are kept.
import { fromDecibels, toDecibels } from '@dropspec/physics';

/** ms, from a second to a day. */
const ROUND_LENGTHS = [
  1 / 60,
  1 / 30,
  1 / 12,
  1 / 6,
  0.25,
  0.5,
  1,
  2,
  3,
  5,
  10,
  15,
  20,
  30,
  60,
  120,
  180,
  360,
  720,
  1440,
].map((minutes) => Math.round(minutes * 60_000));

export interface TimeWindows {
  /** ms. */
  readonly length: number;
  /** Of each window that has records: its middle in ms since 1970, and the records' places among the times. */
  readonly middles: readonly number[];
  readonly members: readonly (readonly number[])[];
}

/** The shortest round windows of which at most `most` hold all these ascending times, ms. */
export function timeWindows(times: readonly number[], most: number): TimeWindows {
  const steps = times.slice(1).map((time, i) => time - times[i]);
  const usualStep = steps.sort((a, b) => a - b)[steps.length >> 1];
  for (let i = 0; ; i++) {
    const length =
      ROUND_LENGTHS[i] ?? ROUND_LENGTHS[ROUND_LENGTHS.length - 1] * (1 << (i + 1 - ROUND_LENGTHS.length));
    // Records of a round length, which may be means already, must not be split between windows.
    if (ROUND_LENGTHS.includes(usualStep) && length % usualStep !== 0) continue;
    const windows = new Map<number, number[]>();
    for (let place = 0; place < times.length && windows.size <= most; place++) {
      const window = Math.floor(times[place] / length);
      if (!windows.get(window)?.push(place)) windows.set(window, [place]);
    }
    if (windows.size <= most)
      return {
        length,
        middles: [...windows.keys()].map((window) => (window + 0.5) * length),
        members: [...windows.values()],
      };
  }
}

export function averagingNote({ length }: TimeWindows): string {
  const [unit, size] =
    length < 60_000 ? ['s', 1000] : length < 3_600_000 ? ['min', 60_000] : ['h', 3_600_000];
  return `Showing means over ${length / size} ${unit}.`;
}

/** The mean of the values that are not missing. */
export function meanOf(values: readonly number[]): number {
  const present = values.filter((value) => !Number.isNaN(value));
  return present.reduce((sum, value) => sum + value, 0) / present.length;
}

/**
 * The mean of a moment over records. A reflectivity is averaged in mm⁶ m⁻³, and counts as zero where a record is dry,
 * which its water content of zero shows.
 */
export function meanMoment(name: string, values: readonly number[], waters: readonly number[]): number {
  if (!name.endsWith('reflectivity')) return meanOf(values);
  return toDecibels(meanOf(values.map((value, i) => (waters[i] === 0 ? 0 : fromDecibels(value)))) || NaN);
}
