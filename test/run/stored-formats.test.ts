// What users stored with a release must open in all later ones. Fixtures are added, and never made again.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { loadSweep, openResult } from '@dropspec/results';
import { MemoryStore, openStore } from '@dropspec/store';
import { NUMERICS_VERSION } from '@dropspec/sweep';
import { outputAt, outputIn, runSweepTo, sourceOfSweep } from '@dropspec/work';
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

/** Runs a sweep, or a shard of it, and gives its warnings and how many jobs it found done. */
async function runTo(sweep, output, shard?) {
  const said = { warnings: '', resumed: 0 };
  await runSweepTo(sourceOfSweep(await loadSweep(join(FIXTURES, sweep), { warn() {} })), output, {
    shard,
    threads: 1,
    mayBlock: true,
    warn: (message) => (said.warnings += message),
    onProgress: ({ resumed }) => (said.resumed = resumed),
  });
  return said;
}

const fresh = new Map();
async function freshDigest(sweep) {
  const path = join(scratchFolder(), 'fresh.nc');
  if (!fresh.has(sweep)) fresh.set(sweep, await runTo(sweep, outputAt(path)).then(() => resultDigest(path)));
  return fresh.get(sweep);
}

const AGAIN = { warnings: expect.stringMatching(/^(?!.*damaged).*other numerics/s), resumed: 0 };

// The sample with our number must resume. If its bits differ from fresh ones, raise NUMERICS_VERSION and add a sample.
test.each([...new Set([2, 3, NUMERICS_VERSION])])(
  'an unfinished run with numerics %d ends in the bits of a fresh one',
  async (numerics) => {
    const cwd = scratchFolder();
    const sweep = `unfinished-numerics-${numerics}/sweep.yaml`;
    cpSync(join(FIXTURES, sweep, '../work'), join(cwd, 'out.nc.partial'), { recursive: true });
    const { stderr } = await dropspecOk(['run', join(FIXTURES, sweep), '-o', 'out.nc'], { cwd });
    expect(stderr).toMatch(
      numerics === NUMERICS_VERSION
        ? /^Resuming: [2-9] of/m
        : /other numerics, so it is computed again\n0\/\d+ jobs/,
    );
    expect(stderr).not.toMatch(/damaged/);
    expect(await resultDigest(join(cwd, 'out.nc'))).toBe(await freshDigest(sweep));
  },
);

describe.each([
  ['of format 1', 'unfinished-v1/sweep.yaml', 'work', 'out.nc'],
  ['with cases and a profile', 'unfinished-cases/sweep.yaml', 'work', 'out.nc'],
  ['of a shard, of format 2', 'unfinished-v2/sweep.yaml', 'work', 'out.zarr'],
  ['with a chunk of its own', 'unfinished-zarr/own-chunk.yaml', 'own-chunk', 'out.zarr'],
  ['with a shared chunk', 'unfinished-zarr/shared-chunk.yaml', 'shared-chunk', 'out.zarr'],
])('an unfinished run %s', (_, sweep, work, name) => {
  test('has earlier numerics, and is computed again with a notice', async () => {
    const output = join(scratchFolder(), name);
    cpSync(join(FIXTURES, sweep, '..', work), `${output}.partial`, { recursive: true });
    expect(await runTo(sweep, outputAt(output))).toEqual(AGAIN);
    expect(await resultDigest(output)).toBe(await freshDigest(sweep));
  });

  // So resumption stays checked for each layout, however often the numerics change.
  test('resumes once it has been taken up by this release, and interrupted again', async () => {
    const output = join(scratchFolder(), name);
    cpSync(join(FIXTURES, sweep, '..', work), `${output}.partial`, { recursive: true });
    expect(await runTo(sweep, outputAt(output), { index: 0, count: 2 })).toEqual(AGAIN);
    const { warnings, resumed } = await runTo(sweep, outputAt(output));
    expect([warnings, resumed > 0]).toEqual(['', true]);
    expect(await resultDigest(output)).toBe(await freshDigest(sweep));
  });
});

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

  test.each([...new Set([2, 3, NUMERICS_VERSION])])(
    'an unfinished run in a bucket, with numerics %d, keeps its claim and is completed',
    async (numerics) => {
      const sample = numerics === 2 ? 'unfinished-bucket' : `unfinished-bucket-${numerics}`;
      const [bucket, sweep] = [new MemoryStore(), `${sample}/sweep.yaml`];
      for (const [folder, name] of [
        ['output', 'out.zarr'],
        ['work', 'out.zarr.partial'],
      ]) {
        const from = openStore(join(FIXTURES, sample, folder));
        for (const { key } of await from.files()) await bucket.at(name).copy(key, from);
      }
      expect(await runTo(sweep, outputIn({ store: bucket, name: 'out.zarr' }, ''))).toEqual(
        numerics === NUMERICS_VERSION ? { warnings: '', resumed: 1 } : AGAIN,
      );
      expect([await bucket.list(), await resultDigest(await savedCopyOf(bucket.at('out.zarr')))]).toEqual([
        ['out.zarr'],
        await freshDigest(sweep),
      ]);
    },
  );
});
