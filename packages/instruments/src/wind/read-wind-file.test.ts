import { join } from 'node:path';
import { scratchFolder } from '../../../../test/support/files.ts';
import { readWindFile } from './read-wind-file.ts';

const HEADER = 'time_s,updraft_m_s\n';
const read = (text, warn: (text) => void = () => {}) =>
  readWindFile(join(scratchFolder({ wind: text }), 'wind'), warn);
const sampledAt = (times) => HEADER + times.map((time) => `${time},0.5\n`).join('');
const times = (count, time) => Array.from({ length: count }, (_, i) => time(i));

test.each([
  [20, times(2000, (i) => i * 0.05)],
  [20, times(2, (i) => 7 + i * 0.05)],
  [32, times(2000, (i) => (i / 32).toFixed(2))],
  [30, times(100, (i) => (i / 30).toFixed(3))],
  [10, times(500, (i) => (1_710_417_600 + i / 10).toFixed(1))],
  [20, times(500, (i) => (i / 20 + 0.0003 * Math.sin(i)).toFixed(5))],
  [19.99, times(4000, (i) => (i / 19.99).toFixed(3))],
  [20, times(200, (i) => `2024-03-14 12:00:${(i / 20).toFixed(2).padStart(5, '0')}`)],
])('finds a rate of exactly %d Hz', async (rate, stamps) => {
  expect((await read(sampledAt(stamps))).samplingRate).toBe(rate);
});

test('converts units, and tells the time from a temperature', async () => {
  const { samplingRate, updraft } = await read('T;Time (ms);w [cm/s]\n20;0;-12,5\n20;250;50\n');
  expect([samplingRate, [...updraft]]).toEqual([4, [-0.125, 0.5]]);
});

test('warns of a wind that is too strong to be in m/s', async () => {
  const warnings: string[] = [];
  await read(`${HEADER}0,40\n1,-55\n`, (text) => warnings.push(text));
  expect(warnings).toEqual([expect.stringContaining('Is it in m/s?')]);
});

test.each([
  [sampledAt([0]), /too short/],
  [sampledAt([0, 0.05, 0.1, 0.17, 0.22]), /line 5: .*uneven: a step of 0.07 s among steps of 0.05 s/],
  [
    sampledAt(times(200, (i) => (i / 10 + (i < 100 ? 0 : 1.5)).toFixed(1))),
    /line 102: the updraft is missing for 1.5 s/,
  ],
  [
    sampledAt(times(200, (i) => (i < 100 ? i * 0.05 : 5 + (i - 100) * 0.06).toFixed(2))),
    /uneven: the times drift/,
  ],
  [sampledAt([0, 1, 1, 2]), /line 4: .*does not come after/],
  [sampledAt(['#DIV/0!', 1, 2]), /line 2: .*not a number/],
  [`${HEADER}0,1\n1,\n2,1\n`, /line 3: 1 of 3 samples are missing/],
  [`${HEADER}0,1\n1,-9999\n`, /line 3: .*fill value/],
  ['time_s,updraft_knots\n0,1\n1,1\n', /time_s and updraft_m_s.*; line 1 reads "time_s,updraft_knots"/],
])('refuses mistake %#', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test.each([
  ['time,u,v,w', (i) => `${i / 10},2,-1`],
  ['Time;U;V;W', (i) => `23:59:59,${i};2;-1`.replace(/23:59:59,1(\d)/, '00:00:00,$1')],
  ['Date,Time,Ux,Uz', (i) => `20/05/2024,15:00:0${(i / 10).toFixed(1)},2`],
  ['timestamp,Ux,Uz (m/s)', (i) => `${1_716_217_200_000 + 100 * i},2`],
  [
    '"TOA5","site"\n"TIMESTAMP","RECORD","Uz"\n"TS","RN","m/s"\n"","","Smp"',
    (i) => `"2024-05-20 15:00:0${i / 10}",${i}`,
  ],
])('a sonic under %j has its short gaps filled, with a warning', async (header, start) => {
  const mark = header.includes(';') ? ';' : ',';
  const rows = times(20, (i) => [start(i), { 0: 'NAN', 4: '-9999', 9: '' }[i] ?? i].join(mark));
  const warnings: string[] = [];
  const wind = await read(`${[header, ...rows.toSpliced(10, 1)].join('\n')}\n`, (text) =>
    warnings.push(text),
  );
  expect([wind.samplingRate, [...wind.updraft]]).toEqual([10, times(19, (i) => i + 1)]);
  expect(warnings).toEqual([
    expect.stringMatching(/left out: 1; missing samples, filled by straight lines: 3/),
  ]);
});

test("a sample with a warning in the anemometer's diagnostic word is a gap", async () => {
  const rows = times(10, (i) => `${i},${i === 5 ? 7 : 1},${i === 5 ? 8 : 0}\n`);
  expect([...(await read(`time,Uz,diag_csat\n${rows.join('')}`)).updraft]).toEqual(times(10, () => 1));
});
