// What users stored with a release must open in all later ones. Fixtures are added, and never made again.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { loadSweep, openResult } from '@dropspec/results';
import { MemoryStore, openStore } from '@dropspec/store';
import { NUMERICS_VERSION } from '@dropspec/sweep';
import { outputIn, runSweepTo, sourceOfSweep } from '@dropspec/work';
import { dropspecOk } from '../support/command.ts';
import { ROOT, scratchFolder } from '../support/files.ts';
import { readVariables, resultDigest, worstDecibels } from '../support/results.ts';
import { savedCopyOf } from '../support/s3.ts';

const FIXTURES = join(ROOT, 'test/run/fixtures');
const RESULT = join(FIXTURES, 'result-v1.nc');

test('a result of format 1 opens whole, and can be made again', async () => {
  const result = await openResult(RESULT);
  expect(result.dimensions.map(({ name, values }) => [name, values])).toEqual([
    ['model', ['inertial', 'convolution']],
    ['time', [Date.UTC(2024, 4, 1, 10) / 1000, Date.UTC(2024, 4, 1, 10, 1) / 1000]],
  ]);
  expect(result.sweep().inputs).toEqual({
    wind: { samplingRate: 0.5, updraft: Float64Array.of(0.1, -0.2, 0.4, 0, -0.3, 0.2) },
    dsd: expect.objectContaining({
      lower: Float64Array.of(1),
      upper: Float64Array.of(2),
      concentrations: Float64Array.of(100, 0),
    }),
  });
  // π/6 · 10⁻³ · 100 · (2⁴ − 1⁴)/4 g/m³.
  expect([...result.read('lwc', { model: 'inertial' }).values]).toEqual([expect.closeTo(0.19635, 5), 0]);
  result.close();

  const cwd = scratchFolder();
  await dropspecOk(['run', RESULT, '-o', 'again.nc'], { cwd });
  const [stored, again] = [await readVariables(RESULT), await readVariables(join(cwd, 'again.nc'))];
  expect(Object.keys(again)).toEqual(expect.arrayContaining(Object.keys(stored)));
  expect(worstDecibels(again.spectrum, stored.spectrum)).toBeLessThan(0.1);
});

describe('an unfinished run of format 1, with a block and a partial', () => {
  const reference = scratchFolder();
  const sweep = join(FIXTURES, 'unfinished-v1/sweep.yaml');
  beforeAll(() => dropspecOk(['run', sweep, '-o', 'fresh.nc'], { cwd: reference }));

  async function resume() {
    const cwd = scratchFolder();
    const work = join(cwd, 'out.nc.partial');
    cpSync(join(FIXTURES, 'unfinished-v1/work'), work, { recursive: true });
    const { stderr } = await dropspecOk(['run', sweep, '-o', 'out.nc'], { cwd });
    expect(await resultDigest(join(cwd, 'out.nc'))).toBe(await resultDigest(join(reference, 'fresh.nc')));
    return stderr;
  }

  test('is computed again, with a notice, when its numerics are not ours', async () => {
    expect(await resume()).toMatch(/other numerics, so it is computed again\n0\/\d+ jobs/);
  });
});

// The sample with our number must resume. If its bits differ from fresh ones, raise NUMERICS_VERSION and add a sample.
test.each([...new Set([2, 3, NUMERICS_VERSION])])(
  'an unfinished run with numerics %d ends in the bits of a fresh one',
  async (numerics) => {
    const cwd = scratchFolder();
    const sample = join(FIXTURES, `unfinished-numerics-${numerics}`);
    const sweep = join(sample, 'sweep.yaml');
    cpSync(join(sample, 'work'), join(cwd, 'out.nc.partial'), { recursive: true });
    const { stderr } = await dropspecOk(['run', sweep, '-o', 'out.nc'], { cwd });
    expect(stderr).toMatch(numerics === NUMERICS_VERSION ? /^Resuming: [2-9] of/m : /other numerics/);
    expect(stderr).not.toMatch(/damaged/);
    await dropspecOk(['run', sweep, '-o', 'fresh.nc'], { cwd });
    expect(await resultDigest(join(cwd, 'out.nc'))).toBe(await resultDigest(join(cwd, 'fresh.nc')));
  },
);

describe('with cases, two radars and a profile', () => {
  const stored = join(FIXTURES, 'result-v2.nc');

  test('a result of format 2 opens whole', async () => {
    const result = await openResult(stored);
    expect(result.dimensions.map(({ name, values }) => [name, values])).toEqual([
      ['band', ['Ka', 'W']],
      ['rain', [0, 1, 2]],
      ['height', [150, 300]],
    ]);
    const [row] = result.rows({ band: 'W', Lambda: 3, height: 300 });
    expect(result.settingsAt(row)).toMatchObject({ frequency: 94, sigma: 0.3, temperature: 18.05 });
    expect([...result.velocityAt(row)]).toEqual([-7, -5, -3, -1, 1, 3, 5, 7]);
    expect(result.at('path_attenuation', row)[0]).toBeGreaterThan(0);
    result.close();
  });

  test('an unfinished run is computed again, with a notice', async () => {
    const cwd = scratchFolder();
    const sweep = join(FIXTURES, 'unfinished-cases/sweep.yaml');
    cpSync(join(FIXTURES, 'unfinished-cases/work'), join(cwd, 'out.nc.partial'), { recursive: true });
    const { stderr } = await dropspecOk(['run', sweep, '-o', 'out.nc'], { cwd });
    expect(stderr).toMatch(/other numerics/);
    expect(stderr).not.toMatch(/damaged/);
    await dropspecOk(['run', sweep, '-o', 'fresh.nc'], { cwd });
    expect(await resultDigest(join(cwd, 'out.nc'))).toBe(await resultDigest(join(cwd, 'fresh.nc')));
  });
});

