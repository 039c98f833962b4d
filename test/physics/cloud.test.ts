import { join } from 'node:path';
import fc from 'fast-check';
import { loadSweep } from '@dropspec/results';
import { cloudAt, firstPoint } from '@dropspec/sweep';
import { sourceOfSweep } from '@dropspec/work';
import { scratchFolder } from '../support/files.ts';
import { compute, worstDecibels } from '../support/results.ts';

const DRY = { dsd: { N0: 0 }, drops: { max_diameter: 3 } };
const RAIN = { dsd: { N0: 300, Lambda: 6 }, drops: { max_diameter: 3 } };
const BEAM = { beamwidth: 0.3, range: 1000, range_resolution: 30 };
const load = (source, overrides = {}) => loadSweep(source, { overrides, warn: () => {} });
const linear = (decibels) => 10 ** (decibels / 10);

/** Moment n of D⁷·exp(−10·D/De) over moment m, for n > m. */
function momentRatio(n, m, effective) {
  let ratio = 1;
  for (let k = m + 1; k <= n; k++) ratio *= ((7 + k) * effective) / 10;
  return ratio;
}

test.each([
  [94, 3.94],
  [35, 0.73],
])('at %d GHz and 13.5 °C, 1 g/m³ takes %d dB/km', async (frequency, expected) => {
  const settings = { frequency, temperature: 13.5, cloud_water: 0.5 };
  const [specific] = (await compute(DRY, settings)).specific_attenuation;
  expect(Math.abs(specific / (0.5 * expected) - 1)).toBeLessThan(0.03);
  expect(cloudAt(firstPoint(await load(DRY, settings)))).toBe(specific);
  expect(cloudAt(firstPoint(await load(DRY)))).toBe(0);
});

test.each(['mie', 'tmatrix', 'rayleigh'])(
  'by %s, the reflectivity is the sixth moment',
  async (scattering) => {
    const diameters = [0.001, 0.02, 0.2];
    // |K|² of water is 0.934 at 1 GHz and 0 °C.
    const radar = { frequency: 1, temperature: 0, k_squared: 0.934, scattering };
    const cloud = await compute(DRY, { ...radar, cloud_water: 0.3, cloud_diameter: diameters });
    diameters.forEach((diameter, i) => {
      const sixth = (0.3 / ((Math.PI / 6) * 1e-3)) * momentRatio(6, 3, diameter);
      expect(Math.abs(cloud.reflectivity[i] - 10 * Math.log10(sixth))).toBeLessThan(0.01);
      expect(cloud.specific_attenuation[i] / cloud.specific_attenuation[0]).toBeCloseTo(1, 2);
    });
  },
);

test("droplets fall by Stokes's law, and are no rain", async () => {
  const cloud = await compute(DRY, { cloud_water: 0.2, cloud_diameter: 0.012, nyquist: 0.5, bins: 2048 });
  const stokes = (1000 * 9.80665 * 1e-6 * momentRatio(8, 6, 0.012)) / (18 * 1.789e-5);
  expect(Math.abs(cloud.mean_velocity[0] / stokes - 1)).toBeLessThan(0.02);
  expect([cloud.rain_rate[0], cloud.lwc[0], cloud.mass_weighted_diameter[0]]).toEqual([0, 0, NaN]);
});

test('large droplets in still air have the spectrum of the same gamma distribution as rain', async () => {
  const common = { model: 'convolution', nyquist: 3, bins: 256 };
  const cloud = await compute(DRY, { ...common, cloud_water: 1, cloud_diameter: 0.15 });
  const Dm = momentRatio(4, 3, 0.15);
  const rain = await compute({ dsd: { Nw: 256 / (Math.PI * 1e-3 * Dm ** 4), Dm, mu: 7 } }, common);
  expect(worstDecibels(cloud.spectrum, rain.spectrum, 20)).toBeLessThan(0.25);
  expect(cloud.specific_attenuation[0] / rain.specific_attenuation[0]).toBeCloseTo(1, 3);
});

test("under every model it has the air's motion, its whole σ and the broadening", async () => {
  const [updrafts, broadenings] = [
    [-2, -1, 0.3, 1, 2],
    [0, 0.3],
  ];
  const cloud = await compute(DRY, {
    ...BEAM,
    model: ['inertial', 'inertial3d', 'convolution'],
    sigma: 0.4,
    seeds: 32,
    broadening: broadenings,
    updraft: updrafts,
    cloud_water: 0.2,
    cloud_diameter: 0.004,
  });
  expect(cloud.mean_velocity).toHaveLength(30);
  cloud.mean_velocity.forEach((mean, row) => {
    expect(mean).toBeCloseTo(-updrafts[row % 5], 2);
    expect(cloud.spectrum_width[row]).toBeCloseTo(Math.hypot(0.4, broadenings[Math.floor(row / 5) % 2]), 3);
  });
});

test('a measured wind gives it its mean and its σ', async () => {
  const rows = Array.from({ length: 400 }, (_, t) => `${t / 10},${0.7 + 0.5 * Math.sin((Math.PI * t) / 20)}`);
  const file = join(scratchFolder({ 'wind.csv': `time_s,updraft_m_s\n${rows.join('\n')}\n` }), 'wind.csv');
  const cloud = await compute(
    { ...DRY, turbulence: { file, spin_up: 8 } },
    { cloud_water: 0.2, cloud_diameter: 0.004 },
  );
  expect(cloud.mean_velocity[0]).toBeCloseTo(-0.7, 2);
  expect(cloud.spectrum_width[0]).toBeCloseTo(0.5 / Math.SQRT2, 2);
});

