import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { scratchFolder } from '../../../../test/support/files.ts';
import { withPlainFile } from './bytes.ts';
import { decodeText } from './decode.ts';
import { loadTextFile, readTextFile } from './text-file.ts';

const TEXT = 'size (µm) – 20 °C\n\n1\n';
const file = (content) => join(scratchFolder({ file: content }), 'file');
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8 with a mark', `\ufeff${TEXT}`],
  ['UTF-16', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 without a mark', utf16(TEXT)],
  ['big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
  ['big-endian UTF-16 without a mark', utf16(TEXT).swap16()],
  ['Windows-1252', Buffer.from(TEXT.replace('–', '\x96'), 'latin1')],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['gzip', gzipSync(TEXT)],
])('reads %s', (_, content) => {
  expect(readTextFile(file(content))).toBe(TEXT);
});

test('the text does not depend on where the chunks end', () => {
  const texts = fc.array(fc.constantFrom('a', 'µ', '⁻', '🌧', '\n', '\r\n', '\r\r\n'), { maxLength: 12 });
  const property = fc.property(texts, fc.nat(30), fc.nat(5), (parts, cut, length) => {
    const bytes = Buffer.from(`ab${parts.join('')}`);
    const chunks = [
      bytes.subarray(0, cut + 1),
      bytes.subarray(cut + 1, cut + 1 + length),
      bytes.subarray(cut + 1 + length),
    ];
    expect([...decodeText('file', chunks)].join('')).toBe(`ab${parts.join('').replaceAll('\r', '')}`);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  [() => join(scratchFolder(), 'absent'), /no such file/],
  [() => scratchFolder(), /is a directory/],
  [() => '/dev/zero', /is a device/],
  [() => file(Buffer.from(Array.from({ length: 512 }, (_, i) => i % 256))), /binary data/],
  [() => file('PK\x03\x04rest'), /Excel workbook/],
  [() => file(gzipSync(TEXT).subarray(0, 20)), /gzip data is cut off/],
  [() => file('x'.repeat(1001)), /larger than the limit of 1000 bytes/],
  [() => file(gzipSync('x'.repeat(1001))), /unpacks to more than the limit/],
])('refuses what is not a text file of a fair size, %#', (path, message) => {
  expect(() => readTextFile(path(), { maxBytes: 1000 })).toThrow(message);
});

test('refuses an empty file, an endless line and a gzip bomb', async () => {
  expect(() => loadTextFile(file(' \n'))).toThrow('is empty');
  expect(() => loadTextFile(file('x'.repeat(1_100_000)))).toThrow(/line 1: is longer than the limit/);
  const member = gzipSync(Buffer.alloc(4_000_000));
  const bomb = file(Buffer.concat(Array.from({ length: 250 }, () => member)));
  await expect(withPlainFile(bomb, () => 0)).rejects.toThrow('400 times its size');
});
