import { cpSync, mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import fc from 'fast-check';
import { ROOT, scratchFolder } from '../../../../test/support/files.ts';
import { readCfTimes } from '../cf/cf-times.ts';
import { withDataset } from '../cf/dataset.ts';
import { withPlainFile } from '../text/bytes.ts';
import { filesNamedBy } from '../text/series.ts';

const STORE = join(ROOT, 'packages/datasets/src/zarr/fixtures/version-3.zarr');
const GRIDS = ['usual', 'filled', 'sparse', 'sharded', 'transposed', 'bits', 'blosclz', 'delta'];
const valueAt = (y, x) => (y === 11 ? NaN : (64 * y + x) % 50);
const open = (path, use) => withPlainFile(path, (file) => withDataset(file, use));

function copyOfStore(path = join(scratchFolder(), 'copy')) {
  cpSync(STORE, path, { recursive: true });
  return path;
}

function unconsolidated() {
  const path = copyOfStore();
  const top = readFileSync(join(path, 'zarr.json'), 'utf8');
  writeFileSync(join(path, 'zarr.json'), top.replace('consolidated_metadata', 'unused'));
  return path;
}

describe.each([
  ['consolidated', () => STORE],
  ['not consolidated', unconsolidated],
])('Zarr 3, %s', (_, store) => {
  test('gives any box of an array, in any order of reading', () =>
    open(store(), (file) => {
      const span = (length) =>
        fc.tuple(fc.nat(length), fc.nat(length)).map((ends) => ends.sort((a, b) => a - b));
      const check = (name, y, x) => {
        const expected = [];
        for (let row = y[0]; row < y[1]; row++)
          for (let i = x[0]; i < x[1]; i++) expected.push(valueAt(row, i));
        expect([...file.require(name).read({ ranges: { y, x } })]).toEqual(expected);
      };
      fc.assert(fc.property(fc.constantFrom(...GRIDS), span(12), span(64), check), { seed: 1 });
      for (const name of [...GRIDS, ...GRIDS]) check(name, [0, 12], [0, 64]);
    }));

  test('gives texts, truth values and times, and names a codec that it lacks', () =>
    open(store(), (file) => {
      for (const name of ['fixed', 'ragged']) expect(file.require(name).texts()).toEqual(['Jülich', 'b']);
      expect([...file.require('flags').read()]).toEqual([1, 0]);
      expect([...readCfTimes(file.require('time'))]).toEqual([Date.UTC(2024, 2, 14, 12) / 1000]);
      expect(() => file.require('lzma').read()).toThrow(
        /lzma is encoded with the Zarr codec lzma, which dropspec cannot read/,
      );
    }));
});

test.each(GRIDS)('a chunk of %s that is cut off is named', (name) => {
  const path = copyOfStore();
  const chunk = join(path, name, 'c/0/0');
  truncateSync(chunk, readFileSync(chunk).length - 9);
  return open(path, (file) =>
    expect(() => file.require(name).read()).toThrow(`${chunk}: is cut off or damaged`),
  );
});

test('a folder or a glob names each store once, and nothing within it', async () => {
  const folder = scratchFolder({ 'a.csv': '' });
  mkdirSync(join(folder, 'days'));
  for (const name of ['days/1.zarr', 'days/2']) copyOfStore(join(folder, name));
  const named = async (pattern) =>
    (await filesNamedBy(join(folder, pattern))).map((path) => relative(folder, path));
  expect(await named('.')).toEqual(['a.csv', 'days/1.zarr', 'days/2']);
  expect(await named('days/*')).toEqual(['days/1.zarr', 'days/2']);
  expect(await named('**/*.zarr')).toEqual(['days/1.zarr']);
});
