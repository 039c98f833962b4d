// A sweep's rows as the writers take them. As a table, they have a line for each bin.
import {
  fieldCoordinatesOf,
  indicesAt,
  Plan,
  pointAt,
  profileOf,
  type Slab,
  slabBytes,
  slabOver,
  slabRows,
  velocitiesOf,
  VELOCITY,
} from '@dropspec/sweep';
import type { Cell, Column, Stream } from '@dropspec/datasets';
import type { Dataset } from '../writing/dataset.ts';
import type { Stamp } from './attributes.ts';
import { contentsOf } from './contents.ts';
import type { Result } from './result.ts';
import { coordinatesOf, dimensionColumns, dimensionsOf, spectrumRows } from './spectrum-rows.ts';

/** About the most that a cell takes, with its comma. */
const CELL_BYTES = 14;

function columnsOf(plan: Plan): Column[] {
  return [
    ...dimensionColumns(dimensionsOf(plan)),
    ...fieldCoordinatesOf(plan.sweep.settings),
    VELOCITY,
    ...plan.variables.filter(({ spectral }) => spectral),
  ];
}

export function csvBytesOf(plan: Plan): number {
  return plan.rows * plan.bins * columnsOf(plan).length * CELL_BYTES;
}

async function* linesOf(plan: Plan, slabs: Stream<Slab>): AsyncGenerator<Iterable<Cell[]>> {
  const { bins, axes, sweep } = plan;
  const dimensions = dimensionsOf(plan);
  const fields = fieldCoordinatesOf(sweep.settings);
  const gates = profileOf(sweep.settings)?.length ?? 1;
  let row = 0;
  for await (const slab of slabs) {
    const spectral = slab.values.filter((_, i) => plan.variables[i].spectral);
    for (let at = 0; at < slab.rows; at++, row++) {
      const spectra = spectral.map((values) => values.subarray(at * bins, (at + 1) * bins));
      const point = pointAt(sweep.settings, axes, indicesAt(axes, row));
      const atGate = fields.map(({ values }) => values[point.time_index! * gates + point.gate!]);
      yield spectrumRows([...coordinatesOf(dimensions, row), ...atGate], velocitiesOf(point), spectra);
    }
  }
}

/** `slabs` has every row of the plan, in order. */
export function resultDataset(plan: Plan, stamp: Stamp, slabs: Stream<Slab>): Dataset {
  return {
    contents: () => contentsOf(plan, stamp),
    async *values() {
      for await (const { values } of slabs) yield values;
    },
    table: () => ({ columns: columnsOf(plan), batches: linesOf(plan, slabs) }),
  };
}

/** A result as dropspec wrote it, to be written in another format. */
export function datasetOfResult(result: Result, stamp: Stamp): Dataset {
  const plan = new Plan(result.sweep());
  function* slabs(): Generator<Slab> {
    const rowsPerSlab = Math.min(plan.rows, slabRows(plan));
    const buffer = new ArrayBuffer(slabBytes(plan, rowsPerSlab));
    for (let first = 0; first < plan.rows; first += rowsPerSlab) {
      const slab = slabOver(plan, Math.min(rowsPerSlab, plan.rows - first), buffer);
      plan.variables.forEach(({ name, spectral }, i) => {
        for (let at = 0; at < slab.rows; at++)
          slab.values[i].set(result.at(name, first + at), spectral ? at * plan.bins : at);
      });
      yield slab;
    }
  }
  return resultDataset(plan, stamp, slabs());
}
