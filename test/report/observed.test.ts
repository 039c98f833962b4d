// `plot` on observed spectra.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeContent } from '../../packages/report/src/page-content.ts';
import { describeWithBrowser, openReport } from '../support/browser.ts';
import { dropspec, dropspecOk } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { lv0Parts, SETTINGS } from '../support/lv0.js';
import { textsIn } from './svg.ts';
import { HOSTILE } from './sweeps.ts';

/** At 130 and 160 m with bins of 1 m/s, and at 200, 240 and 280 m with bins of 0.5 m/s. */
const CHIRPS = [...SETTINGS.chirps, { gates: 3, bins: 24, repetitions: 480, gateLength: 40, nyquist: 6 }];

/** An echo of one bin: at 5 m/s in the lower chirp, and at 2 m/s in the top gate. It is 10 dB stronger at odd samples. */
function lv0(count) {
  const echo = (length, at, power) => ({
    bins: Array.from({ length }, (_, bin) => (bin === at ? power : 0)),
  });
  const samples = Array.from({ length: count }, (_, seconds) => {
    const power = seconds % 2 ? 100 : 10;
    return {
      seconds,
      gates: [echo(16, 3, power), echo(16, 3, power), undefined, undefined, echo(24, 8, power)],
    };
  });
  return Buffer.concat(lv0Parts({ ...SETTINGS, chirps: CHIRPS }, samples));
}

const bins = (cells) => [1, 2, 3, 4].map((velocity) => `${cells},${velocity},${velocity}\n`).join('');
const TITLES = 'velocity_m_s,spectrum_mm6_m-3_per_m_s\n';
const cwd = scratchFolder({
  'short.LV0': lv0(3),
  'long.LV0': lv0(300),
  'labelled.csv': `id,${TITLES}${bins(`"${HOSTILE.replaceAll('"', '""')}"`)}${bins('b')}`,
  'pair.csv': `frequency_GHz,height_m,${TITLES}${['94,300', '94,600', '35,300'].map(bins).join('')}`,
});

async function page(...args) {
  const { stderr } = await dropspecOk(['plot', ...args, '-o', 'page.html'], { cwd });
  const [, json] = /id="content">(.*?)<\/script>/s.exec(readFileSync(join(cwd, 'page.html'), 'utf8'))!;
  const { title, body } = decodeContent(json) as any;
  return { title, figures: body.figures, stderr };
}

test('the overview has the moments at their gates, and leaves the gap between them empty', async () => {
  const { figures } = await page('short.LV0');
  const [[reflectivity, velocity], [, spectrogram]] = figures[0].rows;
  expect(reflectivity.rows).toEqual([130, 160, 190, 240, 280]);
  expect(reflectivity.values).toEqual([10, 20, 10].map((level) => [level, level, NaN, NaN, level]));
  expect(velocity.values[0]).toEqual([5, 5, NaN, NaN, 2]);
  expect(spectrogram.title).toBe('Spectra at 2022-06-05 14:00:01 UTC');
  expect(figures).toHaveLength(4);
});

test('a spectrogram puts all chirps on one axis, at the nearest time, from a converted file too', async () => {
  await dropspecOk(['spectra', 'short.LV0', '-o', 'short.zarr'], { cwd });
  const { figures } = await page('short.zarr', '--where', 'time=2022-06-05 14:00:20');
  const [[{ title, columns, values }]] = figures[0].rows;
  expect(title).toBe('Spectra at 2022-06-05 14:00:02 UTC');
  const echoAt = (level) =>
    columns.flatMap((velocity, i) => (values[i][level] > 0 ? [[velocity, values[i][level]]] : []));
  expect(echoAt(0)).toContainEqual([expect.closeTo(5, 0), 10]);
  // 10 mm⁶ m⁻³ in half a metre per second.
  expect(echoAt(4)).toEqual([[expect.closeTo(2, 0), 13.01]]);
});

test('a long record is averaged in linear units, and says so', async () => {
  const { figures } = await page('long.*', '--variable', 'reflectivity');
  expect(figures[0].notes).toEqual(['Showing means over 2 s.']);
  expect(figures[0].rows[0][0].values[7][0]).toBeCloseTo(10 * Math.log10(55), 1);
});

test('a single height gives lines over time', async () => {
  const { figures } = await page('short.LV0', '--where', 'height=160');
  expect(figures[0].rows[0][0]).toMatchObject({ title: 'At 160 m', series: [{ y: [10, 20, 10] }] });
});

test('one radar is drawn at a time', async () => {
  expect(await page('pair.csv')).toMatchObject({
    title: 'pair.csv, 94 GHz',
    stderr: expect.stringMatching(/--where frequency/),
  });
  expect((await page('pair.csv', '--where', 'frequency=35')).title).toBe('pair.csv, 35 GHz');
});

test('spectra without heights are curves, and their labels stay text', async () => {
  await dropspecOk(['plot', 'labelled.csv', '-o', 'curves.svg'], { cwd });
  expect(textsIn(join(cwd, 'curves.svg'))).toContain('id=b');
  expect(readFileSync(join(cwd, 'curves.svg'), 'utf8')).not.toMatch(/<(script|img)/);
});

test.each([
  ['short.LV0 --overlay model', 'does not fit observed spectra'],
  ['short.LV0 --variable rain_rate', 'choose from reflectivity'],
  ['short.LV0 --where time=2022-06-05T15:00', 'no time'],
  ['pair.csv --view moments', 'needs several times'],
])('plot %s is refused', async (line, message) => {
  const { code, stderr } = await dropspec(['plot', ...line.split(' ')], { cwd });
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

describeWithBrowser('the page', () => {
  test('opens offline, its menu leads to the spectrograms, and a tap on one to a gate’s spectrum', async () => {
    await dropspecOk(['plot', 'short.LV0'], { cwd });
    const report = await openReport(join(cwd, 'short.html'), 400);
    await report.choose('Figure', '2. Spectra at 2022-06-05 14:00:00 UTC');
    await report.reload();
    await report.click(0.5, 0.18);
    expect(await report.text(1)).toMatch(/14:00:00\s*UTC,\s*Height above the radar \(m\): 160/);
    expect(report.problems).toEqual([]);
  });
});
