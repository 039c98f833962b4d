import { conversion, plainCharacters, unitFactor } from '@dropspec/common';

/** As in `1,234`, whose comma may be a decimal one. */
const AMBIGUOUS_COMMA = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** As in `0,08 cm-4` or `15 1/cm`. */
const NUMBER_AND_UNIT = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)\s*(|[^\d\s.,].*|1\s*\/.*)$/i;

/** For each unit of a setting, the others that it may be given in, likeliest first. */
const OTHER_UNITS: Readonly<Record<string, readonly string[]>> = {
  GHz: ['Hz', 'MHz', 'THz'],
  Hz: ['kHz', 's-1'],
  'm s-1': ['cm s-1', 'mm s-1', 'km h-1', 'kt'],
  degree: ['deg', 'degrees', '°', 'rad', 'mrad'],
  m: ['km', 'meters', 'metres'],
  mm: ['um', 'm', 'cm', 'micron', 'microns'],
  cm2: ['mm2', 'm2'],
  degC: ['K', '°C', 'C', 'celsius', 'degree_Celsius', 'degrees_C', 'degree_C', 'kelvin'],
  hPa: ['Pa', 'kPa', 'mbar', 'mb', 'bar'],
  s: ['ms', 'sec', 'seconds', 'min', 'minute', 'minutes', 'h', 'hour', 'hours', 'd', 'day'],
  'kg m-3': ['g cm-3', 'g m-3'],
  'g m-3': ['kg m-3', 'mg m-3', 'g cm-3'],
  'Pa s': ['uPa s', 'mPa s', 'kg m-1 s-1'],
  'm2 s-3': ['cm2 s-3', 'W kg-1'],
  'mm-1': ['m-1', 'cm-1'],
  'm-3 mm-1': ['mm-1 m-3', 'm-4', 'cm-4'],
  'K km-1': ['K m-1', 'degC km-1', '°C km-1', 'C km-1'],
  '%': ['percent'],
  'mm h-1': ['mm hr-1', 'mm day-1'],
};

/** One spelling for `m/s`, `m s-1` and `m·s^-1`. */
function spelling(unit: string): string {
  const [above, ...below] = plainCharacters(unit)
    .toLowerCase()
    .replace(/[\^()[\]{}]|\*\*/g, '')
    .split('/');
  const inverted = below
    .join(' ')
    .replace(/([a-z]+)(\d*)/g, (_, name, exponent) => `${name}-${exponent || 1}`);
  return `${above.trim() === '1' ? '' : above}${inverted}`.replace(/[\s·⋅*.]/g, '');
}

/** The units that a setting in `unit` may be given in. */
export function unitsFor(unit: string): string[] {
  return [unit, ...(OTHER_UNITS[unit] ?? [])];
}

/** A value that a setting cannot take. The message gives the cause and the fix. */
export class ValueError extends Error {}

export interface NumberWithUnit {
  readonly value: number;
  /** Empty for a bare number. */
  readonly unit: string;
}

export function splitUnit(written: number | string): NumberWithUnit {
  if (typeof written === 'number') return { value: written, unit: '' };
  const match = NUMBER_AND_UNIT.exec(plainCharacters(written));
  if (!match) {
    throw new ValueError(
      `${JSON.stringify(written)} is not a number. Write one as 0.45, and several as [0.25, 0.45]`,
    );
  }
  const [, digits, unit] = match;
  if (AMBIGUOUS_COMMA.test(digits)) {
    const readings = `${digits.replace(',', '')} or ${digits.replace(',', '.')}`;
    throw new ValueError(`"${digits}" could mean ${readings}. Write it without the comma`);
  }
  return { value: Number(digits.replace(',', '.')), unit };
}

/** The value in `target`. A difference, such as a range's step, is converted without the offset. */
export function inUnit(
  { value, unit }: NumberWithUnit,
  target: string,
  isDifference: boolean = false,
): number {
  if (unit === '') return value;
  const known = unitsFor(target);
  const found = known.find((name) => spelling(name) === spelling(unit));
  if (found) return isDifference ? value * unitFactor(found, target)! : conversion(found, target)!(value);
  const fix = target === '1' ? 'It takes a bare number' : `Use ${known.join(', ')}`;
  throw new ValueError(`${JSON.stringify(unit)} is not a unit of this setting. ${fix}`);
}

/** The unit that would make sense of a bare number which makes none in `target`. */
export function likelyUnit(
  value: number,
  target: string,
  fits: (converted: number) => boolean,
): string | undefined {
  return unitsFor(target).find((unit) => fits(conversion(unit, target)!(value)));
}
