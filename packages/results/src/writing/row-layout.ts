// Where the rows of observed spectra lie in a file: on a grid of their places, or in a list.
import { product } from '@dropspec/datasets';
import { TIME_UNIT } from '@dropspec/sweep';
import type { Described } from '../result/attributes.ts';
import { NO_ROW } from '../retrieved/layout.ts';
import type { GroupContents, List } from './dataset.ts';

export const PLACES: Readonly<Record<'time' | 'height', Described>> = {
  time: { name: 'time', about: 'time', unit: TIME_UNIT },
  height: { name: 'height', about: 'height above the radar', unit: 'm' },
};

/** It has a value for each row, or NaN. */
export type Place = Described & { readonly values: Float64Array };

export interface Layout extends Pick<GroupContents, 'dimensions' | 'coordinates'> {
  /** The row in each cell, in C order. */
  readonly cells: Int32Array;
}

/** If the places that all rows have tell them apart, and their grid has at most `sparsest` cells for each row. */
export function gridLayout(all: readonly Place[], sparsest: number): Layout | undefined {
  const { length: rows } = all[0].values;
  const places = all.filter(({ values }) => !values.some(Number.isNaN));
  const axes = places.map(({ values }) => Float64Array.from(new Set(values)).sort());
  const size = product(axes.map(({ length }) => length));
  if (places.length === 0 || size > sparsest * rows) return undefined;
  const indices = axes.map((values) => new Map(Array.from(values, (value, i) => [value, i])));
  const cells = new Int32Array(size).fill(NO_ROW);
  for (let row = 0; row < rows; row++) {
    const cell = places.reduce((at, { values }, k) => at * axes[k].length + indices[k].get(values[row])!, 0);
    if (cells[cell] !== NO_ROW) return undefined;
    cells[cell] = row;
  }
  return { dimensions: places.map((place, k) => ({ ...place, values: axes[k] })), coordinates: [], cells };
}

export function listLayout(places: readonly Place[], labels?: readonly string[]): Layout {
  const cells = new Int32Array(places[0].values.length).map((_, row) => row);
  const along = { name: 'record', about: 'place among the spectra that were read', values: cells };
  const coordinates = [
    ...places.filter(({ values }) => values.some(Number.isFinite)),
    ...(labels
      ? [{ name: 'label', about: 'what else tells the spectrum from the others', values: labels }]
      : []),
  ];
  return { dimensions: [along], coordinates: coordinates.map((one) => ({ ...one, along })), cells };
}

export function numbered(name: string, length: number): List {
  return { name, about: `number of the ${name}`, values: Array.from({ length }, (_, i) => i) };
}
