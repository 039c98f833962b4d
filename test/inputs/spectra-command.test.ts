// `dropspec spectra`: its rows, the files that it writes, and the radar that a plain file states.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seriesOfArrays } from '@dropspec/instruments';
import { dropspec, dropspecOk } from '../support/command.ts';
import { describeWithInstruments, INSTRUMENTS, ROOT, scratchFolder } from '../support/files.ts';
import { lv0Parts, SETTINGS } from '../support/lv0.js';
import { expectSameSpectra, gatesAt, roughly } from '../support/observations.ts';
import { pythonWithXarray, testWith } from '../support/tools.ts';

const RPG = join(ROOT, 'examples/w-band.LV0');
const cwd = scratchFolder({ 'site.yaml': 'model: convolution\nair: {temperature: 16, pressure: 1002}' });
const at = (name) => join(cwd, name);
const run = (...args) => dropspecOk(args, { cwd });
const rowsOf = async (...args) => JSON.parse((await run(...args, '--json')).stdout);
const python = pythonWithXarray('zarr')!;

/** 64 bins from −8 m/s. A Gaussian of 20 dBZ at 4 m/s, 0.5 m/s wide, on a noise of 0.001. */
const VELOCITIES = Array.from({ length: 64 }, (_, bin) => -8 + bin / 4);
const VALUES = VELOCITIES.map((v) => 0.001 + (200 * Math.exp(-2 * (v - 4) ** 2)) / Math.sqrt(2 * Math.PI));
const MOMENTS = {
  reflectivity: expect.closeTo(20, 2),
  mean_velocity: expect.closeTo(4, 2),
  spectrum_width: expect.closeTo(0.5, 2),
};

/** Each spectrum has its cells of these columns. */
function csv(name, titles, ...spectra) {
  const lines = spectra.flatMap((cells) => VELOCITIES.map((v, bin) => `${cells},${v},${VALUES[bin]}\n`));
  writeFileSync(at(name), `${titles},velocity_m_s,spectrum_mm6_m-3_per_m_s\n${lines.join('')}`);
  return name;
}

/** With two gates, and with these variables and attributes in CDL. */
function netcdf(name, declarations, data = '', values = VALUES) {
  const cdl = `netcdf x { dimensions: range = 2; velocity = ${VELOCITIES.length}; variables:
    double spectrum(range, velocity); spectrum:units = "mm6 m-3 (m s-1)-1"; double range(range); range:units = "m";
    double velocity(velocity); velocity:units = "m s-1"; velocity:positive = "down"; ${declarations}
    data: range = 300, 600; velocity = ${VELOCITIES.join()}; spectrum = ${[values, values].join()}; ${data} }`;
  execFileSync('ncgen', ['-o', at(name)], { input: cdl });
  return name;
}

describe('the rows', () => {
  test('have every key, with null for what the file does not tell', async () => {
    expect(await rowsOf('spectra', csv('bare.csv', 'height_m', 300))).toEqual([
      {
        time: null,
        height: 300,
        frequency: null,
        ...MOMENTS,
        noise: expect.closeTo(10 * Math.log10(0.016), 0),
        averages: null,
        nyquist: null,
        bins: 64,
        range_resolution: null,
        dwell: null,
        beamwidth: null,
        elevation: null,
      },
    ]);
  });

  test('follow the reading flags', async () => {
    const file = csv('two.csv', 'height_m,averages', '300,20', '600,20');
    const flags = '--min-height 400 --frequency 35 --averages 50 --nyquist 8 --min-velocity 3.9'.split(' ');
    // Half of the Gaussian, and half of the bin at its peak.
    const reflectivity = expect.closeTo(10 * Math.log10(50 + VALUES[48] / 8), 2);
    expect(await rowsOf('spectra', file, ...flags)).toMatchObject([
      { height: 600, frequency: 35, averages: 50, nyquist: 8, reflectivity },
    ]);
  });

  test("limit the velocities as the file has them, as retrieve's flags do", async () => {
    const folded = netcdf('folded.nc', '', '', [...VALUES.slice(-16), ...VALUES.slice(0, -16)]);
    // The peak is at the fold, so the upper half of the signal lies at the file's lowest velocities.
    const [row] = await rowsOf('spectra', folded, '--max-velocity', '0');
    expect(row.mean_velocity).toBeCloseTo(8.33, 1);
  });
});

