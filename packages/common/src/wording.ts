// Numbers and users' text, as messages show them.

/** Where a comma goes between thousands: 1234567 has two such places. */
const THOUSANDS = /\B(?=(\d{3})+$)/g;

export function counted(count: number, one: string, many: string = `${one}s`): string {
  // toLocaleString would take 20 ms to load its tables.
  return `${String(count).replace(THOUSANDS, ',')} ${count === 1 ? one : many}`;
}

const UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB'];

export function formatBytes(bytes: number): string {
  let unit = 0;
  for (; bytes >= 999.5 && unit < UNITS.length - 1; unit++) bytes /= 1000;
  return `${Number(bytes.toPrecision(3))} ${UNITS[unit]}`;
}

/** Escape, as in "\x1b[2J", and the others. A terminal would obey them, and XML cannot hold them. */
const CONTROL_CHARACTERS = /[\p{Cc}\ufffe\uffff]/gu;

/** A user's text on one line, with a space for each control character. */
export function printable(text: string): string {
  return text.replace(CONTROL_CHARACTERS, ' ');
}

/** A message whose line breaks stay, with all else made printable. */
export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}
