// Windows of time, which are counted from each midnight (UTC). Times are seconds since 1970.

const DAY = 86_400;

/** The start of the window that holds an instant. */
export function windowStart(instant: number, length: number): number {
  const midnight = DAY * Math.floor(instant / DAY);
  return midnight + length * Math.floor((instant - midnight) / length);
}

/** The last window of a day ends at midnight. */
export function windowLength(start: number, length: number): number {
  return Math.min(length, DAY * Math.floor(start / DAY + 1) - start);
}
