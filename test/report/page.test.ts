import { join } from 'node:path';
import { describeWithBrowser, openReport } from '../support/browser.ts';
import { dropspecOk } from '../support/command.ts';
import { REFERENCE, scratchFolder } from '../support/files.ts';
import { compute } from '../support/results.ts';
import { HOSTILE, STORM, SWEPT } from './sweeps.ts';

const COLUMN = {
  cases: {
    band: [
      { label: HOSTILE, frequency: 35, bins: 32 },
      { label: 'W', frequency: 94, bins: 48 },
    ],
    sample: { latin_hypercube: 12, Lambda: { from: 2, to: 4 } },
  },
  drops: { max_diameter: 3 },
  profile: { height: [200, 400, 600] },
};
const cwd = scratchFolder({
  'swept.yaml': JSON.stringify(SWEPT),
  'column.yaml': JSON.stringify(COLUMN),
  ...STORM,
});
const RESULT = `${HOSTILE}.nc`;

async function open(...plotArguments) {
  await dropspecOk(['plot', ...plotArguments, '-o', 'report.html'], { cwd });
  return openReport(join(cwd, 'report.html'));
}

const numberAfter = (label, text) =>
  Number(
    text
      .split(label)[1]
      .match(/[−\d.]+/)[0]
      .replace('−', '-'),
  );

