// Units as UDUNITS spells them, and as files commonly misspell them.

/** A value in this unit is value · above/below · 10^decade in SI. The parts stay apart so that factors round once. */
interface Unit {
  readonly above: number;
  readonly below: number;
  readonly decade: number;
  /** The exponent of each base unit. */
  readonly bases: Readonly<Record<string, number>>;
  /** For a temperature that stands alone, what it reads at the freezing point. */
  readonly freezing?: number;
}

const ONE: Unit = { above: 1, below: 1, decade: 0, bases: {} };

const PREFIXES: Readonly<Record<string, readonly [name: string, decade: number]>> = {
  n: ['nano', -9],
  u: ['micro', -6],
  m: ['milli', -3],
  c: ['centi', -2],
  d: ['deci', -1],
  h: ['hecto', 2],
  k: ['kilo', 3],
  M: ['mega', 6],
  G: ['giga', 9],
  T: ['tera', 12],
};

/** Only the prefixes that are in use, so that `hpa` and `GHZ` have one reading. */
const DEFINITIONS: readonly (readonly [symbols: string, names: string, Partial<Unit>, prefixes?: string])[] =
  [
    ['m', 'meter metre', { bases: { m: 1 } }, 'numcdk'],
    ['gpm', '', { bases: { m: 1 } }],
    ['', 'micron', { decade: -6, bases: { m: 1 } }],
    ['ft', 'foot feet', { above: 3048, decade: -4, bases: { m: 1 } }],
    ['in', 'inch inches', { above: 254, decade: -4, bases: { m: 1 } }],
    ['L', 'liter litre', { decade: -3, bases: { m: 3 } }, 'm'],
    ['cc', '', { decade: -6, bases: { m: 3 } }],
    ['g', 'gram', { decade: -3, bases: { kg: 1 } }, 'umk'],
    ['s sec', 'second sec', { bases: { s: 1 } }, 'num'],
    ['', 'minute min', { above: 60, bases: { s: 1 } }],
    ['h', 'hour hr', { above: 3600, bases: { s: 1 } }],
    ['d', 'day', { above: 86_400, bases: { s: 1 } }],
    ['Hz', 'hertz', { bases: { s: -1 } }, 'kMGT'],
    ['kn', 'knot kt', { above: 1852, below: 3600, bases: { m: 1, s: -1 } }],
    ['mph', '', { above: 44_704, decade: -5, bases: { m: 1, s: -1 } }],
    ['mps', '', { bases: { m: 1, s: -1 } }],
    ['N', 'newton', { bases: { kg: 1, m: 1, s: -2 } }, 'm'],
    ['Pa', 'pascal', { bases: { kg: 1, m: -1, s: -2 } }, 'umhkM'],
    ['bar', 'bar', { decade: 5, bases: { kg: 1, m: -1, s: -2 } }, 'mcd'],
    ['mb', '', { decade: 2, bases: { kg: 1, m: -1, s: -2 } }],
    ['atm', 'atmosphere', { above: 101_325, bases: { kg: 1, m: -1, s: -2 } }],
    ['J', 'joule', { bases: { kg: 1, m: 2, s: -2 } }, 'k'],
    ['W', 'watt', { bases: { kg: 1, m: 2, s: -3 } }, 'mk'],
    ['K', 'kelvin', { bases: { K: 1 }, freezing: 273.15 }],
    ['C', 'celsius centigrade', { bases: { K: 1 }, freezing: 0 }],
    ['F', 'fahrenheit', { above: 5, below: 9, bases: { K: 1 }, freezing: 32 }],
    // Unlike in UDUNITS an angle is no bare number, so that `1` is never taken for radians.
    ['rad', 'radian', { bases: { rad: 1 } }, 'm'],
    ['°', 'degree deg arcdeg', { above: Math.PI, below: 180, bases: { rad: 1 } }],
    ['%', 'percent pct', { decade: -2 }],
    ['ppm', '', { decade: -6 }],
    ['#', 'count number fraction unitless dimensionless none', {}],
    ['dB', 'decibel', { bases: { dB: 1 } }],
  ];

let known: Map<string, Unit> | undefined;

function knownUnits(): Map<string, Unit> {
  const units = new Map<string, Unit>();
  const words = (list: string): string[] => list.split(' ').filter(Boolean);
  for (const [symbols, names, parts, prefixes = ''] of DEFINITIONS) {
    for (const prefix of ['', ...prefixes.split('')]) {
      const [inFull, decade] = PREFIXES[prefix] ?? ['', 0];
      const unit = { ...ONE, ...parts, decade: (parts.decade ?? 0) + decade };
      for (const symbol of words(symbols)) units.set(prefix + symbol, unit);
      for (const name of words(names)) units.set(inFull + name, unit).set(`${inFull}${name}s`, unit);
    }
  }
  for (const [spelling, unit] of units)
    if (!units.has(spelling.toLowerCase())) units.set(spelling.toLowerCase(), unit);
  return units;
}

function unitNamed(word: string): Unit | undefined {
  known ??= knownUnits();
  return known.get(word) ?? known.get(word.toLowerCase());
}

