// Between an atmosphere on its own levels and the lists that a sweep file has under `profile`.
import { InputError, type Warn } from '@dropspec/common';
import {
  type Atmosphere,
  type CaseValue,
  isMissingValue,
  isOfRain,
  namesIn,
  profileOf,
  readSettings,
  settingAtHeight,
  type SettingName,
  settingNamed,
  smallestOf,
  type Sounding,
  TIMES,
} from '@dropspec/sweep';
import { valueProblem } from '../cases/columns.ts';
import { distributionsAtGates } from './distributions.ts';
import type { Profile } from './read-profile.ts';

/** m. A model's lowest level, or a launch site, is often this far above the lowest gate. */
const UNREMARKABLE_GAP = 50;

export function warnOfGapBelow({ name, atmosphere }: Profile, lowestGate: number, warn: Warn): void {
  const { temperature, pressure } = atmosphere[0].settings;
  const lowest = (temperature ?? pressure)?.heights[0] ?? 0;
  if (lowest - lowestGate > UNREMARKABLE_GAP)
    warn(
      `${name}: starts ${Math.round(lowest)} m above the radar, so the air is continued down to ${lowestGate} m`,
    );
}

function ownGates({ name, heights }: Profile): number[] {
  if (heights.some((own) => own.join() !== heights[0].join()))
    throw new InputError(
      `${name}: has other heights at each time. Name the gates, as in profile.height: {from: 150, to: 2400, step: 30}`,
    );
  return [...new Set(heights[0])].filter((height) => height > 0);
}

/** A row for each time. At some of several times, a gate may lie beyond the levels: its value is then missing. */
function rowsAt(
  { name: path, atmosphere }: Profile,
  name: SettingName,
  gates: readonly number[],
): CaseValue[][] {
  const rows = atmosphere.map((sounding) => gates.map((gate) => settingAtHeight(sounding, name, gate)));
  const unreached = gates.find((_, gate) => rows.every((row) => row[gate] === undefined));
  if (unreached !== undefined) {
    const { heights } = atmosphere.find(({ settings }) => settings[name])!.settings[name]!;
    throw new InputError(
      `${path}: has ${name} from ${heights[0]} to ${heights.at(-1)} m, and the profile has a gate at ${unreached} m. Extend the file, or narrow profile.height.`,
    );
  }
  const { fits } = settingNamed(name).field;
  for (const row of rows) {
    const odd = row.findIndex((value) => typeof value === 'number' && !Number.isNaN(value) && !fits?.(value));
    if (odd >= 0)
      throw new InputError(
        `${path}: at the gate at ${gates[odd]} m, the ${name} of ${valueProblem(name, Number(Number(row[odd]).toPrecision(5))).split('. ')[0]}. Narrow profile.height`,
      );
  }
  return rows.map((row) => row.map((value) => value ?? NaN));
}

/** The keys that stand for the file under `profile`. Without `wanted`, the gates are its own heights above the radar. */
export function atGates(
  profile: Profile,
  wanted: readonly number[] | undefined,
  warn: Warn,
): Record<string, unknown> {
  const { atmosphere, hasInterceptUnit } = profile;
  const gates = wanted ?? ownGates(profile);
  const columns = namesIn(atmosphere).map((name) => {
    // N0 keeps a stated unit, as whether that holds depends on mu.
    const withUnit = (value: CaseValue): CaseValue => (Number.isNaN(value) ? value : `${value} m-3 mm-1`);
    const bare = rowsAt(profile, name, gates);
    const rows = name === 'N0' && hasInterceptUnit ? bare.map((row) => row.map(withUnit)) : bare;
    const isSteady = rows.every((row) => row.every((value, gate) => Object.is(value, rows[0][gate])));
    const isLevel = rows.every((row) => row.every((value) => value === row[0]));
    return [name, isSteady ? rows[0] : isLevel ? rows.map(([value]) => [value]) : rows];
  });
  warnOfGapBelow(profile, smallestOf(gates), warn);
  return {
    height: gates,
    ...(atmosphere.length > 1 && { time: atmosphere.map(({ time }) => time) }),
    ...(Object.fromEntries(columns) as object),
    ...distributionsAtGates(profile.name, profile.distributions, gates),
  };
}

/** The inverse, for a section `profile` whose settings stand in it as lists. */
export function atmosphereOf(section: unknown): Atmosphere | undefined {
  const { settings } = readSettings({ profile: section });
  const profile = profileOf(settings);
  if (!profile) return undefined;
  const { height, ...byHeight } = profile.columns;
  const heights = height as number[];
  const ascending = [...heights.keys()].sort((a, b) => heights[a] - heights[b]);
  const { times = [undefined], columns: byTime = {} } =
    settings.cases!.find(({ name }) => name === TIMES) ?? {};
  return times.map((time, t): Sounding => {
    const entries = Object.entries({ ...byHeight, ...byTime, ...profile.fields }).flatMap(
      ([name, values]) => {
        const valueAt = (gate: number): CaseValue =>
          values[name in byHeight ? gate : name in byTime ? t : t * heights.length + gate];
        const isRain = isOfRain(name as SettingName);
        const gates = ascending.filter((gate) => isRain || !isMissingValue(valueAt(gate)));
        const levels = { heights: gates.map((gate) => heights[gate]), values: gates.map(valueAt) };
        return gates.length > 0 ? [[name, levels] as const] : [];
      },
    );
    return { time, settings: Object.fromEntries(entries) };
  });
}
