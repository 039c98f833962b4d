// Made-up files of instruments. The right values are those that each was made from.
import { join } from 'node:path';
import { readDsdFiles, readWindFile } from '@dropspec/instruments';
import { meanAndDeviation } from '@dropspec/physics';
import { loadSweep } from '@dropspec/results';
import { dropspecOk } from '../support/command.ts';
import { RAIN, thiesLines, thiesTelegram } from '../support/disdrometers.ts';
import { ROOT, scratchFolder } from '../support/files.ts';

const FIXTURES = join(ROOT, 'test/inputs/fixtures');
const warn = () => {};

test.each(['mrr-pro-joined.nc', 'old-firmware.raw'])(
  '%s gives the rain that it was simulated from',
  async (name) => {
    const flags = '--sweep mrr-site.yaml --where updraft=0 --min-height 300 --max-height 300 --csv';
    const { stdout } = await dropspecOk(['retrieve', name, ...flags.split(' ')], { cwd: FIXTURES });
    const [titles, ...rows] = stdout
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    expect(rows.length).toBeGreaterThan(0);
    for (const row of rows) {
      const value = (title) => Number(row[titles.indexOf(title)]);
      expect(value('height_m')).toBe(300);
      expect(Math.abs(value('rain_rate_mm_h-1') / 7.82 - 1)).toBeLessThan(0.02);
      expect(Math.abs(value('mass_weighted_diameter_mm') / 1.4 - 1)).toBeLessThan(0.02);
    }
  },
);

test.each(['sonic-other-flag-title.csv', 'sonic-suffixed-title.csv', 'sonic.tob'])(
  '%s gives its wind',
  async (name) => {
    const { updraft, samplingRate } = await readWindFile(join(FIXTURES, name), warn);
    expect([updraft.length, samplingRate, meanAndDeviation(updraft).deviation]).toEqual([
      1200,
      20,
      expect.closeTo(0.303, 2),
    ]);
  },
);

test("a NASA GV day's folder gives its N(D), and passes over its counts", async () => {
  const warnings: string[] = [];
  const day = await readDsdFiles(join(FIXTURES, 'gv-day'), (text) => warnings.push(text));
  expect([day.times!.length, day.concentrations[3]]).toEqual([3, 310.5]);
  expect(day).toEqual(await readDsdFiles(join(FIXTURES, 'gv-day/site_rainDSD.txt'), warn));
  expect(warnings).toEqual([expect.stringMatching(/left out: 1 .*site_dropCounts.txt/)]);
});

test("a sweep's keys name the wind's columns and a Thies's area, and so does a flag of dsd", async () => {
  const rows = Array.from({ length: 1200 }, (_, i) => `${i / 20},1,${i === 5 ? 9 : 2},${Number(i === 5)}\n`);
  const cwd = scratchFolder({
    'wind.csv': `time,w_2m,w_10m,wet\n${rows.join('')}`,
    'thies.txt': thiesLines(thiesTelegram),
  });
  const turbulence = { file: join(cwd, 'wind.csv'), column: 'w_10m', flag_column: 'wet' };
  const dsd = { file: join(cwd, 'thies.txt'), area: '4000 mm2' };
  const { inputs } = await loadSweep({ model: 'inertial', turbulence, dsd }, { warn });
  expect(new Set(inputs.wind!.updraft)).toEqual(new Set([2]));
  const n = (RAIN.thies.n * 45.6) / 40;
  expect(inputs.dsd!.concentrations.find((value) => value > 0)).toBeCloseTo(n, 6);

  const { stdout } = await dropspecOk(['dsd', 'thies.txt', '--area', '40', '--csv'], { cwd });
  expect(Number(stdout.split('\n')[1].split(',')[1])).toBeCloseTo(0.5 * n, 4);
});
