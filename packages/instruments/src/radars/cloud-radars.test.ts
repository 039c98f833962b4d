// Variants of the KAZR, MIRA and raw MRR-PRO files of test/inputs/confirmed-radars.test.ts.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ForeignFileError } from '@dropspec/datasets';
import { describeWithInstruments, INSTRUMENTS, scratchFolder } from '../../../../test/support/files.ts';
import { gatesAt } from '../../../../test/support/observations.ts';
import { signalMoments } from './signal.ts';

const RADARS = join(INSTRUMENTS, '../radars');
const A0 = 'sgpkazrspeccmaskgecopolC1.a0.20190529.150001.cdf';
const CFRADIAL = 'sgpkazrcfrspcgecopolC1.a1.20190529.150001.nc';
const [MIRA, MRR] = ['mira.znc', 'mrr-pro-raw.nc'];

/** Each is a file, and what Python does to it as `d`. */
const VARIANTS = {
  a0Spelled: [
    A0,
    `d.attrs.update(cal_constant='-15.559334 (dB)', radar_operating_frequency='34830000000', pulse_repetition_frequency='2.77131 kHz'); d = d.drop_vars('time').transpose()`,
  ],
  a0Unpacked: [
    A0,
    `d['spectra'] = d.spectra.astype('f8'); d.spectra.encoding = {}; d = d.drop_vars('velocity_bins')`,
  ],
  cfRadialBare: [CFRADIAL, `d = d.drop_vars(['elevation', 'n_samples', 'base_time']).transpose()`],
  miraTurned: [MIRA, `d['elv'] = d.elv * 0 + 810; d = d.sortby('doppler').transpose()`],
  miraBare: [MIRA, `d = d.drop_vars(['HSDco', 'Zg', 'VELg', 'NyquistVelocity', 'drg', 'nfft'])`],
  mrrOffset: [MRR, `d = d.assign_coords(range=d['range'].copy(data=d['range'].values + 103)).transpose()`],
  mrrBare: [MRR, `d = d.drop_vars(['VEL', 'Zea', 'elevation'])`],
  mrrCut: [MRR, `d = d.isel(range=slice(5, 20))`],
  miraX: [MIRA, `d['lambda'].values[...] = 0.0319`],
  miraLouder: [MIRA, `d['SPCco'] *= 2; d['HSDco'] *= 2`],
  miraFlipped: [MIRA, `d['VELg'] *= -1`],
  miraSaturated: [MIRA, `d['Saturatedco'] = (d.Zg.fillna(0) * 0).astype('i1'); d.Saturatedco[1, 0] = 1`],
  mrrLouder: [MRR, `d['spectrum_raw'] += 3`],
  mrrFlipped: [MRR, `d['VEL'] *= -1`],
  a0WithMoments: [
    A0,
    `d['reflectivity'] = d.locator_mask * 0 - 20; d['mean_doppler_velocity'] = d.locator_mask * 0`,
  ],
  cfRadialRecalibrated: [
    CFRADIAL,
    `c = float(d.r_calib_radar_constant_h[0]); d = d.drop_dims('r_calib'); d['r_calib_radar_constant_h'] = ('r_calib', [c + 5, c]); d['r_calib_index'] = ('time', [1] * 4)`,
  ],
  a0Astray: [A0, `d.locator_mask[0, 0] = 9999`],
  crossPolar: [A0, `d.attrs['datastream'] = 'sgpkazrspeccmaskgexpolC1.a0'`],
  wacr: [A0, `d = d.rename(spectra='Spectra')`],
  mmclx: [MIRA, `d = d.drop_dims('doppler')`],
  kazrMoments: [A0, `d = d.drop_dims('speclength').rename(locator_mask='reflectivity_copol')`],
};

