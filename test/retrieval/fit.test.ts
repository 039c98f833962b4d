// Tables and spectra of every kind. The convolution model makes them at once, and the fit treats both alike.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { checkTables, loadTables } from '@dropspec/retrieval';
import { scratchFolder } from '../support/files.ts';
import { expectNear, makeTable, noisy, rowsFrom, simulated, withValues } from './support.ts';

const folder = scratchFolder();
const TRUTH = { sigma: 0.37, updraft: 2.63, Lambda: 2.13, N0: 5200 };
const SIGMAS = { from: 0.1, to: 1, step: 0.1 };
const LAMBDAS = { from: 4, to: 1, count: 13 };
const sweepOf = (changes: any = {}) => ({
  model: 'convolution',
  drops: { max_diameter: 6 },
  turbulence: { sigma: SIGMAS },
  dsd: { N0: 8000, Lambda: LAMBDAS },
  ...changes,
});

async function rain(radar: any = {}, { sigma, updraft, ...dsd }: any = TRUTH) {
  const changes = {
    radar: { nyquist: 7.8, bins: 256, ...radar },
    air: { updraft },
    turbulence: { sigma },
    dsd,
  };
  return (await simulated(sweepOf(changes)))[0];
}

let wide, retrieve, clean, observed;
beforeAll(async () => {
  wide = await makeTable(folder, 'wide', sweepOf());
  retrieve = await rowsFrom(wide);
  clean = await rain();
  observed = noisy(clean);
});

