// Size distributions and winds that come from files.
import { join } from 'node:path';
import { unitWindGenerator } from '@dropspec/physics';
import { scratchFolder } from '../support/files.ts';
import { compute, worstDecibels } from '../support/results.ts';

const HEADER = 'diameter_min_mm,diameter_max_mm,concentration_m-3_mm-1';
const fileWith = (lines) => join(scratchFolder({ 'input.csv': `${lines.join('\n')}\n` }), 'input.csv');

/** The exact class means of 8000·exp(−2D), in classes 0.25 mm wide. */
const exponential = Array.from({ length: 16 }, (_, c) => {
  const [from, to] = [0.25 * (c + 1), 0.25 * (c + 2)];
  return `${from},${to},${(4000 * (Math.exp(-2 * from) - Math.exp(-2 * to))) / 0.25}`;
});

test('smooth interpolation recovers the distribution that the classes were counted from', async () => {
  const truth = await compute({
    drops: { min_diameter: 0.25, max_diameter: 4.25 },
    dsd: { N0: 8000, Lambda: 2 },
  });
  const sweep = { dsd: { file: fileWith([HEADER, ...exponential]) } };
  const errorOf = async (interpolation) =>
    worstDecibels((await compute(sweep, { interpolation })).spectrum, truth.spectrum, 20);
  expect(await errorOf('smooth')).toBeLessThan(0.2);
  expect(await errorOf('step')).toBeGreaterThan(0.8);
});

test('with steps, the water content is the exact integral, and gaps hold no drops', async () => {
  const { lwc } = await compute({
    dsd: { file: fileWith([HEADER, '0.5,1,100', '2,3,10']), interpolation: 'step' },
  });
  expect(lwc[0] / ((Math.PI / 24_000) * (100 * (1 - 0.5 ** 4) + 10 * (81 - 16)))).toBeCloseTo(1, 5);
});

test('a dry record has a zero spectrum, and a missing one a missing spectrum', async () => {
  const records = ['2024-05-01T10:00,1,2,100', '2024-05-01T10:01,1,2,0', '2024-05-01T10:02,1,2,NaN'];
  const result = await compute({
    radar: { bins: 8 },
    turbulence: { sigma: 0.3, seeds: 2 },
    dsd: { file: fileWith([`time,${HEADER}`, ...records]) },
  });
  expect(Math.max(...result.spectrum.slice(0, 8))).toBeGreaterThan(0);
  expect([...result.spectrum.subarray(8)]).toEqual([...Array(8).fill(0), ...Array(8).fill(NaN)]);
  expect([...result.rain_rate.subarray(1)]).toEqual([0, NaN]);
  expect([...result.reflectivity.subarray(1)]).toEqual([NaN, NaN]);
});

describe('a wind file', () => {
  const rain = { drops: { max_diameter: 4 }, dsd: { N0: 8000, Lambda: 2 } };
  const windFile = (speeds) =>
    fileWith(['time_s,updraft_m_s', ...Array.from(speeds, (w, t) => `${t / 10},${Number(w)}`)]);

  test.each(['inertial', 'convolution'])('is positive up, and adds to updraft (%s)', async (model) => {
    const steady = {
      ...rain,
      model,
      air: { updraft: 0.5 },
      turbulence: { file: windFile(Array(100).fill(1)), spin_up: 5 },
    };
    const still = await compute(rain, { updraft: 1.5 });
    expect(worstDecibels((await compute(steady)).spectrum, still.spectrum)).toBeLessThan(0.02);
  });

  test('gives the convolution model the deviation of its averaged samples', async () => {
    const speeds = [
      ...Array(50).fill(9),
      ...unitWindGenerator({ timeScale: 1, samplingRate: 10, samples: 512 })(0).map((w) => 0.4 * w),
    ];
    const fromFile = await compute({
      ...rain,
      model: 'convolution',
      turbulence: { file: windFile(speeds), spin_up: 5 },
    });
    expect(
      worstDecibels(fromFile.spectrum, (await compute(rain, { model: 'convolution', sigma: 0.4 })).spectrum),
    ).toBeLessThan(1e-3);
  });
});
