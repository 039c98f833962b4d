import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { loadHdf5 } from '@dropspec/datasets';
import { openObservations } from '@dropspec/instruments';
import { describeWithInstruments, INSTRUMENTS, scratchFolder } from '../../../../test/support/files.ts';
import {
  corruptionsOf,
  expectUsable,
  observationsAt,
  observationsIn,
  observationsOrRefusal,
  positionIn,
} from '../../../../test/support/observations.ts';

const START = Date.UTC(2024, 2, 8, 23) / 1000;
const WAVELENGTH = 0.299792458 / 24.23;
/** η = 1e-6 m⁻¹ in a bin of this width. */
const expectedAt60Decibels = (step) => (1e12 * WAVELENGTH ** 4) / (Math.PI ** 5 * 0.92 * step);
/** Equal N at 1, 2 and 3 mm, in classes of equal width. */
const EXPECTED_DM = (1 + 16 + 81) / (1 + 8 + 27);

describe('MRR-2', () => {
  const row = (tag, ...fields) => tag.padEnd(3) + fields.map((field) => String(field).padStart(7)).join('');
  const binRows = (letter, fields) =>
    Array.from({ length: 64 }, (_, bin) =>
      row(letter + String(bin).padStart(2, '0'), ...(fields[bin] ?? ['', ''])),
    );
  const record = (stamp) =>
    [
      `MRR ${stamp} AVE    60 STP   100 ASL    12 SMP 125e3 SVS 6.0.0.2 DVS 6.00 DSN 0500000000 CC 1000000 MDQ 100 TYP AVE`,
      row('H', 100, 200),
      row('TF', 0.1, 0.2),
      ...binRows('F', { 10: ['-60.00', '-100.00'], 11: ['', '-60.00'] }),
      ...binRows('D', { 10: [1, 1], 11: [2, 2], 12: [3, 3] }),
      ...binRows('N', { 10: ['1.0e+6', '-2.0e+6'], 11: [1e6, ''], 12: [1e6, ''] }),
      row('PIA', 0, 0.25),
      row('z', 20, 21),
      row('Z', 20, 21),
      row('RR', 1.5, ''),
      row('LWC', 0.1, 0.1),
      row('W', 5, 5),
      '',
    ].join('\r\n');
  const SAMPLE = record('240308230000 UTC') + record('240309000100 UTC+01');

  test('reads fields by position, and times by their zone', async () => {
    const read = await observationsIn(SAMPLE);
    expect(read).toMatchObject({
      frequency: 24.23,
      kSquared: 0.92,
      noiseSubtracted: true,
      altitude: 12,
      warnings: [],
    });
    expect(read.spectra.map(({ time, height }) => [time! - START, height])).toEqual([
      [0, 100],
      [0, 200],
      [60, 100],
      [60, 200],
    ]);
    const [low, high] = read.spectra;
    expect(low.velocityStep).toBeCloseTo(0.188794, 6);
    expect(low.values[10] / expectedAt60Decibels(low.velocityStep)).toBeCloseTo(1, 9);
    expect([low.values[11], high.values[10] / high.values[11]]).toEqual([NaN, expect.closeTo(1e-4, 12)]);
    expect(low.instrument).toEqual({
      massWeightedDiameter: expect.closeTo(EXPECTED_DM, 9),
      rainRate: 1.5,
      pathAttenuation: 0,
    });
    expect(high.instrument).toEqual({ massWeightedDiameter: NaN, rainRate: NaN, pathAttenuation: 0.25 });
  });

  test('calibrates raw counts, and keeps their noise', async () => {
    const wide = (tag, ...fields) =>
      tag.padEnd(3) + fields.map((field) => String(field).padStart(9)).join('');
    const counts = Array.from({ length: 64 }, (_, bin) =>
      wide(`F${String(bin).padStart(2, '0')}`, 9, 5000, 2500),
    );
    const header = 'MRR 240309000000 CET DVS 6.10 DSN 0500000000 BW 32500 CC 100000000 MDQ 100 57 57 TYP RAW';
    const text = [header, wide('H', 0, 100, 200), wide('TF', 0.1, 0.5, 1), ...counts].join('\n');
    const read = await observationsIn(text);
    const untyped = text.replace(' TYP RAW', '');
    const older = untyped
      .replace('MRR ', 'T:')
      .replace('H  ', 'M:h  =')
      .replace('TF ', 'M:TF =')
      .replace(/^F(\d\d)/gm, 'M:f$1=');
    for (const layout of [untyped, `R:ok\n${older}\nC:AVE\nC:AVE\n`])
      expect(await observationsIn(layout)).toEqual(read);
    expect(read).toMatchObject({ noiseSubtracted: false, attenuationCorrected: false, warnings: [] });
    // 5000·10⁸·1²·100/(0.5·10²⁰) and 2500·10⁸·2²·100/10²⁰ are both 10⁻⁶.
    expect(
      read.spectra.map(({ time, height, values }) => [
        time,
        height,
        values[63] / expectedAt60Decibels(0.188794),
      ]),
    ).toEqual([100, 200].map((height) => [START, height, expect.closeTo(1, 4)]));
  });

  test('takes no-break spaces for spaces', async () => {
    expect(await observationsIn(SAMPLE.replaceAll(' ', '\xa0'))).toEqual(await observationsIn(SAMPLE));
  });

  test('an older average needs no TYP', async () => {
    expect(await observationsIn(SAMPLE.replaceAll(' TYP AVE', ''))).toEqual(await observationsIn(SAMPLE));
  });

  test.each([
    [0, undefined],
    [-999, undefined],
    [9999, undefined],
    [-3, -3],
  ])('ASL %d is an altitude of %p', async (stated, altitude) => {
    expect((await observationsIn(SAMPLE.replaceAll('ASL    12', `ASL ${stated}`))).altitude).toBe(altitude);
  });

  test('does not need the blanks at the ends of lines', async () => {
    expect(await observationsIn(SAMPLE.replace(/ *\r/g, ''))).toEqual(await observationsIn(SAMPLE));
  });

  test('leaves out a damaged record, and says where', async () => {
    const shifted = await observationsIn(SAMPLE.replace('F10 -60.00', 'F10-60.00'));
    const restarted = await observationsIn(SAMPLE.slice(0, 500) + record('240308230100 UTC'));
    for (const { spectra } of [shifted, restarted])
      expect(spectra.map(({ time }) => time! - START)).toEqual([60, 60]);
    expect(shifted.warnings).toEqual([
      expect.stringMatching(/line 14: the row does not fit .* Left out this record/),
    ]);
  });

  test.each([
    [SAMPLE.replaceAll('TYP AVE', 'TYP PRO'), {}, /line 1: .*"PRO". Use the .ave or the .raw file/],
    [SAMPLE.replace(/ TYP AVE| AVE +60/g, ''), {}, /line 1: the record is instantaneous/],
    [record('240308230000 CST'), {}, /time zone "CST" is unknown/],
    [SAMPLE, { spectrumUnit: 'db' }, /Leave out --spectrum-unit/],
    [SAMPLE, { maxHeight: 50 }, /run from 100 m to 200 m/],
  ])('refuses with the cause (%#)', async (text, options: any, message) => {
    await expect(observationsIn(text, options)).rejects.toThrow(message);
  });

  test('a cut file gives its whole records only', async () => {
    const { spectra } = await observationsIn(SAMPLE);
    const property = fc.asyncProperty(positionIn(SAMPLE), async (length) => {
      const cut = await observationsOrRefusal(SAMPLE.slice(0, length));
      const wholeRecords = SAMPLE.slice(0, length).split('\nW').length - 1;
      expect(cut?.spectra ?? []).toEqual(spectra.slice(0, 2 * wholeRecords));
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('a corrupt file loses one record at most, and never silently', async () => {
    const property = fc.asyncProperty(corruptionsOf(SAMPLE), async (bytes) => {
      const read = await observationsOrRefusal(bytes);
      expectUsable(read);
      expect(!read || read.spectra.length === 4 || read.warnings.length > 0).toBe(true);
    });
    await fc.assert(property, { seed: 2, numRuns: 150 });
  });
});

describe('MRR-PRO', () => {
  /** Two records of two gates, whose spectra are stored in the other order. The second record lacks one. */
  async function sample({ spectrumName = 'spectrum_reflectivity', elevation = 90, isJoined = false } = {}) {
    const path = join(scratchFolder(), 'sample.nc');
    const file = new (await loadHdf5()).File(path, 'w');
    const scales = {
      time: [START + 0.001, START + 10.001],
      range: [50, 100],
      n_spectra: [0, 1],
      spectrum_n_samples: [0, 1, 2, 3],
    };
    for (const [name, data] of Object.entries(scales))
      file.create_dataset({ name, data: Float64Array.from(data) }).make_scale(name);
    (file.get('time') as any).create_attribute('units', 'seconds since 1970-01-01T00:00:00Z');
    function add(name, dimensions, data) {
      const shape = dimensions.map((dimension) => scales[dimension].length);
      const variable = file.create_dataset({ name, shape, data: Float64Array.from(data) });
      dimensions.forEach((dimension, i) => variable.attach_scale(i, `/${dimension}`));
      return variable;
    }
    const [byGate, byBin] = [
      ['time', 'range'],
      ['time', 'n_spectra', 'spectrum_n_samples'],
    ];
    const twice = (values) => [...values, ...values];
    add(spectrumName, byBin, twice([-70, -70, -70, -70, -60, -Infinity, NaN, -60]));
    add('N', byBin, twice([0, 0, 0, 0, 5, 5, 5, -1e9]));
    const diameters = twice([1e-3, 2e-3, 3e-3, 0]);
    if (isJoined) {
      add('D', byBin, [...diameters.map((diameter) => diameter / 2), ...diameters]);
      add('altitude', ['time'], [0, 850]);
      add('PIA', ['time'], [1, 1]);
    } else add('D', byBin.slice(1), diameters);
    add('index_spectra', byGate, [1, 0, 1, NaN]);
    add('RR', byGate, [1, 2, 3, 4]);
    add('elevation', ['time'], [elevation, elevation]);
    const velocity = add('VEL', byGate, [NaN, NaN, NaN, NaN]);
    velocity.create_attribute('fold_limit_lower', 0);
    velocity.create_attribute('fold_limit_upper', 1.5);
    file.close();
    return readFileSync(path);
  }

  test('finds the spectrum of a gate through its index', async () => {
    const { spectra, warnings, attenuationCorrected } = await observationsIn(await sample());
    const value = expect.closeTo(expectedAt60Decibels(0.5), 6);
    expect([spectra.length, warnings, attenuationCorrected]).toEqual([4, [], false]);
    expect(spectra[0]).toMatchObject({ time: START, height: 50, firstVelocity: 0, velocityStep: 0.5 });
    expect([...spectra[0].values]).toEqual([value, NaN, NaN, value]);
    expect(spectra[2].instrument).toEqual({
      massWeightedDiameter: expect.closeTo(EXPECTED_DM, 9),
      rainRate: 3,
      pathAttenuation: NaN,
    });
    expect([...spectra[3].values]).toEqual([NaN, NaN, NaN, NaN]);
  });

  test('joined files have their own diameters, and an estimate of another shape is left out', async () => {
    const { spectra, altitude, warnings } = await observationsIn(await sample({ isJoined: true }));
    expect([0, 2].map((i) => spectra[i].instrument!.massWeightedDiameter / EXPECTED_DM)).toEqual([
      expect.closeTo(0.5, 9),
      expect.closeTo(1, 9),
    ]);
    expect([altitude, warnings]).toEqual([850, [expect.stringContaining('PIA is left out')]]);
  });

  test('states its settings and its tilt, and refuses raw spectra without their calibration', async () => {
    const path = join(scratchFolder({ tilted: await sample({ elevation: 45 }) }), 'tilted');
    const series = await openObservations(path, {}, () => {});
    expect(series.radarAt(0)).toMatchObject({ elevation: 45, nyquist: 1, rangeResolution: 50, dwell: 10 });
    series.close();
    await expect(observationsIn(await sample({ spectrumName: 'spectrum_raw' }))).rejects.toThrow(
      /no variable calibration_constant/,
    );
  });

  test('a cut file is refused, and a corrupt one refused or usable', async () => {
    const bytes = await sample();
    const property = fc.asyncProperty(positionIn(bytes), corruptionsOf(bytes), async (length, corrupt) => {
      expect(await observationsOrRefusal(bytes.subarray(0, length))).toBeUndefined();
      expectUsable(await observationsOrRefusal(corrupt));
    });
    await fc.assert(property, { seed: 3, numRuns: 40 });
  });
});

describeWithInstruments('real MRR files', () => {
  const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

  test("a minute of raw spectra, less their noise, is the instrument's own average without its attenuation", async () => {
    const gate = { minHeight: 450, maxHeight: 450 };
    const [raw, averaged] = await Promise.all(
      ['raw', 'ave'].map((kind) => observationsAt(join(INSTRUMENTS, `mrr/0308.${kind}.gz`), gate)),
    );
    expect([raw.spectra.length, raw.warnings]).toEqual([362, []]);
    const differences = averaged.spectra.slice(1).map(({ time, values, instrument }) => {
      const minute = raw.spectra.filter((one) => one.time! > time! - 60 && one.time! <= time!);
      const means = values.map((_, bin) => mean(minute.map((one) => one.values[bin])));
      const peak = values.indexOf(Math.max(...values.filter(Number.isFinite)));
      return Math.abs(
        10 * Math.log10((means[peak] - means.toSorted()[8]) / values[peak]) + instrument!.pathAttenuation,
      );
    });
    expect(differences.sort((a, b) => a - b)[29]).toBeLessThan(0.1);
  });

  test.each([
    ['mrr2_20240308_2305_450m', '2024-03-08T23:05:00Z', 59, 1],
    ['mrr2_20240308_2342_450m', '2024-03-08T23:42:00Z', 59, 1],
    ['mrrpro_20230323_1010_250m', '2023-03-23T10:10:00Z', 50, 6],
  ])('reproduce %s', async (name, start, seconds, count) => {
    const expected = JSON.parse(readFileSync(join(INSTRUMENTS, 'expected.json'), 'utf8'))[`mrr/${name}.csv`];
    const from = Date.parse(start) / 1000;
    const options = { from, to: from + seconds, minHeight: expected.height_m, maxHeight: expected.height_m };
    const { spectra, warnings } = await observationsAt(join(INSTRUMENTS, expected.extracted_from), options);
    expect([spectra.length, warnings]).toEqual([count, []]);

    const csv = join(INSTRUMENTS, `mrr/${name}.csv`);
    await expect(observationsAt(csv)).rejects.toThrow(/leaves the unit open/);
    const [extracted] = (await observationsAt(csv, { spectrumUnit: 'linear' })).spectra;
    expect(spectra[0].firstVelocity).toBeCloseTo(extracted.firstVelocity, 4);
    expect(spectra[0].velocityStep).toBeCloseTo(extracted.velocityStep, 6);
    expect(spectra[0].values).toHaveLength(extracted.values.length);
    extracted.values.forEach((value, bin) => {
      expect(Math.abs(mean(spectra.map(({ values }) => values[bin] || 0)) - value)).toBeLessThanOrEqual(
        1e-5 * value,
      );
    });
    expect(mean(spectra.map(({ instrument }) => instrument!.rainRate))).toBeCloseTo(
      expected.instrument.RR,
      4,
    );
    expect(mean(spectra.map(({ instrument }) => instrument!.pathAttenuation))).toBeCloseTo(
      expected.instrument.PIA,
      4,
    );
  });

  test.each([
    ['0308.ave.gz', 60 * 31, 230],
    ['20230323_101000.nc', 60 * 128, undefined],
  ])('%s is read whole', async (name, count, altitude) => {
    const read = await observationsAt(join(INSTRUMENTS, 'mrr', name));
    expect([read.spectra.length, read.altitude, read.warnings]).toEqual([count, altitude, []]);
  });
});
