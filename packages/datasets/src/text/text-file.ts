import { InputError, printable } from '@dropspec/common';
import { fileChunks, type PlainFile, readBytes } from './bytes.ts';
import { decodeText, ForeignFileError } from './decode.ts';

const MAX_LINE_LENGTH = 1_000_000;
const HEAD_LINES = 200;
const HEAD_LENGTH = 250_000;
const PIECE_BYTES = 1024 * 1024;

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly text: string;
  /** A last line without a line end, which may be half written. */
  readonly isOpenEnded?: boolean;
}

export interface TextFile {
  readonly path: string;
  /** The first lines that are not blank: enough to tell the format. */
  readonly head: readonly Line[];
  /** Every line that is not blank, from the start each time. */
  lines(): Iterable<Line>;
}

/** A whole file or pipe as text with `\n` line ends, however it was packed and encoded. */
export function readTextFile(path: string, options: { maxBytes?: number } = {}): string {
  return [...decodeText(path, [readBytes(path, options.maxBytes)])].join('');
}

export function lineError(path: string, line: number, message: string): InputError {
  return new InputError(`${path}, line ${line}: ${message}`);
}

/** A user's text, short and printable, for a message. */
export function quote(text: string, length = 40): string {
  const shown = text.length > length ? `${text.slice(0, length)}…` : text;
  return `"${printable(shown)}"`;
}

function* splitLines(path: string, pieces: Iterable<string>): Generator<Line> {
  let number = 0;
  let rest = '';
  for (const piece of pieces) {
    const texts = (rest + piece).split('\n');
    rest = texts.pop() ?? '';
    for (const text of texts) {
      number++;
      if (text.trim() !== '') yield { number, text };
    }
    if (rest.length > MAX_LINE_LENGTH) {
      const cause = `is longer than the limit of ${MAX_LINE_LENGTH} characters`;
      throw lineError(path, number + 1, `${cause}. Check that it is the right file.`);
    }
  }
  // DOS ends a file with Ctrl-Z.
  if (rest.trim() !== '' && rest !== '\x1a') yield { number: number + 1, text: rest, isOpenEnded: true };
}

function textFile(path: string, chunks: () => Iterable<Buffer>): TextFile {
  const lines = (): Iterable<Line> => splitLines(path, decodeText(path, chunks()));
  const head: Line[] = [];
  let length = 0;
  for (const line of lines())
    if (head.push(line) === HEAD_LINES || (length += line.text.length) > HEAD_LENGTH) break;
  if (head.length === 0) throw new ForeignFileError(`${path}: is empty. Export or copy it again.`);
  return { path, head, lines };
}

/** The lines of a file or pipe that is small enough to hold in memory. */
export function loadTextFile(path: string): TextFile {
  const bytes = readBytes(path);
  return textFile(path, function* () {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES);
  });
}

/** The lines of a file of any size, read from disk as they are asked for. */
export function streamTextFile({ path, location, isZarr }: PlainFile): TextFile {
  if (isZarr) throw new ForeignFileError(`${path}: is a Zarr store. Give a text file.`);
  return textFile(path, () => fileChunks(location));
}
