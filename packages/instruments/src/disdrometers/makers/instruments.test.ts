import { gzipSync } from 'node:zlib';
import * as samples from '../../../../../test/support/disdrometers.ts';

const { parsivelLines, RAIN, readSample, START, STRENGTHS, thiesLines, thiesTelegram } = samples;
const stamp = (time) => `2024-03-14 ${time}`;
const wrongClock = { date: '28.02.05' };

function expectRain(dsd, rain) {
  expect([...dsd.times]).toEqual([START, START + 60, START + 120]);
  const rainy = dsd.records[0].findIndex((n) => n > 0);
  expect(dsd.lower[rainy]).toBeCloseTo(rain.lower, 3);
  expect(dsd.upper[rainy]).toBeCloseTo(rain.upper, 3);
  STRENGTHS.forEach((strength, i) => {
    // A logarithm with three decimals is good to 0.12 %.
    expect(Math.abs(dsd.records[i][rainy] / rain.n - strength)).toBeLessThanOrEqual(0.0012 * strength);
    expect(dsd.records[i].filter((n) => n !== 0)).toHaveLength(strength ? 1 : 0);
  });
}

const TEXTS: [string, string, object][] = [
  ['RD-80 with its interval', samples.rd80WithInterval, RAIN.rd80],
  ['RD-80 with its moments', samples.rd80WithMoments, RAIN.rd80],
  ['RD-80 without a rain rate', samples.rd80WithMoments.replace('R [mm/h]', 'X'), RAIN.rd80],
  [
    'RD-80 under a title, with spaces in its header',
    `Rain${'\t'.repeat(26)}\n${samples.rd80WithInterval.replace(/(n\d+)\t/g, '$1 \t')}`,
    RAIN.rd80,
  ],
  ['numbered Parsivel telegrams', samples.parsivelNumbered, RAIN.parsivel],
  [
    'numbered telegrams with counts alone',
    samples.parsivelNumbered.replace(/^9[01]:.*\n/gm, ''),
    RAIN.parsivel,
  ],
  [
    "numbered telegrams under a logger's stamp",
    parsivelLines(
      (p, time) => `[${stamp(time)}\n01:0001.000\n20:03:30:27\n21:01.01.2000\n90:${p.logs.join(';')};]`,
    ),
    RAIN.parsivel,
  ],
  ['one-line Parsivel telegrams', samples.parsivelTelegrams, RAIN.parsivel],
  [
    'telegrams saved with decimal commas',
    samples.parsivelTelegrams.replace(/(?<=;-?\d+)\.(?=\d+;)/g, ','),
    RAIN.parsivel,
  ],
  [
    'telegrams with a compact stamp and slashes between the counts',
    parsivelLines(
      (p, time) =>
        `20240314${time.replaceAll(':', '')}.000;${[...p.logs, ...p.speeds].join(';')};${p.counts.join('/')}/R`,
    ),
    RAIN.parsivel,
  ],
  [
    'telegrams with Z just before N(D)',
    parsivelLines((p, time) => [stamp(time), p.z, ...p.logs].join(';')),
    RAIN.parsivel,
  ],
  [
    'telegrams with counts alone',
    parsivelLines((p, time) => `${stamp(time)} 0001.000;${p.counts.join(';')};`),
    RAIN.parsivel,
  ],
  [
    'telegrams whose long fields a logger has quoted',
    parsivelLines(
      (p, time) =>
        `"14-03-2024 ${time}",12.5,"${p.logs.join()},","${p.speeds.join()},","${p.counts.join()},",0`,
    ),
    RAIN.parsivel,
  ],
  ['a TOA5 table', samples.parsivelToa5, RAIN.parsivel],
  [
    'a TOA5 table with other names',
    samples.parsivelToa5.replaceAll('"N(', '"Field_N(').replaceAll('spectrum', 'raw'),
    RAIN.parsivel,
  ],
  ['an ASDO export with its header', samples.asdoWithHeader(), RAIN.parsivel],
  ['an ASDO export with decimal commas and no header', samples.asdoBare(), RAIN.parsivel],
  [
    'Thies telegrams with every field quoted',
    thiesLines(thiesTelegram).replace(/([^;\n]+);/g, '"$1"; '),
    RAIN.thies,
  ],
  ['Thies telegram 4', thiesLines(thiesTelegram), RAIN.thies],
  [
    'Thies telegram 5 between STX and ETX',
    thiesLines((s, time) => `\x03\x02${thiesTelegram(s, time, { extra: '+00.2;99999;01.2;304;' })}`) + '\x03',
    RAIN.thies,
  ],
  [
    "Thies telegrams after a title and a logger's stamp",
    `datetime;address\n${thiesLines((s, time) => `${stamp(time)};${thiesTelegram(s, time, wrongClock)}`)}`,
    RAIN.thies,
  ],
  [
    'Thies telegrams in a TOA5 table',
    `"TOA5","site"\n"TIMESTAMP","RECORD","RawString"\n"TS","RN",""\n"","","Smp"\n` +
      thiesLines((s, time) => `"${stamp(time)}",5,"${thiesTelegram(s, time, wrongClock)}  "`),
    RAIN.thies,
  ],
  ['NASA GV Parsivel', samples.nasaGv(32, 13), RAIN.nasaParsivel],
  ['NASA GV video disdrometer', samples.nasaGv(50, 10), RAIN.video],
];

