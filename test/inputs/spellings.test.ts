// One series, written in many spellings of time, zone and interval and in every layout, gives the same records.
import { join } from 'node:path';
import fc from 'fast-check';
import { readWindFile } from '@dropspec/instruments';
import * as samples from '../support/disdrometers.ts';
import { scratchFolder } from '../support/files.ts';
import { observationsIn } from '../support/observations.ts';

const { list, parsivel, RAIN, readSample, thiesTelegram } = samples;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** Each from the digits that a clock shows. */
const SPELLINGS = {
  iso: (t) => `${t.Y}-${t.m}-${t.d}T${t.H}:${t.M}:${t.S}`,
  slashes: (t) => `${t.Y}/${t.m}/${t.d} ${t.H}:${t.M}:${t.S}.000`,
  dayFirst: (t) => `${t.d}-${t.m}-${t.Y} ${t.H}:${t.M}:${t.S}`,
  dottedTime: (t) => `${t.d}/${t.m}/${t.Y} ${t.H}.${t.M}.${t.S}`,
  dottedDate: (t) => `${t.d}.${t.m}.${t.Y.slice(2)} ${t.H}:${t.M}:${t.S}`,
  shortYear: (t) => `${t.d}/${t.m}/${t.Y.slice(2)} ${t.H}:${t.M}:${t.S}`,
  american: (t) => `${+t.m}/${+t.d}/${t.Y} ${t.H % 12 || 12}:${t.M}:${t.S} ${t.H < 12 ? 'AM' : 'PM'}`,
  compact: (t) => `${t.Y}${t.m}${t.d}${t.H}${t.M}${t.S}`,
  fileName: (t) => `${t.Y}${t.m}${t.d}_${t.H}${t.M}${t.S}`,
  monthName: (t) => `${t.d}-${MONTHS[t.m - 1]}-${t.Y} ${t.H}:${t.M}:${t.S}`,
  prose: (t) => `${MONTHS[t.m - 1]} ${+t.d}, ${t.Y} ${t.H}:${t.M}:${t.S}`,
};

/** Hours east in a northern summer, what follows the stamp, and what the user says. */
const ZONES: [number, string, string?][] = [
  [0, ''],
  [0, 'Z'],
  [0, ' UTC'],
  [2, '+0200'],
  [5.5, '+05:30'],
  [-4, ' -04:00'],
  [2, ' CEST'],
  [-7, ' PDT'],
  [9, ' Asia/Tokyo'],
  [2, '', 'Europe/Rome'],
  [-3, '', '-03:00'],
];

/** Seven records that cross a midnight of their own zone, on days that could be months. */
const series = fc.noBias(
  fc.record({
    month: fc.integer({ min: 5, max: 8 }),
    day: fc.integer({ min: 1, max: 14 }),
    interval: fc.constantFrom(10, 30, 45, 60, 300),
    hasGap: fc.boolean(),
    spelling: fc.constantFrom(...Object.keys(SPELLINGS), 'unix', 'unixMs'),
    zone: fc.constantFrom(...ZONES),
  }),
);

function written({ month, day, interval, hasGap, spelling, zone: [hours, suffix, timeZone] }) {
  const midnight = Date.UTC(2024, month - 1, day) / 1000 - 3600 * hours;
  const times = [-3, -2, -1, 0, 1, 2, hasGap ? 5 : 3].map((step) => midnight + step * interval);
  const stamps = times.map((time) => {
    if (spelling.startsWith('unix')) return String(spelling === 'unix' ? time : 1000 * time);
    const [Y, m, d, H, M, S] = new Date(1000 * (time + 3600 * hours)).toISOString().split(/\D/);
    return SPELLINGS[spelling]({ Y, m, d, H, M, S }) + suffix;
  });
  return { times, stamps, interval, options: { timeZone } };
}

const five = (seconds) => String(seconds).padStart(5, '0');
const rd80Counts = list(20, (i) => (i === 10 ? 100 : 0)).join('\t');
const rd80Titles = list(20, (i) => `n${i + 1}`).join('\t');
const p = parsivel(1);
const spectrum = `<SPECTRUM>${p.counts.map((count) => `${Number(count) || ''};`).join('')}</SPECTRUM>`;

