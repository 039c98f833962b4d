import { closeSync, openSync, writeFileSync } from 'node:fs';
import { indicesAt, type Plan, pointAt, type Slab, velocitiesOf, VELOCITY } from '@dropspec/sweep';
import { type Cell, csvLines } from '../rows.ts';
import { coordinatesOf, dimensionColumns, dimensionsOf, spectrumRows } from './spectrum-rows.ts';

/** About the most that a cell takes, with its comma. */
const CELL_BYTES = 14;

export function csvBytesOf(plan: Plan): number {
  const { rows, bins, variables } = plan;
  const columns =
    dimensionColumns(dimensionsOf(plan)).length + 1 + variables.filter(({ spectral }) => spectral).length;
  return rows * bins * columns * CELL_BYTES;
}

function* rowsOf(plan: Plan, slabs: Iterable<Slab>): Generator<Cell[]> {
  const { bins, axes, sweep } = plan;
  const dimensions = dimensionsOf(plan);
  let row = 0;
  for (const slab of slabs) {
    const spectral = slab.values.filter((_, i) => plan.variables[i].spectral);
    for (let at = 0; at < slab.rows; at++, row++) {
      const spectra = spectral.map((values) => values.subarray(at * bins, (at + 1) * bins));
      const velocities = velocitiesOf(pointAt(sweep.settings, axes, indicesAt(axes, row)));
      yield* spectrumRows(coordinatesOf(dimensions, row), velocities, spectra);
    }
  }
}

/** Streams the spectra into a CSV file with a line for each bin. */
export function writeCsv(path: string, plan: Plan, slabs: Iterable<Slab>): void {
  const columns = [
    ...dimensionColumns(dimensionsOf(plan)),
    VELOCITY,
    ...plan.variables.filter(({ spectral }) => spectral),
  ];
  const file = openSync(path, 'w');
  try {
    let text = '';
    for (const line of csvLines(columns, rowsOf(plan, slabs))) {
      text += line;
      if (text.length < 65_536) continue;
      writeFileSync(file, text);
      text = '';
    }
    writeFileSync(file, text);
  } finally {
    closeSync(file);
  }
}
