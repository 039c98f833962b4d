// Datasets of spectra and tables as other programs save them. The right values are those that each was made from.
import { join } from 'node:path';
import { dropspec, dropspecOk } from '../support/command.ts';
import { netcdf } from '../support/disdrometers.ts';
import { ROOT } from '../support/files.ts';
import { observationsIn } from '../support/observations.ts';

const cwd = join(ROOT, 'test/inputs/fixtures');

test.each([
  'spectra-above-sea-level.nc --sweep w-band.yaml',
  'spectra-undeclared-fill.nc --sweep w-band.yaml',
  'spectra-in-group.nc --sweep w-band.yaml',
  'spectra-spelled-unit.nc --sweep w-band.yaml',
  'spectra.zarr --sweep w-band.yaml',
  'spectra-other-frequency-name.nc --sweep any-band.yaml',
  'spectrum.nc --table table-zstd.nc --table-height 300',
  'spectrum.nc --table table-v3.zarr --table-height 300',
])('%s gives the rain that it was simulated from', async (command) => {
  const { stdout } = await dropspecOk(`retrieve ${command} --path-loss 0 --csv`.split(' '), { cwd });
  const [titles, row] = stdout.split('\n').map((line) => line.split(','));
  const value = (title) => Number(row[titles.indexOf(title)]);
  expect([value('height_m'), value('updraft_m_s')]).toEqual([300, expect.closeTo(0.3, 1)]);
  expect(Math.abs(value('rain_rate_mm_h-1') / 7.32 - 1)).toBeLessThan(0.03);
  expect(Math.abs(value('mass_weighted_diameter_mm') / 1.4 - 1)).toBeLessThan(0.03);
});

test('a sweep for another band than radar_frequency is refused', async () => {
  const command = ['retrieve', 'spectra-other-frequency-name.nc', '--sweep', 'w-band.yaml'];
  expect(await dropspec(command, { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/is for 94 GHz, but the spectra were observed at 35 GHz/),
  });
});

const SPECTRUM = `float spectrum(gate, bin); spectrum:units = "mm6 m-3 (m s-1)-1";
  float velocity(bin); velocity:long_name = "Doppler velocity, positive towards the radar";`;
const VALUES = 'spectrum = 1, -999.9, -9999, -2; velocity = 0, 1, 2, 3;';
const DIMENSIONS = 'dimensions: gate = 1; bin = 4; one = 1;';

const read = (variables, data, options?) =>
  observationsIn(
    netcdf(`${DIMENSIONS} variables: ${SPECTRUM} ${variables} data: ${VALUES} ${data}`),
    options,
  );

test.each([
  ['float height(gate); height:standard_name = "altitude"; float alt;', 'height = 1800; alt = 1500;'],
  [
    'float height(gate); height:long_name = "Height AMSL"; float site_altitude(one);',
    'height = 1800; site_altitude = 1500;',
  ],
  ['float height(gate); height:units = "km MSL"; float altitude;', 'height = 1.8; altitude = 1500;'],
  [
    'float altitude(gate); float radar_altitude; radar_altitude:units = "km";',
    'altitude = 1800; radar_altitude = 1.5;',
  ],
  [
    'float height(gate); float range(gate); range:units = "m"; float alt;',
    'height = 1800; range = 300; alt = 1500;',
  ],
  ['float height(gate); int range(gate); float alt;', 'height = 300; range = 0; alt = 1500;'],
])('a gate is 300 m above the radar with %s', async (variables, data) => {
  expect(await read(variables, data, { altitude: 7 })).toMatchObject({
    altitude: 1500,
    spectra: [{ height: 300 }],
  });
});

test("heights above sea level need the radar's altitude", async () => {
  const file = ['float height_msl(gate); float alt;', 'height_msl = 1800; alt = -9999;'] as const;
  await expect(read(...file)).rejects.toThrow(/height_msl is above sea level.*Give radar.altitude/);
  expect((await read(...file, { altitude: 1500 })).spectra[0].height).toBe(300);
});

test.each([
  ['float frequency(one); frequency:units = "s-1";', 'frequency = 35e9;', 35],
  ['float Freq_MHz;', 'Freq_MHz = 35000;', 35],
  ['float f; f:standard_name = "radiation_frequency";', 'f = 35;', 35],
  ['double wavelength; wavelength:units = "mm";', 'wavelength = 8.5654988;', 35],
  [':radar_operating_frequency = "35.000000 GHz";', '', 35],
  ['float pulse_repetition_frequency;', 'pulse_repetition_frequency = 35;', undefined],
])('the frequency in %s', async (variables, data, frequency) => {
  expect((await read(variables, data)).frequency).toBe(frequency);
});

test('fill values that a file does not declare are missing bins', async () => {
  expect([...(await read('', '')).spectra[0].values]).toEqual([1, NaN, NaN, -2]);
});

test('spectra in several groups are named, and one can be chosen', async () => {
  const group = (name, range) =>
    `group: ${name} { variables: ${SPECTRUM} float range(gate); data: ${VALUES} range = ${range}; }`;
  const file = netcdf(`${DIMENSIONS} ${group('low', 100)} ${group('high', 900)}`);
  await expect(observationsIn(file)).rejects.toThrow(/in 2 groups.*--variable; it has .*"low\/spectrum"/);
  expect((await observationsIn(file, { variable: 'high/spectrum' })).spectra[0].height).toBe(900);
});

describe('a spectrum that is packed into integers', () => {
  /** Its step is 0.5, and its least value 0.125. */
  const packed = (stored, units = 'mm6 m-3 (m s-1)-1') =>
    observationsIn(
      netcdf(`dimensions: bin = 8;
        variables: short spectrum(bin); spectrum:units = "${units}"; spectrum:scale_factor = 0.5; spectrum:add_offset = 0.125;
          float velocity(bin); velocity:positive = "down";
        data: spectrum = ${stored}; velocity = 0, 1, 2, 3, 4, 5, 6, 7;`),
    );
  const COARSE = [0, 0, 0, 1, 100, 2, 0, 0];

  test('has its bins under the step blanked, with a warning', async () => {
    const { spectra, warnings } = await packed(COARSE);
    expect([...spectra[0].values]).toEqual([0, 0, 0, 0.625, 50.125, 1.125, 0, 0]);
    expect(warnings).toEqual([expect.stringMatching(/step of 0\.5, which is too coarse.*sigma.*as floats/)]);
  });

  test.each([
    ['its noise is resolved', [9, 12, 10, 11, 100, 0, 8, 9], undefined],
    ['its subtracted noise is resolved', [0, -9, 0, 1, 100, 2, 0, 0], undefined],
    ['it is in dB', COARSE, 'dBZ (m s-1)-1'],
  ])('draws no warning if %s', async (_, stored, units) => {
    const { spectra, warnings } = await packed(stored, units);
    expect([spectra[0].values.includes(0), warnings]).toEqual([false, []]);
  });
});
