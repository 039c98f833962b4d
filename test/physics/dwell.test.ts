// Single dwells. The figures to meet are those of an independent simulator, which summed 600 waves at 16,384 points.
import { bisect, inertialDistance, mean, meanAndDeviation } from '@dropspec/physics';
import { loadSweep } from '@dropspec/results';
import { firstPoint, motionAt, sweepDocument } from '@dropspec/sweep';
import { compute, worstDecibels } from '../support/results.ts';

const MEAN = {
  model: 'inertial3d',
  radar: { beamwidth: 0.3, range: 700, range_resolution: 30, dwell: 2 },
  air: { horizontal_wind: 5 },
  turbulence: { edr: 0.005, outer_scale: 200 },
  dsd: { N0: 8000, Lambda: 2 },
};
const DWELL = { ...MEAN, turbulence: { ...MEAN.turbulence, realization: 1 } };
const load = (sweep, overrides = {}) => loadSweep(sweep, { overrides, warn: () => {} });
const rms = (values) => Math.sqrt(mean(Array.from(values, (value: number) => value ** 2)));
const offBy = (actual, expected) => Math.abs(actual / expected - 1);
const rowOf = ({ spectrum, velocity }, row) =>
  spectrum.subarray(row * velocity.length, (row + 1) * velocity.length);

/** The settings for drops of one size, with no crosswind to broaden them, and the same drift of 10 m. */
async function oneSize(distance) {
  const sweep = await load(MEAN);
  const { dropAt } = motionAt(sweep, firstPoint(sweep));
  const size = 1000 * bisect((diameter) => inertialDistance(dropAt(diameter)) - distance, 1e-5, 4e-3);
  return {
    min_diameter: size,
    max_diameter: size + 1e-3,
    'drops.step': 0.01,
    horizontal_wind: 0.01,
    dwell: 1000,
  };
}

test('over 1024 fields, the spreads, their scatter and the lags are those of the independent simulator', async () => {
  const sizes = [
    { distance: 0.87, sigma: 0.37, scatter: 0.22, lag: 0.016, skewness: 0.34 },
    { distance: 1.81, sigma: 0.351, scatter: 0.25, lag: 0.033, skewness: 0.38 },
    { distance: 3.23, sigma: 0.327, scatter: 0.27, lag: 0.058, skewness: 0.42 },
  ];
  const air = { distance: 3.23, sigma: 0.401, scatter: 0.19, lag: 0, skewness: 0.28, model: 'convolution' };
  const cases = await Promise.all(
    [air, ...sizes].map(async (expected) => {
      const own = {
        ...(await oneSize(expected.distance)),
        model: expected === air ? air.model : 'inertial3d',
      };
      return { expected, own, speed: (await compute(MEAN, own)).mean_velocity[0], runs: [] as any[] };
    }),
  );
  // So many fields fix σ to 0.8 %, and the scatter of the skewness to 3 %. The sizes take turns, so that each field is sampled once.
  for (let from = 0; from < 1024; from += 32)
    for (const { own, runs } of cases)
      runs.push(await compute(MEAN, { ...own, realization: { from, to: from + 31, step: 1 } }));

  const allOf = ({ runs }, name): number[] => runs.flatMap((run) => [...run[name]]);
  for (const one of cases) {
    const { expected, speed } = one;
    const widths = meanAndDeviation(allOf(one, 'spectrum_width'));
    const lag = rms(allOf(one, 'mean_velocity').map((velocity) => velocity - speed));
    expect(offBy(rms(allOf(one, 'spectrum_width')), expected.sigma)).toBeLessThan(0.02);
    expect(offBy(widths.deviation / widths.mean, expected.scatter)).toBeLessThan(0.15);
    expect(offBy(rms(allOf(one, 'skewness')), expected.skewness)).toBeLessThan(0.15);
    expect(Math.abs(lag - expected.lag)).toBeLessThan(Math.max(0.15 * expected.lag, 1e-4));
  }
  // Under convolution every size has the air's spread.
  const sigmas = allOf(cases[0], 'volume_sigma');
  const errors = allOf(cases[0], 'spectrum_width').map((width, i) => offBy(width, sigmas[i]));
  expect(Math.max(...errors)).toBeLessThan(0.003);
}, 240_000);

test.each([1e-9, 1e-4, 0.1])(
  'at ε = %p, power is conserved, and the classes are as good as even ones of 1 µm',
  async (edr) => {
    const own = { edr, max_diameter: 4, horizontal_wind: 0 };
    const dwell = await compute(DWELL, own);
    expect(dwell.reflectivity[0]).toBeCloseTo((await compute(MEAN, own)).reflectivity[0], 2);
    const fine = await compute(DWELL, { ...own, 'drops.step': 0.001 });
    expect(worstDecibels(dwell.spectrum, fine.spectrum)).toBeLessThan(0.05);
  },
);

