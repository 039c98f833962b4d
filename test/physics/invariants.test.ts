import fc from 'fast-check';
import { referenceRows } from '../support/files.ts';
import { compute, worstDecibels } from '../support/results.ts';

const rain = {
  turbulence: { sigma: 0.45, seeds: 4 },
  drops: { max_diameter: 4 },
  dsd: { N0: 8000, Lambda: 2 },
};
const sum = (values) => values.reduce((a, b) => a + b, 0);
const hundredths = (min, max) => fc.integer({ min, max }).map((n) => n / 100);
const MODELS = ['inertial', 'convolution'];

test('power is conserved under any turbulence, broadening and folding', async () => {
  // In the Rayleigh limit Z is N0·6!/Λ⁷, times |K|² of water over the one assumed.
  const base = { radar: { frequency: 3 }, drops: { scattering: 'rayleigh' }, dsd: { N0: 8000, Lambda: 4 } };
  const { reflectivity } = await compute(base);
  expect(reflectivity[0]).toBeCloseTo(10 * Math.log10((8000 * 720) / 4 ** 7), 1);
  const changes = fc.record({
    model: fc.constantFrom(...MODELS),
    sigma: hundredths(0, 400),
    time_scale: hundredths(1, 500),
    broadening: fc.oneof(fc.constant(0), hundredths(0, 100)),
    updraft: hundredths(-2000, 2000),
    nyquist: hundredths(100, 1500),
    bins: fc.integer({ min: 1, max: 400 }),
  });
  await fc.assert(
    fc.asyncProperty(changes, async (change) => {
      const result = await compute(base, { ...change, seeds: 1, duration: 20, spin_up: 5 });
      const total = (sum(result.spectrum) * 2 * change.nyquist) / change.bins;
      expect(10 * Math.log10(total)).toBeCloseTo(reflectivity[0], 4);
      expect(result.reflectivity[0]).toBeCloseTo(reflectivity[0], 4);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each(['beard1976', 'lhermitte2002', 'drag'])(
  'both models are equal in still air, with %s',
  async (fall_speed) => {
    const still = await compute(rain, { fall_speed, sigma: 0, model: 'convolution' });
    expect((await compute(rain, { fall_speed, sigma: 0 })).spectrum).toEqual(still.spectrum);
    // The faintest wind goes through the integration, so the drag must settle at the law's own speed.
    expect(
      worstDecibels((await compute(rain, { fall_speed, sigma: 1e-7 })).spectrum, still.spectrum),
    ).toBeLessThan(0.05);
  },
);

describe.each(MODELS)('%s', (model) => {
  test.each([0.005, 0.1, 0.8])('a Gaussian of %p m/s adds exactly its variance', async (broadening) => {
    const { spectrum_width: width, mean_velocity: mean } = await compute(rain, {
      model,
      broadening: [0, broadening],
    });
    expect(width[1] ** 2 - width[0] ** 2).toBeCloseTo(broadening ** 2, 4);
    expect(mean[1]).toBeCloseTo(mean[0], 4);
  });

  test('a crosswind and shear add in squares', async () => {
    const { spectrum_width: width } = await compute(rain, {
      model,
      beamwidth: 2,
      broadening: [0, 0.2],
      horizontal_wind: [0, 30],
    });
    const crosswind = (30 * 2 * Math.PI) / 180 / (4 * Math.sqrt(Math.LN2));
    expect(width[3] ** 2 - width[0] ** 2).toBeCloseTo(0.2 ** 2 + crosswind ** 2, 4);
  });

  test('an updraft of 1 m/s lowers the mean by 1 m/s', async () => {
    const { mean_velocity: mean, spectrum_width: width } = await compute(rain, { model, updraft: [0, 1] });
    expect(mean[0] - mean[1]).toBeCloseTo(1, 4);
    expect(width[1]).toBeCloseTo(width[0], 4);
  });

  test('edr is the σ of Eq. 7', async () => {
    const radar = { beamwidth: 0.3, range: 1000, range_resolution: 30 };
    const fromEdr = await compute({ ...rain, radar }, { model, sigma: null, edr: 5e-3 });
    expect(
      worstDecibels(fromEdr.spectrum, (await compute(rain, { model, sigma: 0.2645 })).spectrum),
    ).toBeLessThan(0.02);
  });
});

test('8 m/s lands at −4 m/s with a Nyquist velocity of 6, and the moments stay unfolded', async () => {
  // Eq. 9 gives 8 m/s at 2.96 mm.
  const drops = { min_diameter: 2.955, max_diameter: 2.965, fall_speed: 'lhermitte2002' };
  const result = await compute({ radar: { nyquist: 6, bins: 600 }, drops, dsd: { N0: 8000 } });
  expect(result.velocity[result.spectrum.indexOf(Math.max(...result.spectrum))]).toBeCloseTo(-4, 1);
  expect(result.mean_velocity[0]).toBeCloseTo(8, 1);
  expect(result.aliased_fraction[0]).toBe(1);
});

test('folding adds the bins that lie one interval apart, wherever the axis starts', async () => {
  const wide = await compute(rain, { nyquist: 12, bins: 480, velocity_start: -6 });
  const folded = await compute(rain, { nyquist: 3, bins: 120, velocity_start: 0 });
  const expected = folded.spectrum.map((_, bin) =>
    sum([0, 1, 2, 3].map((k) => wide.spectrum[bin + 120 * k])),
  );
  expect(worstDecibels(folded.spectrum, expected)).toBeLessThan(1e-3);
  expect(folded.aliased_fraction[0]).toBeCloseTo(
    1 - sum(wide.spectrum.slice(120, 240)) / sum(wide.spectrum),
    5,
  );
  expect(folded.right_edge[0]).toBeCloseTo(wide.right_edge[0], 4);
});

describe('bulk quantities', () => {
  test('water, Dm and rain rate are the integrals of the distribution', async () => {
    const result = await compute({
      drops: { fall_speed: 'lhermitte2002' },
      dsd: { Nw: 5000, Dm: 1.2, mu: 3 },
    });
    expect(result.mass_weighted_diameter[0]).toBeCloseTo(1.2, 5);
    expect(result.lwc[0] / ((Math.PI * 1e-3 * 5000 * 1.2 ** 4) / 256)).toBeCloseTo(1, 5);
    let [flux, water] = [0, 0];
    for (let d = 0.0005; d < 8; d += 0.001) {
      const mass = d ** 6 * Math.exp((-7 * d) / 1.2);
      water += mass;
      flux += mass * 9.2 * (1 - Math.exp(-0.068 * d * d - 0.488 * d));
    }
    expect(result.rain_rate[0] / ((3.6 * result.lwc[0] * flux) / water)).toBeCloseTo(1, 5);
  });

  test('Marshall–Palmer rain is about 17 % heavier than its nominal rate', async () => {
    const { rain_rate } = await compute({ dsd: { marshall_palmer: 5 } });
    expect(rain_rate[0] / 5).toBeCloseTo(1.17, 1);
  });

  test('cloud attenuates as ITU-R P.840 says', async () => {
    // Its K = 0.819·f/(ε″·(1 + ((2 + ε′)/ε″)²)) in dB/km per g/m³, with disdrodb's permittivity.
    const { eps_real, eps_imag } = referenceRows('permittivity.csv').find(
      (row) => row.model === 'turner2016' && row.frequency_ghz === 35 && row.temperature_c === 10,
    );
    const cloud = { Nw: 1e10, Dm: 0.015, mu: 5 };
    const result = await compute({
      radar: { frequency: 35 },
      air: { temperature: 10 },
      drops: { min_diameter: 0.001 },
      dsd: cloud,
    });
    const coefficient = (0.819 * 35) / (eps_imag * (1 + ((2 + eps_real) / eps_imag) ** 2));
    expect(result.specific_attenuation[0] / result.lwc[0] / coefficient).toBeCloseTo(1, 2);
  });

  test('they do not depend on the model or on how the seeds are split', async () => {
    const { rain_rate, specific_attenuation } = await compute(rain, { model: MODELS, seeds: 300 });
    expect(rain_rate[0] / rain_rate[1]).toBeCloseTo(1, 5);
    expect(specific_attenuation[0] / specific_attenuation[1]).toBeCloseTo(1, 5);
  });
});

test('a spectrum does not depend on what else is in its sweep', async () => {
  const all = await compute(rain, {
    sigma: [0.2, 0.45],
    frequency: [35, 94],
    Lambda: [3, 2],
    mu: [0, 2],
    N0: [100, 8000],
  });
  // In the order of the dimensions: sigma, frequency, Lambda, mu, N0.
  const row = 0b11101;
  expect(all.spectrum.slice(512 * row, 512 * (row + 1))).toEqual((await compute(rain)).spectrum);
});
