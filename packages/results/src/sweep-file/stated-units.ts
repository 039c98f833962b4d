// Arrays that state their unit, as {values, units}. The Python module writes a DataArray so.
import { conversion, isMapping, unitFactor } from '@dropspec/common';
import { foldKey, type Mistake, type SettingName, settingAt, settingNamed } from '@dropspec/sweep';

/** The unit of N0 in a result whose mu is not 0. */
const OF_INTERCEPT = /^m-3(?: mm(?:-?[\d.]+|\^\(-1-mu\)))?$/;
const SEA_LEVEL = /s\.?l\b|sea/i;
/** No setting lies deeper in a sweep, and a YAML alias may hold itself. */
const DEEPEST = 5;

function mapped(values: unknown, convert: (value: number) => unknown): unknown {
  if (Array.isArray(values)) return values.map((value) => mapped(value, convert));
  return typeof values === 'number' ? convert(values) : values;
}

/** Undefined if the unit does not fit. The setting's own unit keeps every bit, and so the sweep's id. */
function inOwnUnit(name: SettingName, values: unknown, units: string, isStep: boolean): unknown {
  const own = settingNamed(name).field.unit ?? '1';
  if (name === 'N0' && OF_INTERCEPT.test(units)) return values;
  if (name !== 'altitude' && SEA_LEVEL.test(units)) return undefined;
  const factor = unitFactor(units, own);
  if (factor === undefined) return undefined;
  const convert = isStep ? (value: number): number => value * factor : conversion(units, own)!;
  if (factor === 1 && convert(0) === 0) return values;
  return mapped(values, (value) => {
    const converted = Number(convert(value).toPrecision(12));
    // N0 keeps a stated unit, as whether that holds depends on mu.
    return name === 'N0' ? `${converted} ${own}` : converted;
  });
}

/** The document with bare numbers in place of those arrays. `setting` is the one that `path` lies within. */
export function withoutStatedUnits(
  written: unknown,
  mistakes: Mistake[],
  path: string = '',
  setting?: SettingName,
  depth: number = 0,
): unknown {
  if (depth > DEEPEST) return written;
  if (Array.isArray(written))
    return written.map((item) => withoutStatedUnits(item, mistakes, path, setting, depth + 1));
  if (!isMapping(written) || written instanceof Date) return written;
  const { values, units } = written;
  if (values === undefined || typeof units !== 'string')
    return Object.fromEntries(
      Object.entries(written).map(([key, item]) => {
        const inner = path ? `${path}.${key}` : key;
        return [
          key,
          withoutStatedUnits(item, mistakes, inner, setting ?? settingAt(inner) ?? settingAt(key), depth + 1),
        ];
      }),
    );
  const key = foldKey(path.split('.').at(-1)!);
  if (!setting) {
    if (key === 'time' && unitFactor(units, 's') !== 1)
      mistakes.push({ path, message: `has the unit ${JSON.stringify(units)}. Give dates and times` });
    return values;
  }
  const bare = key === 'count' ? values : inOwnUnit(setting, values, units, key === 'step');
  if (bare !== undefined) return bare;
  const own = settingNamed(setting).field.unit ?? '1';
  const fix = `Convert it to ${own === '1' ? 'a bare number' : own}${setting === 'height' ? ' above the radar' : ''}`;
  mistakes.push({ path, message: `has the unit ${JSON.stringify(units)}, which does not fit. ${fix}` });
  return values;
}
