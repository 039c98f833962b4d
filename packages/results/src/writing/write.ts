import { createWriteStream } from 'node:fs';
import { extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { CSV, JSON_ARRAY, textOf } from '@dropspec/datasets';
import type { Dataset } from './dataset.ts';
import { writeNetcdf } from './netcdf.ts';

export type Format = 'netcdf' | 'zarr' | 'csv' | 'json';

export function formatOf(output: string): Format {
  const ending = extname(output).toLowerCase();
  return (['zarr', 'csv', 'json'] as const).find((format) => ending === `.${format}`) ?? 'netcdf';
}

/** Streams a dataset into a new local file. */
export async function writeFile(
  path: string,
  format: Exclude<Format, 'zarr'>,
  dataset: Dataset,
  signal?: AbortSignal,
): Promise<void> {
  if (format === 'netcdf') return writeNetcdf(path, dataset);
  await pipeline(textOf(format === 'csv' ? CSV : JSON_ARRAY, dataset.table()), createWriteStream(path), {
    signal,
  });
}
