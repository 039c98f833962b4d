/** As in `1,234`, whose comma may be a decimal one. */
const AMBIGUOUS_COMMA = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** As in `0,08 cm-4` or `15 1/cm`. */
const NUMBER_AND_UNIT = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)\s*(|[^\d\s.,].*|1\s*\/.*)$/i;
/** value·factor + offset is in the setting's own unit. */
type Conversion = number | readonly [factor: number, offset: number];

/** For each unit of a setting, the others that it may be given in, likeliest first. */
const OTHER_UNITS: Readonly<Record<string, Readonly<Record<string, Conversion>>>> = {
  GHz: { Hz: 1e-9, MHz: 1e-3, THz: 1e3 },
  Hz: { kHz: 1e3, 's-1': 1 },
  'm s-1': { 'cm s-1': 0.01, 'mm s-1': 1e-3, 'km h-1': 1 / 3.6, kt: 1852 / 3600 },
  degree: { deg: 1, degrees: 1, '°': 1, rad: 180 / Math.PI, mrad: 0.18 / Math.PI },
  m: { km: 1e3, meters: 1, metres: 1 },
  mm: { um: 1e-3, m: 1e3, cm: 10, micron: 1e-3, microns: 1e-3 },
  cm2: { mm2: 0.01, m2: 1e4 },
  degC: {
    K: [1, -273.15],
    '°C': 1,
    C: 1,
    celsius: 1,
    degree_Celsius: 1,
    degrees_C: 1,
    degree_C: 1,
    kelvin: [1, -273.15],
  },
  hPa: { Pa: 0.01, kPa: 10, mbar: 1, mb: 1, bar: 1e3 },
  s: {
    ms: 1e-3,
    sec: 1,
    seconds: 1,
    min: 60,
    minute: 60,
    minutes: 60,
    h: 3600,
    hour: 3600,
    hours: 3600,
    d: 86_400,
    day: 86_400,
  },
  'kg m-3': { 'g cm-3': 1e3, 'g m-3': 1e-3 },
  'g m-3': { 'kg m-3': 1e3, 'mg m-3': 1e-3, 'g cm-3': 1e6 },
  'Pa s': { 'uPa s': 1e-6, 'mPa s': 1e-3, 'kg m-1 s-1': 1 },
  'm2 s-3': { 'cm2 s-3': 1e-4, 'W kg-1': 1 },
  'mm-1': { 'm-1': 1e-3, 'cm-1': 0.1 },
  'm-3 mm-1': { 'mm-1 m-3': 1, 'm-4': 1e-3, 'cm-4': 1e5 },
  'K km-1': { 'K m-1': 1e3, 'degC km-1': 1, '°C km-1': 1, 'C km-1': 1 },
  '%': { percent: 1 },
  'mm h-1': { 'mm hr-1': 1, 'mm day-1': 1 / 24 },
};

/** Plain characters for typographic ones: `m⁻³` becomes `m-3`, and `µm` becomes `um`. */
function plain(text: string): string {
  return text.replaceAll('º', '°').normalize('NFKC').replace(/[−–‐]/g, '-').replaceAll('μ', 'u').trim();
}

/** One spelling for `m/s`, `m s-1` and `m·s^-1`. */
function spelling(unit: string): string {
  const [above, ...below] = plain(unit)
    .toLowerCase()
    .replace(/[\^()[\]{}]|\*\*/g, '')
    .split('/');
  const inverted = below
    .join(' ')
    .replace(/([a-z]+)(\d*)/g, (_, name, exponent) => `${name}-${exponent || 1}`);
  return `${above.trim() === '1' ? '' : above}${inverted}`.replace(/[\s·⋅*.]/g, '');
}

function conversionsTo(unit: string): [name: string, conversion: Conversion][] {
  return [[unit, 1], ...Object.entries(OTHER_UNITS[unit] ?? {})];
}

/** The units that a setting in `unit` may be given in. */
export function unitsFor(unit: string): string[] {
  return conversionsTo(unit).map(([name]) => name);
}

function convert(value: number, conversion: Conversion, isDifference: boolean = false): number {
  if (typeof conversion === 'number') return value * conversion;
  return value * conversion[0] + (isDifference ? 0 : conversion[1]);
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
  const match = NUMBER_AND_UNIT.exec(plain(written));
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
  const known = conversionsTo(target);
  const found = known.find(([name]) => spelling(name) === spelling(unit));
  if (found) return convert(value, found[1], isDifference);
  const fix = target === '1' ? 'It takes a bare number' : `Use ${known.map(([name]) => name).join(', ')}`;
  throw new ValueError(`${JSON.stringify(unit)} is not a unit of this setting. ${fix}`);
}

/** The unit that would make sense of a bare number which makes none in `target`. */
export function likelyUnit(
  value: number,
  target: string,
  fits: (converted: number) => boolean,
): string | undefined {
  return conversionsTo(target).find(([, conversion]) => fits(convert(value, conversion)))?.[0];
}
