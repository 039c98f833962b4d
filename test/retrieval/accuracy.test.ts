// The inertial reference table against spectra whose truth is known.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '@dropspec/physics';
import { dropspecOk } from '../support/command.ts';
import { REFERENCE, scratchFolder } from '../support/files.ts';
import { observationsAt } from '../support/observations.ts';
import { expectNear, noisy, rowsFrom, simulated, withValues } from './support.ts';

const reference = (name) => join(REFERENCE, 'retrieval', name);
const TRUTHS = Object.entries<any>(JSON.parse(readFileSync(reference('truth.json'), 'utf8')));
const table = join(scratchFolder(), 'table.nc');
let retrieve;
const cases: any[] = [];

beforeAll(async () => {
  const making = dropspecOk(['run', reference('table.yaml'), '-o', table]);
  // Twenty winds with ten rains each: all off the table's nodes, and each wind from seeds of its own.
  const random = seededRandom(2023);
  const between = (low, high) => Number((low + (high - low) * random()).toFixed(4));
  for (let wind = 1; wind <= 20; wind++) {
    const [sigma, updraft, N0] = [between(0.15, 1.05), between(-3, 3), between(2000, 20000)];
    const Lambda = Array.from({ length: 10 }, () => between(1.1, 3.9));
    const spectra = await simulated({
      radar: { nyquist: 7.8, bins: 256 },
      air: { updraft },
      drops: { max_diameter: 6 },
      turbulence: { sigma, time_scale: 0.5, seeds: Array.from({ length: 128 }, (_, i) => 1000 * wind + i) },
      dsd: { N0, Lambda },
    });
    cases.push(
      ...spectra.map((spectrum, i) => ({ spectrum, truth: { sigma, updraft, N0, Lambda: Lambda[i] } })),
    );
  }
  await making;
  retrieve = await rowsFrom(table);
}, 300_000);

test.each(TRUTHS)('%s of an independent simulator gives its truth', async (name, truth) => {
  const { stdout } = await dropspecOk(['retrieve', reference(name), '--table', table, '--json']);
  const rows = JSON.parse(stdout);
  expect(rows).toMatchObject([{ flag: 'ok' }]);
  expectNear(rows[0], truth);
});

test.each(TRUTHS)('%s is followed around the Nyquist interval', async (name, truth) => {
  const [spectrum] = (await observationsAt(reference(name))).spectra;
  for (let bins = -100; bins <= 100; bins += 10) {
    const turned = withValues(spectrum, (_, bin) => spectrum.values.at((bin + bins) % 256));
    expectNear(retrieve(turned), { ...truth, updraft: truth.updraft + bins * spectrum.velocityStep });
  }
});

test.each([10, 100])(
  'of 200 means of %d spectra, 55 to 80 %% are within a standard deviation',
  (averages) => {
    const rows = cases.map(({ spectrum }, seed) => retrieve(noisy(spectrum, { averages, seed })));
    for (const name of ['sigma', 'updraft', 'Lambda', 'N0', 'rain_rate', 'lwc', 'mass_weighted_diameter']) {
      const distances = rows.map((row, i) => {
        const truth = cases[i].truth[name] ?? cases[i].spectrum.truth[name];
        return Math.abs(row[name] - truth) / row[`${name}_sd`];
      });
      const share = distances.filter((distance) => distance <= 1).length / 200;
      expect({ name, covered: share >= 0.55 && share <= 0.8 }).toEqual({ name, covered: true });
      expect(Math.max(...distances)).toBeLessThan(5);
    }
    expect(rows.filter(({ flags }) => flags.includes('poor_fit'))).toEqual([]);
  },
);

test("the table's own errors make a spectrum without scatter neither poor nor too certain", () => {
  for (const { spectrum, truth } of cases.filter((_, i) => i % 5 === 0)) {
    const row = retrieve(spectrum);
    expectNear(row, truth);
    expect(row.flags).toEqual([]);
    for (const name in truth) expect(Math.abs(row[name] - truth[name])).toBeLessThan(5 * row[`${name}_sd`]);
  }
});
