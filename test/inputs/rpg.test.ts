// RPG's LV0 files with any settings, and with damage.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { InputError } from '@dropspec/common';
import { openObservations } from '@dropspec/instruments';
import fc from 'fast-check';
import { choicesOf } from '../support/choices.ts';
import { ROOT, scratchFolder } from '../support/files.ts';
import { gatesOf, lv0Parts, SETTINGS, START } from '../support/lv0.js';
import {
  expectUsable,
  observationsAt,
  observationsIn,
  observationsOrRefusal,
} from '../support/observations.ts';

const fixture = (name) => readFileSync(join(ROOT, 'test/inputs/fixtures', name));
const near = (value) => expect.closeTo(value, 4);
const CODES = [789346, 889346, 1889346];

function randomFile(seed) {
  const { below, pick } = choicesOf(seed);
  const settings = {
    code: pick(CODES),
    software: pick([525, 539, 540, 560]),
    name: pick(['', 'Jülich ÿ', 'x'.repeat(300)]),
    frequency: pick([35.1, 94]),
    beamwidth: pick([0.56, 0.84]),
    polarization: below(3),
    compression: below(3),
    antiAliasing: below(2),
    temperatures: below(9),
    humidities: below(9),
    chirps: Array.from({ length: 1 + below(4) }, () => ({
      gates: 1 + below(3),
      bins: pick([8, 16, 32]),
      repetitions: 64 * (1 + below(9)),
      gateLength: pick([7.5, 30]),
      nyquist: pick([4.5, 6.2, 10.5]),
    })),
  };
  const gateOf = ({ bins }) => ({
    bins: Array.from({ length: bins }, (_, bin) =>
      settings.compression && bin !== 3 && below(2) ? 0 : 1 + below(99),
    ),
    noise: pick([0.01, 0.001]),
    firstVelocity: pick([-12.5, 0, -3]),
  });
  const samples = Array.from({ length: 1 + below(4) }, (_, i) => ({
    seconds: 3 * i,
    milliseconds: below(1000),
    elevation: pick([90, 30]),
    // The second sample is empty.
    gates: gatesOf(settings).map((chirp, gate) =>
      i === 1 || (gate > 0 && !below(3)) ? undefined : gateOf(chirp),
    ),
  }));
  return { settings, samples };
}

function expectedOf({ settings, samples }) {
  const { code, software, frequency, beamwidth, polarization, compression, antiAliasing } = settings;
  const level = polarization === 2 && (code === 789346 || software < 540) ? 0.5 : 1;
  const isUnfolded = Boolean(compression && antiAliasing);
  return samples.flatMap(({ seconds, milliseconds, elevation, gates }) =>
    gatesOf(settings).flatMap(({ range, bins, nyquist, repetitions, gateLength }, i) => {
      if (!gates[i]) return [];
      const step = (2 * nyquist) / bins;
      const highestUpward = (isUnfolded ? gates[i].firstVelocity : -nyquist) + 2 * nyquist - step;
      return {
        time: near(START.unix + seconds + milliseconds / 1000),
        height: range,
        frequency,
        firstVelocity: near(-highestUpward),
        velocityStep: near(step),
        values: gates[i].bins.map((value) => (value ? near((level * value) / step) : NaN)).reverse(),
        noise: compression ? near(10 * Math.log10(gates[i].noise)) : undefined,
        nyquist,
        averages: repetitions / bins,
        rangeResolution: gateLength,
        dwell: near((repetitions * 0.299792458) / frequency / 4 / nyquist),
        beamwidth,
        elevation,
        noiseSubtracted: compression > 0,
        attenuationCorrected: false,
        foldsIntoNextGate: !isUnfolded,
      };
    }),
  );
}

test('a file with any settings gives back what was written', () =>
  fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => {
      const file = randomFile(seed);
      const folder = scratchFolder({ lv0: Buffer.concat(lv0Parts(file.settings, file.samples)) });
      const warnings: string[] = [];
      const series = await openObservations(folder, {}, (text) => warnings.push(text));
      const read = Array.from(series.times, (_, i) => ({
        ...series.radarAt(i),
        ...series.at(i),
        values: [...series.at(i).values],
      }));
      series.close();
      expect(read).toEqual(expectedOf(file));
      expect(warnings.join()).toMatch(file.settings.polarization === 2 ? /^[^;]*3 dB[^;]*$/ : /^$/);
    }),
    { seed: 1, numRuns: 120 },
  ));

