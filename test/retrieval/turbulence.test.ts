// Turbulence that can be trusted: in single dwells, near calm, in narrow rain, and beside clutter.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '@dropspec/physics';
import { openRetrieved } from '@dropspec/results';
import { dropspec, dropspecOk } from '../support/command.ts';
import {
  describeWithInstruments,
  INSTRUMENTS,
  REFERENCE,
  referenceRows,
  ROOT,
  scratchFolder,
} from '../support/files.ts';
import { observationsAt } from '../support/observations.ts';
import { median, retrievedRows, shareBeyond } from './any-shape-support.ts';
import { csvOf } from './support.ts';

test.each([[['W']], [['W', 'Ka']]])(
  "the errors cover an independent simulator's single dwells at %j",
  async (bands) => {
    const truths = referenceRows('dwells/truth.csv');
    const all = await retrievedRows(
      [...bands.map((band) => `${band}.nc`), '--sweep', 'sweep.yaml', '--to', '2024-05-20 15:03:59'],
      join(REFERENCE, 'dwells'),
    );
    const rows = all.map((row, i) => ({ ...row, truth: truths[i] })).filter(({ flag }) => flag === 'ok');
    const scores = rows.map((row) => Math.abs(Math.log(row.edr / row.truth.edr)) / (row.edr_sd / row.edr));
    expect(rows.length).toBeGreaterThan(0.9 * 120);
    expect(scores.filter((score) => score > 3).length / rows.length).toBeLessThan(0.08);
    // That of a normal distribution is 0.67.
    expect(median(scores)).toBeGreaterThan(0.4);
    for (const name of ['sigma', 'updraft']) expect(shareBeyond(rows, name)).toBeLessThan(0.08);
  },
);

const SITE = { model: 'inertial3d', radar: { beamwidth: 0.3, range_resolution: 30, range: 700 } };

async function simulated(changes) {
  const cwd = scratchFolder({ 'rain.json': JSON.stringify({ ...SITE, ...changes }) });
  await dropspecOk(['run', 'rain.json'], { cwd });
  return cwd;
}

test('noise-free spectra give a weak ε, and the error covers a calm', async () => {
  const cwd = await simulated({ turbulence: { edr: [3e-8, 1e-4] }, dsd: { N0: 8000, Lambda: 2.5 } });
  const [calm, weak] = await retrievedRows(['rain.nc', '--sweep', 'rain.json'], cwd);
  // σ² = 1.01·(ε·σz)^(2/3) in a thin beam.
  expect(Math.abs(calm.sigma - 0.007)).toBeLessThan(2 * calm.sigma_sd);
  expect(Math.abs(weak.edr / 1e-4 - 1)).toBeLessThan(0.25);
});

test('single dwells are retrieved with their own sweep, and are no table', async () => {
  const cwd = await simulated({
    turbulence: { edr: 0.005, realization: [1, 2, 3] },
    dsd: { N0: 8000, Lambda: 2.5 },
  });
  const truths = JSON.parse((await dropspecOk(['show', 'rain.nc', '--json'], { cwd })).stdout);
  const rows = await retrievedRows(['rain.nc', '--sweep', 'rain.json'], cwd);
  expect(
    shareBeyond(
      rows.map((row, i) => ({ ...row, truth: { sigma: truths[i].volume_sigma } })),
      'sigma',
    ),
  ).toBe(0);
  expect((await dropspec(['retrieve', 'rain.nc', '--table', 'rain.nc'], { cwd })).stderr).toMatch(
    /single dwells.*no table/,
  );
});

test('rain of any width is fitted at the right notch, with and without clutter', async () => {
  const random = seededRandom(7);
  const between = (least, most) => least + (most - least) * random();
  const truths = Array.from({ length: 100 }, (_, i) => ({
    time: new Date(Date.UTC(2024, 4, 1, 10, i)).toISOString(),
    Dm: between(0.8, 3.2),
    mu: between(0, 25),
    updraft: between(-1.5, 1.5),
    sigma: between(0.1, 0.6),
  }));
  const radar = { ...SITE.radar, nyquist: 7.8, bins: 256, noise: -20, averages: 60 };
  const cwd = await simulated({ radar, dsd: { Nw: 2000 }, cases: { time: truths } });
  const { spectra } = await observationsAt(join(cwd, 'rain.nc'));
  const cluttered = spectra.map((spectrum, i) => {
    const line = (i % 2) * Math.max(...spectrum.values) * 10 ** between(-2.1, 0);
    const values = spectrum.values.map((value, bin) => value + (bin === 127 || bin === 128 ? line : 0));
    return { ...spectrum, values, place: [truths[i].time] };
  });
  writeFileSync(join(cwd, 'rain.csv'), csvOf(cluttered, ['time']));
  const { stdout, stderr } = await dropspecOk(['retrieve', 'rain.csv', '--sweep', 'rain.json', '--json'], {
    cwd,
  });
  const all = JSON.parse(stdout).map((row, i) => ({ ...row, truth: truths[i] }));
  const rows = all.filter(({ flag }) => flag === 'ok');
  expect(all.map(({ clutter }) => clutter)).toEqual(truths.map((_, i) => i % 2));
  expect(stderr).toMatch(/clutter, and left out of 50 rows/);
  expect(rows.length / all.length).toBeGreaterThan(0.7);
  expect(rows.filter((row) => Math.abs(row.updraft - row.truth.updraft) > 0.5)).toEqual([]);
  expect(shareBeyond(rows, 'sigma')).toBeLessThan(0.03);
});

describeWithInstruments('real clutter', () => {
  test("at an MRR-2's lowest gate is left out, and makes no droplets", async () => {
    const cwd = scratchFolder();
    const flags = [
      '--where',
      'updraft=0',
      '--max-height',
      '150',
      '--to',
      '2024-03-08 23:10',
      '-o',
      'rain.nc',
    ];
    await dropspecOk(
      [
        'retrieve',
        join(INSTRUMENTS, 'mrr/0308.ave.gz'),
        '--sweep',
        join(ROOT, 'examples/mrr.yaml'),
        ...flags,
      ],
      { cwd },
    );
    const file = await openRetrieved(join(cwd, 'rain.nc'));
    const rows = [...file.cells()].map((cell) => file.wholeRowAt(cell));
    file.close();
    const water = ({ concentration: [densities] }) =>
      densities.reduce(
        (sum, density, i) => sum + (Math.PI / 6000) * file.diameters[i] ** 3 * density * 0.05,
        0,
      );
    expect(
      rows.map(({ values }) => values[file.quantities.findIndex(({ name }) => name === 'clutter')]),
    ).toEqual(Array(10).fill(1));
    // Rain of 1 to 6 mm/h holds under 0.4 g/m³.
    expect(Math.max(...rows.map(water))).toBeLessThan(0.5);
  });
});