describe('a plain file states its radar', () => {
  const STATED = [
    { averages: 20, nyquist: 8, range_resolution: 30, dwell: 0.5, beamwidth: 0.6, elevation: 90 },
    { averages: 40, nyquist: 9, range_resolution: 60, dwell: 2, beamwidth: 0.6, elevation: 88 },
  ];
  const kSquaredIn = async (name) => (await gatesAt(at(name))).gates.map(({ radar }) => radar.kSquared);

  test('in the columns of a CSV', async () => {
    const titles =
      'height_m,k_squared,averages,nyquist_m_s,range_resolution_km,dwell_s,beamwidth_deg,elevation';
    const file = csv('own.csv', titles, '300,0.7,20,8,0.03,0.5,0.6,90', '600,0.9,40,9,0.06,2,0.6,88');
    expect(await rowsOf('spectra', file)).toMatchObject(STATED);
    expect(await kSquaredIn(file)).toEqual([0.7, 0.9]);
  });

  test('in the variables and attributes of NetCDF, under other names and in other units', async () => {
    const file = netcdf(
      'own.nc',
      `float K2(range); int n_averages(range); float nyquist_velocity(range); float gate_length(range);
       float dwell(range); dwell:units = "ms"; float zenith_angle(range); :beam_width = "0.6 degrees";
       float elevation; elevation:units = "m";`,
      `K2 = 0.7, 0.9; n_averages = 20, 40; nyquist_velocity = 8, 9; gate_length = 30, 60; dwell = 500, 2000;
       zenith_angle = 0, 2; elevation = 45;`,
    );
    expect(await rowsOf('spectra', file)).toMatchObject(STATED);
    expect(await kSquaredIn(file)).toEqual([0.7, 0.9]);
  });

  test('and an impossible value is named and not used', async () => {
    const { gates, warnings } = await gatesAt(
      at(netcdf('odd.nc', 'float k_squared(range);', 'k_squared = 93, -999;')),
    );
    expect(gates.map(({ radar }) => radar.kSquared)).toEqual([undefined, undefined]);
    expect(warnings).toEqual([expect.stringMatching(/k_squared is not from 0.01 to 1/)]);
    await expect(gatesAt(at(csv('odd.csv', 'beamwidth', 120)))).rejects.toThrow(
      /beamwidth.* is not from 0 to 90/,
    );
  });

  test('which retrieve takes as it takes the flags, and it flags a tilted beam', async () => {
    const fit = (...args) =>
      rowsOf('retrieve', ...args, '--sweep', 'site.yaml', '--frequency', '35', '--path-loss', '0');
    const stated = netcdf(
      'stated.nc',
      'float k_squared; int averages; float elevation(range);',
      'k_squared = 0.6; averages = 30; elevation = 88, 86;',
    );
    const [upright, tilted] = await fit(stated);
    const bare = [netcdf('bare.nc', ''), '--max-height', '300'];
    expect([upright]).toEqual(await fit(...bare, '--k-squared', '0.6', '--averages', '30'));
    // The same reflectivity means less rain if the radar assumed a smaller |K|².
    const [usual] = await fit(...bare, '--k-squared', '0.9', '--averages', '30');
    expect(upright.rain_rate / usual.rain_rate).toBeCloseTo(0.6 / 0.9, 1);
    expect([upright, tilted].map(({ flag }) => flag.includes('tilted'))).toEqual([false, true]);
  });
});

test('a spectrum that is given as arrays carries its radar too', () => {
  const seriesWith = (radar) => seriesOfArrays([{ velocity: VELOCITIES, spectrum: VALUES, ...radar }], {});
  const radar = { kSquared: 0.7, averages: 20, rangeResolution: 30, elevation: 80 };
  const series = seriesWith(radar);
  expect(series.radarAt(0)).toEqual(radar);
  series.close();
  expect(() => seriesWith({ kSquared: 93 })).toThrow(/kSquared is not from/);
});