describeWithInstruments('KAZR, MIRA and raw MRR-PRO files', () => {
  let folder, expected;
  beforeAll(() => {
    expected = JSON.parse(readFileSync(join(RADARS, 'expected.json'), 'utf8')).files;
    folder = scratchFolder();
    const steps = Object.entries(VARIANTS).map(
      ([name, [file, change]]) =>
        `d = xarray.load_dataset(${JSON.stringify(join(RADARS, file))}, decode_times=False); ${change}; d.to_netcdf('${name}', unlimited_dims=[])`,
    );
    execFileSync('/usr/bin/python3', ['-W', 'ignore', '-c', ['import xarray', ...steps].join('\n')], {
      cwd: folder,
    });
  }, 120_000);

  function expectGates(gates, rows) {
    expect(gates.length).toBe(rows.length);
    rows.forEach((row, i) => {
      const { radar, ...gate } = gates[i];
      expect([gate.time, gate.height, gate.frequency, gate.firstVelocity, gate.velocityStep]).toEqual([
        expect.closeTo(Date.parse(row.time) / 1000, 2),
        expect.closeTo(row.height, 2),
        expect.closeTo(row.frequency, 3),
        expect.closeTo(row.first_velocity, 3),
        expect.closeTo(row.bin_width, 5),
      ]);
      expect(radar).toMatchObject({
        averages: row.averages,
        rangeResolution: expect.closeTo(row.gate_length, 2),
        dwell: expect.closeTo(row.dwell, 3),
        elevation: 90,
        noiseSubtracted: false,
        attenuationCorrected: false,
      });
      if (row.ze_dbz === null || row.ze_dbz - row.noise_dbz < 10) return;
      const { reflectivity, meanVelocity } = signalMoments(gate, radar);
      expect(Math.abs(reflectivity - row.ze_dbz)).toBeLessThan(0.3);
      expect(Math.abs(meanVelocity - row.mean_velocity)).toBeLessThan(0.05);
    });
  }

  test.each([
    'a0Spelled',
    'a0Unpacked',
    'cfRadialBare',
    'cfRadialRecalibrated',
    'miraTurned',
    'miraBare',
    'mrrOffset',
  ])('the variant %s has the gates, settings and moments of its source', async (name) =>
    expectGates((await gatesAt(join(folder, name))).gates, expected[VARIANTS[name][0]].gates),
  );

  test('gates keep their calibration when others are cut or left out', async () => {
    const within = (name, low, high) =>
      expected[name].gates.filter(({ height }) => height >= low && height <= high);
    expectGates((await gatesAt(join(folder, 'mrrCut'))).gates, within(MRR, 125, 475));
    for (const name of [A0, MIRA])
      expectGates(
        (await gatesAt(join(RADARS, name), { minHeight: 200, maxHeight: 300 })).gates,
        within(name, 200, 300),
      );
  });

  test("without VEL, an MRR-PRO's bin width follows from its gates and bins", async () => {
    const [first] = (await gatesAt(join(folder, 'mrrBare'))).gates;
    expect(first.velocityStep).toBeCloseTo(expected[MRR].gates[0].bin_width, 3);
  });

  test("a MIRA's frequency and noise are the file's", async () => {
    const [first] = (await gatesAt(join(folder, 'miraX'))).gates;
    expect([first.frequency, first.radar.altitude]).toEqual([expect.closeTo(9.398, 3), 111]);
    expect(first.noise).toBeCloseTo(expected[MIRA].gates[0].noise_dbz, 1);
  });

  test.each([
    ['miraLouder', /3\.0 dB more than its own Zg/],
    ['miraFlipped', /opposite sign to its own VELg/],
    ['miraSaturated', /saturated/],
    ['mrrLouder', /3\.\d dB more than its own Zea/],
    ['mrrFlipped', /opposite sign to its own VEL/],
    ['a0WithMoments', /more than its own reflectivity/],
    ['a0Astray', /point outside spectra/],
  ])('%s draws a warning', async (name, message) => {
    expect((await gatesAt(join(folder, name))).warnings).toContainEqual(expect.stringMatching(message));
  });

  test('a cut costs a KAZR file only the records that it reaches', async () => {
    // The last row of the table loses its end.
    writeFileSync(join(folder, 'cut'), readFileSync(join(RADARS, A0)).subarray(0, -100));
    const { gates, warnings } = await gatesAt(join(folder, 'cut'));
    const rows = expected[A0].gates;
    expectGates(
      gates,
      rows.filter(({ time }) => time !== rows.at(-1).time),
    );
    expect(warnings).toEqual([expect.stringMatching(/cut off.*damaged records, left out: 1 \(at record 4/)]);
  });

  test('files without usable spectra are named', async () => {
    for (const [path, message] of [
      [join(folder, 'crossPolar'), /cross-polar/],
      [join(folder, 'wacr'), /WACR/],
      [join(folder, 'mmclx'), /a MIRA's moments/],
      [join(folder, 'kazrMoments'), /a KAZR's moments/],
      [join(INSTRUMENTS, 'basta/20210202_palaiseau_basta.nc'), /Cloudnet's moments/],
    ]) {
      const error = await gatesAt(path).catch((thrown) => thrown);
      expect([error instanceof ForeignFileError, error.message]).toEqual([
        true,
        expect.stringMatching(message),
      ]);
    }
  });
});