describe('observations', () => {
  test.each([
    { nyquist: 5.5, bins: 64 },
    { nyquist: 6, bins: 100, velocity_start: 0 },
    { nyquist: 10, bins: 700 },
    { nyquist: 20, bins: 256 },
  ])('a table that holds all its rain serves the grid %j', async (radar) => {
    expectNear(retrieve(noisy(await rain(radar), { averages: 1000 })), TRUTH);
  });

  test('the search finds the right notch, whatever the rain and the air motion', async () => {
    const between = (min, max) =>
      fc.noBias(fc.integer({ min: 100 * min, max: 100 * max })).map((n) => n / 100);
    const truths = fc.record({
      sigma: between(0.12, 0.95),
      updraft: between(-7, 7),
      Lambda: between(1.5, 3.5),
    });
    await fc.assert(
      fc.asyncProperty(truths, async (truth) => {
        expectNear(retrieve(noisy(await rain({}, { ...truth, N0: 8000 }), { averages: 2000 })), truth);
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  test.each([
    ['no noise', () => clean],
    [
      'missing bins',
      () => withValues(observed, (value, bin) => (bin % 5 && Math.abs(bin - 170) > 8 ? value : NaN)),
    ],
    ['noise subtracted', () => withValues(observed, (value) => value - 0.02)],
    ['zeros for noise', () => withValues(observed, (value) => (value > 0.03 ? value - 0.02 : 0))],
  ])('with %s', (_, spectrum) => {
    const row = retrieve(spectrum());
    expectNear(row, TRUTH);
    expect(row.flags).toEqual([]);
  });

  test.each([
    ['clutter is left out', 128, { flags: [], clutter: 1 }],
    ['a spike elsewhere is flagged', 136, { flags: ['poor_fit'], clutter: 0 }],
  ])('%s, and does not drag the fit', (_, spike, expected) => {
    const row = retrieve(withValues(observed, (value, bin) => (bin === spike ? 1e5 : value)));
    expectNear(row, TRUTH);
    expect(row).toMatchObject(expected);
  });

  test('part of an interval folds by the Nyquist velocity that is given', async () => {
    const part = {
      ...observed,
      firstVelocity: observed.firstVelocity + 120 * observed.velocityStep,
      values: observed.values.slice(120),
    };
    expectNear((await rowsFrom(wide, {}, { nyquist: 7.8 }))(part), TRUTH);
  });

  test('the noise, the averages and the derived values are those that were simulated', () => {
    const row = retrieve(observed);
    expect(row.noise).toBeCloseTo(10 * Math.log10(0.02 * 15.6), 1);
    expect(Math.abs(row.averages / 200 - 1)).toBeLessThan(0.3);
    expect(Math.abs(row.misfit - 1)).toBeLessThan(0.3);
    for (const name of ['rain_rate', 'lwc', 'mass_weighted_diameter', 'specific_attenuation', 'reflectivity'])
      expect(Math.abs(row[name] / clean.truth[name] - 1)).toBeLessThan(0.02);
  });

  test("another |K|², and an instrument's uncorrected attenuation, leave N0 as it is", async () => {
    const other = await rowsFrom(wide, {}, { kSquared: 0.7 });
    expect(other(await rain({ k_squared: 0.7 })).N0 / TRUTH.N0).toBeCloseTo(1, 2);
    const attenuated = { ...withValues(clean, (value) => value / 10), instrument: { pathAttenuation: 10 } };
    expect((await rowsFrom(wide, {}, { attenuationCorrected: false }))(attenuated).N0 / TRUTH.N0).toBeCloseTo(
      1,
      2,
    );
    expect((await rowsFrom(wide, {}, { attenuationCorrected: true }))(attenuated).N0 / TRUTH.N0).toBeCloseTo(
      0.1,
      3,
    );
  });

  test('any values give a row, and an unflagged row has no missing estimate', () => {
    const value = fc.oneof(fc.constantFrom(0, NaN, 1), fc.double({ min: -10, max: 1e12, noNaN: true }));
    fc.assert(
      fc.property(
        fc.array(value, { minLength: 4, maxLength: 80, size: 'max' }),
        fc.constantFrom(0.01, 0.2, 3),
        (values, velocityStep) => {
          const {
            flags,
            noise: _,
            ...row
          } = retrieve({ firstVelocity: -3, velocityStep, values: Float64Array.from(values) });
          expect(flags.length > 0 || Object.values(row).every(Number.isFinite)).toBe(true);
        },
      ),
      { seed: 1, numRuns: 40 },
    );
  });
});

describe('flags', () => {
  test.each([
    ['zeros', () => withValues(clean, () => 0)],
    ['only missing bins', () => withValues(clean, () => NaN)],
    ['a constant', () => withValues(clean, () => 3)],
    [
      'noise',
      () =>
        noisy(
          withValues(clean, () => 0),
          { averages: 20 },
        ),
    ],
    [
      'noise that was not averaged',
      () =>
        noisy(
          withValues(clean, () => 0),
          { averages: 1 },
        ),
    ],
  ])('no_signal for %s', (_, spectrum) => {
    expect(retrieve(spectrum())).toMatchObject({ flags: ['no_signal'], N0: NaN, sigma: NaN, updraft: NaN });
  });

  test('poor_fit for rain with a second mode', () => {
    const cloud = (value, bin) => value + 100 * Math.exp(-(((bin - 60) / 6) ** 2));
    expect(retrieve(noisy(withValues(clean, cloud))).flags).toContain('poor_fit');
  });

  test('at_edge for turbulence beyond the table', async () => {
    const row = retrieve(noisy(await rain({}, { ...TRUTH, sigma: 1.2 })));
    expect(row.flags).toContain('at_edge');
    expect(row.sigma).toBe(1);
  });

  test('ambiguous at 24 GHz until the updraft is fixed, and no_notch until sigma is', async () => {
    const path = await makeTable(folder, 'k-band', sweepOf({ radar: { frequency: 24 } }));
    const spectrum = noisy(await rain({ frequency: 24 }));
    expect((await rowsFrom(path))(spectrum).flags).toEqual(['ambiguous']);
    const row = (await rowsFrom(path, { where: { updraft: TRUTH.updraft } }))(spectrum);
    expect(row.flags).toEqual(['no_notch']);
    expectNear(row, TRUTH);
    expect(
      (await rowsFrom(path, { where: { updraft: TRUTH.updraft, sigma: TRUTH.sigma } }))(spectrum).flags,
    ).toEqual([]);
  });

  test("other_air far from the height of the table's air", async () => {
    const path = await makeTable(folder, 'aloft', sweepOf({}));
    const flagsAt = async (height, options) => (await rowsFrom(path, options))({ ...observed, height }).flags;
    expect([await flagsAt(150), await flagsAt(1000), await flagsAt(1000, { height: 900 })]).toEqual([
      [],
      ['other_air'],
      [],
    ]);
  });

  test('poor_fit for rain with a bump of 1.5 dB, which no gamma distribution has', () => {
    const bumpy = withValues(observed, (value, bin) => value * (1 + 0.4 * Math.sin(bin / 5)));
    expect(retrieve(bumpy).flags).toContain('poor_fit');
  });

  test('ambiguous for two axes that do the same', async () => {
    const broadening = [0.1, 0.2, 0.3, 0.4];
    const path = await makeTable(folder, 'twice', sweepOf({ radar: { broadening, bins: 256 } }));
    const row = (await rowsFrom(path))(observed);
    expect(row.flags).toContain('ambiguous');
    expect(Math.hypot(row.sigma, row.broadening)).toBeCloseTo(TRUTH.sigma, 1);
  });
});

describe('tables', () => {
  test.each([{ sigma: 0.37 }, { sigma: 0.4 }, { N0: 5200 }, { updraft: 2.63 }, { Lambda: 2.13, N0: 5200 }])(
    '%j is held',
    async (where) => {
      const row = (await rowsFrom(wide, { where }))(observed);
      expectNear(row, TRUTH);
      for (const [name, value] of Object.entries(where))
        expect([row[name], row[`${name}_sd`]]).toEqual([value, 0]);
    },
  );

  test('the noise is held', async () => {
    expect((await rowsFrom(wide, { where: { noise: -5 } }))(observed).noise).toBeCloseTo(-5, 6);
  });

  test('one with noise, and axes of N0, updraft, frequency and one value, fits as a plain one', async () => {
    const path = await makeTable(
      folder,
      'crowded',
      sweepOf({
        radar: { frequency: [35, 94], noise: 0, nyquist: 7.8, bins: 128 },
        air: { updraft: [2, -1], temperature: [15] },
        dsd: { N0: [0, 100, 10], Lambda: [1, 3, 1.5, 2, 2.4, 4] },
      }),
    );
    await expect(loadTables(path, [undefined])).rejects.toThrow('--where frequency=35');
    const row = (await rowsFrom(path, { frequency: 94 }))(observed);
    expectNear(row, TRUTH);
    expect(row).toMatchObject({ flags: [], temperature: 15 });

    const tables = await loadTables(path, [94]);
    const other = await rain({ nyquist: 6 });
    expect(() => checkTables(tables, [{ spectrum: other, radar: {}, place: 0, count: 1 }], () => {})).toThrow(
      /folded at a Nyquist velocity of 7.8.*imply 6/,
    );
  });

  test('one of edr, Nw, Dm and mu gives those', async () => {
    const radar = { nyquist: 7.8, bins: 128, beamwidth: 0.3, range: 1000, range_resolution: 40 };
    const path = await makeTable(
      folder,
      'normalized',
      sweepOf({
        radar,
        turbulence: { edr: { from: 1e-4, to: 0.1, count: 10, scale: 'log' } },
        dsd: { Nw: 1000, Dm: { from: 1, to: 2.4, step: 0.2 }, mu: [0, 1, 2, 4, 6] },
      }),
    );
    const dsd = { Nw: 4200, Dm: 1.53, mu: 2.7 };
    const [spectrum] = await simulated(sweepOf({ radar, turbulence: { edr: 0.007 }, dsd }));
    const row = (await rowsFrom(path))(noisy(spectrum, { averages: 10_000 }));
    for (const [name, truth] of Object.entries({ ...dsd, edr: 0.007 }))
      expect(Math.abs(row[name] / truth - 1)).toBeLessThan(0.04);
    expect(row.flags).toEqual([]);
  });

  test('one of Marshall-Palmer rain gives N0 too', async () => {
    const dsd = { marshall_palmer: [0, 1, 3, 10, 30, 100] };
    const row = (await rowsFrom(await makeTable(folder, 'nominal', sweepOf({ dsd }))))(observed);
    expectNear({ ...row, Lambda: 4.1 * row.marshall_palmer ** -0.21 }, TRUTH);
  });

  test('one of a measured distribution gives a scale', async () => {
    const file = join(folder, 'dsd.csv');
    writeFileSync(
      file,
      'diameter_min_mm,diameter_max_mm,concentration_m-3_mm-1\n0.5,1,900\n1,2,200\n2,3,20\n',
    );
    const path = await makeTable(folder, 'measured', sweepOf({ dsd: { file } }));
    const [spectrum] = await simulated(sweepOf({ turbulence: { sigma: 0.37 }, dsd: { file } }));
    const row = (await rowsFrom(path))(noisy(withValues(spectrum, (value) => value / 2)));
    expectNear(row, { sigma: 0.37, updraft: 0 });
    expect(row.scale).toBeCloseTo(0.5, 1);
  });
});