/** a · b^exponent. */
function times(a: Unit, b: Unit, exponent: number): Unit {
  let { above, below } = a;
  for (let i = 0; i < Math.abs(exponent); i++) {
    above *= exponent > 0 ? b.above : b.below;
    below *= exponent > 0 ? b.below : b.above;
  }
  const bases = { ...a.bases };
  for (const [base, own] of Object.entries(b.bases)) bases[base] = (bases[base] ?? 0) + own * exponent;
  return { above, below, decade: a.decade + b.decade * exponent, bases };
}

/** A word may be two units without a space, as in `kgm-3`. Nobody means a millisecond in `ms-1`. */
function wordToThe(word: string, exponent: number): Unit | undefined {
  const whole = word.toLowerCase() === 'ms' && exponent < 0 ? undefined : unitNamed(word);
  if (whole) return times(ONE, whole, exponent);
  for (let cut = word.length - 1; cut > 0 && exponent < 0; cut--) {
    const [first, second] = [unitNamed(word.slice(0, cut)), unitNamed(word.slice(cut))];
    if (first && second) return times(first, second, exponent);
  }
  return undefined;
}

/** Plain characters for typographic ones: `m⁻³` becomes `m-3`, and `µm` becomes `um`. */
export function plainCharacters(text: string): string {
  return text.replaceAll('º', '°').normalize('NFKC').replace(/[−–‐]/g, '-').replaceAll('μ', 'u').trim();
}

const DEGREES_OF_TEMPERATURE =
  /(?:°|deg(?:ree)?s?)[ _.]*(celsius|centigrade|kelvin|fahrenheit|[ckf])(?![a-z])/gi;
const DEGREES_OF_DIRECTION = /^(deg(?:ree)?s?)[ _]?(?:north|east|true|[net])$/i;
/** Where a height counts from is for its reader to heed. */
const DATUM = /[ _]\(?(?:a\.?m?\.?s\.?l\.?|msl|a\.?g\.?l\.?|above[ _][a-z _]+)\)?$/i;
/** As the ECMWF writes it. */
const FRACTION = /^\(?0 ?- ?1\)?$/;

const DIVIDED = /^\s*(?:\/|per(?![a-z]))/i;
const MULTIPLIED = /^(?:[\s*·⋅]|\.(?!\d)|-(?=[a-z]))+/i;
const NUMBER = /^(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?/i;
const WORD = /^(?:[a-z]+|[%°#])/i;
const EXPONENT = /^(?:\^?([+-]?\d\d?)|\^\(([+-]?\d\d?)\))(?!\d)/;
const LONGEST = 200;

function parse(written: string): Unit | undefined {
  let rest = plainCharacters(written)
    .replace(DEGREES_OF_TEMPERATURE, '$1')
    .replace(DEGREES_OF_DIRECTION, '$1')
    .replace(DATUM, '')
    .replace(FRACTION, '1')
    .replaceAll('**', '^')
    .replaceAll('_', ' ')
    .replace(/[[{]/g, '(')
    .replace(/[\]}]/g, ')');
  const alone = unitNamed(rest.replace(/^\((.*)\)$/, '$1'));
  if (alone || rest.length > LONGEST) return alone;

  function take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match[0].length);
    return match;
  }
  function exponent(): number {
    const match = take(EXPONENT);
    return Number(match?.[1] ?? match?.[2] ?? 1);
  }
  function factor(): Unit | undefined {
    if (take(/^\(/)) {
      const inner = product();
      return inner && take(/^\)/) ? times(ONE, inner, exponent()) : undefined;
    }
    const number = Number(take(NUMBER)?.[0]);
    if (number > 0) return times(ONE, { ...ONE, above: number }, exponent());
    const word = number === 0 ? undefined : take(WORD)?.[0];
    return word === undefined ? undefined : wordToThe(word, exponent());
  }
  function product(): Unit | undefined {
    let unit = ONE;
    while (!take(/^\s*(?=\)|$)/)) {
      const sign = take(DIVIDED) ? -1 : 1;
      take(MULTIPLIED);
      const next = factor();
      if (!next) return undefined;
      unit = times(unit, next, sign);
    }
    return unit;
  }
  const unit = product();
  return rest === '' ? unit : undefined;
}

/** What a difference in `from` is multiplied by to be in `to`. Nothing if either is unknown, or they are of two kinds. */
export function unitFactor(from: string, to: string): number | undefined {
  if (from.trim() === to.trim()) return 1;
  const [source, target] = [parse(from), parse(to)];
  if (!source || !target) return undefined;
  const { above, below, decade, bases } = times(source, target, -1);
  if (Object.values(bases).some(Boolean)) return undefined;
  const tens = Number(`1e${Math.abs(decade)}`);
  return decade < 0 ? above / tens / below : (above * tens) / below;
}

/** Converts values, with the offset of a temperature. The same unit in any spelling keeps every bit. */
export function conversion(from: string, to: string): ((value: number) => number) | undefined {
  const factor = unitFactor(from, to);
  if (factor === undefined) return undefined;
  const [source, target] = [parse(from)?.freezing, parse(to)?.freezing];
  if (source === undefined || target === undefined || source === target) return (value) => value * factor;
  return (value) => (value - source) * factor + target;
}
