import { join } from 'node:path';
import { loadSweep } from '@dropspec/results';
import { gasAttenuation } from '@dropspec/physics';
import { REFERENCE, referenceRows, scratchFolder } from '../support/files.ts';
import { compute, worstDecibels } from '../support/results.ts';

const RAIN = { model: 'convolution', radar: { bins: 64 }, drops: { max_diameter: 4 }, dsd: { Lambda: 2.5 } };

test("the attenuation by gases is the ITU's, to 1e-6", () => {
  const rows = referenceRows('itu676.csv');
  expect(rows.length).toBeGreaterThan(30);
  for (const row of rows) {
    const [frequency, dry, kelvin, vapour, expected] = Object.values<number>(row);
    expect(
      Math.abs(gasAttenuation(frequency, kelvin, dry, (vapour * kelvin) / 216.7) / expected - 1),
    ).toBeLessThan(1e-6);
  }
});

test('a column of rain is that of the independent simulator', async () => {
  const column = await compute(join(REFERENCE, 'profile/sweep.yaml'));
  const tolerances = {
    sigma: 0.001,
    reflectivity: 0.02,
    mean_velocity: 0.005,
    spectrum_width: 0.005,
    specific_attenuation: 0.005,
    gas_attenuation: 1e-5,
    path_attenuation: 0.05,
  };
  referenceRows('profile/expected.csv').forEach((expected, gate) => {
    const off = Object.entries(tolerances).filter(
      ([name, most]) => !(Math.abs(column[name][gate] - expected[name]) < most),
    );
    expect([expected.height, off]).toEqual([expected.height, []]);
  });
});

test('a gate is the lone spectrum in its air, behind its path loss, with the noise of its range', async () => {
  const radar = { ...RAIN.radar, noise_at_1km: -20 };
  const column = await compute({
    ...RAIN,
    radar,
    air: { temperature: 20 },
    profile: { height: [1500, 300, 900] },
  });
  // The hydrostatic pressure at 1500 m is in reference/profile.
  const alone = await compute({
    ...RAIN,
    radar: { ...RAIN.radar, noise: -20 + 20 * Math.log10(1.5), path_loss: column.path_attenuation[0] },
    air: { temperature: 10.25, pressure: 837.119 },
  });
  expect(worstDecibels(column.spectrum.subarray(0, 64), alone.spectrum, 100)).toBeLessThan(0.001);
  expect(column.attenuated_reflectivity[0]).toBeCloseTo(
    alone.reflectivity[0] - column.path_attenuation[0],
    3,
  );
  const [high, low, middle] = column.path_attenuation;
  expect([low < middle, middle < high]).toEqual([true, true]);
});

test('without attenuation the signal is whole', async () => {
  const column = await compute({ ...RAIN, profile: { height: [300, 900], attenuation: false } });
  expect([...column.path_attenuation]).toEqual([0, 0]);
  expect(column.attenuated_reflectivity).toEqual(column.reflectivity);
});

test.each([true, false])('a wet radome adds to every gate, with attenuation: %s', async (attenuation) => {
  const profile = { height: [300, 900], attenuation };
  const dry = await compute({ ...RAIN, profile });
  const wet = await compute({ ...RAIN, profile }, { path_loss: 10 });
  expect([...wet.path_attenuation]).toEqual([...dry.path_attenuation].map((loss) => loss + 10));
  expect(wet.reflectivity).toEqual(dry.reflectivity);
  expect(Math.max(...dry.spectrum) / Math.max(...wet.spectrum)).toBeCloseTo(10, 1);
});

test("each of a disdrometer's times gets its own column", async () => {
  const file = join(
    scratchFolder({
      'n.csv': 'time,1-2,2-3\n2024-03-14 12:00,100,1\n2024-03-14 12:01,0,0\n2024-03-14 12:02,200,2\n',
    }),
    'n.csv',
  );
  const { path_attenuation: loss } = await compute({
    ...RAIN,
    dsd: { file },
    profile: { height: [300, 900] },
  });
  // In the dry minute only the gases attenuate, and twice the rain takes twice as much.
  expect(loss[3]).toBeGreaterThan(0.3);
  expect((loss[5] - loss[3]) / (loss[1] - loss[3])).toBeCloseTo(2, 4);
});

test('a gate below 0 °C draws a warning', async () => {
  const warnings = [];
  await loadSweep({ ...RAIN, profile: { height: [300, 3000] } }, { warn: (text) => warnings.push(text) });
  expect(warnings).toEqual([expect.stringMatching(/below 0 °C.*liquid/)]);
});

describe('a file of settings by height', () => {
  const folder = scratchFolder({
    'column.csv': 'height (km);temperature (K);Lambda\n2;278,15;3\n0;293,15;2\n1;;2,2\n',
  });
  const file = join(folder, 'column.csv');
  const load = (profile) =>
    loadSweep({ ...RAIN, dsd: {}, profile: { file, ...profile } }, { warn: () => {} });

  test('is interpolated to the gates', async () => {
    const { settings } = await load({ height: [500, 1500] });
    expect(settings).toMatchObject({ temperature: [16.25, 8.75], Lambda: [2.1, 2.6] });
  });

  test('gives its own heights if there are none', async () => {
    expect((await load({})).settings.height).toEqual([1000, 2000]);
  });

  test('is not extrapolated', async () => {
    await expect(load({ height: [500, 2500] })).rejects.toThrow(
      /from 0 to 2000 m, and the profile has a gate at 2500 m/,
    );
  });
});
