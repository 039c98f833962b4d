// Soundings and models' columns as `profile.file`. The made-up files all hold one atmosphere, of a site at 420 m.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { loadSweep } from '@dropspec/results';
import { netcdf } from '../support/disdrometers.ts';
import { describeWithInstruments, INSTRUMENTS, ROOT, scratchFolder } from '../support/files.ts';
import { compute } from '../support/results.ts';

const FIXTURES = join(ROOT, 'test/inputs/fixtures');
const GATES = [500, 1000, 2000];
const LEVELS = [0, 400, 800, 1500, 2500];
const CELSIUS = [26, 23, 20, 15, 9];
const HECTOPASCALS = [965, 922, 881, 812, 721];
/** numpy.interp of those at the gates. */
const AIR = { temperature: [22.25, 18.57, 12], pressure: [911.75, 861.29, 766.5] };
const BEAM = { radar: { beamwidth: 0.3 } };

async function load(file, sweep: any = {}) {
  const warnings: string[] = [];
  const { settings } = await loadSweep(
    {
      model: 'convolution',
      dsd: { Lambda: 2 },
      ...sweep,
      profile: { height: GATES, file, ...sweep.profile },
    },
    { warn: (text) => warnings.push(text) },
  );
  return { ...(settings as any), warning: warnings.join('\n') };
}

const saved = (content, name = 'air') => join(scratchFolder({ [name]: content }), name);
const near = (expected, digits = 1.7) =>
  Object.fromEntries(
    Object.entries<number[]>(expected).map(([name, values]) => [
      name,
      values.map((value) => expect.closeTo(value, digits)),
    ]),
  );
const table = (header, row) => [header, ...LEVELS.map((_, i) => row(i).join(','))].join('\n');

test.each([
  ['humidity-fraction.nc', { ...AIR, relative_humidity: [91, 94.86, 98.5] }, /^$/],
  ['units-row-with-1.csv', { ...AIR, mu: [0, 0, 0] }, /^$/],
  ['profile-above-sea-level.nc', AIR, /above sea level.*420 m/],
  ['profile-other-names.nc', AIR, /^$/],
  ['profile-positive-down.nc', { updraft: [-1, -1, -1] }, /^$/],
  ['profile-up-and-down.csv', AIR, /heights turn back/],
  ['whole-sounding.csv', AIR, /^$/],
  ['sounding-native.txt', AIR, /left out: "DWPT"/],
  ['sounding-repeated-height.csv', AIR, /^$/],
  ['sounding-fill-value.csv', { ...AIR, temperature: [22.27, 18.64, 12] }, /without temperature.*line 4/],
  ['profile-one-time.nc', AIR, /^$/],
])('%s gives its air', async (name, air, warning) => {
  expect(await load(join(FIXTURES, name))).toMatchObject({
    height: GATES,
    ...near(air),
    warning: expect.stringMatching(warning),
  });
});

test.each([
  [
    'Altitude (km),T (K),P (Pa)',
    (i) => [(LEVELS[i] + 420) / 1000, CELSIUS[i] + 273.15, 100 * HECTOPASCALS[i]],
  ],
  ['height (m AMSL),Temp [degF],pres_mb', (i) => [LEVELS[i] + 420, CELSIUS[i] * 1.8 + 32, HECTOPASCALS[i]]],
  ['HeightMSL,Temp,P_hPa', (i) => [LEVELS[i] + 420, CELSIUS[i], HECTOPASCALS[i]]],
  ['altitude_m_agl,tdry,pres', (i) => [LEVELS[i], CELSIUS[i], HECTOPASCALS[i]]],
  ['height,temperature,pressure\nm asl,C,kPa', (i) => [LEVELS[i] + 420, CELSIUS[i], HECTOPASCALS[i] / 10]],
  ['gph (ft),air_temperature,air_pressure', (i) => [(LEVELS[i] + 420) / 0.3048, CELSIUS[i], HECTOPASCALS[i]]],
])('the titles %j are understood', async (header, row) => {
  expect(await load(saved(table(header, row)))).toMatchObject(near(AIR));
});

