import { join } from 'node:path';
import fc from 'fast-check';
import { loadSweep } from '@dropspec/results';
import { followDrops } from '@dropspec/report';
import { bridgeOf, Plan, sweepDocument } from '@dropspec/sweep';
import { REFERENCE, referenceRows } from '../support/files.ts';
import { compute, worstDecibels } from '../support/results.ts';

const BEAM = { beamwidth: 0.3, range: 1000, range_resolution: 30 };
const PAPER = { model: 'inertial3d', radar: BEAM, turbulence: { edr: 0.005 }, dsd: { N0: 8000, Lambda: 2 } };
const RELEASED = { ...PAPER, model: 'convolution' };
const load = (sweep, overrides = {}, warn = () => {}) => loadSweep(sweep, { overrides, warn });

test.each(['paper-radar', 'windy-dwell'])('the independent simulator: %s', async (name) => {
  const expected = referenceRows(`beam/${name}/expected.csv`).map((row) => row['spectrum_mm6_m-3_per_m_s']);
  const { spectrum } = await compute(join(REFERENCE, 'beam', name, 'sweep.yaml'));
  expect(worstDecibels(spectrum, expected)).toBeLessThan(0.1);
});

test('in any volume and rain, power is conserved, and the classes are as good as even ones of 0.5 µm', async () => {
  const settings = fc.noBias(
    fc.record({
      frequency: fc.constantFrom(24, 94, 200),
      bins: fc.constantFrom(128, 512, 1024),
      range: fc.constantFrom(100, 1000, 10_000),
      range_resolution: fc.constantFrom(0.5, 3, 30),
      edr: fc.constantFrom(1e-9, 1e-6, 1e-3, 0.1),
      Lambda: fc.constantFrom(1.5, 4, 40),
    }),
  );
  const holds = async (drawn) => {
    const own = { ...drawn, max_diameter: Math.min(5, 40 / drawn.Lambda) };
    const [result, still] = [await compute(PAPER, own), await compute(PAPER, { ...own, edr: 0 })];
    const sum = (spectrum) => spectrum.reduce((total, value) => total + value, 0);
    expect(sum(result.spectrum) / sum(still.spectrum)).toBeCloseTo(1, 4);
    const fine = await compute(PAPER, { ...own, 'drops.step': 0.0005 });
    expect(worstDecibels(result.spectrum, fine.spectrum)).toBeLessThan(0.05);
  };
  const drizzle = { frequency: 200, bins: 1024, range: 100, range_resolution: 3, edr: 1e-7, Lambda: 40 };
  await fc.assert(fc.asyncProperty(settings, holds), { seed: 4, numRuns: 12, examples: [[drizzle]] });
});

test('the convolution model is the limit of a huge volume', async () => {
  const sweep = { ...PAPER, turbulence: { sigma: 0.45 } };
  const { spectrum: blurred } = await compute(sweep, { model: 'convolution' });
  const gapAt = async (size) =>
    worstDecibels(
      (await compute(sweep, { range: 100 * size, range_resolution: size, beamwidth: 30 })).spectrum,
      blurred,
    );
  const [small, large, huge] = [await gapAt(1), await gapAt(100), await gapAt(10_000)];
  expect(small).toBeGreaterThan(2);
  // The variance that a drop misses goes as (ℓ/size)^(2/3), which is a factor of 21.5 for each of these steps.
  expect(large / huge).toBeCloseTo(21.5, -0.3);
  expect(huge).toBeLessThan(0.02);
});

test('drops of one size are spread by their share of σ, and other broadening adds in squares', async () => {
  const only3mm = { min_diameter: 2.999, max_diameter: 3.001, bins: 4096, broadening: 0.2 };
  const { spectrum_width: width } = await compute(PAPER, { ...only3mm, horizontal_wind: 10, dwell: 2 });
  // From the row of spread.csv with 20 m of drift.
  expect(width[0]).toBeCloseTo(Math.hypot(0.43703 * 0.8525, 0.2, 10 * 0.3 * 0.005236), 3);
});

