import { join } from 'node:path';
import { openResult } from '@dropspec/results';
import { describeWithBrowser, openReport } from '../support/browser.ts';
import { dropspecOk } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { readReduced } from '../../packages/report/src/result/read-means.ts';
import { drawHeatMap } from '../../packages/report/src/views/heat-map.ts';
import { textsIn } from './svg.ts';

/** Dry, but for one minute in every twelve, which thinning would miss or overstate. */
const minutes = (count) => ({
  model: 'convolution',
  turbulence: { sigma: 0.3 },
  dsd: {
    diameter_min: [1],
    diameter_max: [2],
    time: Array.from({ length: count }, (_, minute) => 1714521600 + 60 * minute),
    concentration: Array.from({ length: count }, (_, minute) => [minute % 12 === 5 ? 100 : 0]),
  },
});

const cwd = scratchFolder({
  'day.json': JSON.stringify(minutes(1440)),
  'week.json': JSON.stringify(minutes(10_080)),
  'all.json': JSON.stringify({
    model: ['inertial3d', 'convolution'],
    radar: { bins: 64, beamwidth: 0.3, range_resolution: 30, averages: 20 },
    turbulence: { sigma: [0.1, 0.15, 0.9] },
    profile: { height: [100, 200, 300] },
    cases: {
      rain: [2, 3].map((Lambda) => ({
        label: `Rain ${Lambda}${' with a long name'.repeat(4)}`,
        Lambda,
        mu: Lambda,
      })),
    },
  }),
});
beforeAll(() =>
  Promise.all(['day', 'week', 'all'].map((name) => dropspecOk(['run', `${name}.json`], { cwd }))),
);

test.each(['day', 'week'])('the map of a %s keeps the power of every minute', async (name) => {
  const result = await openResult(join(cwd, `${name}.nc`));
  const wet = result.at('spectrum', 5);
  const { table } = readReduced(result, [[...result.dimensions[0].values.keys()]]);
  result.close();
  const state = { view: 'heatmap', variable: 'spectrum', x: 'time', depth: 50, place: { time: 0 } } as const;
  const { panels, notes } = drawHeatMap(table, state, table.dimensions[0], { width: 500, height: 300 });
  const { rows, values } = panels[0] as any;
  const row = rows.findIndex((velocity) => velocity > 4.5);
  const mean = values.reduce((sum, column) => sum + (10 ** (column[row] / 10) || 0), 0) / values.length;
  expect(mean / wet[Math.floor(((rows[row] + 12) * 512) / 24)]).toBeCloseTo(1 / 12, 5);
  expect(notes[0]).toMatch(/means over (3|30) min/);
});

test('a few values are the categories of a heat map, and a difference says that it shows speckle', async () => {
  await dropspecOk(
    ['plot', 'all.nc', '--view', 'heatmap', '--variable', 'spectrum', '--x', 'sigma', '-o', 'map.svg'],
    { cwd },
  );
  expect(textsIn(join(cwd, 'map.svg')).slice(0, 3)).toEqual(['0.1', '0.15', '0.9']);
  await dropspecOk(['plot', 'all.nc', '--view', 'spectra', '-o', 'spectra.svg'], { cwd });
  expect(textsIn(join(cwd, 'spectra.svg')).join(' ')).toMatch(/shows mostly speckle/);
});

describeWithBrowser('in any window', () => {
  test('every view fits, and fills most of the width', async () => {
    await dropspecOk(['plot', 'all.nc', '-o', 'all.html'], { cwd });
    const { page, problems } = await openReport(join(cwd, 'all.html'));
    for (const width of [400, 1300]) {
      await page.setViewportSize({ width, height: 800 });
      for (const name of ['Spectra', 'Moments', 'Heat map', 'Profile', 'Scatter']) {
        await page.getByRole('tab', { name }).click();
        await page.waitForSelector('figure[aria-busy=false]');
        const box = await page.locator('.drawing .marks').boundingBox();
        expect([name, box.x + box.width <= width, box.width > 0.6 * width]).toEqual([name, true, true]);
      }
    }
    expect(problems).toEqual([]);
  });
});
