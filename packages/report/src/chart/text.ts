const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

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
    .replace(/(\.000)?Z/, '');
}

/** Text in lines of at most `length` characters, broken after a clause, or else a word, where it can be. */
export function wrap(text: string, length: number): string[] {
  // XML cannot hold control characters.
  const printable = text.replace(/\p{Cc}/gu, ' ');
  const upTo = `\\S.{0,${length - 1}}`;
  const line = new RegExp(`${upTo}$|${upTo}(?<=[,.;])(?<!Eq.)(?= )|${upTo}(?= )|${upTo}`, 'gu');
  return (printable.match(line) ?? []).map((part) => part.trimEnd());
}
