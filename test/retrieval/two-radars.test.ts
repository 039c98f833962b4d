// Two radars as they really stand: with their own clocks, gates, intervals and noise.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dropspecOk } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { compute } from '../support/results.ts';

const SITE = { model: 'inertial3d', radar: { beamwidth: 0.3, range_resolution: 30 } };
const cwd = scratchFolder({ 'site.json': JSON.stringify(SITE) });
const [W, KA] = [
  { frequency: 94, nyquist: 4.8 },
  { frequency: 35, nyquist: 10.5 },
];
const BINS = 128;

/** Writes a CSV with a spectrum for each of `places`, which may change the rain. */
async function write(name, band, places, { updraft = 0.4, noise = -30, offset = 0 } = {}) {
  const keys = Object.keys(places[0]).filter((key) => key !== 'N0');
  const lines = [[...keys, 'frequency_GHz', 'velocity_m_s', 'spectrum_mm6_m-3_per_m_s'].join()];
  for (const [i, place] of places.entries()) {
    const { spectrum } = await compute({
      ...SITE,
      radar: {
        ...SITE.radar,
        ...band,
        bins: BINS,
        noise,
        averages: 400,
        noise_seed: band.frequency + i,
      },
      air: { updraft: updraft - offset },
      turbulence: { sigma: 0.3 },
      profile: { height: place.height_m, attenuation: false },
      dsd: { N0: place.N0 ?? 4000, Lambda: 2.4 },
    });
    const velocity = (bin) => band.nyquist * ((2 * bin + 1) / BINS - 1);
    spectrum.forEach((value, bin) =>
      lines.push([...keys.map((key) => place[key]), band.frequency, velocity(bin), value].join()),
    );
  }
  writeFileSync(join(cwd, name), lines.join('\n'));
}

async function retrieve(...args) {
  const { stdout, stderr } = await dropspecOk(['retrieve', ...args, '--sweep', 'site.json', '--json'], {
    cwd,
  });
  return { rows: JSON.parse(stdout), stderr };
}

const at = (seconds, height) => ({ time: `2024-05-01 10:00:${seconds}`, height_m: height });

test('the nearest times and gates pair, allowing for the change of level and an offset in velocity', async () => {
  // The rain falls off by 2 dB from one gate to the next.
  const profile = (seconds, heights) =>
    heights.map((height) => ({ ...at(seconds, height), N0: 8000 * 10 ** ((480 - height) / 150) }));
  await write('w.csv', W, profile('00', [480, 510, 540]));
  await write('ka.csv', KA, profile('00.3', [492, 522, 552]), { offset: 0.2 });
  const { rows, stderr } = await retrieve('w.csv', 'ka.csv');
  expect(stderr).not.toMatch(/unpaired/);
  expect(rows).toEqual(
    [480, 510, 540].map((height) =>
      expect.objectContaining({
        time: '2024-05-01T10:00:00Z',
        height,
        flag: 'ok',
        calibration_offset_2: expect.closeTo(0, 0.3),
        velocity_offset_2: expect.closeTo(0.2, 1),
      }),
    ),
  );
});

test('what stays unpaired is reported, and Ka band stands in where W band stored nothing', async () => {
  await write('w-few.csv', W, [at('00', 480), at('00', 510), at('02', 480)]);
  await write('ka-few.csv', KA, [at('02.2', 484), at('02.2', 514), at('04.2', 484)]);
  const [alone, column] = [
    await retrieve('w-few.csv', 'ka-few.csv'),
    await retrieve('w-few.csv', 'ka-few.csv', '--attenuation', 'column'),
  ];
  const placesOf = ({ rows }) =>
    rows.map((row) => [row.time.slice(17), row.height, row.velocity_offset_2 !== null]);
  const ofFirst = [
    ['00Z', 480, false],
    ['00Z', 510, false],
    ['02Z', 480, true],
    ['02Z', 510, false],
  ];
  expect(placesOf(column)).toEqual(ofFirst);
  expect(column.stderr).toMatch(/unpaired.*2 spectra at 94 GHz.*1 spectrum at 35 GHz \(left out/);
  expect(placesOf(alone)).toEqual([...ofFirst, ['04.200Z', 484, false]]);
  expect(alone.stderr).toMatch(/1 spectrum at 35 GHz \(in rows of their own/);
});

test('spectra without times pair by their ids', async () => {
  await write('w-ids.csv', W, [
    { id: 'a', height_m: 500, N0: 1000 },
    { id: 'b', height_m: 500, N0: 8000 },
  ]);
  await write('ka-ids.csv', KA, [
    { id: 'b', height_m: 500, N0: 8000 },
    { id: 'c', height_m: 500 },
    { id: 'a', height_m: 500, N0: 1000 },
  ]);
  const { rows, stderr } = await retrieve('w-ids.csv', 'ka-ids.csv');
  expect(rows.map((row) => row.calibration_offset_2)).toEqual([
    expect.closeTo(0, 0.3),
    expect.closeTo(0, 0.3),
    null,
  ]);
  expect(stderr).toMatch(/1 spectrum at 35 GHz/);
});

test.each([
  ['an updraft beyond the Nyquist velocity of one', { updraft: 5.3 }, { updraft: 5.3 }, 'ok'],
  ['W band lost in the noise', { noise: 55 }, {}, expect.not.stringMatching(/no_signal|poor_fit/)],
])('%s gives the same rain in either order', async (_, w, ka, flag) => {
  await write('w-one.csv', W, [at('00', 500)], w);
  await write('ka-one.csv', KA, [at('00', 500)], ka);
  const [[first], [second]] = [
    (await retrieve('w-one.csv', 'ka-one.csv')).rows,
    (await retrieve('ka-one.csv', 'w-one.csv')).rows,
  ];
  expect([first.flag, second.flag]).toEqual([flag, first.flag]);
  expect(Math.abs(first.updraft - (ka.updraft ?? 0.4))).toBeLessThan(3 * first.updraft_sd);
  expect(second.updraft).toBeCloseTo(first.updraft - (first.velocity_offset_2 ?? 0), 2);
  expect(second.sigma).toBeCloseTo(first.sigma, 2);
  expect(10 * Math.log10(second.rain_rate / first.rain_rate)).toBeCloseTo(first.calibration_offset_2 ?? 0, 1);
});
