import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDsdFiles, readObservations } from '@dropspec/instruments';
import { dropspec, dropspecOk, startDropspec } from '../support/command.ts';
import { parsivel, parsivelNumbered, RAIN, START } from '../support/disdrometers.ts';
import { scratchFolder } from '../support/files.ts';
import { observationsAt } from '../support/observations.ts';
import { readVariables } from '../support/results.ts';

/** A wide CSV of one populated class, from minutes after 12:00 and their N. */
const csv = (records, classes = '1-2,2-3') =>
  `time,${classes}\n${Object.entries(records)
    .map(([minute, n]) => `2024-03-14 12:${minute.padStart(2, '0')},${String(n)},0\n`)
    .join('')}`;

async function read(files, options = {}, pattern = '.') {
  const warnings: string[] = [];
  const dsd = await readDsdFiles(join(scratchFolder(files), pattern), (text) => warnings.push(text), options);
  const records = Array.from(dsd.times!, (time, i) => [
    (time - START) / 60,
    Math.max(...dsd.concentrations.subarray(i * dsd.lower.length, (i + 1) * dsd.lower.length)),
  ]);
  return { records, warning: warnings.join('\n') };
}

test('files come in time order, and what is no data among them is passed over', async () => {
  const files = {
    'a.csv': csv({ 2: 30 }),
    'b.csv': csv({ 0: 10, 1: 20 }),
    README: 'Rain at the roof',
    'new.csv': '',
  };
  expect(await read(files)).toEqual({
    records: [
      [0, 10],
      [1, 20],
      [2, 30],
    ],
    warning: expect.stringMatching(/no known layout, left out: 2 \(first at .*README\)/),
  });
  expect(await read(files, {}, '[ab].csv')).toMatchObject({ warning: '' });
  await expect(read(files, {}, '*.nc')).rejects.toThrow('matches no file');
});

test.each([
  [{ 1: 20, 2: 30 }, [10, 20, 30], /overlap, kept once: 1/],
  [
    { 1: 99, 2: 30 },
    [10, 20, 30],
    /overlap with different values, kept from the first: 1 \(at 2024-03-14T12:01:00Z, in .*a and .*b\)/,
  ],
])('an overlap is reported', async (second, values, warning) => {
  const found = await read({ a: csv({ 0: 10, 1: 20 }), b: csv(second) });
  expect([found.records.map(([, n]) => n), found.warning]).toEqual([values, expect.stringMatching(warning)]);
});

test('mixed instruments are refused if their classes differ, and else reported', async () => {
  await expect(read({ a: csv({ 0: 10 }), b: csv({ 1: 10 }, '1-2,2-4') })).rejects.toThrow(
    /b: has other size classes than .*a/,
  );
  const withSerial = (serial) => parsivelNumbered.replaceAll('19:', `13:${serial}\n19:`);
  const { warning } = await read({ a: withSerial(1), b: withSerial(2).replaceAll(':00\n21', ':30\n21') });
  expect(warning).toMatch(/another layout or serial number.*overlap in time, with records of both kept/);
});

test('the order of the dates and the interval come from the whole series, though each file has one record', async () => {
  const line = (stamp) => `${stamp};${parsivel(1).counts.join(';')}\n`;
  const { records, warning } = await read({ a: line('03/04/2024 23:59:30'), b: line('03/05/2024 00:00:00') });
  expect(records).toEqual(
    [-0.5, 0].map((minute) => [-9.5 * 1440 + minute, expect.closeTo(2 * RAIN.parsivel.n, 6)]),
  );
  expect(warning).toContain('guessed from the times as 30 s');
});

