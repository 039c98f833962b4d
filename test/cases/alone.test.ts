// Cases are only a way to list spectra: each must be what it would be alone.
import fc from 'fast-check';
import { loadSweep } from '@dropspec/results';
import { axesOf, indicesAt, mostBins, sizeOf } from '@dropspec/sweep';
import { compute, worstDecibels } from '../support/results.ts';

const COMMON = {
  turbulence: { seeds: 2, duration: 12, spin_up: 6, edr_formula: 'kolmogorov' },
  drops: { max_diameter: 3 },
};
const CHOICES = {
  model: ['inertial', 'convolution', 'inertial3d'],
  frequency: [24, 94],
  nyquist: [4, 9],
  bins: [48, 81],
  k_squared: [0.75, 0.93],
  beamwidth: [0.2, 1],
  range: [300, 2000],
  range_resolution: [30, 60],
  noise_at_1km: [-20, 0],
  path_loss: [0, 7],
  temperature: [0, 25],
  updraft: [-1, 0.5],
  horizontal_wind: [0, 10],
  edr: [0, 0.002, 0.02],
  Nw: [1000, 8000],
  Dm: [0.8, 1.3, 2],
  mu: [0, 4],
  cloud_water: [0, 2],
  cloud_diameter: [0.02, 0.1],
};
const NAMES = Object.keys(CHOICES);

/** Each setting is fixed, swept, or in one of two dimensions of cases. */
const sweeps = fc.record({
  places: fc.tuple(...NAMES.map(() => fc.constantFrom('fixed', 'a', 'b'))),
  swept: fc.constantFrom(...NAMES),
  picks: fc.array(fc.tuple(...NAMES.map(() => fc.nat(5))), { minLength: 4, maxLength: 4 }),
});

test('each case is the same spectrum run alone', async () => {
  await fc.assert(
    fc.asyncProperty(sweeps, async ({ places, swept, picks }) => {
      const valuesIn = (place, pick) =>
        Object.fromEntries(
          NAMES.flatMap((name, i) =>
            places[i] === place && name !== swept
              ? [[name, CHOICES[name][pick[i] % CHOICES[name].length]]]
              : [],
          ),
        );
      const cases = {
        a: picks.map((pick, i) => ({ label: `a${i}`, ...valuesIn('a', pick) })),
        b: picks.slice(0, 2).map((pick, i) => ({ label: `b${i}`, ...valuesIn('b', pick) })),
      };
      const fixed = valuesIn('fixed', picks[0]);
      const overrides = { ...fixed, [swept]: CHOICES[swept].slice(0, 2) };
      const sweep = await loadSweep({ ...COMMON, cases }, { overrides, warn: () => {} });
      const all = await compute({ ...COMMON, cases }, overrides);
      const [axes, bins] = [axesOf(sweep), mostBins(sweep.settings)];
      expect(sizeOf(axes)).toBe(16);
      for (let row = 0; row < 16; row++) {
        const at = Object.fromEntries(indicesAt(axes, row).map((index, d) => [axes[d].name, index]));
        const own = {
          ...fixed,
          ...valuesIn('a', picks[at.a]),
          ...valuesIn('b', picks[at.b]),
          [swept]: CHOICES[swept][at[swept]],
        };
        const alone = await compute({ ...COMMON, dsd: {} }, own);
        const spectrum = all.spectrum.subarray(row * bins, (row + 1) * bins);
        expect(worstDecibels(spectrum, alone.spectrum)).toBeLessThan(0.05);
        expect(spectrum.subarray(own.bins).every(Number.isNaN)).toBe(true);
        for (const name of ['mean_velocity', 'sigma', 'signal_to_noise_ratio'])
          expect(all[name][row]).toBeCloseTo(alone[name][0], 3);
      }
    }),
    { seed: 13, numRuns: 12 },
  );
});

test('a missing value gives a missing spectrum, and leaves its neighbours whole', async () => {
  const rain = [{ Lambda: 2 }, { Lambda: null }, { Lambda: 2 }];
  const { spectrum, rain_rate: rate } = await compute({ radar: { bins: 16, noise: 0 }, cases: { rain } });
  expect([...rate]).toEqual([rate[0], NaN, rate[0]]);
  expect([...spectrum].map(Number.isNaN)).toEqual([false, true, false].flatMap((is) => Array(16).fill(is)));
});

test('noise is independent between all spectra, even between equal cases and radars', async () => {
  const band = [{ frequency: 35 }, { frequency: 94 }, { frequency: 94 }];
  const { spectrum } = await compute({
    radar: { bins: 2048, noise: 10, averages: 4 },
    dsd: { N0: 0 },
    cases: { band },
    profile: { height: [100, 200] },
  });
  const floor = 10 / 24;
  const rows = Array.from({ length: 6 }, (_, row) =>
    spectrum.subarray(row * 2048, (row + 1) * 2048).map((value) => 2 * (value / floor - 1)),
  );
  rows.forEach((one, i) =>
    rows.forEach((other, k) => {
      const covariance = one.reduce((sum, value, bin) => sum + value * other[bin], 0) / 2048;
      // Over four standard errors.
      expect(Math.abs(covariance - Number(i === k))).toBeLessThan(i === k ? 0.2 : 0.1);
    }),
  );
});
