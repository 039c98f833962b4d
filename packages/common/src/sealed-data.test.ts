import fc from 'fast-check';
import { DamagedDataError, sealData, unsealData } from './index.ts';

const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { depthSize: 'small' },
    fc.double(),
    fc.constantFrom(NaN, -0, -Infinity, null, true),
    fc.string({ unit: 'binary' }),
    fc.float64Array(),
    fc.float32Array(),
    fc.array(fc.option(tie('data'), { nil: undefined }), { maxLength: 4 }),
    fc.dictionary(fc.stringMatching(/^[a-z]{1,4}$/), tie('data'), { maxKeys: 4, noNullPrototype: true }),
  ),
}));

test('plain data comes back with every bit, and any flipped bit is noticed', () => {
  fc.assert(
    fc.property(data, fc.nat(), (given, bit) => {
      const bytes = sealData('sample', given);
      expect(unsealData('sample', bytes)).toEqual(given);
      bytes[(bit >> 3) % bytes.length] ^= 1 << (bit % 8);
      expect(() => unsealData('sample', bytes)).toThrow(DamagedDataError);
    }),
    { seed: 21, numRuns: 200 },
  );
});
