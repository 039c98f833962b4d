// retrieve and compare with --mean-over.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { retrieve } from '@dropspec/library';
import { dropspec, dropspecOk } from '../support/command.ts';
import { REFERENCE, referenceRows, scratchFolder } from '../support/files.ts';
import { median, retrievedRows } from './any-shape-support.ts';
import { csvOf, makeTable, noisy, simulated } from './support.ts';

const DWELLS = join(REFERENCE, 'dwells');
const MINUTES = ['--sweep', 'sweep.yaml', '--mean-over', '1 min'];
const average = (values) => values.reduce((sum, value) => sum + value) / values.length;

test.each([
  [['W.nc'], 0.25],
  [['W.nc', 'Ka.nc'], 0.22],
])("minutes of an independent simulator's dwells in %j", async (files, edrError) => {
  const truths = referenceRows('dwells/truth.csv');
  const rows = (await retrievedRows([...files, ...MINUTES], DWELLS)).map((row, i) => {
    const minute = truths.slice(30 * i, 30 * (i + 1));
    const updraft = average(minute.map((truth) => truth.updraft));
    const spread = Math.sqrt((30 / 29) * average(minute.map((truth) => (truth.updraft - updraft) ** 2)));
    return { ...row, truth: { edr: minute[0].edr, updraft, spread } };
  });
  expect(rows.map(({ time, spectra }) => [time, spectra])).toEqual(
    Array.from({ length: 12 }, (_, i) => [`2024-05-20T15:${String(i).padStart(2, '0')}:00Z`, 30]),
  );
  expect(rows.filter(({ flag }) => flag === 'ok').length).toBeGreaterThan(10);
  const typical = (of) => median(rows.map((row) => Math.abs(of(row, row.truth))));
  expect(typical((row, truth) => row.edr / truth.edr - 1)).toBeLessThan(edrError);
  expect(typical((row, truth) => row.updraft - truth.updraft)).toBeLessThan(0.03);
  expect(typical((row, truth) => row.updraft_spread / truth.spread - 1)).toBeLessThan(0.03);
  // One dwell's is 0.6 or more.
  expect(typical((row) => row.edr_sd / row.edr)).toBeLessThan(0.4);
  expect(typical((row, truth) => (Math.log(row.edr / truth.edr) * row.edr) / row.edr_sd)).toBeLessThan(1.2);
  expect(typical((row) => Math.log(row.averages / 1200))).toBeLessThan(0.3);
});

