// Each spectrum is fitted with its own radar, from its file, the flags and the sweep.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dropspecOk } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { simulated } from './support.ts';

const cwd = scratchFolder();
const at = (name) => join(cwd, name);

async function retrieved(args, sweep?) {
  if (sweep) writeFileSync(at('own.json'), JSON.stringify(sweep));
  const { stdout, stderr } = await dropspecOk(
    ['retrieve', ...args, ...(sweep ? ['--sweep', 'own.json'] : []), '--json'],
    { cwd },
  );
  return { rows: JSON.parse(stdout), stderr };
}

async function run(name, sweep) {
  writeFileSync(at(`${name}.json`), JSON.stringify(sweep));
  await dropspecOk(['run', `${name}.json`, '-o', `${name}.nc`], { cwd });
}

describe('a profile of chirps', () => {
  const CHIRPS = {
    model: 'inertial3d',
    radar: { beamwidth: 0.5, noise_at_1km: -35 },
    air: { temperature: 20, updraft: 0.3, horizontal_wind: 6 },
    turbulence: { edr: 0.004 },
    dsd: { Nw: 4000, Dm: 1.4, mu: 2 },
    profile: {
      height: [200, 600, 1500],
      attenuation: false,
      nyquist: [10.5, 7.5, 5],
      bins: [512, 256, 128],
      range_resolution: [8, 30, 90],
      dwell: [0.5, 1, 4],
      averages: [400, 800, 1600],
      k_squared: [0.6, 0.75, 0.93],
    },
  };
  let truth;
  beforeAll(async () => {
    await run('chirps', CHIRPS);
    truth = JSON.parse((await dropspecOk(['show', 'chirps.nc', '--json'], { cwd })).stdout);
  });

  function expectTruth(rows) {
    expect(rows).toHaveLength(3);
    rows.forEach((row, gate) => {
      expect(row).toMatchObject({ flag: 'ok', updraft: expect.closeTo(0.3, 1) });
      expect(Math.abs(row.rain_rate / truth[gate].rain_rate - 1)).toBeLessThan(0.04);
      expect(Math.abs(Math.log(row.edr / 0.004))).toBeLessThan(0.25);
    });
  }

  test('is retrieved with the sweep that made it', async () => {
    const { rows, stderr } = await retrieved(['chirps.nc', '--sweep', 'chirps.json']);
    expectTruth(rows);
    expect(stderr).not.toMatch(/is taken/);
  });

  test('keeps its own settings against those of the sweep, with a warning', async () => {
    const radar = { nyquist: 12, range_resolution: 300, k_squared: 0.93 };
    const { rows, stderr } = await retrieved(['chirps.nc'], { radar, air: CHIRPS.air });
    expectTruth(rows);
    expect(stderr).toMatch(/radar.nyquist is 12, and the spectra have 5 to 10.5. The spectra's is taken/);
    expect(stderr).toMatch(/radar.range_resolution is 300, and the spectra have 8 to 90/);
  });
});

describe('a plain file', () => {
  const RAIN = { model: 'convolution', turbulence: { sigma: 0.3 }, dsd: { Lambda: 2.4 } };
  const csv = ({ firstVelocity, velocityStep, values }, first = 0) =>
    [
      'velocity_down_m_s,spectrum_mm6_m-3_per_m_s',
      ...Array.from(values, (value, bin) => `${firstVelocity + bin * velocityStep},${Number(value)}`).slice(
        first,
      ),
    ].join('\n');

  test.each([
    ['folded at 5 m/s', 5, 0, /The spectra's is taken/],
    ['with a part of the bins', 12, 100, /The sweep's is taken/],
  ])("%s is fitted rightly whatever the sweep's Nyquist velocity", async (_, nyquist, first, warning) => {
    const [spectrum] = await simulated({
      ...RAIN,
      radar: { nyquist, bins: 256, noise: -10, averages: 1000 },
    });
    writeFileSync(at('plain.csv'), `${csv(spectrum, first)}\n`);
    const { rows, stderr } = await retrieved(['plain.csv'], {
      model: 'convolution',
      radar: { frequency: 94, nyquist: 12 },
    });
    expect(rows).toMatchObject([
      { flag: 'ok', sigma: expect.closeTo(0.3, 1.4), updraft: expect.closeTo(0, 1.2) },
    ]);
    expect(stderr).toMatch(warning);
  });
});

test('a table with two radars fits a file with both', async () => {
  const common = {
    model: 'convolution',
    cases: {
      band: [
        { frequency: 94, nyquist: 7.8, bins: 128 },
        { frequency: 35, nyquist: 10, bins: 128 },
      ],
    },
  };
  await run('table', {
    ...common,
    turbulence: { sigma: { from: 0.1, to: 0.6, step: 0.1 } },
    dsd: { Lambda: { from: 1.8, to: 3, step: 0.2 } },
  });
  await run('both', {
    ...common,
    radar: { noise: -10, averages: 1000 },
    turbulence: { sigma: 0.35 },
    dsd: { Lambda: 2.3 },
  });
  const { rows } = await retrieved(['both.nc', '--table', 'table.nc', '--where', 'updraft=0']);
  expect(rows).toMatchObject(
    [94, 35].map((frequency) => ({
      frequency,
      sigma: expect.closeTo(0.35, 1.3),
      Lambda: expect.closeTo(2.3, 1),
    })),
  );
});
