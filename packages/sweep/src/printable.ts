/** Escape, as in "\x1b[2J", and the others. A terminal would obey them, and XML cannot hold them. */
const CONTROL_CHARACTERS = /[\p{Cc}\ufffe\uffff]/gu;

/** A user's text on one line, with a space for each control character. */
export function printable(text: string): string {
  return text.replace(CONTROL_CHARACTERS, ' ');
}

/** The same for a message of several lines. */
export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}
