// Work that spectra share, or that is interpolated, against each spectrum made the long way.
import fc from 'fast-check';
import { loadSweep } from '@dropspec/results';
import { firstPoint, motionAt, Plan, shareInBeam } from '@dropspec/sweep';
import { compute, worstDecibels } from '../support/results.ts';

const load = (sweep, overrides = {}) => loadSweep(sweep, { overrides, warn: () => {} });
const integrationsOf = async (sweep, overrides = {}) => new Plan(await load(sweep, overrides)).integrations;
const rowOf = ({ spectrum }, row, bins) => spectrum.subarray(row * bins, (row + 1) * bins);

describe('updrafts and broadenings', () => {
  const RAIN = {
    radar: { bins: 128, nyquist: 6 },
    turbulence: { sigma: 0.3, seeds: 48 },
    drops: { max_diameter: 3 },
    dsd: { N0: 8000, Lambda: 2 },
  };
  const updrafts = [-7.123, -0.01, 0, 0.37, 2];

  async function expectAsAlone(sweep, rows) {
    const all = await compute(sweep);
    for (const [row, overrides] of rows) {
      const alone = await compute({ ...RAIN, output: sweep.output ?? {} }, overrides);
      expect(worstDecibels(rowOf(all, row, 128), alone.spectrum)).toBeLessThan(0.03);
      for (const name of ['reflectivity', 'mean_velocity', 'spectrum_width', 'rain_rate'])
        expect(all[name][row]).toBeCloseTo(alone[name][0], 3);
      expect(all.spectrum_width_standard_error?.[row] ?? 0).toBeCloseTo(
        alone.spectrum_width_standard_error?.[0] ?? 0,
        5,
      );
    }
  }

  test('share one integration, and each spectrum is what it would be alone', async () => {
    const broadenings = [0, 0.01, 0.4];
    const sweep = { ...RAIN, radar: { ...RAIN.radar, broadening: broadenings }, air: { updraft: updrafts } };
    expect(await integrationsOf(sweep)).toBe(1);
    const rows = [0, 3, 6, 9, 12, 14];
    await expectAsAlone(
      sweep,
      rows.map((row) => [row, { broadening: broadenings[Math.floor(row / 5)], updraft: updrafts[row % 5] }]),
    );
  });

  test('also in a table, beside a formula and still air', async () => {
    const sweep = {
      ...RAIN,
      model: ['inertial', 'convolution'],
      air: { updraft: updrafts },
      turbulence: { ...RAIN.turbulence, sigma: [0, 0.3] },
      dsd: { N0: 8000, Lambda: { from: 2, to: 4, count: 101 } },
    };
    expect(await integrationsOf(sweep)).toBe(1);
    await expectAsAlone(sweep, [
      [101 * 6, { updraft: updrafts[3], sigma: 0 }],
      [101 * 7 + 100, { updraft: updrafts[3], Lambda: 4 }],
      [101 * 11 + 50, { model: 'convolution', updraft: updrafts[0], Lambda: 3 }],
    ]);
  });

  test('also among cases, with their standard errors', async () => {
    const gates = Array.from({ length: 300 }, (_, i) => ({ updraft: Math.sin(i), Lambda: 2 + (i % 7) / 4 }));
    const sweep = { ...RAIN, dsd: { N0: 8000 }, cases: { gates }, output: { standard_error: true } };
    expect(await integrationsOf(sweep)).toBe(1);
    await expectAsAlone(
      sweep,
      [1, 299].map((row) => [row, gates[row]]),
    );
  });

  test.each([
    ['few samples', { seeds: 1 }],
    ['nearly still air', { sigma: 0.005 }],
    ['cloud droplets', { Lambda: 400 }],
  ])('an updraft is integrated for itself where a shift would show: %s', async (_, overrides) => {
    expect(await integrationsOf(RAIN, { ...overrides, updraft: updrafts })).toBe(5);
    expect(await integrationsOf(RAIN, { ...overrides, updraft: updrafts, broadening: [0, 0.1, 0.2] })).toBe(
      5,
    );
  });
});

test('Gaussians on Gauss–Legendre points are as good as even classes of 0.5 µm, down to 60 dB', async () => {
  const setting = fc.record({
    model: fc.constantFrom('convolution', 'inertial3d'),
    frequency: fc.constantFrom(5.6, 35, 94, 500),
    sigma: fc.constantFrom(0.09, 0.15, 0.25, 0.6),
    Dm: fc.constantFrom(0.3, 1, 2.5),
    mu: fc.constantFrom(-1, 3, 40),
    min_diameter: fc.constantFrom(0.01, 0.25),
    max_diameter: fc.constantFrom(1, 5),
    updraft: fc.constantFrom(0, 1.234),
  });
  const sweep = { radar: { beamwidth: 0.3, range: 1000, range_resolution: 30 }, dsd: { Nw: 8000, Dm: 1 } };
  await fc.assert(
    fc.asyncProperty(setting, async (drawn) => {
      const [ours, fine] = [
        await compute(sweep, drawn),
        await compute(sweep, { ...drawn, 'drops.step': 0.0005 }),
      ];
      expect(worstDecibels(ours.spectrum, fine.spectrum, 60)).toBeLessThan(0.005);
      for (const name of ['lwc', 'rain_rate', 'specific_attenuation'])
        expect(ours[name][0] / fine[name][0]).toBeCloseTo(1, 4);
    }),
    { seed: 5, numRuns: 16 },
  );
});

test.each(['beard1976', 'drag'])(
  "a drop's interpolated width is that of the beam's integral, by %s",
  async (law) => {
    const sweep = await load({
      model: 'inertial3d',
      radar: { beamwidth: 0.3, range: 300, range_resolution: 4 },
      turbulence: { sigma: 1 },
      drops: { max_diameter: 9, fall_speed: law },
      dsd: { Lambda: 2 },
    });
    const point = firstPoint(sweep);
    const [{ gaussianWidthAt, dropAt }, shareOf] = [motionAt(sweep, point), shareInBeam(point)];
    for (let diameter = 1e-5; diameter < 9e-3; diameter *= 1.013)
      expect(Math.abs(gaussianWidthAt(diameter) / shareOf(dropAt(diameter)) - 1)).toBeLessThan(2e-4);
  },
);

test('many temperatures give the spectra of each alone', async () => {
  const sweep = { model: 'convolution', radar: { bins: 64 }, turbulence: { sigma: 0.4 }, dsd: { Lambda: 2 } };
  const all = await compute(sweep, { temperature: { from: -40, to: 50, count: 101 } });
  for (const row of [0, 37, 50, 100]) {
    const alone = await compute(sweep, { temperature: -40 + 0.9 * row });
    expect(worstDecibels(rowOf(all, row, 64), alone.spectrum)).toBeLessThan(0.002);
  }
});
