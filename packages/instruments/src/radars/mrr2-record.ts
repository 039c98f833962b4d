// A record of an MRR-2 is a header, then rows of a 3-character tag and a field of fixed width for each height.
import { type Line, lineError, quote, type TextFile } from '@dropspec/datasets';

/** As in MRR 240308230000 UTC DVS 6.10 … TYP RAW. Older raw files start it with T: instead. */
export const HEADER = /(?:MRR\s+|T:)(\d{12})\s+(\S+)\s.*/;
export const BINS = 64;
const FIELD = /^ *-?\d+(?:\.\d*)?(?:e[+-]?\d+)?$/i;
const TAG_WIDTH = 3;
/** Older raw files have `M:h  =`, `M:TF =` and `M:f00=` for H, TF and F00. */
const OLD_TAG = /^M:(h|TF|f\d\d) *=/;
/** They also log the commands to the radar, and its replies. */
const DIALOGUE = /^[CR]:/;

export interface MrrRecord {
  readonly header: Line;
  readonly rows: Line[];
}

/** A header may follow a line that a power cut left unfinished. */
export function* records(file: TextFile): Generator<MrrRecord> {
  let record: MrrRecord | undefined;
  for (const { number, text: written } of file.lines()) {
    const text = written.replaceAll('\xa0', ' ');
    const header = HEADER.exec(text);
    if (header) {
      if (record) yield record;
      record = { header: { number, text: header[0] }, rows: [] };
    } else if (!DIALOGUE.test(text)) {
      const row = text.replace(OLD_TAG, (_, tag: string) => tag.toUpperCase().padEnd(TAG_WIDTH));
      (record ??= { header: { number, text }, rows: [] }).rows.push({ number, text: row });
    }
  }
  if (record) yield record;
}

/** The word after `name` in the header. */
export function settingIn({ header }: MrrRecord, name: string): string | undefined {
  return new RegExp(` ${name} +(\\S+)`).exec(header.text)?.[1];
}

export interface Rows {
  /** m. */
  readonly heights: Float64Array;
  has(tag: string): boolean;
  /** A value for each height. NaN where the field is blank. */
  row(tag: string): Float64Array;
  /** The rows of a letter, one for each bin, as F00 to F63. */
  byBin(letter: string): Float64Array[];
}

/** Numbers run together and blanks are missing, so only the position tells fields apart. */
export function rowsOf(path: string, record: MrrRecord, width: number): Rows {
  const lines = new Map<string, Line>();
  for (const line of record.rows) {
    const tag = line.text.slice(0, TAG_WIDTH).trim();
    if (lines.has(tag)) throw lineError(path, line.number, `the record has a second row ${quote(tag)}.`);
    lines.set(tag, line);
  }
  function lineOf(tag: string): Line {
    const found = lines.get(tag);
    if (found) return found;
    throw lineError(path, record.header.number, `the record has no row ${tag}; it may be cut off.`);
  }
  const gates = Math.max(0, Math.floor((lineOf('H').text.trimEnd().length - TAG_WIDTH) / width));
  function row(tag: string): Float64Array {
    const line = lineOf(tag);
    const text = line.text.slice(TAG_WIDTH).trimEnd();
    if (text.length % width !== 0 || text.length > gates * width)
      throw lineError(path, line.number, `the row does not fit ${gates} columns of ${width} characters.`);
    return new Float64Array(gates).map((_, gate) => {
      const field = text.slice(gate * width, (gate + 1) * width);
      if (FIELD.test(field) && Number.isFinite(Number(field))) return Number(field);
      if (field.trim() === '') return NaN;
      throw lineError(path, line.number, `${quote(field)} is not a number.`);
    });
  }
  const heights = row('H');
  if (heights.some(Number.isNaN)) throw lineError(path, lineOf('H').number, 'a height is blank.');
  const byBin = (letter: string): Float64Array[] =>
    Array.from({ length: BINS }, (_, bin) => row(letter + String(bin).padStart(2, '0')));
  return { heights, has: (tag) => lines.has(tag), row, byBin };
}
