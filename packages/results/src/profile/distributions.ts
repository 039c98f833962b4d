// A file's size distributions, taken from its levels to a profile's gates.
import { InputError } from '@dropspec/common';
import type { GriddedDsd } from '@dropspec/instruments';

/** Those of one time. */
export interface DistributionLevels {
  readonly classes: GriddedDsd['classes'];
  /** Above the radar, m, ascending. */
  readonly heights: readonly number[];
  at(level: number): number[];
}

/** Each class is linear in height. Null where the levels do not reach. */
function distributionAt(levels: DistributionLevels, gate: number): number[] | null {
  const { heights } = levels;
  const above = heights.findIndex((height) => height >= gate);
  if (heights[above] === gate) return levels.at(above);
  if (above <= 0) return null;
  const share = (gate - heights[above - 1]) / (heights[above] - heights[above - 1]);
  const upper = levels.at(above);
  return levels.at(above - 1).map((lower, c) => lower + share * (upper[c] - lower));
}

/** The keys that stand for them under `profile`. `times` has the levels of each time, where its file has any. */
export function distributionsAtGates(
  path: string,
  times: readonly (DistributionLevels | undefined)[],
  gates: readonly number[],
): object {
  const first = times.find(Boolean);
  if (!first) return {};
  const { lower, upper } = first.classes;
  const columns = times.map((levels) => {
    if (
      !levels ||
      levels.classes.lower.join() !== lower.join() ||
      levels.classes.upper.join() !== upper.join()
    )
      throw new InputError(
        `${path}: not all have N(D) in the same size classes. Name the files of one model or instrument.`,
      );
    return gates.map((gate) => distributionAt(levels, gate));
  });
  const unreached = gates.find((_, gate) => columns.every((column) => !column[gate]));
  if (unreached !== undefined)
    throw new InputError(
      `${path}: has N(D) from ${first.heights[0]} to ${first.heights.at(-1)} m, and the profile has a gate at ${unreached} m. Extend the file, or narrow profile.height.`,
    );
  return { diameter_min: lower, diameter_max: upper, concentration: times.length > 1 ? columns : columns[0] };
}
