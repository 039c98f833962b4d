// Retrieved values as NetCDF-4, streamed row by row.
import type { Dataset, Group } from 'h5wasm/node';
import { TIME_UNIT } from '@dropspec/sweep';
import { type Described, fileAttributes } from '../result/attributes.ts';
import { addCoordinate, addDimension, addVariable, createNetcdf, setText } from '../result/netcdf-parts.ts';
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

const PLACES = [
  { key: 'times', name: 'time', about: 'time', unit: TIME_UNIT },
  { key: 'heights', name: 'height', about: 'height above the radar', unit: 'm' },
] as const;

interface Layout {
  readonly dimensions: readonly Dataset[];
  /** The row in each cell, in C order. */
  readonly cells: Int32Array;
  /** The names of coordinates that are not dimensions. */
  readonly auxiliaries: readonly string[];
}

/** Time × height, if those tell the rows apart and fill a fair share of their grid. */
function gridLayout(file: Group, retrieved: Retrieved): Layout | undefined {
  const { length: rows } = retrieved.times;
  const places = PLACES.filter(({ key }) => !retrieved[key].some(Number.isNaN));
  const axes = places.map(({ key }) => Float64Array.from(new Set(retrieved[key])).sort());
  const size = axes.reduce((product, { length }) => product * length, 1);
  if (places.length === 0 || size > 4 * rows || retrieved.hasLabels) return undefined;
  const indices = axes.map((values) => new Map(Array.from(values, (value, i) => [value, i])));
  const cells = new Int32Array(size).fill(NO_ROW);
  for (let row = 0; row < rows; row++) {
    const cell = places.reduce(
      (at, { key }, k) => at * axes[k].length + indices[k].get(retrieved[key][row])!,
      0,
    );
    if (cells[cell] !== NO_ROW) return undefined;
    cells[cell] = row;
  }
  return { dimensions: places.map((place, k) => addDimension(file, place, axes[k])), cells, auxiliaries: [] };
}

function listLayout(file: Group, retrieved: Retrieved): Layout {
  const cells = new Int32Array(retrieved.times.length).map((_, row) => row);
  const record = addDimension(
    file,
    { name: 'record', about: 'place among the spectra that were read' },
    cells,
  );
  const places = PLACES.filter(({ key }) => retrieved[key].some(Number.isFinite));
  for (const place of places) addVariable(file, place, [record]).append(retrieved[place.key]);
  if (!retrieved.hasLabels)
    return { dimensions: [record], cells, auxiliaries: places.map(({ name }) => name) };
  const labels = Array.from(cells, (row) => retrieved.rowAt(row).label ?? '');
  addCoordinate(
    file,
    { name: 'label', about: 'what else tells the spectrum from the others', values: labels },
    record,
  );
  return { dimensions: [record], cells, auxiliaries: [...places.map(({ name }) => name), 'label'] };
}

function addFlags(
  file: Group,
  flags: readonly string[],
  masks: Int16Array,
  { dimensions, auxiliaries }: Layout,
): void {
  const shape = dimensions.map((dimension) => dimension.shape?.[0] ?? 0);
  const dataset = file.create_dataset({ name: 'flag', data: masks, shape, track_order: true });
  setText(dataset, {
    long_name: 'reasons not to trust the values; 0 for none',
    flag_meanings: flags.join(' '),
    coordinates: auxiliaries.join(' '),
  });
  dataset.create_attribute(
    'flag_masks',
    Int16Array.from(flags, (_, bit) => 1 << bit),
  );
  // With a fill value xarray reads floats, on which masks do not work, so there is one only where it is needed.
  if (masks.includes(NO_ROW)) dataset.create_attribute('_FillValue', Int16Array.of(NO_ROW));
  dimensions.forEach((dimension, i) => dataset.attach_scale(i, dimension.path));
}

/** Takes each cell's row in turn. */
type Column = (row: RetrievedRow | undefined) => void;

function columnsOf(
  file: Group,
  { quantities, diameters, extent }: Retrieved,
  { dimensions, auxiliaries }: Layout,
): Column[] {
  /** A variable with further dimensions. `fill` writes into a cell's values, which start as missing. */
  function column(
    group: Group,
    described: Described,
    further: readonly Dataset[],
    fill: (row: RetrievedRow, values: Float64Array) => void,
  ): Column {
    const isLarge = further.length > 0 && !OF_RADAR.some(({ name }) => name === described.name);
    const variable = addVariable(
      group,
      { ...described, auxiliaries: group === file ? auxiliaries : [] },
      [...dimensions, ...further],
      isLarge ? Float32Array : Float64Array,
    );
    const values = new Float64Array(further.reduce((size, { shape }) => size * shape![0], 1));
    return (row) => {
      values.fill(NaN);
      if (row) fill(row, values);
      variable.append(values);
    };
  }
  const columns = quantities.map((quantity, i) =>
    column(file, quantity, [], (row, values) => values.fill(row.values[i])),
  );
  if (diameters) {
    const sizes = addDimension(file, DIAMETER, diameters);
    columns.push(
      ...CONCENTRATION.map((described, i) =>
        column(file, described, [sizes], (row, values) => values.set(row.concentration?.[i] ?? [])),
      ),
    );
  }
  if (!extent) return columns;
  const group = file.create_group(FITS, true);
  const [radars, bins] = [['radar', extent.radars] as const, ['bin', extent.bins] as const].map(
    ([name, length]) =>
      addDimension(
        group,
        { name, about: `number of the ${name}` },
        Array.from({ length }, (_, i) => i),
      ),
  );
  return [
    ...columns,
    ...OF_RADAR.map((described) =>
      column(group, described, [radars], (row, values) =>
        row.spectra?.forEach((one, radar) => (values[radar] = one?.[described.key] ?? NaN)),
      ),
    ),
    ...OF_BIN.map((described) =>
      column(group, described, [radars, bins], (row, values) =>
        row.spectra?.forEach((one, radar) => values.set(one?.[described.key] ?? [], radar * extent.bins)),
      ),
    ),
  ];
}

export function writeRetrieved(path: string, retrieved: Retrieved): Promise<void> {
  const { flags, attributes } = retrieved;
  return createNetcdf(path, (file) => {
    setText(
      file,
      fileAttributes(
        'Rain, turbulence and air motion retrieved from Doppler spectra',
        'updraft is positive up. NAME_sd is the standard deviation of NAME.',
      ),
    );
    file.create_attribute(FORMAT_ATTRIBUTE, RETRIEVED_FORMAT, [], '<i');
    setText(file, { ...attributes, quantities: retrieved.quantities.map(({ name }) => name).join(' ') });
    const layout = gridLayout(file, retrieved) ?? listLayout(file, retrieved);
    const columns = columnsOf(file, retrieved, layout);
    const masks = new Int16Array(layout.cells.length);
    layout.cells.forEach((index, cell) => {
      const row = index === NO_ROW ? undefined : retrieved.rowAt(index);
      for (const take of columns) take(row);
      masks[cell] = row?.flags.reduce((bits, flag) => bits | (1 << flags.indexOf(flag)), 0) ?? NO_ROW;
    });
    addFlags(file, flags, masks, layout);
  });
}
