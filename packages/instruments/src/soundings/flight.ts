// Which rows of a file make one profile: a balloon waits on the ground, sinks in a downdraft, bursts and falls.

/** Empirical. A flight takes at least this share of its steps in its own direction. A shuffled table takes half. */
const STEADY_SHARE = 0.75;
/** s. Rows that are farther apart in time belong to different flights. */
const LONGEST_PAUSE = 1800;

export interface Ascent {
  /** From the lowest up. A height may repeat. */
  readonly rows: number[];
  /** Those that were left out because the heights turn back. */
  readonly turnedBack: number[];
  /** False if the rows were in no order, and have been sorted. */
  readonly isFlight: boolean;
}

export function ascentOf(rows: readonly number[], heights: readonly number[]): Ascent {
  const peak = rows.reduce((top, row, i) => (heights[row] > heights[rows[top]] ? i : top), 0);
  const legs = [rows.slice(0, peak + 1), rows.slice(peak).reverse()];
  const isSteady = (leg: readonly number[]): boolean =>
    leg.filter((row, i) => i > 0 && heights[row] >= heights[leg[i - 1]]).length >=
    STEADY_SHARE * (leg.length - 1);
  const [up, down] = legs.map((leg) => heights[rows[peak]] - heights[leg[0]]);
  const [leg, other] = up >= down / 2 ? legs : legs.toReversed();
  // One row out of its place is more likely typed than flown.
  const isTyped = other.length === 2 && rows.length < 20;
  if (!isSteady(leg) || !isSteady(other) || isTyped)
    return { rows: rows.toSorted((a, b) => heights[a] - heights[b]), turnedBack: [], isFlight: false };
  let highest = -Infinity;
  const kept = new Set(leg.filter((row) => heights[row] === (highest = Math.max(highest, heights[row]))));
  return { rows: [...kept], turnedBack: rows.filter((row) => !kept.has(row)), isFlight: true };
}

/**
 * The rows of each profile, in time order. The rows of one time are a profile if each time covers the same heights again.
 * Otherwise they are flights, whose every level has a time of its own.
 */
export function profilesAmong(
  rows: readonly number[],
  heights: readonly number[],
  times: readonly number[],
): number[][] {
  const byTime = new Map<number, number[]>();
  for (const row of rows) if (!byTime.get(times[row])?.push(row)) byTime.set(times[row], [row]);
  const groups = [...byTime].sort(([a], [b]) => a - b).map(([, group]) => group);
  const spans = groups.map((group) =>
    group.reduce(
      ([low, high], row) => [Math.min(low, heights[row]), Math.max(high, heights[row])],
      [Infinity, -Infinity],
    ),
  );
  const overlaps = spans.filter(
    ([low, high], i) => i > 0 && Math.min(high, spans[i - 1][1]) > Math.max(low, spans[i - 1][0]),
  );
  const isOneHeight = rows.every((row) => heights[row] === heights[rows[0]]);
  if (isOneHeight || overlaps.length > (groups.length - 1) / 2) return groups;
  const flights: number[][][] = [];
  groups.forEach((group, i) => {
    if (i === 0 || times[group[0]] - times[groups[i - 1][0]] > LONGEST_PAUSE) flights.push([]);
    flights[flights.length - 1].push(group);
  });
  return flights.map((flight) => flight.flat());
}
