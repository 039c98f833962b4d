import fc from 'fast-check';
import { DamagedDataError } from '@dropspec/common';
import {
  computeJob,
  decodePartial,
  decodeSweep,
  encodePartial,
  encodeSweep,
  Plan,
  readSettings,
  sweepId,
} from '../index.ts';

const inputs = {
  wind: { samplingRate: 2, updraft: Float64Array.of(0.1, -0.2, 0.3, 0) },
  dsd: {
    lower: Float64Array.of(1),
    upper: Float64Array.of(2),
    times: Float64Array.of(0, 60),
    concentrations: Float64Array.of(5, NaN),
  },
};
const { settings } = readSettings({
  air: { updraft: [0, 1] },
  turbulence: { file: 'wind.csv', spin_up: 0 },
  dsd: { file: 'dsd.csv' },
});
const sweep = { settings, inputs };
const plan = new Plan(sweep);
const job = { block: 1, part: 0 };
const partial = computeJob(plan, job);

test('a sweep and a partial come back as they were, wherever their bytes lie', () => {
  const shifted = (bytes) => Uint8Array.of(0, ...bytes).subarray(1);
  expect(decodeSweep(shifted(encodeSweep(sweep)))).toEqual(sweep);
  expect(decodePartial(plan, 'id', job, shifted(encodePartial('id', job, partial)))).toEqual(partial);
});

test('the id follows the content, inputs included, and not the spelling', () => {
  const idOf = (document) => sweepId(encodeSweep({ settings: readSettings(document).settings, inputs: {} }));
  expect(idOf({ dsd: { Lambda: '15 cm-1', N0: 8000 }, radar: { bins: 512 } })).toBe(
    idOf({ dsd: { Lambda: 1.5 } }),
  );
  expect(idOf({ dsd: { Lambda: 1.6 } })).not.toBe(idOf({ dsd: { Lambda: 1.5 } }));
  const otherWind = { ...inputs, wind: { ...inputs.wind, updraft: Float64Array.of(0.1, -0.2, 0.3, 1e-9) } };
  expect(sweepId(encodeSweep({ settings, inputs: otherWind }))).not.toBe(sweepId(encodeSweep(sweep)));
});

test('any cut or changed byte is found out', () => {
  const cases = [
    [encodeSweep(sweep), decodeSweep],
    [encodePartial('id', job, partial), (bytes) => decodePartial(plan, 'id', job, bytes)],
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...cases),
      fc.nat(),
      fc.integer({ min: 1, max: 255 }),
      ([bytes, decode], place, flip) => {
        const at = place % bytes.length;
        expect(() => decode(bytes.slice(0, at))).toThrow(DamagedDataError);
        expect(() => decode(bytes.with(at, bytes[at] ^ flip))).toThrow(DamagedDataError);
      },
    ),
    { seed: 1 },
  );
});

test("a partial is not taken for another job's or another sweep's", () => {
  const bytes = encodePartial('id', job, partial);
  expect(() => decodePartial(plan, 'id', { block: 0, part: 0 }, bytes)).toThrow(/another job/);
  expect(() => decodePartial(plan, 'other', job, bytes)).toThrow(/another job/);
  expect(() =>
    decodePartial(
      plan,
      'id',
      job,
      encodePartial('id', job, [{ ...partial[0], bins: { first: 0, count: 1 } }]),
    ),
  ).toThrow(/wrong size/);
});

test('a stored sweep is validated like a new one, and never opens the files that it names', () => {
  expect(() => decodeSweep(encodeSweep({ settings, inputs: {} }))).toThrow(/inputs do not fit/);
  expect(() => decodeSweep(encodeSweep({ settings: { ...settings, bins: 1e9 }, inputs }))).toThrow(
    /radar.bins/,
  );
});
