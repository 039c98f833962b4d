// What users stored with a release must open in all later ones. Fixtures are added, and never made again.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dropspecOk } from '../support/command.ts';
import { REFERENCE, ROOT, scratchFolder } from '../support/files.ts';

const cwd = scratchFolder();
const run = (...args) => dropspecOk(args, { cwd });
const stored = (name) => join(ROOT, 'test/retrieval/fixtures', name);
const COMMAND = [
  'retrieve',
  join(REFERENCE, 'rain/wavy-W.csv.gz'),
  '--to',
  '2024-05-20 15:00',
  '--sweep',
  join(REFERENCE, 'rain/sweep.yaml'),
];

test('a retrieval of format 1 opens in show and plot', async () => {
  const [row] = JSON.parse((await run('show', stored('retrieved-format-1.nc'), '--json')).stdout);
  expect(row).toMatchObject({ flag: expect.any(String), sigma: expect.any(Number) });
  await run('plot', stored('retrieved-format-1.nc'), '-o', 'old.svg');
  expect(readFileSync(join(cwd, 'old.svg'), 'utf8')).toContain('Updraft');
});

test.each(['retrieved-format-2.nc', 'retrieved-format-2.zarr'])('%s opens whole', async (name) => {
  const [row] = JSON.parse((await run('show', stored(name), '--json')).stdout);
  // The truth of the first row of test/reference/rain/wavy-truth.csv.
  expect(row).toMatchObject({
    height: 1100,
    flag: 'ok',
    sigma: expect.closeTo(0.172, 1),
    updraft: expect.closeTo(-0.795, 1),
  });
  await run('plot', stored(name), '-o', 'gate.svg');
  expect(readFileSync(join(cwd, 'gate.svg'), 'utf8')).toMatch(/94 GHz[^]*Size distribution/);
});

describe('an unfinished retrieval', () => {
  let fresh;
  beforeAll(async () => (fresh = (await run(...COMMAND, '--json')).stdout));

  /** Gives what the command said. */
  async function expectFreshRows(output) {
    const { stderr } = await run(...COMMAND, '-o', output);
    expect(readFileSync(join(cwd, output), 'utf8')).toBe(fresh);
    expect(existsSync(join(cwd, `${output}.partial`))).toBe(false);
    return stderr;
  }

  test.each([
    ['unfinished-1.bin', 'rows.bin'],
    ['unfinished-numerics-2.bin', 'rows.bin'],
    ['unfinished-2', ''],
    ['unfinished-numerics-3', ''],
  ])('%s has earlier numerics, and is fitted again with a notice', async (name, place) => {
    cpSync(stored(name), join(cwd, `${name}.json.partial`, place), { recursive: true });
    expect(await expectFreshRows(`${name}.json`)).toMatch(/other numerics, so it is computed again/);
  });

  test('of these numerics resumes (if not, raise the numerics of retrievals)', async () => {
    cpSync(stored('unfinished-numerics-4'), join(cwd, 'blocks.json.partial'), { recursive: true });
    expect(await expectFreshRows('blocks.json')).toMatch(
      /^Resuming: 1 of 1 spectrum already done\n(?!.*again)/,
    );
  });
});
