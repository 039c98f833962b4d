import fc from 'fast-check';
import { blockMerger, computeInMemory, computeJob, Plan, readSettings } from '../index.ts';

function planOf(document) {
  const { settings, mistakes } = readSettings(document);
  expect(mistakes).toEqual([]);
  return new Plan({ settings, inputs: {} });
}

const count = (n) => ({ from: 1, to: 4, count: n });

test('frequencies, shapes and intercepts share one integration', () => {
  const sweep = {
    radar: { frequency: [35, 94] },
    turbulence: { sigma: 0.45, seeds: 8 },
    dsd: { N0: count(500), Lambda: count(40), mu: count(10) },
  };
  expect(planOf(sweep)).toMatchObject({ rows: 400_000, integrations: 1, blocks: 1 });
  expect(
    planOf({ ...sweep, turbulence: { sigma: [0, 0.2, 0.45] }, model: ['inertial', 'convolution'] })
      .integrations,
  ).toBe(2);
});

test('blocks cover every row once, in order, and their parts add up to the jobs', () => {
  const sweep = fc.record({
    model: fc.constantFrom('inertial', 'convolution', ['convolution', 'inertial']),
    turbulence: fc.record({
      sigma: fc.constantFrom(0, 0.4, [0, 0.3, 1]),
      seeds: fc.integer({ min: 2, max: 3000 }),
    }),
    dsd: fc.record({
      N0: fc.constantFrom(1, [1, 2, 3]),
      Lambda: fc.integer({ min: 2, max: 400 }).map(count),
      mu: fc.integer({ min: 2, max: 90 }).map(count),
    }),
    output: fc.record({ standard_error: fc.boolean() }),
  });
  fc.assert(
    fc.property(sweep, (document) => {
      const plan = planOf(document);
      let [rows, jobs] = [0, 0];
      for (let index = 0; index < plan.blocks; index++) {
        const block = plan.block(index);
        expect(plan.locate(rows)).toEqual({ block: index, share: 0, row: 0 });
        rows += block.rows;
        jobs += block.parts;
      }
      expect({ rows, jobs }).toEqual({ rows: plan.rows, jobs: plan.jobs });
      expect(plan.partialBytes).toBeLessThanOrEqual(16e6);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('the last of a billion jobs is named without listing the others', () => {
  const plan = planOf({
    air: { updraft: count(1000) },
    turbulence: { sigma: count(1000), time_scale: count(1000), seeds: 2 },
    dsd: {},
  });
  expect(plan.jobs).toBe(1e9);
  expect(plan.motions.pointOf(plan.block(1e9 - 1).shares[0].motion)).toMatchObject({
    updraft: 4,
    sigma: 4,
    time_scale: 4,
  });
  expect([
    plan.has({ block: 1e9 - 1, part: 0 }),
    plan.has({ block: 1e9, part: 0 }),
    plan.has({ block: 0, part: 1 }),
  ]).toEqual([true, false, false]);
});

test('work is cut into diameter chunks where seeds are few or distributions many, else into seed batches', () => {
  const splitOf = (turbulence, Lambda) =>
    planOf({ turbulence: { sigma: 0.45, ...turbulence }, dsd: { Lambda } }).split;
  expect(splitOf({ seeds: 1, duration: 50_000 }, 2).chunks).toBeGreaterThan(1);
  expect(splitOf({ seeds: 128 }, count(9000))).toMatchObject({ chunks: expect.any(Number), seedBatches: 1 });
  expect(splitOf({ seeds: 128 }, count(9000)).chunks).toBeGreaterThan(1);
  expect(splitOf({ seeds: 2000 }, 2).seedBatches).toBeGreaterThan(1);
});

test.each([
  [5, 1],
  [1, 6],
  [3, 4],
  [1000, 1],
])('%p chunks × %p batches give the spectra, moments and errors of one job', (chunks, seedBatches) => {
  const plan = planOf({
    turbulence: { sigma: 0.45, seeds: 6, duration: 8, spin_up: 5 },
    dsd: { Lambda: [2, 3] },
    output: { standard_error: true },
  });
  const whole = computeInMemory(plan.sweep);
  Object.assign(plan, { split: { chunks, seedBatches } });
  const partials = Array.from({ length: chunks * seedBatches }, (_, part) =>
    computeJob(plan, { block: 0, part }),
  );
  const merge = blockMerger(plan, 0);
  const [{ values }] = partials.flatMap((partial) => [...merge(partial)]);
  plan.variables.forEach(({ name }, i) => {
    const largest = Math.max(...whole[name].map(Math.abs));
    const worst = Math.max(...whole[name].map((value, at) => Math.abs(values[i][at] - value)));
    expect([name, worst <= Math.max(1e-4 * largest, 1e-5)]).toEqual([name, true]);
  });
});

test('31 heights take 31 integrations, whatever varies in their rain', () => {
  const plan = planOf({
    turbulence: { sigma: 0.3, seeds: 4 },
    profile: {
      height: { from: 100, to: 3100, step: 100 },
      Dm: Array.from({ length: 31 }, (_, i) => 1 + i / 30),
    },
    dsd: { Nw: [1000, 8000] },
    radar: { frequency: [35, 94] },
  });
  expect(plan).toMatchObject({ rows: 124, integrations: 31 });
});

test('cases with one motion share its integration, wherever they stand', () => {
  const rain = Array.from({ length: 300 }, (_, i) => ({
    sigma: [0.2, 0.5, 0, 0.9][i % 4],
    Lambda: 1 + i / 100,
    frequency: 35 + (i % 3),
  }));
  expect(planOf({ cases: { rain } })).toMatchObject({ rows: 300, integrations: 3 });
});

test('a Latin hypercube has one case in each stratum of each setting, and follows its seed', () => {
  const drawn = (seed) =>
    planOf({
      cases: {
        sample: {
          latin_hypercube: 50,
          seed,
          Lambda: { from: 1, to: 3 },
          sigma: { from: 0.01, to: 1, scale: 'log' },
        },
      },
    }).sweep.settings;
  const strata = (shares) => shares.map((share) => Math.floor(50 * share)).sort((a, b) => a - b);
  const { Lambda, sigma } = drawn(0);
  const all = Array.from({ length: 50 }, (_, i) => i);
  expect(strata(Lambda.map((value) => (value - 1) / 2))).toEqual(all);
  expect(strata(sigma.map((value) => Math.log10(value / 0.01) / 2))).toEqual(all);
  expect(drawn(0).Lambda).toEqual(Lambda);
  expect(drawn(1).Lambda).not.toEqual(Lambda);
});