const WITHOUT_INTERVAL = /without a rain rate|^telegrams with counts alone|ASDO/;

describe.each(TEXTS)('%s', (name, text, rain) => {
  test('is read as written, and gzipped in UTF-16 with CR CR LF', async () => {
    for (const content of [
      text,
      gzipSync(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\r\n')}`, 'utf16le')),
    ]) {
      const dsd = await readSample(content);
      expectRain(dsd, rain);
      expect(dsd.warnings.map((warning) => /guessed from the times as 60 s/.test(warning))).toEqual(
        WITHOUT_INTERVAL.test(name) ? [true] : [],
      );
    }
  });

  test('loses only its last record when cut off', async () => {
    const cut = text.slice(0, text.lastIndexOf('\n', text.length - 20) + 31);
    const { times = [], warnings } = await readSample(cut);
    expect([[...times], warnings]).toEqual([
      [START, START + 60],
      [expect.stringMatching(/cut off, left out: 1 \(at line/)],
    ]);
  });
});

test.each([
  ['ARM video, classic', () => samples.armVideo(), RAIN.video],
  ['ARM video, 64-bit offsets and gzipped', () => gzipSync(samples.armVideo('nc6')), RAIN.video],
  ['ARM video, NetCDF-4', () => samples.armVideo('nc4'), RAIN.video],
  ['ARM impact', () => samples.armImpact('nd', 'Z'), { ...RAIN.rd80, lower: 1.7478, upper: 2.0768 }],
  [
    'ARM impact, newer names',
    () => samples.armImpact('number_density', 'radar_reflectivity'),
    { ...RAIN.rd80, lower: 1.7478, upper: 2.0768 },
  ],
  ['DISDRODB L0C, where 0 is an empty class', samples.disdrodbL0c, RAIN.parsivel],
  [
    'DISDRODB counts of a Parsivel',
    () => samples.disdrodbCounts('PARSIVEL', RAIN.parsivel, 6.8),
    RAIN.parsivel,
  ],
  ['DISDRODB counts of a Thies', () => samples.disdrodbCounts('LPM', RAIN.thies, 7), RAIN.thies],
  ['DISDRODB counts of an RD-80', samples.disdrodbRd80, RAIN.rd80],
  ['DISDRODB L2E, gzipped', () => gzipSync(samples.disdrodbL2e()), RAIN.video],
])('%s is read', async (_, make, rain) => {
  const dsd = await readSample(make());
  expectRain(dsd, rain);
  expect(dsd.warnings).toEqual([]);
});

test.each([
  ['NASA GV counts', () => samples.nasaGv(32, 13, 0), /counts of drops, not N\(D\)/],
  ['NASA GV with another number of classes', () => samples.nasaGv(40, 13), /not in a known layout/],
  [
    'Thies telegrams without counts',
    () => thiesLines((s, time) => thiesTelegram(s, time).slice(0, 130)),
    /telegram 4 or 5/,
  ],
  ['telegrams without a time', () => parsivelLines((p) => p.logs.join(';')), /no date and time/],
  ['one record of counts without an interval', () => samples.asdoBare().split('\n')[0], /sampling interval/],
  [
    'counts whose start is uncertain',
    () => parsivelLines((p, time) => `${stamp(time)};000;${p.counts.join(';')}`),
    /not in a known layout/,
  ],
  [
    'counts of an unknown sensor',
    () => samples.disdrodbCounts('SWS250', RAIN.thies, 7),
    /"SWS250" is not known/,
  ],
  ['another NetCDF file', () => samples.netcdf('variables: int x;'), /not in a known layout/],
])('%s: refused', async (_, make, message) => {
  await expect(readSample(make())).rejects.toThrow(message);
});

test.each([samples.asdoWithHeader, samples.asdoBare])(
  "a transposed matrix disagrees with the file's reflectivity",
  async (make) => {
    const { warnings } = await readSample(make({ transposed: true }));
    expect(warnings.at(-1)).toMatch(/from the file's own figure in 2 of 2 records.*transposed/);
  },
);

test('slow particles are left out of a Thies record, with one warning', async () => {
  const dsd = await readSample(thiesLines((s, time) => thiesTelegram(s, time, { slow: 10 })));
  expectRain(dsd, RAIN.thies);
  expect(dsd.warnings).toEqual([expect.stringContaining('30 of 330 particles')]);
});

test('a Parsivel that counted nothing is dry, whatever is left in field 90', async () => {
  const dsd = await readSample(
    samples.parsivelNumbered.replaceAll(/^90:.*/gm, `90:${samples.parsivel(1).logs.join(';')};`),
  );
  expect(dsd.records.map((record) => Math.max(...record) > 0)).toEqual([true, false, true]);
});

test('so it is in DISDRODB, where a record without N(D) falls back on its counts', async () => {
  const dsd = await readSample(
    samples.disdrodb('PARSIVEL', RAIN.parsivel, {
      dimensions: 'velocity_bin_center = 1;',
      variables: `float raw_drop_concentration(time, diameter_bin_center), reflectivity_32bit(time), number_particles(time),
        velocity_bin_center(velocity_bin_center), raw_drop_number(time, diameter_bin_center, velocity_bin_center);`,
      data: `raw_drop_concentration = _, _, _, 0, 1, 0, 0, 0, 0; reflectivity_32bit = 36, -9.999, 39; number_particles = 100, 0, 200;
        velocity_bin_center = 6.8; raw_drop_number = 0, 100, 0, 0, 0, 0, 0, 200, 0;`,
    }),
  );
  expectRain(dsd, RAIN.parsivel);
});

test('a damaged record stays on the time axis, and a line of noise is left out', async () => {
  const [first, second, third] = samples.parsivelTelegrams.split('\n');
  const dsd = await readSample([first, second.slice(0, 900), '#~ boot\n7;~', third].join('\n'));
  expect(dsd.records.map((record) => Number.isNaN(record[0]))).toEqual([false, true, false]);
  expect(dsd.warnings).toEqual([
    expect.stringMatching(/kept as missing: 1 \(at line 2\); .*left out: 1 \(at line 4\)/),
  ]);
});

test('files that were joined end to end are read whole', async () => {
  const dsd = await readSample(samples.parsivelToa5 + samples.parsivelToa5.replaceAll('03-14', '03-15'));
  expect(dsd.times?.at(-1)).toBe(START + 86_400 + 120);
  expect([dsd.records.length, dsd.warnings]).toEqual([6, []]);
});

test('a Parsivel is filtered too, and filter: none gives its own N(D) and names the record', async () => {
  // Two particles of 6.5 mm fall at 0.95 m/s, and the instrument has them in field 90 but not in its Z.
  const text = parsivelLines((p, time) => {
    if (time === '12:00:00') [p.counts[9 * 32 + 21], p.logs[21]] = ['002', '00.863'];
    return [stamp(time), p.z, '08134', '00060', '15095', ...p.logs, ...p.speeds, ...p.counts].join(';');
  });
  expectRain(await readSample(text), RAIN.parsivel);
  const own = await readSample(text, { filter: 'none' });
  expect(own.records[0][21]).toBeCloseTo(10 ** 0.863, 6);
  expect(own.warnings).toEqual([
    expect.stringMatching(/in 1 of 2 records with precipitation: 2024-03-14T12:00:00Z/),
  ]);
});

test.each([
  ['an interval', ['00060', '15095'], []],
  ['a visibility of 800 m', ['00800', '15095'], [expect.stringContaining('guessed')]],
])('%s after the reflectivity is told from the other', async (_, fields, warnings) => {
  const dsd = await readSample(
    parsivelLines((p, time) => [stamp(time), p.z, ...fields, '1.5', ...p.counts].join(';')),
  );
  expectRain(dsd, RAIN.parsivel);
  expect(dsd.warnings).toEqual(warnings);
});

test.each([
  [
    thiesLines((s, time) => `2024-141 ${time};${thiesTelegram(s, time, wrongClock)}`),
    /stamp that cannot be read: "2024-141/,
  ],
  [
    thiesLines((s, time) => `${stamp(time)} XYZT;${thiesTelegram(s, time, wrongClock)}`),
    /line 1: the time zone "XYZT"/,
  ],
  [samples.parsivelNumbered.replaceAll('TYP OP4A', 'day 74, 12:00'), /stamp that cannot be read/],
  [samples.rd80WithInterval.replace('12:01:00', '12:61:00'), /line 3: .*not a date and time/],
])('a stamp that cannot be read is an error (%#)', async (text, message) => {
  await expect(readSample(text)).rejects.toThrow(message);
});

test("a single Parsivel record has the sensor's time, and not that of its being switched on", async () => {
  expect([...(await readSample(samples.parsivelTelegrams.split('\n')[0])).times!]).toEqual([START]);
});

test.each([
  [1, false, 'dirty optics, kept: 1'],
  [3, true, 'failed laser, kept as missing: 1'],
])("a Parsivel's status of %d is reported", async (status, isMissing, warning) => {
  const { records, warnings } = await readSample(
    samples.parsivelNumbered.replace('19:', `18:${status}\n19:`),
  );
  expect([Number.isNaN(records[0][13]), warnings]).toEqual([isMissing, [expect.stringContaining(warning)]]);
});

describe('in NetCDF', () => {
  const arm = (attributes, data = '') =>
    samples.netcdf(`dimensions: time = 2; drop_diameter = 2; two = 2;
      variables: double time(time), time_bounds(time, two); time:units = "seconds since 2024-03-14 12:00";
        float drop_diameter(drop_diameter), num_density(time, drop_diameter); int qc_num_density(time); ${attributes}
      data: time = 60, 120; drop_diameter = 1, 2; num_density = 100, 10, 200, 20; ${data}`);

  test.each([
    ['num_density:units = "cm-4";', '', [1e7, 2e7]],
    ['num_density:valid_max = 150.f;', '', [100, NaN]],
    ['num_density:valid_range = 15.f, 500.f;', '', [NaN, 200]],
    [
      ':qc_bit_3_assessment = "Bad"; :qc_bit_4_assessment = "Indeterminate";',
      'qc_num_density = 8, 4;',
      [100, NaN],
    ],
    [
      'qc_num_density:flag_values = 1, 4; qc_num_density:flag_meanings = "good bad";',
      'qc_num_density = 1, 4;',
      [100, NaN],
    ],
  ])('%s is applied', async (attributes, data, expected) => {
    expect((await readSample(arm(attributes, data))).records.map(([first]) => first)).toEqual(expected);
  });

  test('an unknown unit is refused', () =>
    expect(readSample(arm('num_density:units = "m-3";'))).rejects.toThrow(/has the unit "m-3"/));

  test("the time's bounds give the periods", async () => {
    const { periods } = await readSample(arm('', 'time_bounds = 0, 60, 60, 120;'));
    expect([[...periods!.starts], [...periods!.lengths]]).toEqual([
      [START, START + 60],
      [60, 60],
    ]);
  });

  test.each(
    Object.keys(samples.COUNT_LAYOUTS).flatMap((name) => [false, true].map((swapped) => [name, swapped])),
  )('the counts of %s are read, with swapped axes: %p', async (name: any, swapped: any) => {
    const dsd = await readSample(samples.parsivelNetcdf(name, swapped));
    expectRain(dsd, RAIN.parsivel);
    expect(/axes of \w+ are swapped/.test(dsd.warnings.join())).toBe(swapped);
  });

  test.each(
    Object.keys(samples.COUNT_LAYOUTS).flatMap((name) => [false, true].map((swapped) => [name, swapped])),
  )('without a reflectivity, the speeds of rain show the axes of %s: %p', async (name: any, swapped: any) => {
    expectRain(await readSample(samples.parsivelNetcdf(name, swapped, { data: '' })), RAIN.parsivel);
  });

  test.each([
    ['Cloudnet', false, ''],
    ['early DISDRODB', true, ''],
    ["ARM's laser disdrometer", true, ''],
    ["ARM's laser disdrometer", false, 'number_density_drops = 1, 0, 0, 0, 2, 0;'],
  ])('snow in %s is swapped (%p) as is usual, or as N(D) shows: %s', async (name, swapped, data) => {
    const { records } = await readSample(samples.parsivelNetcdf(name, swapped, { speed: 1, data }), {
      filter: 'none',
    });
    expect(records[0].map((n) => n > 0)).toEqual([true, false]);
    const { warnings } = await readSample(samples.parsivelNetcdf(name, swapped, { speed: 1, data }));
    expect(/axes of \w+ are swapped/.test(warnings.join())).toBe(swapped);
  });

  test("ARM's own N(D) does not scale its counts", async () => {
    const data = `number_density_drops = ${STRENGTHS.flatMap((s) => [1.3 * s * RAIN.parsivel.n, 0]).join()};`;
    expectRain(
      await readSample(samples.parsivelNetcdf("ARM's laser disdrometer", true, { data })),
      RAIN.parsivel,
    );
  });

  test.each([
    [':sampling_area = "0.0042 m2";', undefined, 42],
    [':sensor_beam_length = 220; :sensor_beam_width = 20;', undefined, 44],
    [':sensor_beam_length = ""; :sensor_beam_width = 180;', undefined, 45.6],
    [':sampling_area = 42;', 47, 47],
  ])('a Thies with %s and the setting %p has %d cm²', async (stated, area, used) => {
    const dsd = await readSample(samples.disdrodbCounts('LPM', RAIN.thies, 7, stated), { area });
    expectRain(dsd, { ...RAIN.thies, n: (RAIN.thies.n * 45.6) / used });
  });

  test('an area changes no other instrument, and says so', async () => {
    const dsd = await readSample(samples.parsivelNumbered, { area: 40 });
    expectRain(dsd, RAIN.parsivel);
    expect(dsd.warnings).toEqual([expect.stringContaining('area is not used')]);
  });

  test("ARM's single drops are gathered into minutes", async () => {
    const dsd = await readSample(
      samples.netcdf(`dimensions: time = 4;
        variables: double time(time); time:units = "seconds since 2024-03-14 12:00";
          float equivolumetric_sphere_diameter(time), fall_speed(time), area(time); area:units = "mm^2";
        data: time = 1, 59.9, 59.95, 120; equivolumetric_sphere_diameter = 2, 2.05, 2, 1; fall_speed = 5, 8, 1, 4; area = 1e4, 1e4, 1e4, 5e3;`),
    );
    expect([[...dsd.times!], dsd.records[0][20], dsd.records[1][10]]).toEqual([
      [START, START + 120],
      expect.closeTo((1 / 5 + 1 / 8) / (0.01 * 60 * 0.1), 9),
      expect.closeTo(1 / (4 * 0.005 * 60 * 0.1), 9),
    ]);
  });
});
