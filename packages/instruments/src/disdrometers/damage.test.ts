import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { InputError } from '@dropspec/common';
import * as samples from '../../../../test/support/disdrometers.ts';
import { scratchFolder } from '../../../../test/support/files.ts';
import { readWindFile } from '../wind/read-wind-file.ts';
import { readDsdFiles } from './read-dsd-files.ts';

const RUNS = 60;

/** Cuts the file off, or overwrites, inserts or drops bytes in a few places. */
function damaged(whole) {
  const position = fc.noBias(fc.nat(whole.length - 1));
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0919-.,;:"e\t\n ')));
  const edits = fc.array(
    fc.tuple(position, fc.constantFrom(0, 1, 1, 1, 40), fc.array(byte, { maxLength: 1 })),
    { minLength: 1, maxLength: 6 },
  );
  const overwrites = fc.array(fc.tuple(position, fc.constant(1), fc.tuple(byte)), {
    minLength: 1,
    maxLength: 6,
  });
  const edited = fc
    .oneof(edits, overwrites)
    .map((list) =>
      list.reduce(
        (bytes, [at, dropped, put]) =>
          Buffer.concat([bytes.subarray(0, at), Buffer.from(put), bytes.subarray(at + dropped)]),
        whole,
      ),
    );
  return fc.oneof(
    position.map((at) => whole.subarray(0, at)),
    edited,
    edited,
  );
}

async function expectSoundOrRefused(content, read) {
  const path = join(scratchFolder(), 'damaged');
  const property = fc.asyncProperty(damaged(Buffer.from(content)), async (bytes) => {
    writeFileSync(path, bytes);
    const error = await read(path).catch((thrown) => thrown);
    if (error === undefined) return;
    if (!(error instanceof InputError)) throw error;
    expect(error.message.startsWith(path)).toBe(true);
    expect(error.message).not.toMatch(/undefined|\[object/);
  });
  await fc.assert(property, { seed: 5, numRuns: RUNS, endOnFailure: true });
}

test.each([
  [
    'long CSV',
    () =>
      'time,diameter_mm,width_mm,N\n2024-03-14,1,1,20.5\n2024-03-14,2,1,3\n2024-03-15,1,1,0\n2024-03-15,2,1,4\n',
  ],
  ['wide CSV', () => '"time";"0,5-1";"1-2"\n14.03.2024 12:00;1.200,5;30\n14.03.2024 12:01;0;4\n'],
  ['RD-80 with its interval', () => samples.rd80WithInterval],
  ['RD-80 with its moments', () => samples.rd80WithMoments],
  ['gzipped RD-80', () => gzipSync(samples.rd80WithMoments)],
  ['numbered Parsivel', () => samples.parsivelNumbered.replace(/^9[13]:.*\n/gm, '')],
  ['one-line Parsivel', () => samples.parsivelTelegrams],
  ['TOA5', () => samples.parsivelToa5],
  ['ASDO', () => samples.asdoWithHeader()],
  ['Thies', () => samples.thiesLines(samples.thiesTelegram)],
  ['NASA GV', () => samples.nasaGv(32, 13)],
  ['ARM impact', () => samples.armImpact('nd', 'Z')],
  ['ARM video', () => samples.armVideo()],
  ['DISDRODB L0C', () => samples.disdrodbCounts('LPM', samples.RAIN.thies, 7)],
  ['DISDRODB L2E', samples.disdrodbL2e],
])('a damaged %s file gives a sound result or a clear error', (_, make) =>
  expectSoundOrRefused(make(), async (path) => {
    const { lower, upper, times, concentrations } = await readDsdFiles(path, () => {});
    expect(concentrations.length).toBe(lower.length * (times?.length ?? 1));
    expect(lower.every((limit, i) => limit >= (upper[i - 1] ?? 0) && limit < upper[i])).toBe(true);
    expect(concentrations.some((n) => n < 0 || n === Infinity)).toBe(false);
    expect(times?.every(Number.isFinite) ?? true).toBe(true);
  }),
);

test('a damaged wind file gives a sound result or a clear error', () =>
  expectSoundOrRefused('time_s,updraft_m_s\n0,0.5\n0.05,-0.25\n0.1,1e-2\n0.15,2\n', async (path) => {
    const { samplingRate, updraft } = await readWindFile(path, () => {});
    expect([samplingRate > 0, updraft.length > 1, [samplingRate, ...updraft].every(Number.isFinite)]).toEqual(
      [true, true, true],
    );
  }));
