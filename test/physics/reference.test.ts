import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { REFERENCE, referenceRows } from '../support/files.ts';
import { compute, worstDecibels } from '../support/results.ts';

test.each(readdirSync(join(REFERENCE, 'cases')))('the independent simulator: %s', async (name) => {
  const expected = referenceRows(`cases/${name}/expected.csv`);
  const { spectrum, velocity } = await compute(join(REFERENCE, 'cases', name, 'sweep.yaml'));
  // The ensemble was made from other seeds.
  const [tolerance, depth] = name === 'ensemble' ? [0.2, 10] : [0.1, 30];
  expect([...velocity]).toEqual(expected.map((row) => expect.closeTo(row.velocity_m_s, 5)));
  const values = expected.map((row) => row['spectrum_mm6_m-3_per_m_s']);
  expect(worstDecibels(spectrum, values, depth)).toBeLessThan(tolerance);
});

describe('PAMTRA', () => {
  const sweepAt = (sigma) => ({
    model: 'convolution',
    radar: { velocity_start: -12 - 12 / 512 },
    turbulence: { sigma },
    drops: { max_diameter: 4 },
    dsd: { N0: 8000, Lambda: 1.5 },
  });

  test.each(referenceRows('pamtra-moments.csv'))('moments at σ = $turbulence_m_s', async (row) => {
    const result = await compute(sweepAt(row.turbulence_m_s));
    expect(Math.abs(result.reflectivity[0] - row.ze_dbz)).toBeLessThan(0.02);
    expect(Math.abs(result.mean_velocity[0] - row.mean_velocity_m_s)).toBeLessThan(0.005);
    expect(Math.abs(result.spectrum_width[0] - row.width_m_s)).toBeLessThan(0.005);
    expect(Math.abs(result.skewness[0] - row.skewness)).toBeLessThan(0.005);
    expect(Math.abs(result.kurtosis[0] - row.kurtosis)).toBeLessThan(0.005);
  });

  test.each([0.25, 0.45])('spectra at σ = %p, on its own bin centres', async (sigma) => {
    const rows = referenceRows('pamtra-spectra.csv');
    const { spectrum, velocity } = await compute(sweepAt(sigma));
    expect([...velocity]).toEqual(rows.map((row) => row.velocity_m_s));
    const expected = rows
      .filter((row) => row.velocity_m_s < 8.5)
      .map((row) => row[`sigma_${sigma}_mm6_m3_per_m_s`]);
    expect(worstDecibels(spectrum, expected, 20)).toBeLessThan(0.15);
  });
});
