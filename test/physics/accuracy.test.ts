// The steps, nodes and classes that the product chooses, against the float64 reference at a fine resolution.
import fc from 'fast-check';
import { loadSweep } from '@dropspec/results';
import { computeInMemory, firstPoint, motionAt } from '@dropspec/sweep';
import { compute, worstDecibels } from '../support/results.ts';
import { fineReferenceSpectrum } from '../support/reference-spectrum.ts';

/** More are run by DROPSPEC_ACCURACY_RUNS=200 pnpm jest accuracy --testTimeout=3600000. */
const RUNS = Number(process.env.DROPSPEC_ACCURACY_RUNS ?? 6);

const logUniform = (from, to) =>
  fc
    .noBias(fc.integer({ min: 0, max: 1000 }))
    .map((i) => Number((from * (to / from) ** (i / 1000)).toPrecision(3)));

const setting = fc.noBias(
  fc.record({
    frequency: fc.constantFrom(9.4, 35, 94, 200),
    bins: fc.constantFrom(64, 256, 300, 512, 1024),
    nyquist: fc.constantFrom(6, 12),
    sigma: logUniform(0.01, 3),
    timeScale: logUniform(0.03, 10),
    rate: fc.constantFrom(2, 5, 20, 50),
    Dm: logUniform(0.08, 3),
    mu: fc.constantFrom(-1, 0, 3, 10),
    law: fc.constantFrom('beard1976', 'drag', 'lhermitte2002'),
    seed: fc.nat(),
  }),
);

const usual = {
  frequency: 94,
  bins: 512,
  nyquist: 12,
  sigma: 0.45,
  timeScale: 1.75,
  rate: 20,
  Dm: 2,
  mu: 0,
  law: 'beard1976',
  seed: 0,
};
const HARD_CASES = [
  { Dm: 0.18 },
  { sigma: 2.5, timeScale: 0.5 },
  { Dm: 0.1, sigma: 1.5, timeScale: 0.1, rate: 50 },
  { rate: 2 },
  { rate: 50, bins: 300 },
  { frequency: 200, sigma: 0.05 },
];

/** One short series, as there each sample's error shows. The reference skips sizes that hold no power. */
function sweepOf({ frequency, bins, nyquist, sigma, timeScale, rate, Dm, mu, law, seed }) {
  return {
    radar: { frequency, bins, nyquist },
    air: { updraft: 0.37 },
    turbulence: {
      sigma,
      time_scale: timeScale,
      sampling_rate: rate,
      duration: 5 + 300 / rate,
      spin_up: 5,
      seeds: [seed],
    },
    drops: { max_diameter: Math.min(6, 10 * Dm), fall_speed: law },
    dsd: { N0: 1e4, Lambda: (4 + mu) / Dm, mu },
  };
}

test('every bin within 30 dB of the peak is right to 0.1 dB, and to 0.03 dB with a wind file', async () => {
  const holds = async (drawn) => {
    const sweep = await loadSweep(sweepOf(drawn), { warn: () => {} });
    const { turbulence } = motionAt(sweep, firstPoint(sweep));
    const steps = Math.ceil(
      Math.max(8, (turbulence.gust / 0.025) * Math.max(1, drawn.rate / 20), 60 / drawn.rate),
    );
    const expected = fineReferenceSpectrum(sweep, { steps });
    expect(worstDecibels(computeInMemory(sweep).spectrum, expected)).toBeLessThan(0.1);
    const wind = { samplingRate: drawn.rate, updraft: turbulence.wind(0).map((w) => -w) };
    expect(worstDecibels(computeInMemory({ ...sweep, inputs: { wind } }).spectrum, expected)).toBeLessThan(
      0.03,
    );
  };
  const examples = HARD_CASES.map((change) => [{ ...usual, ...change }]);
  await fc.assert(fc.asyncProperty(setting, holds), {
    seed: 1,
    examples,
    numRuns: examples.length + RUNS,
    endOnFailure: true,
  });
});

test("the convolution model's classes are as good as even ones of 0.5 µm", async () => {
  await fc.assert(
    fc.asyncProperty(setting, fc.constantFrom(0, 0.1, 1), async (drawn, share) => {
      const sweep = { ...sweepOf({ ...drawn, sigma: share * drawn.sigma }), model: 'convolution' };
      const fine = await compute(sweep, { 'drops.step': 0.0005 });
      expect(worstDecibels((await compute(sweep)).spectrum, fine.spectrum)).toBeLessThan(0.05);
    }),
    { seed: 2, numRuns: 4 * RUNS, endOnFailure: true },
  );
});

test.each([0.02, 0.15])(
  'a broadening of %p m/s is that of the reference counted in far finer bins',
  async (broadening) => {
    const sweep = sweepOf({ ...usual, Dm: 0.4, bins: 256 });
    const fine = fineReferenceSpectrum(
      await loadSweep(sweep, { overrides: { bins: 256 * 64 }, warn: () => {} }),
    );
    const sigma = broadening / (24 / fine.length);
    const expected = new Float64Array(256);
    fine.forEach((value, bin) => {
      for (let k = -Math.ceil(6 * sigma); value > 0 && k <= 6 * sigma; k++) {
        expected[(bin + k) >> 6] +=
          (value * Math.exp(-((k / sigma) ** 2) / 2)) / (64 * sigma * Math.sqrt(2 * Math.PI));
      }
    });
    // One distribution is broadened after the weighing, and a table of them before.
    for (const mu of [0, { from: 0, to: 2, count: 300 }]) {
      expect(worstDecibels((await compute(sweep, { broadening, mu })).spectrum, expected)).toBeLessThan(0.05);
    }
  },
);