const SECONDS = [0, 1, 2, 3, 4, 5];
const sixSamples = (code = 889346) =>
  lv0Parts(
    { ...SETTINGS, code },
    SECONDS.map((seconds) => ({ seconds, gates: [{ bins: Array(16).fill(1) }, undefined] })),
  );
const secondsIn = ({ spectra }) => spectra.map(({ time }) => time - START.unix);
function withNumber(bytes, at, value) {
  const changed = Buffer.from(bytes);
  changed.writeInt32LE(value, at);
  return changed;
}

describe.each([789346, 889346])('damage to a file of code %d', (code) => {
  test.each([
    ['an absurd length', (bytes) => withNumber(bytes, 0, 2e9)],
    ['a negative length', (bytes) => withNumber(bytes, 0, -4)],
    ['a length that is a little off', (bytes) => withNumber(bytes, 0, bytes.length + 8)],
    ['a time in another year', (bytes) => withNumber(bytes, 4, START.rpg + 4e7)],
    ['a run beyond the bins', (bytes) => withNumber(bytes, bytes.length - 72, 0x7fff0000)],
    ['a lost end', (bytes) => bytes.subarray(0, -9)],
    ['zeros', (bytes) => Buffer.alloc(bytes.length)],
  ])('%s costs that sample and a warning', async (_, damage) => {
    for (const lost of [0, 2, 5]) {
      const parts = sixSamples(code);
      const read = await observationsIn(Buffer.concat(parts.with(lost + 1, damage(parts[lost + 1]))));
      expect(secondsIn(read)).toEqual(SECONDS.filter((second) => second !== lost));
      const byte = Buffer.concat(parts.slice(0, lost + 1)).length;
      expect(read.warnings).toEqual([
        expect.stringContaining(`first at byte ${byte}. It has 5 sound samples, and its header announces 6.`),
      ]);
    }
  });
});

test('a wrong span or count in the header costs no sample', async () => {
  const [header, ...samples] = sixSamples();
  for (const damaged of [withNumber(header, 12, 0), withNumber(header, header.length - 4, 2e9)])
    expect(secondsIn(await observationsIn(Buffer.concat([damaged, ...samples])))).toEqual(SECONDS);
});

test("samples that follow on from the end of the header's span are kept", async () => {
  const seconds = [0, 10, 20, 30, 40, 50, 60];
  const [header, ...samples] = lv0Parts(
    SETTINGS,
    seconds.map((second) => ({ seconds: second, gates: [{ bins: Array(16).fill(1) }, undefined] })),
  );
  const read = await observationsIn(Buffer.concat([withNumber(header, 12, START.rpg), ...samples]));
  expect([secondsIn(read), read.warnings]).toEqual([seconds, []]);
});

