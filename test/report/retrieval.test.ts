// The pictures of a retrieval, on a file whose every value is written here.
import { join } from 'node:path';
import { retrievedDataset, writeOutput } from '@dropspec/results';
import { FLAGS } from '@dropspec/retrieval';
import { gateFigure } from '../../packages/report/src/retrieval/gate.ts';
import { hatching } from '../../packages/report/src/chart/hatching.ts';
import { describeWithBrowser, openReport } from '../support/browser.ts';
import { dropspec, dropspecOk } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { textsIn } from './svg.ts';

const cwd = scratchFolder();

/** The rain rate and the flags of two times, each with a lower and an upper gate. */
function writeRetrieved(path, gates) {
  const rows = gates.map(([rate, flags], i) => ({
    time: Date.UTC(2024, 4, 1, 12, i >> 1) / 1000,
    height: i % 2 ? 600 : 300,
    values: [rate, rate / 10],
    flags,
  }));
  const dataset = retrievedDataset({
    quantities: ['rain_rate', 'rain_rate_sd'].map((name) => ({ name, about: name, unit: 'mm h-1' })),
    flags: FLAGS,
    times: Float64Array.from(rows, ({ time }) => time),
    heights: Float64Array.from(rows, ({ height }) => height),
    attributes: {},
    async *rowsAt(indices) {
      for (const i of indices) yield rows[i];
    },
  });
  return writeOutput(path, dataset);
}

beforeAll(async () => {
  await writeRetrieved(join(cwd, 'mixed.nc'), [
    [0.5, []],
    [2, ['poor_fit']],
    [8, ['no_notch']],
    [NaN, ['no_signal']],
  ]);
  await writeRetrieved(join(cwd, 'mrr.nc'), [
    [0.5, ['no_notch']],
    [2, ['poor_fit', 'no_notch']],
    [8, ['no_notch']],
    [4, ['no_notch']],
  ]);
});

async function noteOf(...args) {
  await dropspecOk(['plot', ...args, '-o', 'map.svg'], { cwd });
  return textsIn(join(cwd, 'map.svg')).join(' ');
}

test('a figure says which rows it left out, and accepts the flag that all rows have', async () => {
  expect(await noteOf('mixed.nc')).toMatch(
    /Grey: 2 of 3 rows left out, as flagged poor_fit or no_notch\. Blank/,
  );
  expect(await noteOf('mrr.nc')).toMatch(/1 of 4 rows .* poor_fit\. Hatched: drawn, though flagged no_notch/);
  expect(await noteOf('mrr.nc', '--accept', 'all')).not.toMatch(/Grey/);
  expect(await noteOf('mrr.nc', '--accept', 'none')).toMatch(/Every row is left out, as flagged no_notch/);
  const { code, stderr } = await dropspec(['plot', 'mrr.nc', '--accept', 'no_noch'], { cwd });
  expect([code, stderr]).toEqual([2, expect.stringMatching(/some of no_signal, poor_fit/)]);
});

test('hatching covers its cells and nothing else', () => {
  const cell = { x: 2, x2: 5, y: 100, y2: 300 };
  const strokes = hatching([cell], [0, 10], [0, 400], { width: 300, height: 200 });
  const [xs, ys] = [strokes.flatMap(({ x, x2 }) => [x, x2]), strokes.flatMap(({ y, y2 }) => [y, y2])];
  expect([Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)]).toEqual([2, 5, 100, 300]);
  // 90 by 100 px, with a stroke every 9 px.
  expect(strokes.reduce((px, { y, y2 }) => px + (y2 - y) / 2, 0)).toBeCloseTo(1000, -1);
});

test('N(D) is drawn over the sizes that were seen, whatever the error of the calibration', () => {
  const diameters = [0.1, 0.5, 1, 2, 3, 4, 5];
  const values = [1e7, 1000, 300, 10, 0.1, 1e-7, 1e-9];
  const seen = (errors) => {
    const gate = {
      flags: [],
      values: [],
      concentration: [values, values.map((value, i) => value * errors[i])],
    };
    const grid: any = {
      across: { names: [] },
      up: { names: [] },
      quantities: [],
      diameters,
      gates: [[gate]],
    };
    return gateFigure(grid, [0, 0], { width: 300, height: 200 }).rows[0][0] as any;
  };
  expect(seen([0.5, 0.2, 0.1, 0.1, 0.3, 0.5, 0.5]).series[0].x).toEqual([0.5, 1, 2, 3]);
  expect(seen([0.5, 2, 0.1, 0.1, 2, 0.5, 0.5])).toMatchObject({
    series: [{ x: [1, 2] }],
    y: { range: [10 / 3, 900] },
  });
  expect(seen([9, 1.3, 1.2, 1.2, 3, 9, 9]).series[0].x).toEqual([0.5, 1, 2]);
});

describeWithBrowser.each([1300, 400])('the page at %d px', (width) => {
  test('names flags, frames the chosen cell, keeps its view, and saves a figure that explains itself', async () => {
    await dropspecOk(['plot', 'mixed.nc'], { cwd });
    const report = await openReport(join(cwd, 'mixed.html'), width);
    const { page } = report;
    expect(await report.click(0.3, 0.35)).toMatch(
      /: 600\nRain rate \(mm h⁻¹\): 2\nStandard deviation: 0.2\nFlagged poor_fit: the misfit is more than speckle/,
    );
    expect(await report.click(0.75, 0.35)).toMatch(/none\nFlagged no_signal: nothing stands out/);
    await report.click(0.75, 0.6);
    await page.getByRole('checkbox', { name: 'no_notch (1)' }).check();

    await report.reload();
    expect(await report.text(1)).toMatch(/12:01:00 UTC,\s*300 m: no_notch[^]*rain rate 8 ± 0.8 mm h⁻¹/);
    await page.locator('.chosen').scrollIntoViewIfNeeded();
    const frame = await page.locator('.chosen').boundingBox();
    await page.mouse.move(frame.x + 3, frame.y + 3);
    expect(await page.getByRole('tooltip').innerText()).toContain('(mm h⁻¹): 8');
    await page.mouse.move(frame.x - 3, frame.y - 3);
    expect(await page.getByRole('tooltip').innerText()).toContain('(mm h⁻¹): 2');

    const { name, bytes } = await report.save('Save SVG');
    expect(name).toBe('mixed-Rain-rate-mm-h-1.svg');
    expect(String(bytes)).toMatch(
      />mixed.nc: Rain rate.*1 of 3 rows left out, as flagged poor_fit\. Hatched/s,
    );
    expect(report.problems).toEqual([]);
  });
});