describeWithInstruments('a file that xarray wrote', () => {
  test('is flagged for its tilted beam', async () => {
    const [file, sweep] = ['spectra-tilted.nc', 'w-band.yaml'].map((name) =>
      join(INSTRUMENTS, '../inputs', name),
    );
    expect(await rowsOf('retrieve', file, '--sweep', sweep, '--path-loss', '0')).toMatchObject([
      { flag: 'tilted' },
    ]);
  });
});

describe('a converted file', () => {
  beforeAll(() => Promise.all(['rpg.nc', 'rpg.zarr'].map((name) => run('spectra', RPG, '-o', name))));

  test.each(['rpg.nc', 'rpg.zarr'])('%s has the spectra and the rows of its source', async (name) => {
    await expectSameSpectra(at(name), RPG);
    expect(await rowsOf('spectra', name)).toEqual(roughly(await rowsOf('spectra', RPG)));
  });

  test('is retrieved as its source is, in each chirp', async () => {
    const fit = (file) => rowsOf('retrieve', file, '--sweep', 'site.yaml', '--to', '2022-06-05 14:00:03');
    const [ofSource, ofCopy] = await Promise.all([fit(RPG), fit('rpg.nc')]);
    expect(ofCopy).toEqual(roughly(ofSource, 3));
    expect(ofSource).toHaveLength(9);
  });

  test.each([
    ['labels', 'id,frequency_GHz', '=1+1,94', 'b ü,94'],
    ['two radars', 'height_m,frequency_GHz,k_squared', '300,35,0.88', '300,94,0.7', '600,94,0.7'],
    [
      'scattered times',
      'time,height_m',
      ...Array.from({ length: 12 }, (_, i) => `2024-05-01 12:${10 + i},${100 * i}`),
    ],
    ['one spectrum', 'averages', '20'],
  ])('keeps %s', async (name, titles, ...spectra) => {
    const source = csv(`${name}.csv`, titles, ...spectra);
    await run('spectra', source, '-o', `${name}.nc`);
    await expectSameSpectra(at(`${name}.nc`), at(source), { severalRadars: true });
  });

  testWith(python)('opens in xarray', () => {
    const script = `import xarray as xr
d, z = xr.open_dataset('rpg.nc'), xr.open_zarr('rpg.zarr')
xr.testing.assert_equal(d, z)
total = (d.spectrum * d.velocity.diff('bin').max('bin')).sum('bin', min_count=1)
print(d.spectrum.dims, str(d.time.dt.round('ms').values[0])[:23], float(abs(10 ** (d.reflectivity / 10) / total - 1).max()) < 1e-5)`;
    expect(execFileSync(python, ['-c', script], { cwd, encoding: 'utf8' })).toBe(
      "('time', 'height', 'bin') 2022-06-05T14:00:02.250 True\n",
    );
  });

  test('of format 1 still opens', async () => {
    // The sample was converted from this file.
    const chirps = [...SETTINGS.chirps, { gates: 1, bins: 8, repetitions: 80, gateLength: 45, nyquist: 4 }];
    const gates = [16, 16, 8].map((length, i) => ({
      bins: Array.from({ length }, (_, bin) => (bin === 2 + i ? 10 : 0)),
    }));
    const samples = [
      { seconds: 0, gates },
      { seconds: 3, elevation: 80, gates: [undefined, ...gates.slice(1)] },
    ];
    writeFileSync(at('sample.LV0'), Buffer.concat(lv0Parts({ ...SETTINGS, chirps }, samples)));
    await expectSameSpectra(join(ROOT, 'test/inputs/fixtures/spectra-format-1.nc'), at('sample.LV0'));
  });

  test('of a later format is refused', () =>
    expect(gatesAt(at(netcdf('later.nc', ':dropspec_spectra_format_version = 2;')))).rejects.toThrow(
      /later dropspec/,
    ));

  test('never replaces its source', async () => {
    const before = readFileSync(at('rpg.nc'));
    const { code, stderr } = await dropspec(['spectra', 'rpg.nc', '-o', 'rpg.nc'], { cwd });
    expect([code, stderr]).toEqual([2, expect.stringContaining('is an input')]);
    expect(readFileSync(at('rpg.nc')).equals(before)).toBe(true);
  });
});
