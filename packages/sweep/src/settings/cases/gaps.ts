// A profile's gates that lack a value. They are computed with stand-ins, and their spectra are then left missing.
import { type CaseTable, type CaseValue, type SettingName, SETTINGS } from '../settings.ts';
import { isMissingValue } from './columns.ts';

/** What a gate lacks, as flags. One that lacks only a setting of the air or the radar still dims those above with its rain. */
export const GAP = { none: 0, setting: 1, rain: 2 } as const;

export function isOfRain(name: SettingName): boolean {
  return SETTINGS[name].path.startsWith('dsd.');
}

function entriesOf(columns: CaseTable['columns'] = {}): [SettingName, readonly CaseValue[]][] {
  return Object.entries(columns) as [SettingName, readonly CaseValue[]][];
}

/** The `GAP` of each gate at each of so many times. */
export function gapsOf({ columns, fields, length }: CaseTable, times: number): number[] {
  const gaps = Array.from({ length: times * length }, (): number => GAP.none);
  for (const [name, values] of [...entriesOf(columns), ...entriesOf(fields)]) {
    const gap = isOfRain(name) ? GAP.rain : GAP.setting;
    for (let cell = 0; cell < gaps.length; cell++)
      if (isMissingValue(values[cell % values.length])) gaps[cell] |= gap;
  }
  return gaps;
}

/** Linear between two values. Names and whole numbers take the nearer. */
export function valueBetween(name: SettingName, from: CaseValue, to: CaseValue, share: number): CaseValue {
  const { isInteger } = SETTINGS[name].field;
  if (share === 0 || typeof from === 'string' || typeof to === 'string' || isInteger)
    return share <= 0.5 ? from : to;
  return Number((from + share * (to - from)).toPrecision(12));
}

/** The gases and the pressure above a gap depend on the air in it, so that comes from the gates around it. */
function bridged(name: SettingName, values: readonly CaseValue[], heights: readonly number[]): CaseValue[] {
  const ascending = [...heights.keys()].sort((a, b) => heights[a] - heights[b]);
  const filled = [...values];
  const anywhere = values.find((value) => !isMissingValue(value))!;
  for (let first = 0; first < values.length; first += heights.length) {
    const known = ascending.filter((gate) => !isMissingValue(values[first + gate]));
    let next = 0;
    for (const gate of ascending) {
      if (gate === known[next]) next++;
      else if (known.length === 0) filled[first + gate] = anywhere;
      else {
        const [below, above] = [known[next - 1] ?? known[0], known[next] ?? known[next - 1]];
        const share =
          below === above ? 0 : (heights[gate] - heights[below]) / (heights[above] - heights[below]);
        filled[first + gate] = valueBetween(name, values[first + below], values[first + above], share);
      }
    }
  }
  return filled;
}

/** Each of a profile's settings, with a value at every gate. */
export function filledProfile({ columns, fields }: CaseTable): [SettingName, readonly CaseValue[]][] {
  return [...entriesOf(columns), ...entriesOf(fields)].map(([name, values]) => {
    if (!values.some(isMissingValue)) return [name, values];
    if (!isOfRain(name)) return [name, bridged(name, values, columns.height as number[])];
    // One is within the range of every setting of the rain.
    const standIn = values.find((value) => !isMissingValue(value)) ?? 1;
    return [name, values.map((value) => (isMissingValue(value) ? standIn : value))];
  });
}
