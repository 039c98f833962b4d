import { closeSync, openSync, writeFileSync } from 'node:fs';
import { type Plan, type Slab, velocitiesOf } from '@dropspec/sweep';
import { type Cell, csvLines } from '../rows.ts';
import { VELOCITY } from './layout.ts';
import { coordinatesOf, dimensionColumns, spectrumRows } from './spectrum-rows.ts';

/** About the most that a cell takes, with its comma. */
const CELL_BYTES = 14;

export function csvBytesOf({ rows, axes, variables, sweep }: Plan): number {
  const columns = axes.length + 1 + variables.filter(({ spectral }) => spectral).length;
  return rows * sweep.settings.bins * columns * CELL_BYTES;
}

function* rowsOf(plan: Plan, slabs: Iterable<Slab>): Generator<Cell[]> {
  const velocities = velocitiesOf(plan.sweep.settings);
  const bins = velocities.length;
  let row = 0;
  for (const slab of slabs) {
    const spectral = slab.values.filter((_, i) => plan.variables[i].spectral);
    for (let at = 0; at < slab.rows; at++) {
      const spectra = spectral.map((values) => values.subarray(at * bins, (at + 1) * bins));
      yield* spectrumRows(coordinatesOf(plan.axes, row++), velocities, spectra);
    }
  }
}

/** Streams the spectra into a CSV file with a line for each bin. */
export function writeCsv(path: string, plan: Plan, slabs: Iterable<Slab>): void {
  const columns = [
    ...dimensionColumns(plan.axes),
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