test('a result of format 3, along time and height, opens whole', async () => {
  const result = await openResult(join(FIXTURES, 'result-v3.nc'));
  const [row] = result.rows({ time: '2024-05-20 15:01', height: 600 });
  expect(result.settingsAt(row)).toMatchObject({ temperature: 9, sigma: 0.4 });
  expect(result.at('temperature', row)[0]).toBe(9);
  expect(result.at('path_attenuation', row)[0]).toBeGreaterThan(0);
  const { heights, concentrations } = result.sweep().inputs.dsd!;
  expect([heights, [...concentrations]]).toEqual([
    [300, 600],
    [900, 10, 800, 20, NaN, NaN, 600, 40],
  ]);
  result.close();
});

describe('in Zarr', () => {
  test('a store opens whole', async () => {
    const { reflectivity, spectrum } = await readVariables(join(FIXTURES, 'result-v1.zarr'));
    const cwd = scratchFolder();
    await dropspecOk(['run', join(FIXTURES, 'result-v1.zarr'), '-o', 'again.nc'], { cwd });
    expect([reflectivity.length, spectrum.length]).toEqual([2, 64]);
    expect(worstDecibels((await readVariables(join(cwd, 'again.nc'))).spectrum, spectrum)).toBeLessThan(0.1);
  });

  test.each(['own-chunk', 'shared-chunk'])(
    'an unfinished run of format 2 without checksums is computed again, with its %s',
    async (name) => {
      const cwd = scratchFolder();
      const sweep = join(FIXTURES, `unfinished-zarr/${name}.yaml`);
      cpSync(join(FIXTURES, 'unfinished-zarr', name), join(cwd, 'out.zarr.partial'), { recursive: true });
      const { stderr } = await dropspecOk(['run', sweep, '-o', 'out.zarr'], { cwd });
      expect(stderr).toMatch(/other numerics/);
      expect(stderr).not.toMatch(/damaged/);
      await dropspecOk(['run', sweep, '-o', 'fresh.nc'], { cwd });
      expect(await resultDigest(join(cwd, 'out.zarr'))).toBe(await resultDigest(join(cwd, 'fresh.nc')));
    },
  );

  test.each([
    [2, 'unfinished-bucket'],
    [3, 'unfinished-bucket-3'],
  ])(
    'an unfinished run in a bucket, with numerics %d, keeps its claim and is completed',
    async (numerics, fixture) => {
      const [bucket, sample] = [new MemoryStore(), join(FIXTURES, fixture)];
      for (const [folder, name] of [
        ['output', 'out.zarr'],
        ['work', 'out.zarr.partial'],
      ]) {
        const from = openStore(join(sample, folder));
        for (const { key } of await from.files()) await bucket.at(name).copy(key, from);
      }
      const [sweep, resumed, warnings] = [join(sample, 'sweep.yaml'), new Set(), [] as string[]];
      await runSweepTo(
        sourceOfSweep(await loadSweep(sweep, { warn() {} })),
        outputIn({ store: bucket, name: 'out.zarr' }, ''),
        {
          warn: (message) => warnings.push(message),
          onProgress: (progress) => resumed.add(progress.resumed),
        },
      );
      expect([...resumed, ...warnings].join()).toMatch(
        numerics === NUMERICS_VERSION ? /^1$/ : /other numerics/,
      );
      const cwd = scratchFolder();
      await dropspecOk(['run', sweep, '-o', 'fresh.nc'], { cwd });
      expect([await bucket.list(), await resultDigest(await savedCopyOf(bucket.at('out.zarr')))]).toEqual([
        ['out.zarr'],
        await resultDigest(join(cwd, 'fresh.nc')),
      ]);
    },
  );

  test("a shard's unfinished run of format 2 is computed again, with a notice", async () => {
    const cwd = scratchFolder();
    const sweep = join(FIXTURES, 'unfinished-v2/sweep.yaml');
    cpSync(join(FIXTURES, 'unfinished-v2/work'), join(cwd, 'out.zarr.partial'), { recursive: true });
    const { stderr } = await dropspecOk(['run', sweep, '-o', 'out.zarr'], { cwd });
    expect(stderr).toMatch(/other numerics/);
    await dropspecOk(['run', sweep, '-o', 'fresh.nc'], { cwd });
    expect(await resultDigest(join(cwd, 'out.zarr'))).toBe(await resultDigest(join(cwd, 'fresh.nc')));
  });
});
