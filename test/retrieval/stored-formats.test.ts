// What users stored with a release must open in all later ones. Fixtures are added, and never made again.
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { crc32 } from 'node:zlib';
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

  test('of format 1 with earlier numerics is fitted again, with a notice', async () => {
    cpSync(stored('unfinished-1.bin'), join(cwd, 'earlier.json.partial/rows.bin'));
    expect(await expectFreshRows('earlier.json')).toMatch(/other numerics/);
  });

  test('of format 1 resumes', async () => {
    cpSync(stored('unfinished-numerics-2.bin'), join(cwd, 'journal.json.partial/rows.bin'));
    expect(await expectFreshRows('journal.json')).toMatch(/Resuming: 1 of 1/);
  });

  test("of format 1 with another spectrum's row, as two runs at once could leave it, is not believed", async () => {
    const bytes = readFileSync(stored('unfinished-numerics-2.bin'));
    const start = bytes.indexOf('\n') + 1;
    const [row] = deserialize(bytes.subarray(start + 8));
    const batch = serialize([{ ...row, values: row.values.map((value) => 2 * value) }]);
    const prefix = new Uint8Array(Uint32Array.of(batch.length, crc32(batch)).buffer);
    mkdirSync(join(cwd, 'mixed.json.partial'));
    writeFileSync(
      join(cwd, 'mixed.json.partial/rows.bin'),
      Buffer.concat([bytes.subarray(0, start), prefix, batch]),
    );
    expect(await expectFreshRows('mixed.json')).toMatch(/1 ok/);
  });

  test('of format 2 resumes (if not, raise the numerics of retrievals)', async () => {
    cpSync(stored('unfinished-2'), join(cwd, 'blocks.json.partial'), { recursive: true });
    expect(await expectFreshRows('blocks.json')).toMatch(
      /^Resuming: 1 of 1 spectrum already done\n(?!.*again)/,
    );
  });
});