test('an impossible value costs its spectrum', async () => {
  const parts = sixSamples();
  parts[2].writeFloatLE(1e30, parts[2].length - 8);
  const read = await observationsIn(Buffer.concat(parts));
  expect(secondsIn(read)).toEqual([0, 2, 3, 4, 5]);
  expect(read.warnings.join()).toMatch(/impossible values, left out: 1 \(at 2022-06-05T14:00:01/);
});

test('samples outside the times asked for are not decoded', async () => {
  const parts = sixSamples();
  parts[1] = withNumber(parts[1], parts[1].length - 72, 0x7fff0000);
  const read = await observationsIn(Buffer.concat(parts), { from: START.unix + 2, to: START.unix + 3 });
  expect([secondsIn(read), read.warnings]).toEqual([[2, 3], []]);
});

test('LV1 is refused alone, and passed over beside a gzipped LV0', async () => {
  const lv0 = Buffer.concat(sixSamples());
  const lv1 = withNumber(lv0, 0, 889348);
  await expect(observationsIn(lv1)).rejects.toThrow(/LV1 file, which holds moments and no spectra/);
  const read = await observationsAt(scratchFolder({ 'a.LV0.gz': gzipSync(lv0), 'a.LV1': lv1 }));
  expect(secondsIn(read)).toEqual(SECONDS);
});

test("rpgpy's NetCDF is read though one name stands for its samples, gates and chirps", async () => {
  const read = await observationsIn(fixture('rpgpy-one-dimension.nc'));
  expect(secondsIn(read)).toEqual([0, 0, 3.5]);
  expect(
    read.spectra.map(({ height, firstVelocity, noise, values }) => [
      height,
      firstVelocity,
      noise,
      [...values],
    ]),
  ).toEqual([
    [100, -3, near(0), [NaN, NaN, NaN, NaN, 3, 2, 1, NaN]],
    [400, -1, near(-10), [NaN, NaN, 5, 4]],
    [400, -1, near(-20), [8, 7, 6, NaN]],
  ]);
});

test("rpgpy's NetCDF of moments is refused with its cause", () =>
  expect(observationsIn(fixture('rpgpy-moments.nc'))).rejects.toThrow(/holds moments and no spectra/));

test('cuts, flipped bytes and absurd counts give usable spectra or a refusal', async () => {
  const files = [
    fixture('rpg-v2-single.LV0'),
    fixture('rpg-v3-single-compressed.LV0'),
    ...[1, 2, 3, 4, 5, 6].map(randomFile).map((file) => Buffer.concat(lv0Parts(file.settings, file.samples))),
  ];
  const outcomes = new Set();
  for (let seed = 0; seed < 400; seed++) {
    const { below, pick } = choicesOf(seed);
    let bytes = Buffer.from(pick(files));
    for (let faults = 1 + below(3); faults > 0 && bytes.length > 8; faults--) {
      // Most counts are in the header's start, and most of the rest of it is reserved.
      const room = bytes.length - 4;
      const at = pick([below(Math.min(room, 300)), below(room), room - below(Math.min(room, 2000))]);
      bytes = pick([
        () => bytes.subarray(0, at),
        () => Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + 1 + below(50))]),
        () => bytes.fill(below(256), at, at + 1),
        () => withNumber(bytes, at, pick([0, -1, 0x7fffffff, -0x80000000, 1e9, 99_999])),
      ])();
    }
    const read = await observationsOrRefusal(bytes);
    expectUsable(read);
    outcomes.add(read?.warnings.some((text) => text.includes('damaged')));
  }
  expect(outcomes).toEqual(new Set([undefined, true, false]));
});

test('no count, wherever it stands, makes the reader allocate much more than the file holds', async () => {
  const settings = { ...SETTINGS, code: 789346, polarization: 1, antiAliasing: 1 };
  const sample = { seconds: 0, gates: [{ bins: [1, 0, 1, ...Array(13).fill(0)] }, undefined] };
  const bytes = Buffer.concat(lv0Parts(settings, [sample]));
  const folder = scratchFolder();
  let most = 0;
  const noting = (target, self, [length, ...rest]) => {
    if (typeof length === 'number') most = Math.max(most, length);
    return self ? target.call(self, length, ...rest) : new target(length, ...rest);
  };
  const originals = { Float32Array, Float64Array };
  const allocUnsafe = Reflect.get(Buffer, 'allocUnsafe');
  Buffer.allocUnsafe = new Proxy(allocUnsafe, { apply: noting });
  for (const [name, Type] of Object.entries(originals))
    globalThis[name] = new Proxy(Type, { construct: (target, args: any) => noting(target, undefined, args) });
  try {
    for (let at = 4; at + 4 <= bytes.length; at++) {
      writeFileSync(join(folder, 'observed'), withNumber(bytes, at, 0x0fffffff));
      await observationsAt(folder).then(expectUsable, (error) => expect(error).toBeInstanceOf(InputError));
    }
  } finally {
    Object.assign(globalThis, originals);
    Buffer.allocUnsafe = allocUnsafe;
  }
  // The largest is the buffer in front of the temporary file.
  expect(most).toBe(256 * 1024);
});
