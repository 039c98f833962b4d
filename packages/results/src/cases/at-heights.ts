// A file's settings by height, taken to a profile's gates.
import { InputError, type Warn } from '@dropspec/common';
import { type CaseValue, isMissingValue, type SettingName } from '@dropspec/sweep';
import type { FileColumn, FileColumns } from './columns.ts';

interface Level {
  readonly height: number;
  readonly value: CaseValue;
}

/** Linear in height. A name is that of the nearer level. */
function valueBetween(below: Level, above: Level, height: number): CaseValue {
  const share = (height - below.height) / (above.height - below.height);
  if (typeof below.value === 'string' || typeof above.value === 'string')
    return (share < 0.5 ? below : above).value;
  return Number((below.value + share * (above.value - below.value)).toPrecision(12));
}

function interpolated(
  path: string,
  name: SettingName,
  levels: readonly Level[],
  gates: readonly number[],
): CaseValue[] {
  return gates.map((height) => {
    const above = levels.findIndex((level) => level.height >= height);
    if (levels[above]?.height === height) return levels[above].value;
    if (above > 0) return valueBetween(levels[above - 1], levels[above], height);
    const extent = levels.length > 0 ? `from ${levels[0].height} to ${levels.at(-1)!.height} m` : 'nowhere';
    throw new InputError(
      `${path}: has ${name} ${extent}, and the profile has a gate at ${height} m. Extend the file, or narrow profile.height.`,
    );
  });
}

/** Without `wanted`, the gates are the file's own heights above the radar. */
export function atHeights(
  path: string,
  { settings }: FileColumns,
  wanted: readonly number[] | undefined,
  warn: Warn,
): FileColumns {
  const heights = settings.get('height')?.values as number[] | undefined;
  if (!heights) throw new InputError(`${path}: has no column height. Add it, in metres above the radar.`);
  const seen = new Set<number>();
  const odd = heights.findIndex((height) => Number.isNaN(height) || seen.size === seen.add(height).size);
  if (odd >= 0)
    throw new InputError(
      `${path}, row ${odd + 1}: the height is missing, or is that of an earlier row. Give each row its own.`,
    );
  const ascending = [...heights.keys()].sort((a, b) => heights[a] - heights[b]);
  const gates = wanted ?? ascending.map((i) => heights[i]).filter((height) => height > 0);
  const columns = [...settings].map(([name, { values, unit }]): [SettingName, FileColumn] => {
    const levels = ascending
      .map((i) => ({ height: heights[i], value: values[i] }))
      .filter(({ value }) => !isMissingValue(value));
    if (name === 'height') return [name, { unit, values: [...gates] }];
    if (levels.length < heights.length)
      warn(
        `${path}: ${name} is missing at ${heights.length - levels.length} of ${heights.length} heights, and is interpolated across them`,
      );
    return [name, { unit, values: interpolated(path, name, levels, gates) }];
  });
  return { settings: new Map(columns) };
}