test('power is conserved in a volume far smaller than the inertial distance', async () => {
  const tiny = { range: 1, range_resolution: 0.1, beamwidth: 0.01, horizontal_wind: 0 };
  const { reflectivity } = await compute(DWELL, { ...tiny, realization: [1, 2, 3, 4] });
  const [expected] = (await compute(MEAN, tiny)).reflectivity;
  expect([...reflectivity]).toEqual(Array(4).fill(expect.closeTo(expected, 2)));
});

test('amid eddies far smaller than the volume, one dwell is the mean over all', async () => {
  const own = { outer_scale: 0.5, range: 5000, edr: 0.1 };
  const [dwell, all] = [await compute(DWELL, own), await compute(MEAN, own)];
  expect(offBy(dwell.volume_sigma[0], all.sigma[0])).toBeLessThan(0.005);
  expect(worstDecibels(dwell.spectrum, all.spectrum)).toBeLessThan(0.1);
});

test('sigma only scales a field, and still air has none', async () => {
  const byRate = await compute(DWELL);
  const sigma = [0, byRate.sigma[0], 2 * byRate.sigma[0]];
  const bySigma = await compute({ ...DWELL, turbulence: { sigma, outer_scale: 200, realization: 1 } });
  expect([...bySigma.volume_sigma]).toEqual(
    [0, 1, 2].map((n) => expect.closeTo(n * byRate.volume_sigma[0], 9)),
  );
  expect(worstDecibels(rowOf(bySigma, 1), byRate.spectrum)).toBeLessThan(1e-3);
  expect(rowOf(bySigma, 0)).toEqual((await compute(MEAN, { edr: 0 })).spectrum);
});

test('an updraft shifts a dwell, and a broadening adds its variance', async () => {
  const { mean_velocity: speeds, spectrum_width: widths } = await compute(DWELL, {
    broadening: [0, 0.3],
    updraft: [0, 1.3],
  });
  expect(speeds[0] - speeds[1]).toBeCloseTo(1.3, 4);
  expect(widths[2] ** 2 - widths[0] ** 2).toBeCloseTo(0.09, 3);
});

test("cloud has the air's spread in that dwell", async () => {
  const cloud = await compute(DWELL, { N0: 0, cloud_water: 0.2, horizontal_wind: 0 });
  const drops = await compute(DWELL, { ...(await oneSize(1)), model: 'convolution', horizontal_wind: 0 });
  expect(offBy(cloud.spectrum_width[0], cloud.volume_sigma[0])).toBeLessThan(0.003);
  expect(cloud.skewness[0]).toBeCloseTo(drops.skewness[0], 2);
});

test('frequencies, rains and other beams see the same field', async () => {
  const shared = await compute(DWELL, { frequency: [35, 94], Lambda: [2, 3] });
  expect(new Set(shared.volume_sigma).size).toBe(1);
  const { volume_sigma: sigmas } = await compute(DWELL, {
    model: 'convolution',
    beamwidth: [0.3, 0.5],
    realization: [1, 2, 3, 4, 5, 6],
  });
  const ratios = sigmas.subarray(0, 6).map((sigma, i) => sigma / sigmas[6 + i]);
  const scatter = (values) => meanAndDeviation(values.map(Math.log)).deviation;
  expect(scatter(ratios)).toBeLessThan(scatter(sigmas) / 5);
});

test('the gates of a profile lie in one field, so near ones are alike', async () => {
  const { range: _, ...radar } = MEAN.radar;
  const height = [700, 701, 800, 801, 900, 901];
  const { volume_sigma: sigmas } = await compute({ ...DWELL, radar, profile: { height } });
  expect(sigmas[0]).toBe((await compute(DWELL)).volume_sigma[0]);
  const steps = [1, 2, 3, 4, 5].map((gate) => offBy(sigmas[gate], sigmas[gate - 1]));
  expect(Math.max(steps[0], steps[2], steps[4])).toBeLessThan(rms([steps[1], steps[3]]) / 3);
});

test('along time, each case has the dwell that it would have alone, and one without a realization is missing', async () => {
  const time = [4, null, 1].map((realization, i) => ({ time: `2024-05-20T12:00:0${2 * i}Z`, realization }));
  const series = await compute({ ...MEAN, cases: { time } });
  const alone = await compute(DWELL);
  expect(rowOf(series, 2)).toEqual(alone.spectrum);
  expect([...series.volume_sigma.subarray(1)]).toEqual([NaN, alone.volume_sigma[0]]);
});

test('a sweep without a realization has no trace of it', async () => {
  expect(JSON.stringify(sweepDocument((await load(MEAN)).settings))).not.toMatch(/realization/);
  expect(await compute(MEAN)).not.toHaveProperty('volume_sigma');
});

test.each([
  [{ ...DWELL, model: ['inertial3d', 'inertial'] }, /realization: .*model inertial does not have/],
  [
    { model: 'convolution', turbulence: { sigma: 0.3, realization: 1 }, dsd: MEAN.dsd },
    /realization: also needs radar.beamwidth/,
  ],
  [{ ...MEAN, turbulence: { edr: 0.005, realization: 1.5 } }, /realization: expected whole/],
])('a realization that cannot be is refused: %#', async (sweep, message) => {
  await expect(load(sweep)).rejects.toThrow(message);
});
