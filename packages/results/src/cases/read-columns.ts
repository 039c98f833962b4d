import { InputError, type Warn } from '@dropspec/common';
import { isDataset, streamTextFile, withDataset, withSeries } from '@dropspec/datasets';
import type { FileColumns } from './columns.ts';
import { readCsvColumns } from './csv.ts';
import { readNetcdfColumns } from './netcdf.ts';

function namesIn({ settings, labels, times }: FileColumns): string {
  return [...settings.keys(), ...(labels ? ['label'] : []), ...(times ? ['time'] : [])].sort().join(', ');
}

/** The rows of one file, or of several with the same columns, one file after another. */
export function readColumns(paths: readonly string[], warn: Warn): Promise<FileColumns> {
  return withSeries(paths, {}, warn, async (series) => {
    const files: FileColumns[] = [];
    await series.forEachFile(async (file) => {
      const columns = isDataset(file)
        ? await withDataset(file, (netcdf) => readNetcdfColumns(netcdf, series.summary))
        : readCsvColumns(streamTextFile(file), series);
      if (files.length > 0 && namesIn(columns) !== namesIn(files[0]))
        throw new InputError(
          `${file.path}: has ${namesIn(columns)}, and the files before it have ${namesIn(files[0])}. Give each the same columns.`,
        );
      files.push(columns);
    });
    const [first] = files;
    const joined = [...first.settings].map(
      ([name, { unit }]) =>
        [name, { unit, values: files.flatMap(({ settings }) => settings.get(name)!.values) }] as const,
    );
    return {
      settings: new Map(joined),
      labels: first.labels && files.flatMap(({ labels }) => labels!),
      times: first.times && files.flatMap(({ times }) => times!),
    };
  });
}
