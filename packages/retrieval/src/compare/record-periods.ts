// When a disdrometer's records were measured, and which of them holds an instant.
import { guessIntervals } from '@dropspec/instruments';
import type { Periods, Sweep } from '@dropspec/sweep';

/** s, for a record that is alone and does not state its length. */
const USUAL_INTERVAL = 60;

export function periodsOf({ settings, inputs }: Sweep, times: Float64Array): Periods {
  const known = inputs.dsd?.periods;
  if (known?.lengths.every((length) => length > 0)) return known;
  // A result keeps the times of its records, but not their periods.
  const stamp = settings.mean_over
    ? 'start'
    : (settings.stamp ?? (known && known.starts[0] !== times[0] ? 'end' : 'start'));
  const guesses = guessIntervals(times, stamp);
  const lengths = times.map(
    (time) => settings.mean_over ?? settings.interval ?? (guesses.get(time) || USUAL_INTERVAL),
  );
  return {
    starts: times.map((time, i) => (stamp === 'end' ? time - lengths[i] : time)),
    lengths,
    assumed: [
      `a record is taken to last ${lengths[0]} s and to have its time at its ${stamp} (interval and stamp set those)`,
    ],
  };
}

/** Gives the index of the record that holds an instant, or −1. A record holds the end that it is stamped at. */
export function recordFinder(times: Float64Array, { starts, lengths }: Periods): (instant: number) => number {
  const byStart = [...times.keys()].sort((a, b) => starts[a] - starts[b]);
  const hasBegun = (record: number, instant: number): boolean =>
    times[record] === starts[record] ? instant >= starts[record] : instant > starts[record];
  return (instant) => {
    let [begun, later] = [0, byStart.length];
    while (begun < later) {
      const middle = (begun + later) >> 1;
      if (hasBegun(byStart[middle], instant)) begun = middle + 1;
      else later = middle;
    }
    const record = byStart[begun - 1];
    const end = starts[record] + lengths[record];
    return instant < end || (instant === end && times[record] !== starts[record]) ? record : -1;
  };
}
