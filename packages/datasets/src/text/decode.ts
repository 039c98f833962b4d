// The one place where bytes become text.
import { isUtf8 } from 'node:buffer';
import { InputError } from '@dropspec/common';

/** A file that holds none of what is being read. Alone it is refused, and among others it is passed over. */
export class ForeignFileError extends InputError {}

const SNIFFED_BYTES = 4096;
/** Loggers leave a few control characters in text. Random bytes hold about 9 %. */
const MAX_CONTROL_SHARE = 0.04;
/** Windows-1252 from 0x80 to 0x9f. Some Node versions' TextDecoder reads these as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const NOT_TEXT: readonly (readonly [signature: string, advice: string])[] = [
  ['PK\x03\x04', 'a zip archive or an Excel workbook. Unpack it, or save the sheet as CSV'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook. Save the sheet as CSV'],
  ['\x89HDF', 'a NetCDF file, where text is expected'],
  ['CDF\x01', 'a NetCDF file, where text is expected'],
  ['CDF\x02', 'a NetCDF file, where text is expected'],
  ['BZh9', 'packed with bzip2. Unpack it first'],
  ['\xfd7zXZ', 'packed with xz. Unpack it first'],
  ['\xff\xfe\0\0', 'UTF-32 text. Save it as UTF-8'],
];

function utf16Encoding(start: Buffer): string | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  // Without a mark: in mostly Latin text, every other byte is zero.
  const zeros = [0, 0];
  start.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < start.length / 3 || Math.min(...zeros) > start.length / 20) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function refuseBinary(path: string, start: Buffer, utf16: boolean): void {
  const signature = start.toString('latin1', 0, 8);
  const known = NOT_TEXT.find(([prefix]) => signature.startsWith(prefix));
  if (known) throw new ForeignFileError(`${path}: is ${known[1]}.`);
  if (start.toString('latin1', 257, 262) === 'ustar')
    throw new ForeignFileError(`${path}: is a tar archive. Unpack it, and name one file.`);
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 32)).length;
  if (!utf16 && controls > 4 + MAX_CONTROL_SHARE * start.length)
    throw new ForeignFileError(`${path}: holds binary data, not text. Check that it is the right file.`);
}

function decodeNarrow(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return bytes
    .toString('latin1')
    .replaceAll('\xef\xbb\xbf', '')
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

function* decodeChunks(path: string, chunks: Iterable<Buffer>): Generator<string> {
  let started = false;
  let wide: InstanceType<typeof TextDecoder> | undefined;
  let held: Buffer = Buffer.alloc(0);
  for (const chunk of chunks) {
    if (!started) {
      const start = chunk.subarray(0, SNIFFED_BYTES);
      const encoding = utf16Encoding(start);
      refuseBinary(path, start, encoding !== undefined);
      wide = encoding ? new TextDecoder(encoding) : undefined;
      started = true;
    }
    if (wide) {
      yield wide.decode(chunk, { stream: true });
      continue;
    }
    // Hold back the last character if it may be the start of a longer one.
    const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    let end = bytes.length;
    while (end > 0 && end > bytes.length - 4 && bytes[end - 1] >= 0x80) if (bytes[--end] >= 0xc0) break;
    held = bytes.subarray(end);
    yield decodeNarrow(bytes.subarray(0, end));
  }
  yield wide ? wide.decode() : decodeNarrow(held);
}

/** The text in pieces, with `\n` line ends and no byte-order marks. CR CR LF, as loggers write it, is one line end. */
export function* decodeText(path: string, chunks: Iterable<Buffer>): Generator<string> {
  const tidy = (text: string): string => text.replace(/\r\r?\n|\r/g, '\n').replaceAll('\ufeff', '');
  let held = '';
  for (const piece of decodeChunks(path, chunks)) {
    const text = held + piece;
    held = text.endsWith('\r\r') ? '\r\r' : text.endsWith('\r') ? '\r' : '';
    yield tidy(text.slice(0, text.length - held.length));
  }
  yield tidy(held);
}
