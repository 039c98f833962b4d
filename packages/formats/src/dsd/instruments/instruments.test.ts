import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as samples from '../../../../../test/support/disdrometers.ts';
import { describeWithInstruments, INSTRUMENTS } from '../../../../../test/support/files.ts';
import { dsdMoments } from '../moments.ts';
import { readDsdFile } from '../read-dsd-file.ts';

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

describe.each(TEXTS)('%s', (_, text, rain) => {
  test('is read as written, and gzipped in UTF-16 with CR CR LF', async () => {
    for (const content of [
      text,
      gzipSync(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\r\n')}`, 'utf16le')),
    ]) {
      const dsd = await readSample(content);
      expectRain(dsd, rain);
      expect(dsd.warnings).toEqual([]);
    }
  });

  test('is refused when cut off', async () => {
    const cut = text.slice(0, text.lastIndexOf('\n', text.length - 20) + 31);
    await expect(readSample(cut)).rejects.toThrow(/line \d+: the last record .* cut off/);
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
    expect(warnings.at(-1)).toMatch(/dB above the file's own in 2 of 2 records/);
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

describeWithInstruments('real files', () => {
  test("give their record count, and their rainiest record's Z within 0.1 dB and Dm within 1 %", async () => {
    const expected = Object.entries<any>(
      JSON.parse(readFileSync(join(INSTRUMENTS, 'expected.json'), 'utf8')),
    );
    const rainy = expected.filter(([name, { rainiest }]) => rainiest && !name.startsWith('mrr/'));
    expect(rainy.length).toBeGreaterThanOrEqual(14);
    for (const [name, { records, rainiest }] of rainy) {
      const moments = [...dsdMoments(await readDsdFile(join(INSTRUMENTS, name), () => {}))];
      const { reflectivity, massWeightedDiameter } = moments[rainiest.index];
      expect([name, moments.length]).toEqual([name, records]);
      expect(Math.abs(reflectivity - rainiest.Z)).toBeLessThan(0.1);
      expect(Math.abs(massWeightedDiameter / rainiest.Dm - 1)).toBeLessThan(0.01);
    }
  });
});
