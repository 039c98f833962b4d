// Radars' files that independent readers have confirmed, through `dropspec spectra`, against what they were made with.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { quantile } from '@dropspec/physics';
import { dropspec, dropspecOk } from '../support/command.ts';
import { describeWithInstruments, INSTRUMENTS, scratchFolder } from '../support/files.ts';
import { expectSameSpectra, gatesAt } from '../support/observations.ts';

const RADARS = join(INSTRUMENTS, '../radars');
const near = (value, digits) => expect.closeTo(value, digits);

describeWithInstruments("confirmed radars' files", () => {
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
    ['sgpkazrspeccmaskgecopolC1.a0.20190529.150001.cdf', /^$/],
    ['sgpkazrcfrspcgecopolC1.a1.20190529.150001.nc', /^.*half a bin.*\n$/],
    ['mira.znc', /^$/],
    ['mrr-pro-raw.nc', /^.*uncertain at low gates.*\n$/],
  ])(
    '%s gives its gates, settings and moments, and keeps them when it is converted',
    async (name, warning) => {
      const file = JSON.parse(readFileSync(join(RADARS, 'expected.json'), 'utf8')).files[name];
      const [path, converted] = [join(RADARS, name), join(scratchFolder(), 'converted.nc')];
      const { stdout, stderr } = await dropspecOk(['spectra', path, '--json']);
      expect(stderr).toMatch(warning);
      const [rows, { gates }] = [JSON.parse(stdout), await gatesAt(path)];
      expect(rows).toHaveLength(file.gates.length);
      const [isRpg, hasHeader] = [name.startsWith('rpg'), file.format !== 'rpg-netcdf'];
      let strong = 0;
      for (const [i, gate] of file.gates.entries()) {
        const row = rows[i];
        expect({ ...row, time: Date.parse(row.time) }).toMatchObject({
          time: Date.parse(gate.time),
          height: near(gate.height, 2),
          frequency: hasHeader ? near(gate.frequency, 3) : null,
          averages: gate.averages,
          nyquist: near((gate.bins * gate.bin_width) / 2, 3),
          bins: gate.bins,
          range_resolution: near(gate.gate_length, isRpg ? 9 : 2),
          dwell: hasHeader ? near(gate.dwell, 3) : null,
          beamwidth: file.beamwidth,
          elevation: file.elevation,
          ...(file.noise_subtracted && { noise: near(gate.noise_dbz, 2) }),
        });
        expect(gates[i]).toMatchObject({
          firstVelocity: near(gate.first_velocity, isRpg ? 4 : 3),
          velocityStep: near(gate.bin_width, 5),
          radar: {
            noiseSubtracted: file.noise_subtracted,
            attenuationCorrected: false,
            ...(isRpg && { foldsIntoNextGate: !file.anti_alias }),
          },
        });
        if (gate.ze_dbz === null || gate.ze_dbz < gate.noise_dbz + 10) continue;
        expect(Math.abs(row.reflectivity - gate.ze_dbz)).toBeLessThan(0.3);
        expect(Math.abs(row.mean_velocity - gate.mean_velocity)).toBeLessThan(0.05);
        strong++;
      }
      expect(strong).toBeGreaterThan(30);
      await dropspecOk(['spectra', path, '-o', converted]);
      await expectSameSpectra(converted, path);
    },
  );

  test.each([
    ['rpg/BaseN_210913_001152_P01_PPI.LV1', /LV1 file, which holds moments and no spectra/],
    ['mira/20230201_0900_mbr5-trunc.znc', /only fill values/],
    ['mira/20230201_0900_mbr7_stsr-trunc.znc', /only fill values/],
  ])('the real file %s is refused with its cause', async (name, cause) => {
    expect(await dropspec(['spectra', join(INSTRUMENTS, name)])).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(cause),
    });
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

  test("a real MRR-2's spectra keep their correction and the instrument's estimates when they are converted", async () => {
    const [path, converted] = [join(INSTRUMENTS, 'mrr/0308.ave.gz'), join(scratchFolder(), 'converted.zarr')];
    await dropspecOk(['spectra', path, '--max-height', '600', '-o', converted]);
    await expectSameSpectra(converted, path, { maxHeight: 600 });
  });
});