test('cloud and rain add, also when they are folded', async () => {
  const settings = fc.record({
    model: fc.constantFrom('inertial', 'convolution', 'inertial3d'),
    frequency: fc.constantFrom(35, 94),
    nyquist: fc.constantFrom(1.5, 8),
    updraft: fc.constantFrom(-3, 0, 2),
    sigma: fc.constantFrom(0, 0.3),
  });
  await fc.assert(
    fc.asyncProperty(settings, async (own) => {
      const common = { ...BEAM, ...own, bins: 64, seeds: 2, duration: 20, spin_up: 10 };
      const both = await compute(RAIN, { ...common, cloud_water: [0, 0.8] });
      const rain = await compute(RAIN, common);
      const cloud = await compute(DRY, { ...common, cloud_water: 0.8 });
      expect(both.spectrum.subarray(0, 64)).toEqual(rain.spectrum);
      const sum = rain.spectrum.map((value, bin) => value + cloud.spectrum[bin]);
      expect(worstDecibels(both.spectrum.subarray(64), sum, 60)).toBeLessThan(1e-3);
      const [ofRain, ofCloud] = [rain, cloud].map(({ reflectivity }) => linear(reflectivity[0]));
      expect(linear(both.reflectivity[1]) / (ofRain + ofCloud)).toBeCloseTo(1, 5);
      expect((cloud.spectrum.reduce((a, b) => a + b) * own.nyquist) / 32 / ofCloud).toBeCloseTo(1, 5);
      const mean = (ofRain * rain.mean_velocity[0] + ofCloud * cloud.mean_velocity[0]) / (ofRain + ofCloud);
      expect(both.mean_velocity[1]).toBeCloseTo(mean, 4);
      expect(both.specific_attenuation[1]).toBe(rain.specific_attenuation[0] + cloud.specific_attenuation[0]);
      for (const name of ['rain_rate', 'lwc', 'mass_weighted_diameter'])
        expect(both[name][1]).toBe(rain[name][0]);
    }),
    { seed: 3, numRuns: 12 },
  );
});

test('it adds no sampling error to the spectrum', async () => {
  const { spectrum_standard_error: errors } = await compute(RAIN, {
    sigma: 0.3,
    seeds: 5,
    bins: 64,
    standard_error: true,
    cloud_water: [0, 1],
  });
  expect(worstDecibels(errors.subarray(64), errors.subarray(0, 64), 20)).toBeLessThan(0.01);
});

test('a dry record has its cloud, and a missing record or case has nothing', async () => {
  const csv = 'time,1-2,2-3\n2024-03-14 12:00,0,0\n2024-03-14 12:01,NaN,NaN\n';
  const file = join(scratchFolder({ 'n.csv': csv }), 'n.csv');
  const [alone] = (await compute(DRY, { cloud_water: 0.2 })).reflectivity;
  const result = await compute({ dsd: { file }, cases: { sky: { cloud_water: ['200 mg/m3', null] } } });
  expect([...result.reflectivity]).toEqual([alone, NaN, NaN, NaN]);
  expect([...result.specific_attenuation].map(Number.isNaN)).toEqual([false, true, true, true]);
});

test('a layer of cloud dims the gates above it', async () => {
  const profile = { height: [500, 1000, 1500, 2000], lapse_rate: 0 };
  const air = { temperature: 13.5 };
  const clear = await compute({ ...RAIN, air, profile });
  const cloudy = await compute({
    ...RAIN,
    air,
    profile: { ...profile, cloud_water: [0, 0.4, 0, 0], cloud_diameter: [0.01, 0.015, 0.02, 0.02] },
  });
  const extra = cloudy.path_attenuation.map((loss, gate) => loss - clear.path_attenuation[gate]);
  // A triangle that holds 200 g/m², crossed twice.
  expect(extra[0]).toBe(0);
  expect(Math.abs(extra[3] / (2 * 0.2 * 3.94) - 1)).toBeLessThan(0.03);
  expect(extra[1]).toBeCloseTo(extra[3] / 2, 9);
  const top = ({ spectrum }) => spectrum.subarray(3 * 512).reduce((a, b) => a + b);
  expect(top(clear) / top(cloudy)).toBeCloseTo(linear(extra[3]), 4);
});

test('the default diameter belongs only to sweeps with cloud', async () => {
  const idOf = async (overrides) => sourceOfSweep(await load(RAIN, overrides)).id;
  expect((await load(RAIN)).settings).not.toHaveProperty('cloud_diameter');
  expect(await idOf({ cloud_water: 0.2 })).toBe(await idOf({ cloud_water: 0.2, cloud_diameter: '20 um' }));
  await expect(load(RAIN, { cloud_diameter: 0.03 })).rejects.toThrow(/also needs drops.cloud_water/);
  await expect(load(RAIN, { cloud_water: 0.2, cloud_diameter: 20 })).rejects.toThrow(/write "20 um"/);
  await expect(load({ drops: { cloud_water: 0.2 } })).rejects.toThrow(/N0: 0} for cloud alone/);
});
