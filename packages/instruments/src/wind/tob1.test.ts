import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { InputError } from '@dropspec/common';
import { scratchFolder } from '../../../../test/support/files.ts';
import { readWindFile } from './read-wind-file.ts';

async function read(bytes) {
  const warnings: string[] = [];
  const wind = await readWindFile(join(scratchFolder({ wind: bytes }), 'wind'), (text) =>
    warnings.push(text),
  );
  return { rate: wind.samplingRate, updraft: [...wind.updraft], warnings };
}

/** At 4 Hz. Each record is the bytes after its time, in hexadecimal. */
function table(titles, units, types, records) {
  const header = [
    ['TOB1', 'mast', 'CR3000'],
    ['SECONDS', 'NANOSECONDS', ...titles],
    ['SECONDS', 'NANOSECONDS', ...units],
    ['', '', ...titles.map(() => 'Smp')],
    ['ULONG', 'ULONG', ...types],
  ].map((cells) => `"${cells.join('","')}"\r\n`);
  const bodies = records.flatMap((hex, i) => {
    const time = Buffer.alloc(8);
    time.writeUInt32LE(1e9 + (i >> 2));
    time.writeUInt32LE((i % 4) * 25e7, 4);
    return [time, Buffer.from(hex, 'hex')];
  });
  return Buffer.concat([Buffer.from(header.join('')), ...bodies]);
}

test.each([
  ['IEEE4', '0000c0bf', -1.5],
  ['IEEE4L', '0000c0bf', -1.5],
  ['IEEE4B', 'bfc00000', -1.5],
  ['IEEE8', '000000000000f8bf', -1.5],
  ['FP2', '64d2', 1.234],
  ['FP2', 'c4d2', -12.34],
  ['LONG', 'feffffff', -2],
  ['INT2', 'fffe', -2],
  ['UINT2', '0003', 3],
])('a wind of type %s, %s, is %d', async (type, hex, value) => {
  const bytes = table(
    ['note', 'on', 'Uz'],
    ['', '', 'm/s'],
    ['ASCII(4)', 'BOOL', type],
    Array(6).fill(`222c0a00ff${hex}`),
  );
  expect(await read(bytes)).toEqual({ rate: 4, updraft: Array(6).fill(value), warnings: [] });
});

const ramp = (length) => Array.from({ length }, (_, i) => i % 8);
const fp2Ramp = (length) => ramp(length).map((value) => value.toString(16).padStart(4, '0'));

test("FP2's NaN and a flagged sample are gaps, and the unit counts", async () => {
  const records = fp2Ramp(12).map(
    (hex, i) => ({ 3: '9ffe00000000', 5: '004008000000' })[i] ?? `${hex}00000000`,
  );
  const { updraft } = await read(table(['Uz', 'diag_sonic'], ['cm/s', ''], ['FP2', 'LONG'], records));
  expect(updraft).toEqual(ramp(12).map((value) => expect.closeTo(value / 100, 12)));
});

test('records may span the pieces in which a file is read, gzipped too', async () => {
  const records = fp2Ramp(600).map((hex) => hex + '00'.repeat(999));
  const bytes = table(['Uz', 'note'], ['m/s', ''], ['FP2', 'ASCII(999)'], records);
  expect((await read(gzipSync(bytes))).updraft).toEqual(ramp(600));
});

test('a cut file gives its whole records, with a warning, or is refused', async () => {
  const bytes = table(['Uz'], ['m/s'], ['FP2'], fp2Ramp(30));
  const property = fc.asyncProperty(fc.noBias(fc.nat(bytes.length)), async (length) => {
    const records = 30 - (bytes.length - length) / 10;
    const outcome = await read(bytes.subarray(0, length)).then(
      ({ updraft, warnings }) => [updraft, warnings.map((text) => text.includes('cut off'))],
      (error) => (error instanceof InputError ? 'refused' : error),
    );
    expect(outcome).toEqual(
      records < 2 ? 'refused' : [ramp(Math.floor(records)), records % 1 > 0 ? [true] : []],
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each([
  [table(['Uz'], ['m/s'], ['FP4'], []), /unknown type "FP4". Convert it to TOA5/],
  ['"TOB3","mast"\r\n', /Campbell TOB3 table. Convert it to TOA5/],
])('what cannot be read is named (%#)', async (bytes, message) => {
  await expect(read(bytes)).rejects.toThrow(message);
});
