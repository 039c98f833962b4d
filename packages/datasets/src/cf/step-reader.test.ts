import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { scratchFolder } from '../../../../test/support/files.ts';
import { withDataset } from './dataset.ts';
import { stepReader } from './step-reader.ts';

test('steps are read across what is held, and a damaged one costs only itself', async () => {
  const [store, gates] = [
    scratchFolder({ '.zgroup': '{"zarr_format":2}', '.zattrs': '{"title":"echoes"}' }),
    600_000,
  ];
  mkdirSync(join(store, 'echo'));
  const put = (name, content) => writeFileSync(join(store, 'echo', name), content);
  const layout = { shape: [gates, 5], chunks: [gates, 1], dtype: '|u1', order: 'C', fill_value: null };
  put('.zarray', JSON.stringify({ zarr_format: 2, ...layout, compressor: { id: 'zlib' }, filters: null }));
  put('.zattrs', '{"_ARRAY_DIMENSIONS":["gate","time"]}');
  for (const time of [0, 2, 3, 4])
    put(`0.${time}`, deflateSync(new Uint8Array(gates).fill(time).fill(9, -1)));
  put('0.1', 'damaged');

  await withDataset({ path: store, location: store, isZarr: true }, (file) => {
    const stepAt = stepReader(file.require('echo'), ['time', 'gate']);
    for (const time of [0, 2, 3, 4]) {
      const values = stepAt(time);
      expect([values.length, values[0], values.at(-1)]).toEqual([gates, time, 9]);
    }
    expect(() => stepAt(1)).toThrow(/echo/);
  });
});