test.each([
  ['relative_humidity', 0.8, 80],
  ['RH (1)', 0.8, 80],
  ['rh_%', 80, 80],
  // Of the Smithsonian tables: 17.04 hPa at 15 °C, and 23.37 hPa at 20 °C.
  ['dew point (C)', 15, (100 * 17.04) / 23.37],
  ['mixing ratio (g/kg)', (622 * 17.04) / (900 - 17.04), (100 * 17.04) / 23.37],
  ['q (kg/kg)', (0.622 * 17.04) / (900 - 0.378 * 17.04), (100 * 17.04) / 23.37],
])('the humidity may be given as %s', async (title, value, percent) => {
  const file = saved(`height,temperature,pressure,${title}\n500,20,900,${value}\n`);
  const { relative_humidity } = await load(file, { profile: { height: [500] } });
  expect(relative_humidity).toEqual([expect.closeTo(percent, 0.7)]);
});

describe('the wind', () => {
  const file = saved(table('height,u (m/s),v (knots)', (i) => [LEVELS[i], -3, 4 / 0.514444]));

  test('is the length of its two components', async () => {
    expect(await load(file, BEAM)).toMatchObject(near({ horizontal_wind: [5, 5, 5] }, 4));
  });

  test("gives way to the sweep's own, and is left out without a beam", async () => {
    expect(await load(file, { ...BEAM, air: { horizontal_wind: 2 } })).toMatchObject({
      horizontal_wind: 2,
      warning: expect.stringMatching(/air.horizontal_wind is used in place of u/),
    });
    expect(await load(file)).toMatchObject({
      horizontal_wind: 0,
      warning: expect.stringMatching(/left out: "u/),
    });
  });
});

describe("the radar's altitude", () => {
  const file = join(FIXTURES, 'sounding-native.txt');

  test('moves the gates within a sounding', async () => {
    expect(await load(file, { radar: { altitude: 720 }, profile: { height: [100, 500] } })).toMatchObject({
      temperature: [23, 20],
      pressure: [922, 881],
    });
  });

  test('may lie a little below the launch site, and not far', async () => {
    const file = join(FIXTURES, 'profile-above-sea-level.nc');
    const { temperature, pressure, warning } = await load(file, {
      radar: { altitude: 220 },
      profile: { height: [100] },
    });
    // 100 m of air at 26.3 °C.
    expect({ temperature, pressure }).toEqual(near({ temperature: [26.65], pressure: [976.07] }));
    expect(warning).toMatch(/starts 200 m above the radar/);
    await expect(load(file, { radar: { altitude: -400 }, profile: { height: [100] } })).rejects.toThrow(
      /from 820 to .* a gate at 100 m/,
    );
  });

  test('sets the default pressure, and a pressure that does not fit it draws a warning', async () => {
    const warnings: string[] = [];
    const at = async (air) =>
      (await loadSweep({ dsd: {}, radar: { altitude: 3000 }, air }, { warn: (text) => warnings.push(text) }))
        .settings.pressure;
    // The ICAO's table.
    expect([await at({}), warnings]).toEqual([expect.closeTo(701.1, 1), []]);
    expect([await at({ pressure: 1010 }), warnings]).toEqual([1010, [expect.stringMatching(/does not fit/)]]);
  });
});

test.each([
  ['height,temperature\n0,299\n3000,280\n', /line 2.*299 degC is outside.*K/],
  ['height,temperature\n0,20\n3000,-80\n', /gate at 2000 m, the temperature of -46.667 degC is outside/],
  ['height,Lambda\n0,2\n0,3\n3000,2\n', /line 3.*same height/],
  ['height,temperature\n0,20\n3000,5\n0,22\n3000,7\n', /same height.*column time/],
  ['height,temprature\n0,20\n3000,5\n', /Did you mean temperature/],
  ['temperature,pressure\n20,1000\n', /no column height, altitude or geopotential/],
  ['height,temperature\n0,\n3000,\n', /no value of temperature/],
  ['  PRES   HGHT   TEMP   DWPT\n hPa m C C\n965.0 420 23.6\n', /line 3.*below their titles/],
])('%j is refused with its cause', async (content, message) => {
  await expect(load(saved(content), { dsd: {} })).rejects.toThrow(message);
});

test('heights in feet without a unit draw a warning', async () => {
  const file = saved(
    table('height,temperature,pressure', (i) => [LEVELS[i] / 0.3048, CELSIUS[i], HECTOPASCALS[i]]),
  );
  expect((await load(file)).warning).toMatch(/pressure does not fall with height as that of real air/);
});

test('a wait on the ground, dips, fill values, the stratosphere and a descent change no gate', async () => {
  const clean = Array.from({ length: 60 }, (_, i) => [420 + 50 * i, 26 - 0.3 * i, 965 - 5 * i]);
  const fills = fc.constantFrom('', 'NaN', -9999, -999.9, 9999, 1e20);
  await fc.assert(
    fc.asyncProperty(
      fc.nat(8),
      fc.uniqueArray(fc.integer({ min: 2, max: 58 }), { maxLength: 6 }),
      fc.array(fc.tuple(fc.integer({ min: 1, max: 50 }), fc.constantFrom(1, 2), fills), { maxLength: 8 }),
      fc.nat(40),
      fc.boolean(),
      async (wait, dips, gaps, descent, hasTimes) => {
        const levels: any[][] = clean.map((level) => [...level]);
        for (const [level, column, fill] of gaps) levels[level][column] = fill;
        const rows = [
          ...Array.from({ length: wait }, () => clean[0]),
          ...levels.flatMap((level, i) => (dips.includes(i) ? [level, [level[0] - 70, 0, 900]] : [level])),
          [30_000, -300, 12],
          ...Array.from({ length: descent }, (_, i) => [20_000 - 490 * i, -5, 500]),
        ].map((row, i) => (hasTimes ? [new Date(1e12 + 5000 * i).toISOString(), ...row] : row).join(','));
        const file = saved([`${hasTimes ? 'time,' : ''}alt,temp,pres`, ...rows].join('\n'));
        expect(await load(file)).toMatchObject(
          near({ temperature: [23, 20, 14], pressure: [915, 865, 765] }, 6),
        );
      },
    ),
    { seed: 3, numRuns: 40 },
  );
});

describe('several times', () => {
  const launch = (hour, warmer) =>
    table('time,altitude,temperature', (i) => [
      `2024-05-20 ${hour}:0${i}`,
      LEVELS[i] + 420,
      CELSIUS[i] + warmer,
    ]);
  const BOTH = near({ temperature: [...AIR.temperature, ...AIR.temperature.map((value) => value + 2)] });
  const timesOf = ({ cases }) => cases.find(({ name }) => name === 'time').times;
  const NOON = Date.UTC(2024, 4, 20, 12) / 1000;

  test('come from several launches', async () => {
    const found = await load(scratchFolder({ 'a.csv': launch(18, 2), 'b.csv': launch(12, 0) }));
    expect(found).toMatchObject(BOTH);
    expect(timesOf(found)).toEqual([NOON, NOON + 6 * 3600]);
  });

  test('come from a long table, in any order', async () => {
    const rows = LEVELS.flatMap((height, i) => [
      `${height},2024-05-20 12:01,${CELSIUS[i] + 2}`,
      `${height},2024-05-20 12:00,${CELSIUS[i]}`,
    ]);
    const found = await load(saved(['height,time,temperature', ...rows].join('\n')));
    expect(found).toMatchObject(BOTH);
    expect(timesOf(found)).toEqual([NOON, NOON + 60]);
  });

  test("come from a page of Wyoming's", async () => {
    const one = readFileSync(join(FIXTURES, 'sounding-native.txt'), 'utf8');
    const found = await load(saved(`${one}Station number: 99999\n${one.replace('00Z', '12Z')}`));
    expect(timesOf(found)).toEqual([0, 12].map((hour) => Date.UTC(2021, 7, 3, hour) / 1000));
  });

  const era5 = (longitudes) => {
    const field = (values) =>
      [0, 1]
        .flatMap((t) =>
          values(t)
            .toReversed()
            .flatMap((value) => Array(longitudes).fill(value)),
        )
        .join();
    const variable = (name, standard, unit) =>
      `double ${name}(valid_time, pressure_level, latitude, longitude); ${name}:standard_name = "${standard}"; ${name}:units = "${unit}";`;
    return netcdf(`dimensions: valid_time = 2; pressure_level = 5; latitude = 1; longitude = ${longitudes};
      variables: int64 valid_time(valid_time); valid_time:units = "seconds since 1970-01-01";
        double pressure_level(pressure_level); pressure_level:units = "hPa"; pressure_level:positive = "down";
        ${variable('z', 'geopotential', 'm**2 s**-2')} ${variable('t', 'air_temperature', 'K')}
        ${variable('w', 'lagrangian_tendency_of_air_pressure', 'Pa s**-1')} ${variable('clwc', 'unknown', 'kg kg**-1')}
        ${variable('r', 'relative_humidity', '%')} ${variable('pv', 'unknown', 'K m**2 kg**-1 s**-1')}
      data: valid_time = ${NOON}, ${NOON + 3600}; pressure_level = ${HECTOPASCALS.toReversed()};
        z = ${field(() => LEVELS.map((height) => (height + 420) * 9.80665))};
        t = ${field((t) => CELSIUS.map((value) => value + 273.15 + 2 * t))};
        w = ${field(() => LEVELS.map(() => -1))}; clwc = ${field(() => LEVELS.map(() => 1e-4))};
        r = ${field(() => LEVELS.map(() => 112))};`);
  };

  test('come from one point of ERA5', async () => {
    const found = await load(saved(era5(1)), { radar: { altitude: 420 } });
    expect(found).toMatchObject({
      ...BOTH,
      ...near({ pressure: AIR.pressure }),
      relative_humidity: [105, 105, 105],
    });
    // The air's density at the first gate is 1.075 kg/m³.
    expect(found.updraft[0]).toBeCloseTo(1 / (1.075 * 9.807), 3);
    expect(found.cloud_water[0]).toBeCloseTo(0.1075, 3);
    expect(found.warning).toMatch(/left out: "pv"/);
  });

  test('but not from several points', async () => {
    await expect(load(saved(era5(2)))).rejects.toThrow(/z lies along.*Select one place/);
  });

  test("keep a model's dry gates dry", async () => {
    const file = saved(
      netcdf(`dimensions: height = 3; time = 2;
        variables: double time(time); time:units = "minutes since 2024-05-20"; double height(height);
          float Nw(height, time); float Dm(height, time);
        data: time = 0, 1; height = ${GATES.join()}; Nw = 8000, 8000, 0, 8000, 8000, 8000; Dm = 1, 1, 0, 1, 1, 1;`),
    );
    const { rain_rate } = await compute({ model: 'convolution', radar: { bins: 16 }, profile: { file } });
    expect(Array.from(rain_rate, (rate: number) => rate > 1)).toEqual([true, false, true, true, true, true]);
  });
});

describeWithInstruments('real files', () => {
  test.each([
    'wyoming_sounding.csv',
    'wyoming_high_alt_sounding.csv',
    'oun_uwyo.html',
    'bnfsondewnpnM1.b1.20250619.053000.cdf',
    'sgpsondewnpnC1.b1.20190101.053200.cdf',
    'ecmwf_model.nc',
  ])('%s gives the air that NumPy finds in it', async (name) => {
    const described = JSON.parse(readFileSync(join(INSTRUMENTS, 'air-and-radars.json'), 'utf8'));
    const { time, height_above_ground: height, ...air } = described[`soundings/${name}`].right;
    const found = await load(join(INSTRUMENTS, 'soundings', name), { ...BEAM, profile: { height } });
    const first = time
      ? 3 * found.cases.find(({ times }) => times).times.indexOf(Date.parse(`${time}Z`) / 1000)
      : 0;
    const atTime = Object.keys(air).map((key) => [key, found[key].slice(first, first + 3)]);
    expect(Object.fromEntries(atTime)).toEqual(near(air));
    expect(found.horizontal_wind).toHaveLength(found.temperature.length);
  });
});
