// RPG files that independent readers have confirmed, against the moments that they were made with.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openObservations, signalMoments } from '@dropspec/instruments';
import { quantile } from '@dropspec/physics';
import { dropspecOk } from '../support/command.ts';
import { describeWithInstruments, INSTRUMENTS, scratchFolder } from '../support/files.ts';
import { observationsAt } from '../support/observations.ts';

const RADARS = join(INSTRUMENTS, '../radars');
const near = (value, digits) => expect.closeTo(value, digits);

describeWithInstruments('confirmed RPG files', () => {
  test.each([
    ['rpg-v2-single.LV0', /^$/],
    ['rpg-v2-ldr-compressed.LV0', /^$/],
    ['rpg-v3-single-compressed.LV0', /^$/],
    ['rpg-v3-ldr.LV0', /^$/],
    ['rpg-v3-ldr-antialias.LV0', /^$/],
    ['rpg-v3-stsr-525.LV0', /uncertain by 3 dB.*5\.25.*half/],
    ['rpg-v3-checked-stsr-polarimetric.LV0', /uncertain by 3 dB.*5\.60.*whole/],
    ['rpg-v2-single.LV0.nc', /^$/],
    ['rpg-v3-ldr-antialias.LV0.nc', /^$/],
    ['rpg-maker.LV0.NC', /own NetCDF is uncertain.*frequency/],
  ])('%s gives its gates, settings and moments', async (name, warning) => {
    const file = JSON.parse(readFileSync(join(RADARS, 'expected.json'), 'utf8')).files[name];
    const warnings: string[] = [];
    const series = await openObservations(join(RADARS, name), {}, (text) => warnings.push(text));
    expect(warnings.join()).toMatch(warning);
    expect(series.count).toBe(file.gates.length);
    const hasHeader = file.format !== 'rpg-netcdf';
    let strong = 0;
    for (const [i, gate] of file.gates.entries()) {
      const [spectrum, radar] = [series.at(i), series.radarAt(i)];
      expect(spectrum).toMatchObject({
        time: Date.parse(gate.time) / 1000,
        height: near(gate.height, 2),
        firstVelocity: near(gate.first_velocity, 4),
        velocityStep: near(gate.bin_width, 5),
        noise: file.noise_subtracted ? near(gate.noise_dbz, 2) : undefined,
      });
      expect(spectrum.values).toHaveLength(gate.bins);
      expect(radar).toEqual({
        ...(hasHeader && { frequency: 94, beamwidth: file.beamwidth, dwell: near(gate.dwell, 3) }),
        nyquist: near((gate.bins * gate.bin_width) / 2, 3),
        averages: gate.averages,
        rangeResolution: gate.gate_length,
        elevation: file.elevation,
        noiseSubtracted: file.noise_subtracted,
        attenuationCorrected: false,
        foldsIntoNextGate: !file.anti_alias,
      });
      if (gate.ze_dbz === null || gate.ze_dbz < gate.noise_dbz + 10) continue;
      const { reflectivity, meanVelocity } = signalMoments(spectrum, radar);
      expect(Math.abs(reflectivity - gate.ze_dbz)).toBeLessThan(0.3);
      expect(Math.abs(meanVelocity - gate.mean_velocity)).toBeLessThan(0.05);
      strong++;
    }
    series.close();
    expect(strong).toBeGreaterThan(30);
  });

  test.each(['rpg-v2-single.LV0', 'rpg-v3-ldr-antialias.LV0'])(
    'with only the air and the model, each chirp of %s gives its true Dm and updraft',
    async (name) => {
      const { air, files } = JSON.parse(readFileSync(join(RADARS, 'expected.json'), 'utf8'));
      const cwd = scratchFolder({ 'air.json': JSON.stringify({ model: 'inertial3d', air }) });
      const { stdout } = await dropspecOk(['retrieve', join(RADARS, name), '--sweep', 'air.json', '--json'], {
        cwd,
      });
      const pairs = JSON.parse(stdout).map((row, i) => [row, files[name].gates[i]]);
      for (const gateLength of [29.8125, 33.25, 42]) {
        const chirp = pairs.filter(([, truth]) => truth.gate_length === gateLength);
        const median = (error) =>
          quantile(
            chirp.map(([row, truth]) => Math.abs(error(row, truth))),
            0.5,
          );
        expect(chirp.length).toBeGreaterThan(10);
        expect(median((row, truth) => row.mass_weighted_diameter / truth.dm - 1)).toBeLessThan(0.05);
        expect(median((row, truth) => row.updraft - truth.updraft)).toBeLessThan(0.08);
      }
    },
  );

  test('a real LV1 file is refused with its cause', () =>
    expect(observationsAt(join(INSTRUMENTS, 'rpg/BaseN_210913_001152_P01_PPI.LV1'))).rejects.toThrow(
      /LV1 file, which holds moments and no spectra/,
    ));
});
