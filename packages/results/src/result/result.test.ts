import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { InputError } from '@dropspec/common';
import { Plan, readSettings, slabBytes, slabOver } from '@dropspec/sweep';
import { openResult, resultDataset, writeFile } from '@dropspec/results';
import { pageAt, pageShape, product } from '@dropspec/datasets';
import { scratchFolder } from '../../../../test/support/files.ts';

const folder = scratchFolder();
const planOf = (document) => new Plan({ settings: readSettings(document).settings, inputs: {} });

/** Slabs of uneven length, in which every value is its own position in its variable. */
function* numberedSlabs(plan, rows = plan.rows) {
  for (let first = 0, count = 1; first < rows; first += count, count = 1 + ((7 * count) % 90)) {
    count = Math.min(count, rows - first);
    const slab = slabOver(plan, count, new ArrayBuffer(slabBytes(plan, count)));
    for (const values of slab.values) values.set(values.map((_, i) => (first * values.length) / count + i));
    yield slab;
  }
}

const writeNetcdf = (path, plan, slabs) =>
  writeFile(path, 'netcdf', resultDataset(plan, { numerics: 2 }, slabs));

const TABLE = {
  model: ['convolution', 'inertial'],
  dsd: { Lambda: { from: 1, to: 8, step: 0.1 }, mu: { from: 0, to: 10, step: 1 } },
};
const table = join(folder, 'table.nc');
beforeAll(() => writeNetcdf(table, planOf(TABLE), numberedSlabs(planOf(TABLE))));

test('pages tile any array in C order', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 40 }), { maxLength: 4 }), (shape) => {
      const page = pageShape(shape, 1024);
      let position = 0;
      while (position < product(shape)) {
        const { first, count } = pageAt(shape, page, position);
        expect([first, pageAt(shape, page, first + count - 1).first, count <= 1024]).toEqual([
          position,
          position,
          true,
        ]);
        position += count;
      }
      expect(position).toBe(product(shape));
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a result of several pages has every value in its place', async () => {
  const result = await openResult(table);
  expect(result.read('spectrum').values.every((value, i) => value === i)).toBe(true);
  const { dimensions, values } = result.read('lwc', { model: 'inertial', Lambda: '1.2', mu: [3, 0] });
  expect(dimensions.map(({ name, values: kept }) => [name, kept])).toEqual([
    ['model', ['inertial']],
    ['Lambda', [1.2]],
    ['mu', [3, 0]],
  ]);
  expect([...values]).toEqual([(71 + 2) * 11 + 3, (71 + 2) * 11]);
  result.close();
});

test('a wrong selection says what there is', async () => {
  const result = await openResult(table);
  expect(() => result.read('lwc', { Lambda: 1.25 })).toThrow(
    /no Lambda = 1.25. The nearest are 1, 1.1, 1.2, 1.3/,
  );
  expect(() => result.read('lwc', { Lamda: 1 })).toThrow(/Did you mean Lambda/);
  expect(() => result.read('lcw')).toThrow(/has no variable lcw/);
  result.close();
});

test('a result that lacks rows is never finished', async () => {
  const plan = planOf(TABLE);
  await expect(
    writeNetcdf(join(folder, 'short.nc'), plan, numberedSlabs(plan, plan.rows - 1)),
  ).rejects.toThrow(/missing/);
});

test('a sweep too long for an ordinary HDF5 attribute is kept whole', async () => {
  const plan = planOf({ radar: { bins: 1 }, dsd: { Lambda: { from: 1, to: 2, count: 20_000 } } });
  await writeNetcdf(join(folder, 'long.nc'), plan, numberedSlabs(plan));
  const result = await openResult(join(folder, 'long.nc'));
  expect(result.sweep().settings).toEqual(plan.sweep.settings);
  result.close();
});

test.each([0, 3, 500, 100_000])('a result cut at %p bytes is refused', async (length) => {
  writeFileSync(join(folder, 'cut.nc'), readFileSync(table).subarray(0, length));
  await expect(openResult(join(folder, 'cut.nc'))).rejects.toThrow(InputError);
});

test('a path that is no file is refused, and is not created', async () => {
  await expect(openResult(join(folder, 'none.nc'))).rejects.toThrow(/no such file/);
  await expect(openResult(folder)).rejects.toThrow(/not a NetCDF result/);
  expect(existsSync(join(folder, 'none.nc'))).toBe(false);
});
