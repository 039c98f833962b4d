// Retrieved values as NetCDF-4. docs/retrieval.md describes the format.
import type { Dataset, Group } from 'h5wasm/node';
import { TIME_UNIT } from '@dropspec/sweep';
import type { ObservedSpectrum } from '../observations/observations.ts';
import {
  addDimension,
  addVariable,
  createNetcdf,
  describe,
  type Described,
  describeFile,
  setText,
} from '../result/netcdf-parts.ts';

const RETRIEVED_FORMAT = 1;
const NO_FLAG = -1;

const PLACES = [
  { name: 'time', about: 'time', unit: TIME_UNIT },
  { name: 'height', about: 'height above the radar', unit: 'm' },
] as const;

export interface RetrievedRow extends Pick<ObservedSpectrum, 'time' | 'height' | 'label'> {
  /** One for each quantity. NaN is missing. */
  readonly values: readonly number[];
  readonly flags: readonly string[];
}

export interface Retrieved {
  readonly quantities: readonly Described[];
  /** All flags, in the order of their bits. */
  readonly flags: readonly string[];
  readonly rows: readonly RetrievedRow[];
  /** What the rows were made from. */
  readonly attributes: Readonly<Record<string, string>>;
}

interface Layout {
  readonly dimensions: readonly Dataset[];
  /** In C order. */
  readonly cells: readonly (RetrievedRow | undefined)[];
  /** The names of coordinates that are not dimensions. */
  readonly coordinates: readonly string[];
}

/** Time × height, if those tell the rows apart and fill a fair share of their grid. */
function gridLayout(file: Group, rows: readonly RetrievedRow[]): Layout | undefined {
  const places = PLACES.filter(({ name }) => rows.every((row) => row[name] !== undefined));
  const axes = places.map(({ name }) => Float64Array.from(new Set(rows.map((row) => row[name]!))).sort());
  const size = axes.reduce((product, { length }) => product * length, 1);
  if (places.length === 0 || size > 4 * rows.length || rows.some(({ label }) => label)) return undefined;
  const indices = axes.map((values) => new Map(Array.from(values, (value, i) => [value, i])));
  const cells = Array.from<RetrievedRow | undefined>({ length: size });
  for (const row of rows) {
    const cell = places.reduce((at, { name }, k) => at * axes[k].length + indices[k].get(row[name]!)!, 0);
    if (cells[cell]) return undefined;
    cells[cell] = row;
  }
  return { dimensions: places.map((place, k) => addDimension(file, place, axes[k])), cells, coordinates: [] };
}

function listLayout(file: Group, rows: readonly RetrievedRow[]): Layout {
  const record = addDimension(file, { name: 'record', about: 'place among the spectra that were read' }, [
    ...rows.keys(),
  ]);
  const coordinates: string[] = [];
  for (const place of PLACES.filter(({ name }) => rows.some((row) => row[name] !== undefined))) {
    addVariable(file, place, [record]).append(Float64Array.from(rows, (row) => row[place.name] ?? NaN));
    coordinates.push(place.name);
  }
  if (rows.some(({ label }) => label)) {
    const data = rows.map(({ label = '' }) => label);
    const labels = file.create_dataset({ name: 'label', data, shape: [rows.length], track_order: true });
    describe(labels, { name: 'label', about: 'what else tells the spectrum from the others' });
    labels.attach_scale(0, record.path);
    coordinates.push('label');
  }
  return { dimensions: [record], cells: rows, coordinates };
}

function addFlags(file: Group, flags: readonly string[], { dimensions, cells }: Layout): void {
  const maskOf = (flag: string): number => 1 << flags.indexOf(flag);
  const dataset = file.create_dataset({
    name: 'flag',
    data: Int16Array.from(
      cells,
      (row) => row?.flags.reduce((bits, flag) => bits | maskOf(flag), 0) ?? NO_FLAG,
    ),
    shape: dimensions.map(({ shape }) => shape?.[0] ?? 0),
    track_order: true,
  });
  setText(dataset, {
    long_name: 'reasons not to trust the values; 0 for none',
    flag_meanings: flags.join(' '),
  });
  dataset.create_attribute('flag_masks', Int16Array.from(flags, maskOf));
  // With a fill value xarray reads floats, on which masks do not work, so there is one only where it is needed.
  if (cells.includes(undefined)) dataset.create_attribute('_FillValue', Int16Array.of(NO_FLAG));
  dimensions.forEach((dimension, i) => dataset.attach_scale(i, dimension.path));
}

export function writeRetrieved(
  path: string,
  { quantities, flags, rows, attributes }: Retrieved,
): Promise<void> {
  return createNetcdf(path, (file) => {
    describeFile(
      file,
      'Rain, turbulence and air motion retrieved from Doppler spectra',
      'updraft is positive up. NAME_sd is the standard deviation of NAME.',
    );
    file.create_attribute('dropspec_retrieval_format_version', RETRIEVED_FORMAT, [], '<i');
    setText(file, attributes);
    const layout = gridLayout(file, rows) ?? listLayout(file, rows);
    quantities.forEach((quantity, i) => {
      const values = Float64Array.from(layout.cells, (row) => row?.values[i] ?? NaN);
      addVariable(file, quantity, layout.dimensions).append(values);
    });
    addFlags(file, flags, layout);
    for (const name of [...quantities.map((quantity) => quantity.name), 'flag'])
      setText(file.get(name) as Dataset, { coordinates: layout.coordinates.join(' ') });
  });
}
