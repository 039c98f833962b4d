import { createHash } from 'node:crypto';
import { crc32 as crc32OfZlib } from 'node:zlib';
import { crc32 } from './checksum.ts';

const NOISE = createHash('shake256', { outputLength: 1_000_100 }).update('noise').digest();

test.each([0, 1, 24_575, 24_576, 24_577, 29_376, 29_391, 29_392, 53_952, 54_000, 1_000_003])(
  "the CRC-32 of %p bytes is zlib's, from any place and after any other",
  (length) => {
    for (const [start, earlier] of [
      [0, 0],
      [3, 0xffffffff],
      [16, 0x89abcdef],
    ]) {
      const bytes = NOISE.subarray(start, start + length);
      expect(crc32(bytes, earlier)).toBe(crc32OfZlib(bytes, earlier));
    }
  },
);
