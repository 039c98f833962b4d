// A retrieval's rows as the writers take them. docs/retrieval.md describes the format.
import { type Cell, product, type Table } from '@dropspec/datasets';
import { type Described, fileAttributes } from '../result/attributes.ts';
import { ATTRIBUTE } from '../result/layout.ts';
import type { ArrayLayout, Contents, Dataset, List, Numbers } from '../writing/dataset.ts';
import { gridLayout, type Layout, listLayout, numbered, PLACES } from '../writing/row-layout.ts';
import { flagText, placeColumnsOf } from './cells.ts';
import {
  CONCENTRATION,
  DIAMETER,
  FITS,
  FORMAT_ATTRIBUTE,
  NO_ROW,
  OF_BIN,
  OF_RADAR,
  RETRIEVED_FORMAT,
} from './layout.ts';
import type { Retrieved, RetrievedRow } from './retrieved.ts';

/** Of the widest variable, in each piece that goes to a writer. */
const VALUES_AT_ONCE = 100_000;
/** Rows lie on a grid of time and height if they fill a quarter of it. */
const SPARSEST_GRID = 4;

function layoutOf({ times, heights, labels }: Retrieved): Layout {
  const places = [
    { ...PLACES.time, values: times },
    { ...PLACES.height, values: heights },
  ];
  return (labels ? undefined : gridLayout(places, SPARSEST_GRID)) ?? listLayout(places, labels);
}

interface Variable extends ArrayLayout {
  /** Its values in one cell. */
  readonly width: number;
  /** Writes a row's values over those of its cell, which start as missing. */
  readonly fill: (row: RetrievedRow, values: Numbers) => void;
}

function contentsOf(retrieved: Retrieved, layout: Layout): [Contents, Variable[]] {
  const { quantities, flags, diameters, extent, attributes, stamp } = retrieved;
  const auxiliaries = layout.coordinates.map(({ name }) => name);
  const variable = (
    described: Described,
    type: Variable['type'],
    further: readonly List[],
    fill: Variable['fill'],
  ): Variable => ({
    ...described,
    type,
    dimensions: [...layout.dimensions, ...further],
    width: product(further.map(({ values }) => values.length)),
    fill,
  });
  const sizes = diameters ? [{ ...DIAMETER, values: diameters }] : [];
  const flag = { name: 'flag', about: 'reasons not to trust the values; 0 for none', flags };
  const own = [
    ...quantities.map((quantity, i) =>
      variable(quantity, Float64Array, [], (row, values) => values.fill(row.values[i])),
    ),
    ...(diameters ? CONCENTRATION : []).map((described, i) =>
      variable(described, Float32Array, sizes, (row, values) => values.set(row.concentration?.[i] ?? [])),
    ),
    {
      ...variable(flag, Int16Array, [], (row, values) =>
        values.fill(row.flags.reduce((bits, name) => bits | (1 << flags.indexOf(name)), 0)),
      ),
      // With a fill value xarray reads floats, on which masks do not work, so there is one only where it is needed.
      missing: layout.cells.includes(NO_ROW) ? NO_ROW : undefined,
    },
  ].map((one) => ({ ...one, auxiliaries }));

  const [radars, bins] = [numbered('radar', extent?.radars ?? 0), numbered('bin', extent?.bins ?? 0)];
  const fits = [
    ...OF_RADAR.map((described) =>
      variable(described, Float64Array, [radars], (row, values) =>
        row.spectra?.forEach((one, radar) => (values[radar] = one?.[described.key] ?? NaN)),
      ),
    ),
    ...OF_BIN.map((described) =>
      variable(described, Float32Array, [radars, bins], (row, values) =>
        row.spectra?.forEach((one, radar) => values.set(one?.[described.key] ?? [], radar * extent!.bins)),
      ),
    ),
  ];
  const empty = { texts: {}, integers: {}, reals: {}, coordinates: [], arrays: [] };
  const contents: Contents = {
    ...empty,
    texts: {
      ...fileAttributes(
        'Rain, turbulence and air motion retrieved from Doppler spectra',
        'updraft is positive up. NAME_sd is the standard deviation of NAME.',
      ),
      [ATTRIBUTE.id]: stamp?.id,
      ...attributes,
      quantities: quantities.map(({ name }) => name).join(' '),
    },
    integers: {
      [FORMAT_ATTRIBUTE]: RETRIEVED_FORMAT,
      ...(stamp && { [ATTRIBUTE.numerics]: stamp.numerics }),
    },
    dimensions: [...layout.dimensions, ...sizes],
    coordinates: layout.coordinates,
    variables: own,
    groups: extent ? { [FITS]: { ...empty, dimensions: [radars, bins], variables: fits } } : {},
  };
  return [contents, extent ? [...own, ...fits] : own];
}

async function* valuesOf(
  retrieved: Retrieved,
  { cells }: Layout,
  variables: Variable[],
): AsyncGenerator<Numbers[]> {
  const rows = retrieved.rowsAt(
    cells.filter((row) => row !== NO_ROW),
    true,
  );
  const cellsAtOnce = Math.ceil(VALUES_AT_ONCE / Math.max(...variables.map(({ width }) => width)));
  for (let first = 0; first < cells.length; first += cellsAtOnce) {
    const some = cells.subarray(first, first + cellsAtOnce);
    const values = variables.map(({ type, width, missing }) =>
      new type(some.length * width).fill(missing ?? NaN),
    );
    for (const [at, index] of some.entries()) {
      if (index === NO_ROW) continue;
      const row = (await rows.next()).value as RetrievedRow;
      variables.forEach(({ fill, width }, i) => fill(row, values[i].subarray(at * width, (at + 1) * width)));
    }
    yield values;
  }
}

export function retrievedTable(retrieved: Retrieved): Table {
  const places = placeColumnsOf(retrieved);
  async function* batches(): AsyncGenerator<Cell[][]> {
    for await (const row of retrieved.rowsAt(retrieved.times.keys(), false))
      yield [[...places.map(({ cellOf }) => cellOf(row)), flagText(row.flags), ...row.values]];
  }
  return { columns: [...places, { name: 'flag' }, ...retrieved.quantities], batches: batches() };
}

export function retrievedDataset(retrieved: Retrieved): Dataset {
  const layout = layoutOf(retrieved);
  const [contents, variables] = contentsOf(retrieved, layout);
  return {
    contents: () => contents,
    values: () => valuesOf(retrieved, layout, variables),
    table: () => retrievedTable(retrieved),
  };
}