describeWithBrowser('the report, offline', () => {
  beforeAll(async () => {
    await dropspecOk(['run', 'swept.yaml', '--threads', '1'], { cwd });
    await dropspecOk(['run', 'column.yaml'], { cwd });
    await dropspecOk(['run', 'storm.yaml', '--threads', '1', '-o', RESULT], { cwd });
  });

  test('a control moves the curves, and the pointer reads the values of that setting', async () => {
    const report = await open('swept.nc');
    const before = await report.curves();
    expect(before).toHaveLength(3);
    expect(await report.page.locator('.mark-area path').count()).toBe(2);

    // The sweep lists its largest sigma first, and the slider ascends.
    await report.slide('sigma', 2);
    await report.slide('time_scale', 0);
    expect(await report.text()).toContain('σ = 0.8 m s⁻¹, time scale = 0.1 s');
    (await report.curves()).forEach((curve, i) => expect(curve).not.toBe(before[i]));

    const alone = await compute({
      ...SWEPT,
      turbulence: { ...SWEPT.turbulence, sigma: 0.8, time_scale: 0.1 },
    });
    const tip = await report.hover(0.8, 0.3);
    const bin = alone.velocity.findIndex((at) => Math.abs(at - numberAfter('(m s⁻¹):', tip)) < 0.01);
    const [inertial, convolution] = [bin, 128 + bin].map((i) => 10 * Math.log10(alone.spectrum[i]));
    expect(numberAfter('inertial:', tip)).toBeCloseTo(inertial, 1);
    expect(numberAfter('convolution:', tip)).toBeCloseTo(convolution, 1);
    expect(numberAfter('inertial − convolution:', await report.hover(0.8, 0.8))).toBeCloseTo(
      inertial - convolution,
      2,
    );

    await report.tab('Moments');
    await report.choose('Variable', 'right_edge');
    await report.choose('Horizontal axis', 'time_scale');
    expect(await report.text()).toContain('Right edge (m s⁻¹)');
    expect(numberAfter('inertial:', await report.hover(0.12, 0.3))).toBeCloseTo(alone.right_edge[0], 2);

    await report.tab('Heat map');
    await report.choose('Colour', 'inertial − convolution');
    const narrowing = alone.spectrum_width[0] - alone.spectrum_width[1];
    expect(numberAfter('convolution (m s⁻¹):', await report.hover(0.8, 0.8))).toBeCloseTo(narrowing, 3);
    expect(report.problems).toEqual([]);
  });

  test('every choice of axes and overlay draws, and the figure can be saved', async () => {
    const report = await open('swept.nc', '--variable', 'skewness');
    expect(await report.text()).toContain('Skewness');
    for (const tab of ['Heat map', 'Moments', 'Spectra']) {
      await report.tab(tab);
      for (const name of ['Vertical axis', 'Horizontal axis', 'Overlay', 'Axes']) {
        const options = report.page.getByRole('combobox', { name, exact: true }).locator('option');
        for (const option of await options.allInnerTexts()) await report.choose(name, option);
      }
    }
    expect((await report.save('Save SVG')).bytes.toString()).toMatch(/^<svg.*>Spectral reflectivity \(dBZ/s);
    expect((await report.save('Save PNG')).bytes.toString('latin1', 1, 4)).toBe('PNG');
    expect(report.problems).toEqual([]);
  });

  test('a record of times opens at its heaviest rain, and says which are dry or missing', async () => {
    const report = await open(RESULT);
    expect(await report.text()).toContain('2021-06-01 12:03:00 UTC');
    await report.slide('time', 1);
    expect(await report.text()).toContain('No drops');
    await report.slide('time', 2);
    expect(await report.text()).toContain('This record is missing');
    await report.tab('Heat map');
    expect(await report.hover(0.1, 0.5)).toContain('2021-06-01 12:00:00 UTC');
    expect(report.problems).toEqual([]);
  });

  test('names that hold HTML show as text, and the sweep that is shown runs', async () => {
    const { page, problems } = await open(RESULT);
    await page.getByRole('tab', { name: 'Sweep' }).click();
    const sweep = await page.locator('pre').innerText();
    expect(await page.title()).toBe(RESULT);
    expect(await page.locator('h1').innerText()).toBe(RESULT);
    expect(sweep).toContain(`</script>/../../${HOSTILE}.csv`);
    expect(await page.locator('img').count()).toBe(0);
    expect(problems).toEqual([]);

    const copy = scratchFolder({ ...STORM, 'shown.yaml': sweep });
    const [shown, original] = await Promise.all(
      ['shown.yaml', 'storm.yaml'].map((name) => compute(join(copy, name))),
    );
    expect(shown).toEqual(original);
  });

  test('a table too large to embed is thinned with a notice, unless it is sliced', async () => {
    const large = [
      'model=convolution',
      'output.standard_error=false',
      'turbulence.time_scale=1',
      'dsd.N0={from: 1, to: 12000, step: 1}',
    ];
    await dropspecOk(
      ['run', 'swept.yaml', '-o', 'large.nc', '--threads', '1', ...large.flatMap((one) => ['--set', one])],
      { cwd },
    );
    const { page, slide, text, problems } = await open('large.nc');
    const notice = await page.locator('.notice').innerText();
    expect(notice).toContain('of 12000 values of N0');
    await slide('N0', numberAfter('Showing', notice) - 1);
    expect(await text()).toContain('N₀ = 12000 m⁻³ mm⁻¹');
    expect(problems).toEqual([]);
    expect((await dropspecOk(['plot', 'large.nc', '--where', 'sigma=0.4'], { cwd })).stderr).toBe(
      'Wrote large.html\n',
    );
  });

  test('a result with nothing swept has a spectrum and its sweep', async () => {
    await dropspecOk(
      ['run', join(REFERENCE, 'cases/still-air/sweep.yaml'), '-o', 'one.nc', '--threads', '1'],
      { cwd },
    );
    const { page, curves, problems } = await open('one.nc');
    expect(await page.getByRole('tab').allInnerTexts()).toEqual(['Spectra', 'Sweep']);
    expect(await curves()).toHaveLength(1);
    expect(problems).toEqual([]);
  });

  test('a profile opens as a spectrogram, and cases as scatter plots', async () => {
    const report = await open('column.nc');
    const saved = async () => String((await report.save('Save SVG')).bytes);
    expect(await saved()).toMatch(
      /&lt;img src=x[^]*Height above the radar|Height above the radar[^]*&lt;img src=x/,
    );
    await report.choose('band', 'W');
    expect(await saved()).toContain('>column.nc: W, sample');
    await report.tab('Scatter');
    expect(await report.page.locator('.mark-symbol path[fill="#0072B2"]').count()).toBe(3 * 12);
    for (const tab of ['Spectra', 'Moments', 'Heat map']) await report.tab(tab);
    expect(report.problems).toEqual([]);
  });

  test.each([1300, 400])('at %d px, gates, points and two radars are read off', async (width) => {
    await dropspecOk(['plot', 'column.nc'], { cwd });
    const report = await openReport(join(cwd, 'column.html'), width);
    const truth = await compute(COLUMN);
    await report.choose('band', 'W');
    await report.slide('sample', 0);
    await report.click(width > 400 ? 0.2 : 0.5, width > 400 ? 0.5 : 0.17);
    await report.reload();
    expect(await report.text(1)).toMatch(/Height above the radar \(m\): 400[^]*W, sample 0/);
    expect(await report.curves()).toHaveLength(1);

    await report.tab('Scatter');
    const point = await report.hover(0.4, 0.2);
    // W is the second of two bands, and 400 m the second of three heights.
    const row = 3 * (12 + numberAfter('sample', point)) + 1;
    expect(numberAfter('(dBZ):', point)).toBeCloseTo(truth.reflectivity[row], 1);

    await report.tab('Spectra');
    expect(await report.hover(0.55, 0.5)).toMatch(/<script>: −?\d.*\n {2}W: −?\d/);
    expect(report.problems).toEqual([]);
  });

  test('a reload keeps the view, and rounding is not drawn as an effect', async () => {
    const report = await open('swept.nc');
    await report.slide('time_scale', 2);
    await report.tab('Moments');
    await report.choose('Variable', 'rain_rate');
    await report.reload();
    expect(await report.text()).toMatch(/Rain rate[^]*agree to within rounding[^]*time scale = 10 s/);
    for (const curve of await report.curves()) {
      const heights = curve.match(/(?<=,)[\d.]+/g).map(Number);
      expect(Math.max(...heights) - Math.min(...heights)).toBeLessThan(1);
    }

    // The page is written anew, of a result without those settings.
    await dropspecOk(['plot', RESULT, '-o', 'report.html'], { cwd });
    await report.reload();
    expect(await report.text()).toMatch(/Time \(UTC\)[^]*Rain rate/);
    expect(report.problems).toEqual([]);
  });

  test('trajectories make a page too', async () => {
    await dropspecOk(['trajectories', 'swept.yaml', '--summary', '-o', 'drops.html'], { cwd });
    const { page, problems } = await openReport(join(cwd, 'drops.html'));
    expect(await page.locator('.mark-line path').count()).toBe(2 * 5);
    expect(problems).toEqual([]);
  });
});
