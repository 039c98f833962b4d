// Numbers as instruments and spreadsheets write them.

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const MISSING = /^(?:|[+-]?nan|na|n\/a|#n\/a|null|none|-+)$/i;
/** 1,234 and 1.234: a fraction in one country and a thousand in another. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const COMMA_GROUPS = /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/;
const POINT_GROUPS = /^[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/;
const SPACE_GROUPS = /^[+-]?[1-9]\d{0,2}(?:[ '’]\d{3})+(?:[.,]\d*)?$/;

function finite(text: string): number | undefined {
  const value = PLAIN.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

function tidy(text: string): string {
  // NFKC would also turn 10³ into 103.
  return text
    .replace(/[！-～\s]/g, (character) => character.normalize('NFKC'))
    .replaceAll('−', '-')
    .trim();
}

/** A finite number whose lone point or comma is its decimal mark. NaN for a missing value, else undefined. */
export function parseNumber(text: string): number | undefined {
  const plain = finite(text);
  if (plain !== undefined) return plain;
  let digits = tidy(text);
  if (MISSING.test(digits)) return NaN;
  if (SPACE_GROUPS.test(digits)) digits = digits.replace(/[ '’]/g, '');
  else if (AMBIGUOUS.test(digits)) return finite(digits.replace(',', '.'));
  else if (COMMA_GROUPS.test(digits)) digits = digits.replaceAll(',', '');
  else if (POINT_GROUPS.test(digits)) digits = digits.replaceAll('.', '');
  return finite(digits.replace(',', '.'));
}

/** What a point and a comma are seen to mean in a table. A mark that is absent has shown no meaning. */
export type Marks = ReadonlyMap<string, 'decimal' | 'thousands'>;

export function learnMarks(cells: Iterable<string>): Marks {
  const marks = new Map<string, 'decimal' | 'thousands'>();
  for (const cell of cells) {
    const digits = tidy(cell);
    const found = digits.match(/[.,]/g);
    if (!found || AMBIGUOUS.test(digits) || parseNumber(digits) === undefined) continue;
    const last = found[found.length - 1];
    if (found.length > 1) marks.set(found[0], 'thousands');
    if (found.length === 1 || last !== found[0]) marks.set(last, 'decimal');
  }
  if (!marks.has('.') && marks.get(',') !== 'decimal') marks.set('.', 'decimal');
  return marks;
}

/** As `parseNumber`, but 1,234 and 1.234 follow the rest of their table. */
export function parseNumberWith(marks: Marks, text: string): number | 'ambiguous' | undefined {
  if (marks.get('.') === 'decimal' && PLAIN.test(text)) return finite(text);
  const digits = tidy(text);
  if (!AMBIGUOUS.test(digits)) return parseNumber(digits);
  const mark = digits[digits.length - 4];
  if (!marks.has(mark)) return 'ambiguous';
  return finite(digits.replace(mark, marks.get(mark) === 'decimal' ? '.' : ''));
}

/** What loggers and scripts write for a missing value. */
const FILL_VALUES = [-99, -99.9, -999, -999.9, -9999, -9999.9, -99_999];

/** `leastTrue` is the lowest value that could be a measurement, as −99 can be in dB. */
export function isFillValue(value: number, leastTrue: number = 0): boolean {
  return value < leastTrue && FILL_VALUES.some((fill) => value === fill || value === Math.fround(fill));
}