describe('an untidy record', () => {
  const RAIN = { model: 'convolution', radar: { nyquist: 8, bins: 128 }, dsd: { N0: 8000, Lambda: 2.5 } };
  const DSD = 'time,diameter_min_mm,diameter_max_mm,concentration_m-3_mm-1';
  const cwd = scratchFolder({
    'sweep.yaml': 'model: convolution\nradar: {averages: 50}',
    'rain.yaml': 'turbulence: {seeds: 4}\ndsd: {N0: 8000, Lambda: 2.5}',
    'measured.yaml': 'turbulence: {seeds: 4}\ndsd: {file: dsd.csv}',
    'dsd.csv': [
      DSD,
      ...['00:00', '00:01'].flatMap((time) =>
        [900, 200, 20].map((count, i) => `2024-01-01 ${time},${i + 0.5},${i + 1.5},${count}`),
      ),
    ].join('\n'),
  });
  const clock = (seconds) => new Date(Date.UTC(2024, 0, 1, 0, 0, seconds)).toISOString();

  // The updraft goes through −0.3, 0.2 and 0.7 m/s. One gate is missing at first, and another once has other bins.
  beforeAll(async () => {
    const sweep = { ...RAIN, turbulence: { sigma: 0.3 }, air: { updraft: [-0.3, 0.2, 0.7] } };
    const clean = await simulated(sweep);
    const [coarse] = await simulated({ ...sweep, radar: { nyquist: 8, bins: 64 } });
    const spectra = [0, 1, 2, 3, 4, 5].flatMap((i) =>
      [30, 60].slice(0, i < 3 ? 1 : 2).map((height) => ({
        ...noisy(clean[i % 3], { averages: 50, seed: i + height }),
        place: [clock(20 * i), height],
      })),
    );
    const all = [...spectra, { ...coarse, place: [clock(10), 30] }];
    writeFileSync(join(cwd, 'record.csv'), csvOf(all, ['time', 'height_m']));
    writeFileSync(join(cwd, 'timeless.csv'), csvOf([clean[0]]));
  });

  function expectMeans(rows, tolerance = 0.05) {
    expect(rows.map(({ time, height, spectra: count }) => [time, height, count])).toEqual([
      ['2024-01-01T00:00:00Z', 30, 3],
      ['2024-01-01T00:01:00Z', 30, 3],
      ['2024-01-01T00:01:00Z', 60, 3],
    ]);
    for (const row of rows) {
      expect(Object.keys(row).slice(-2).toSorted()).toEqual(['spectra', 'updraft_spread']);
      expect(Math.abs(row.updraft_spread - 0.5)).toBeLessThan(0.04);
      expect(Math.abs(row.updraft - 0.2)).toBeLessThan(tolerance);
      // A plain mean would have 0.51 m/s.
      expect(Math.abs(row.sigma - 0.3)).toBeLessThan(tolerance);
    }
  }

  test('is retrieved with a sweep', async () => {
    const { stdout, stderr } = await dropspecOk(['retrieve', 'record.csv', ...MINUTES, '--json'], { cwd });
    const rows = JSON.parse(stdout);
    expectMeans(rows);
    expect(median(rows.map(({ averages }) => averages))).toBeGreaterThan(100);
    expect(stderr).toMatch(/left out 1 spectrum with other bins.*2024-01-01T00:00:00Z/);
  });

  test('is retrieved with a table, by the library', async () => {
    const table = await makeTable(cwd, 'table', {
      ...RAIN,
      turbulence: { sigma: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6] },
      dsd: { N0: 8000, Lambda: [2, 2.5, 3] },
    });
    const gates = await retrieve(join(cwd, 'record.csv'), { table, meanOver: '1 min', onWarning: () => {} });
    expectMeans(gates.map(({ time, height, values }) => ({ time, height, ...values })));
    await expect(retrieve(join(cwd, 'record.csv'), { table, meanOver: '1 m' })).rejects.toThrow(
      /^meanOver: /,
    );
  });

  test('is compared with a formula, and with records that are shorter than the window', async () => {
    const compared = async (sweep, length) =>
      JSON.parse(
        (await dropspecOk(['compare', 'record.csv', sweep, '--mean-over', length, '--json'], { cwd })).stdout,
      ).filter(({ model }) => model === 'convolution');
    expectMeans(await compared('rain.yaml', '1 min'), 0.1);
    expect(await compared('measured.yaml', '2 min')).toMatchObject([
      { time: '2024-01-01T00:00:00Z', height: 30, spectra: 6 },
      { time: '2024-01-01T00:00:00Z', height: 60, spectra: 3 },
    ]);
  });

  test.each([
    ['timeless.csv', '1 min', /--mean-over: .*timeless.csv has spectra without a time/],
    ['record.csv', '3 m', /--mean-over/],
    ['record.csv', '0', /--mean-over/],
  ])('%s over %s is refused', async (file, length, message) => {
    const args = ['retrieve', file, '--sweep', 'sweep.yaml', '--mean-over', length];
    expect(await dropspec(args, { cwd })).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });

  test('shards give the rows of a lone run, and another window is other work', async () => {
    const record = [join(DWELLS, 'W.nc'), '--sweep', join(DWELLS, 'sweep.yaml'), '--to', '2024-05-20 15:02'];
    const args = (length, ...more) => ['retrieve', ...record, '--mean-over', length, ...more];
    await dropspecOk(args('6 s', '-o', 'lone.csv', '--threads', '2'), { cwd });
    await dropspecOk(args('5.9 s', '-o', 'shards.csv', '--shard', '1/2'), { cwd });
    await dropspecOk(args('6 s', '-o', 'shards.csv', '--shard', '0/2'), { cwd });
    await dropspecOk(args('6 s', '-o', 'shards.csv'), { cwd });
    const [lone, shards] = ['lone', 'shards'].map((name) => readFileSync(join(cwd, `${name}.csv`), 'utf8'));
    expect(lone.trim().split('\n')).toHaveLength(22);
    expect(shards).toBe(lone);
  });
});