test('it integrates nothing, and has no sampling error', async () => {
  expect(new Plan(await load(PAPER))).toMatchObject({ integrations: 0, jobs: 1 });
  expect([...(await compute(PAPER, { standard_error: true })).right_edge_standard_error]).toEqual([0]);
});

test.each([
  [{ range: null, edr: null, sigma: 0.3 }, /model: inertial3d .* volume .* also needs radar.range$/],
  [
    { edr: null, 'turbulence.file': join(REFERENCE, 'cases/paper-inertial/wind.csv') },
    /cannot use turbulence.file/,
  ],
  [{ edr_formula: 'shupe2008', range: 1, beamwidth: 0.01 }, /wider than half a wavelength/],
])('it refuses %j with the reason', async (overrides, reason) => {
  await expect(load(PAPER, overrides)).rejects.toThrow(reason);
});

describe('σ from edr', () => {
  test.each([
    [{}, [0.2645]],
    [{ model: ['convolution', 'inertial3d'] }, [0.3921, 0.3921]],
    [{ dwell: 0 }, [0.3921]],
    [{ outer_scale: 30 }, [0.3675]],
    [{ outer_scale: Infinity }, [0.3921]],
    [{ dwell: 2, horizontal_wind: [0, 10] }, [0.3921, 0.437]],
    [{ model: 'inertial3d', edr_formula: ['borque2016', 'shupe2008'] }, [0.2645, 0.139]],
  ])('with %j', async (overrides, expected) => {
    expect([...(await compute(RELEASED, overrides)).sigma]).toEqual(
      expected.map((sigma) => expect.closeTo(sigma, 3)),
    );
  });

  test("Shupe's follows a swept wavelength, in the spectra too", async () => {
    const both = await compute(RELEASED, { edr_formula: 'shupe2008', frequency: [94, 1] });
    const sigma = Math.sqrt(
      0.75 * (0.005 / (2 * Math.PI)) ** (2 / 3) * (5.236 ** (2 / 3) - 0.1499 ** (2 / 3)),
    );
    expect(both.sigma[1]).toBeCloseTo(sigma, 5);
    const alone = await compute(RELEASED, { edr: null, sigma, frequency: 1 });
    expect(worstDecibels(both.spectrum.subarray(512), alone.spectrum)).toBeLessThan(0.001);
  });

  test('a sweep that uses none of the new settings holds none of them, so it keeps its id', async () => {
    expect(JSON.stringify(sweepDocument((await load(RELEASED)).settings))).not.toMatch(
      /dwell|outer_scale|edr_formula/,
    );
  });

  test.each([
    [{}, [expect.stringMatching(/Eq. 7 .* 33 % lower .*edr_formula to kolmogorov/)]],
    [{ range: 100_000 }, [expect.stringMatching(/% higher/)]],
    [{ range: 35_000 }, []],
    [{ edr_formula: 'borque2016' }, []],
    [{ edr: 0 }, []],
  ])('the warning about Eq. 7, with %j', async (overrides, expected) => {
    const warnings = [];
    await load(RELEASED, overrides, (message) => warnings.push(message));
    expect(warnings).toEqual(expected);
  });
});

describe('the matching time scale', () => {
  test.each([
    [30, 20],
    [4, 5],
  ])('makes an integrated 3 mm drop keep the share of %p m gates, at %p Hz', async (gate, rate) => {
    const overrides = {
      range_resolution: gate,
      sampling_rate: rate,
      edr: 1e-5,
      duration: 8192 / rate,
      spin_up: 4,
    };
    const { share, timeScale } = bridgeOf(await load(PAPER, overrides));
    const followed = followDrops(await load(PAPER, { ...overrides, time_scale: timeScale[0] }), [3], true);
    expect(followed.tracks[0].deviation / followed.windDeviation).toBeCloseTo(share[0], 2);
  });

  test('says when the series cannot hold it', async () => {
    expect(bridgeOf(await load(PAPER, { sampling_rate: 0.5 })).timeScale).toEqual([0, 0]);
    expect(bridgeOf(await load(PAPER, { range_resolution: 10_000 })).timeScale).toEqual([Infinity, Infinity]);
  });
});
