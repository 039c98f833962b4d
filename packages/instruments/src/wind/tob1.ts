// Campbell's TOB1: five lines of text, then binary records. It is read as the TOA5 table that it converts to.
import { InputError } from '@dropspec/common';
import {
  fileChunks,
  firstBytes,
  ForeignFileError,
  type Line,
  type PlainFile,
  quote,
  splitCells,
  type Summary,
  type TextFile,
} from '@dropspec/datasets';

const HEADER_LINES = 5;
/** A logger counts its seconds from 1990. */
const EPOCH = Date.UTC(1990, 0, 1);
const CONVERT = "Convert it to TOA5, with Campbell's CardConvert.";

interface FieldType {
  readonly bytes: number;
  /** The field as a cell of text. */
  readonly cell: (record: Buffer, at: number) => string;
}

/** An exponent shows that the point is a decimal one. */
const float = (value: number): string => (Number.isFinite(value) ? value.toExponential() : 'NAN');

/** Big-endian: a sign, two bits for the number of decimals, and 13 for the digits. Beyond 7999 are NaN and ±∞. */
function fp2(record: Buffer, at: number): string {
  const word = record.readUInt16BE(at);
  const digits = word & 0x1fff;
  return digits > 7999 ? 'NAN' : `${word >> 15 ? '-' : ''}${digits}e-${(word >> 13) & 3}`;
}

function stamp(seconds: number, nanoseconds: number): string {
  const whole = new Date(EPOCH + 1000 * seconds).toISOString().slice(0, 19);
  return `${whole}.${String(nanoseconds).padStart(9, '0')}`;
}

function integer(bytes: number, read: `read${'U' | ''}Int${'L' | 'B'}E`): FieldType {
  return { bytes, cell: (record, at) => String(record[read](at, bytes)) };
}

const TYPES: Readonly<Record<string, FieldType | undefined>> = {
  IEEE4: { bytes: 4, cell: (record, at) => float(record.readFloatLE(at)) },
  IEEE4B: { bytes: 4, cell: (record, at) => float(record.readFloatBE(at)) },
  IEEE8: { bytes: 8, cell: (record, at) => float(record.readDoubleLE(at)) },
  IEEE8B: { bytes: 8, cell: (record, at) => float(record.readDoubleBE(at)) },
  FP2: { bytes: 2, cell: fp2 },
  ULONG: integer(4, 'readUIntLE'),
  LONG: integer(4, 'readIntLE'),
  USHORT: integer(2, 'readUIntLE'),
  SHORT: integer(2, 'readIntLE'),
  UINT2: integer(2, 'readUIntBE'),
  INT2: integer(2, 'readIntBE'),
  UINT4: integer(4, 'readUIntBE'),
  INT4: integer(4, 'readIntBE'),
  BOOL: integer(1, 'readIntBE'),
  BOOL2: integer(2, 'readIntBE'),
  BOOL4: integer(4, 'readIntBE'),
  BOOL8: integer(1, 'readUIntBE'),
  SECNANO: { bytes: 8, cell: (record, at) => stamp(record.readUInt32LE(at), record.readUInt32LE(at + 4)) },
  NSEC: { bytes: 8, cell: (record, at) => stamp(record.readUInt32BE(at), record.readUInt32BE(at + 4)) },
};

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

function typeNamed(path: string, name: string): FieldType {
  const bytes = Number(/^ASCII\((\d{1,5})\)$/i.exec(name)?.[1]);
  const text: FieldType['cell'] = (record, at) =>
    quoted(record.toString('latin1', at, at + bytes).split('\0')[0]);
  // A final L says little-endian, as no letter does.
  const type = bytes > 0 ? { bytes, cell: text } : TYPES[name.toUpperCase().replace(/(?<=IEEE\d)L$/, '')];
  if (type) return type;
  throw new InputError(`${path}: the TOB1 table has a field of the unknown type ${quote(name)}. ${CONVERT}`);
}

/** Undefined for a file of another kind. The lines have the numbers that they would have in TOA5. */
export function tob1AsText({ path, location }: PlainFile, summary: Summary): TextFile | undefined {
  const start = firstBytes(location).toString('latin1');
  const format = /^"(TOB\d)",/.exec(start)?.[1];
  if (!format) return undefined;
  if (format !== 'TOB1') throw new InputError(`${path}: is a Campbell ${format} table. ${CONVERT}`);
  const header = start.split('\n', HEADER_LINES + 1).slice(0, -1);
  const [titles, units, sampling, typeNames] = header.slice(1).map((line) => splitCells(line.trim(), ','));
  if (
    header.length < HEADER_LINES ||
    [units, sampling, typeNames].some(({ length }) => length !== titles.length)
  )
    throw new ForeignFileError(`${path}: the TOB1 header is cut off or damaged. Copy the file again.`);
  if (titles[0] === 'SECONDS' && titles[1] === 'NANOSECONDS') {
    titles.splice(0, 2, 'TIMESTAMP');
    units.splice(0, 2, 'TS');
    sampling.splice(0, 2, '');
    typeNames.splice(0, 2, 'SECNANO');
  }
  let size = 0;
  const fields = typeNames.map((name) => {
    const { bytes, cell } = typeNamed(path, name);
    return { cell, offset: (size += bytes) - bytes };
  });
  const head = [['TOA5'], titles, units, sampling].map((cells, i) => ({
    number: i + 1,
    text: cells.map(quoted).join(),
  }));

  function* lines(): Generator<Line> {
    yield* head;
    let number = head.length;
    let at = header.join('\n').length + 1;
    let bytes = Buffer.alloc(0);
    for (const chunk of fileChunks(location)) {
      bytes = Buffer.concat([bytes, chunk]);
      for (; at + size <= bytes.length; at += size)
        yield { number: ++number, text: fields.map(({ cell, offset }) => cell(bytes, at + offset)).join() };
      [bytes, at] = [bytes.subarray(at), 0];
    }
    if (bytes.length > 0) summary.countCutLine(number + 1);
  }
  return { path, head, lines };
}