describe('mean_over', () => {
  const minutes = { 0: 10, 1: 20, 2: 30, 3: 40, 4: 50, 5: 60, 6: 'NaN', 7: 80, 8: 100, 10: 10, 11: 10 };

  test('takes means from midnight, and a window that is under half covered is missing', async () => {
    const { records, warning } = await read({ a: csv(minutes) }, { meanOver: 300 });
    expect(records).toEqual([
      [0, 30],
      [5, 80],
      [10, NaN],
    ]);
    expect(warning).toMatch(/taken for its start.*with gaps.*under half covered/);
  });

  test('a record that is stamped at its end belongs to the window before, and from and to choose windows', async () => {
    const { records } = await read(
      { a: csv(minutes) },
      { meanOver: 300, stamp: 'end', from: START, to: START },
    );
    expect(records).toEqual([[0, 40]]);
  });

  test('is refused if it is shorter than a record', () =>
    expect(read({ a: csv(minutes) }, { meanOver: 5 })).rejects.toThrow(/lasts 60 s.*with its unit/));
});

test('a sweep takes a list of folders and globs, beside its own result', async () => {
  const cwd = scratchFolder({
    'late.csv': csv({ 2: 50, 3: 50 }),
    'sweep.yaml': 'dsd: {file: [logs, "l*.csv"], mean_over: 2 min, interpolation: step}',
  });
  mkdirSync(join(cwd, 'logs/day'), { recursive: true });
  writeFileSync(join(cwd, 'logs/day/a.csv'), csv({ 0: 100, 1: 300 }));
  for (let run = 0; run < 2; run++) await dropspecOk(['run', 'sweep.yaml', '-o', 'logs/out.nc'], { cwd });
  // π/6 · 10⁻³ · N · (2⁴ − 1⁴)/4 g/m³.
  expect([...(await readVariables(join(cwd, 'logs/out.nc'))).lwc]).toEqual(
    [200, 50].map((n) => expect.closeTo(n * 1.9635e-3, 4)),
  );
  expect((await dropspec(['run', 'sweep.yaml', '-o', 'logs/day/a.csv'], { cwd })).stderr).toContain(
    'is an input',
  );
});

test('dsd reads - twice where the dates call for it, and takes the flags of a sweep', async () => {
  const { child, finished } = startDropspec([
    'dsd',
    '-',
    '--time-zone',
    '+01:00',
    '--mean-over',
    '1 h',
    '--interval',
    '30 min',
  ]);
  child.stdin.end('time,1-2,2-3\n01/02/2024 23:30,10,0\n01/03/2024 00:00,30,0\n');
  expect((await finished).stdout).toMatch(/\n2024-01-02T22:00:00Z,10,.*\n2024-01-02T23:00:00Z,30,/);
});

test('observed spectra of many files come in time order, each once', async () => {
  const spectra = (...minutes) =>
    `time,velocity_m_s,spectrum_mm6_m-3_per_m_s\n${minutes.flatMap((minute) => [0, 1, 2, 3].map((v) => `2024-03-14 12:0${minute},${v},1\n`)).join('')}`;
  const found = await observationsAt(scratchFolder({ a: spectra(1, 2, 3).slice(0, -30), b: spectra(0, 1) }));
  expect(found.spectra.map(({ time }) => (time! - START) / 60)).toEqual([0, 1, 2]);
  expect(found.warnings).toEqual([expect.stringMatching(/cut off, left out: 1.*overlap, kept once: 1/)]);
});

test('a long CSV of spectra is read in pieces, in order of time or not', async () => {
  const lines = Array.from(
    { length: 60_000 },
    (_, i) => `${1.7e9 + Math.floor(i / 300)},${100 * (i % 3)},${Math.floor((i % 300) / 3)},${i + 1}`,
  );
  const csv = (rows) =>
    ['time_s,height_m,velocity_down_m_s,spectrum_mm6_m-3_per_m_s', ...rows, ''].join('\n');
  const files = scratchFolder({ 'sorted.csv': csv(lines), 'reversed.csv': csv(lines.toReversed()) });
  const [sorted, reversed] = await Promise.all(
    ['sorted.csv', 'reversed.csv'].map((name) => readObservations(join(files, name), {}, () => {})),
  );
  expect(sorted.spectra.map(({ values }) => values.length)).toEqual(Array(600).fill(100));
  expect(sorted.spectra.map(({ values }) => values[99])).toEqual(
    reversed.spectra.map(({ values }) => values[99]).toReversed(),
  );
});
