// Radars' NetCDF files that are damaged, or at odds with their own moments.
import { netcdf } from '../support/disdrometers.ts';
import { START } from '../support/lv0.js';
import { observationsIn } from '../support/observations.ts';

/** It stands once in the file, in the second of three records. */
const MARK = 123.456;
const BINS = [0, 0, 1, 2, 1, 0, 0, 0];
const RECORDS = [BINS, BINS.with(3, MARK), BINS].flat().join();
const threeFrom = (first, step = 0) => [first, first + step, first + 2 * step].join();
const checked = (name, chunk) => `${name}:_ChunkSizes = ${chunk}; ${name}:_Fletcher32 = "true";`;

/** The bins are 1 m/s apart, so the first and last records have 4 mm⁶ m⁻³ that fall at 1 m/s. */
const rpg = (variables = '', data = '') => `
  dimensions: Time = UNLIMITED; Chirp = 1; C1Range = 1; C1Vel = 8;
  variables: int Time(Time); float MaxVel(Chirp); int DoppLen(Chirp); float C1Range(C1Range);
    float C1VSpec(Time, C1Range, C1Vel); ${variables}
  data: Time = ${threeFrom(START.rpg, 1)}; MaxVel = 4; DoppLen = 8; C1Range = 300;
    C1VSpec = ${RECORDS}; ${data}`;

const mira = (variables = '') => `
  dimensions: time = UNLIMITED; range = 1; doppler = 8;
  variables: int time(time); float range(range), doppler(doppler), RadarConst(time), npw1(time);
    float SNRCorFaCo(time, range), SPCco(time, range, doppler); ${variables}
  data: time = ${threeFrom(START.unix, 1)}; range = 300; doppler = 0, 1, 2, 3, -4, -3, -2, -1;
    RadarConst = 1, 1, 1; npw1 = 1, 1, 1; SNRCorFaCo = 1, 1, 1; SPCco = ${RECORDS};`;

const secondsIn = ({ spectra }) => spectra.map(({ time }) => time - START.unix);

describe.each([
  ['RPG', rpg, 'C1VSpec'],
  ['MIRA', mira, 'SPCco'],
])("%s's NetCDF", (_, cdl, name) => {
  test('loses only the record that is damaged', async () => {
    const bytes = netcdf(cdl(checked(name, '1, 1, 8')));
    bytes[bytes.indexOf(Buffer.from(Float32Array.of(MARK).buffer))] ^= 1;
    const read = await observationsIn(bytes);
    expect(secondsIn(read)).toEqual([0, 2]);
    expect(read.warnings.join()).toMatch(/damaged records, left out: 1 \(at record 2/);
  });

  test('loses only the record that is cut, in the classic format', async () => {
    const bytes = netcdf(cdl(), 'classic');
    const [whole, cut] = [await observationsIn(bytes), await observationsIn(bytes.subarray(0, -1))];
    expect([secondsIn(whole), secondsIn(cut)]).toEqual([
      [0, 1, 2],
      [0, 1],
    ]);
    expect([whole, cut].map(({ warnings }) => warnings.join().includes('cut off'))).toEqual([false, true]);
    await expect(observationsIn(bytes.subarray(0, -140))).rejects.toThrow(/is cut off/);
  });
});

test.each([
  [4, -1, []],
  [-999, -999, []],
  [2, -1, [/3\.0 dB more than its own ZE/]],
  [4, 1, [/opposite sign to its own MeanVel/]],
])("RPG's spectra are checked against a ZE of %d and a MeanVel of %d", async (level, upward, messages) => {
  const { warnings } = await observationsIn(
    netcdf(
      rpg(
        'float C1VNoisePow(Time, C1Range), C1ZE(Time, C1Range), C1MeanVel(Time, C1Range);',
        `C1VNoisePow = 0.1, 0.1, 0.1; C1ZE = ${threeFrom(level)}; C1MeanVel = ${threeFrom(upward)};`,
      ),
    ),
  );
  expect(warnings).toEqual([/own NetCDF is uncertain/, ...messages].map((one) => expect.stringMatching(one)));
});