/** The title line, a line from its stamp and interval, and N for 100 drops a minute. Some state their interval. */
const LAYOUTS: Record<string, [string, (stamp, interval) => string, { n: number }]> = {
  'RD-80 with its interval': [
    `Time\tInterval [min]\t${rd80Titles}\tRI`,
    (s, i) => `${s}\t${i / 60}\t${rd80Counts}\t0`,
    RAIN.rd80,
  ],
  'RD-80 without': [`Time\t${rd80Titles}\tR`, (s) => `${s}\t${rd80Counts}\t0`, RAIN.rd80],
  'Parsivel lines with their interval': [
    '',
    (s, i) => `${s};-9.999;08134;${five(i)};15095;00100;${p.counts.join(';')}`,
    RAIN.parsivel,
  ],
  "Parsivel lines without, stamped after the sensor's wrong clock": [
    '',
    (s) => `1.5;RA;03:00:00;01.01.2000;${p.counts.join(';')};${s}`,
    RAIN.parsivel,
  ],
  'numbered Parsivel': [
    '',
    (s, i) => `[${s}]\n01:0001.000\n09:${five(i)}\n20:03:00:00\n21:01.01.2000\n93:${p.counts.join(';')};`,
    RAIN.parsivel,
  ],
  ASDO: ['', (s) => `${s};1.000;${spectrum}`, RAIN.parsivel],
};

const check = (holds) =>
  fc.assert(
    fc.asyncProperty(series, (drawn) => holds(written(drawn))),
    { seed: 12, numRuns: 40 },
  );
const file = (title, lines) => `${[title, ...lines].filter(Boolean).join('\n')}\n`;

async function expectRecords(text, { times, options }, n) {
  const dsd = await readSample(text, options);
  expect([...dsd.times!]).toEqual(times);
  expect(dsd.records.map((record) => Math.max(...record) / n)).toEqual(times.map(() => expect.closeTo(1, 9)));
}

test.each(Object.entries(LAYOUTS))('%s', (_, [title, line, { n }]) =>
  check((one) =>
    expectRecords(
      file(
        title,
        one.stamps.map((stamp) => line(stamp, one.interval)),
      ),
      one,
      (n * 60) / one.interval,
    ),
  ),
);

test('Thies, whose interval is always a minute', () =>
  check((one) => {
    const lines = one.stamps.map(
      (stamp, i) => `${stamp};${thiesTelegram(1, `03:0${i}:00`, { date: '28.02.05' })}`,
    );
    return expectRecords(file('', lines), one, RAIN.thies.n);
  }));

test.each([
  ['time;1-2;2-3', '50;0'],
  ['timestamp;diameter_min_mm;diameter_max_mm;concentration', '1;2;50'],
])('a CSV with %s', (title, values) =>
  check((one) =>
    expectRecords(
      file(
        title,
        one.stamps.map((stamp) => `${stamp};${values}`),
      ),
      one,
      50,
    ),
  ),
);

test('observed spectra', () =>
  check(async ({ times, stamps, options }) => {
    const lines = stamps.flatMap((stamp) => list(4, (bin) => `"${stamp}",${bin},1`));
    const { spectra } = await observationsIn(
      file('time,velocity_m_s,spectrum_mm6_m-3_per_m_s', lines),
      options,
    );
    expect(spectra.map(({ time }) => time)).toEqual(times);
  }));

test('a wind', () =>
  check(async ({ stamps, interval }) => {
    const folder = scratchFolder({
      wind: file(
        'time;w',
        stamps.slice(0, 6).map((stamp) => `${stamp};0,5`),
      ),
    });
    expect((await readWindFile(join(folder, 'wind'), () => {})).samplingRate * interval).toBeCloseTo(1, 9);
  }));

test('NetCDF, in any unit of time', () =>
  fc.assert(
    fc.asyncProperty(
      series,
      fc.constantFrom(['seconds', 1], ['minutes', 60], ['hours', 3600]),
      async (drawn, [unit, seconds]: any) => {
        const { times, stamps, interval } = written({
          ...drawn,
          spelling: 'iso',
          zone: drawn.zone[2] ? ZONES[0] : drawn.zone,
        });
        const content = samples.netcdf(`dimensions: time = 7; diameter = 1; velocity = 1;
        variables: float time(time), diameter(diameter), diameter_spread(diameter), velocity(velocity), data_raw(time, diameter, velocity);
          time:units = "${unit} since ${stamps[0]}"; :source = "Parsivel";
        data: time = ${times.map((time) => (time - times[0]) / seconds).join()}; diameter = 2.125; diameter_spread = 0.25;
          velocity = 6.8; data_raw = ${list(7, () => 100).join()};`);
        await expectRecords(content, { times, options: {} }, (RAIN.parsivel.n * 60) / interval);
      },
    ),
    { seed: 13, numRuns: 12 },
  ));
