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
])('finds a rate of exactly %d Hz', (rate, stamps) => {
  expect(read(sampledAt(stamps)).samplingRate).toBe(rate);
});

test('converts units, and tells the time from a temperature', () => {
  const { samplingRate, updraft } = read('T;Time (ms);w [cm/s]\n20;0;-12,5\n20;250;50\n');
  expect([samplingRate, [...updraft]]).toEqual([4, [-0.125, 0.5]]);
});

test('warns of a wind that is too strong to be in m/s', () => {
  const warnings: string[] = [];
  read(`${HEADER}0,40\n1,-55\n`, (text) => warnings.push(text));
  expect(warnings).toEqual([expect.stringContaining('Is it in m/s?')]);
});

test.each([
  [sampledAt([0]), /too short/],
  [sampledAt([0, 0.05, 0.1, 0.2, 0.25]), /line 5: .*uneven: a step of 0.1 s among steps of 0.05 s/],
  [sampledAt([0, 1, 2, 4, 5]), /line 5: .*uneven/],
  [
    sampledAt(times(200, (i) => (i < 100 ? i * 0.05 : 5 + (i - 100) * 0.06).toFixed(2))),
    /uneven: the times drift/,
  ],
  [sampledAt([0, 1, 1, 2]), /line 4: .*does not come after/],
  [sampledAt(['#DIV/0!', 1, 2]), /line 2: .*not a number/],
  [`${HEADER}0,1\n1,\n2,1\n`, /line 3: the updraft is missing/],
  [`${HEADER}0,1\n1,-9999\n`, /line 3: .*fill value/],
  ['time_s,updraft_knots\n0,1\n1,1\n', /time_s and updraft_m_s; line 1 reads "time_s,updraft_knots"/],
])('refuses mistake %#', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
