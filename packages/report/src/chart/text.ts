const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Such as a line break. The page cannot import `printable`, which would bring the whole sweep package with it. */
const CONTROL_CHARACTERS = /\p{Cc}/gu;

export function superscript(integer: number | string): string {
  return String(integer)
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
}

/** At most this many significant digits, with a true minus sign. */
export function formatNumber(value: number, digits: number = 4): string {
  if (!Number.isFinite(value)) return 'missing';
  const rounded = Number(value.toPrecision(digits));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e6);
  if (isPlain) return String(rounded).replace('-', '−');
  const [mantissa, exponent] = rounded.toExponential().split('e');
  return `${mantissa.replace('-', '−')}×10${superscript(Number(exponent))}`;
}

export function formatUtc(milliseconds: number): string {
  return new Date(Math.round(milliseconds))
    .toISOString()
    .replace('T', ' ')
    .replace('.000Z', '')
    .replace('Z', '');
}

/** Generous mean widths of a character, px, to break text before it is measured. */
export const CHARACTER_WIDTH = { title: 8.3, axis: 6.9, note: 6.4 };

/** Text in lines of at most `length` characters, broken after a clause, or else a word, where it can be. */
export function wrap(text: string, length: number): string[] {
  const upTo = `\\S.{0,${Math.max(1, Math.floor(length)) - 1}}`;
  const [rest, clause, words] = [`${upTo}$`, `${upTo}(?<=[,.;])(?<!Eq.)(?= )`, `${upTo}(?= )`];
  // A unit, as in "(m s⁻¹)", starts a line of its own sooner than be broken.
  const beforeUnit = `${upTo}(?= \\([^()]*(?:\\([^()]*\\)[^()]*)*\\)$)`;
  const line = new RegExp([rest, beforeUnit, clause, words, upTo].join('|'), 'gu');
  return (text.replace(CONTROL_CHARACTERS, ' ').match(line) ?? []).map((part) => part.trimEnd());
}
