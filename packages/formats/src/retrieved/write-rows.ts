// The rows of a retrieval or a comparison, as NetCDF, CSV or JSON.
import { renameSync, rmSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { temporaryPath, writeAtomically } from '../files/atomic-file.ts';
import { prepareOutput, refuseToOverwrite } from '../files/output-path.ts';
import { type Cell, type Column, csvLines, jsonLines } from '../rows.ts';
import { flagText, placeColumnsOf } from './cells.ts';
import type { Retrieved } from './retrieved.ts';
import { writeRetrieved } from './write-retrieved.ts';

export function prepareRowsFile(output: string, inputs: readonly string[]): void {
  refuseToOverwrite(output, inputs);
  prepareOutput(output, ['.nc', '.csv', '.json']);
}

export type Rows = [columns: readonly Column[], rows: Iterable<readonly Cell[]>];

export function asRows(retrieved: Retrieved): Rows {
  const places = placeColumnsOf(retrieved);
  function* rows(): Generator<Cell[]> {
    for (let index = 0; index < retrieved.times.length; index++) {
      const row = retrieved.rowAt(index);
      yield [...places.map(({ cellOf }) => cellOf(row)), flagText(row.flags), ...row.values];
    }
  }
  return [[...places, { name: 'flag' }, ...retrieved.quantities], rows()];
}

/** The file appears whole or not at all. A CSV or JSON file has the `rows`. */
export async function writeRowsFile(
  output: string,
  retrieved: Retrieved,
  rows: Rows = asRows(retrieved),
): Promise<void> {
  const extension = extname(output).toLowerCase();
  if (extension !== '.nc') {
    const lines = extension === '.csv' ? csvLines : jsonLines;
    return writeAtomically(dirname(output), basename(output), lines(...rows));
  }
  const temporary = temporaryPath(dirname(output));
  try {
    await writeRetrieved(temporary, retrieved);
    renameSync(temporary, output);
  } finally {
    rmSync(temporary, { force: true });
  }
}
