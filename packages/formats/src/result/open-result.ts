import { existsSync, realpathSync, statSync } from 'node:fs';
import type { Dataset, File, Group } from 'h5wasm/node';
import {
  InputError,
  applicableNames,
  firstPoint,
  moveTo,
  type Sweep,
  sweepDocument,
  restoreSweep,
  SPECTRUM,
  type SweepInputs,
  type Variable,
  variablesOf,
} from '@dropspec/sweep';
import { loadHdf5, withTimeout } from '../netcdf/hdf5.ts';
import { firstBytes } from '../text/bytes.ts';
import {
  altered,
  attribute,
  dimensionNames,
  readCoordinate,
  readVelocity,
  settingsByCoordinates,
} from './coordinates.ts';
import { ATTRIBUTE, INPUTS, RESULT_FORMAT, VELOCITY } from './layout.ts';
import { product } from '../netcdf/stored.ts';
import { type Page, pageAt, pageShape } from './pages.ts';
import type { Result, Selected } from './result.ts';
import { selectedRows, selectIndices, type Where } from './selection.ts';

type Values = Float32Array | Float64Array;

function readInputs(file: File): SweepInputs {
  const group = file.get(INPUTS.group) as Group | null;
  const dataset = (name: string): Dataset | undefined => (group?.get(name) as Dataset | null) ?? undefined;
  const [updraft, lower, upper, times, concentrations] = [
    INPUTS.updraft,
    INPUTS.lower,
    INPUTS.upper,
    INPUTS.times,
    INPUTS.concentrations,
  ].map((name) => dataset(name)?.value as Float64Array | undefined);
  const samplingRate = Number(group?.attrs[INPUTS.samplingRate]?.value);
  return {
    wind: updraft && { samplingRate, updraft },
    dsd: lower && upper && concentrations && { lower, upper, times, concentrations },
  };
}

/** Reads a variable's rows, and keeps the page that the last one came from. */
function rowReader(dataset: Dataset, rowLength: number): (row: number) => Values {
  const shape = dataset.shape ?? [];
  const page = pageShape(shape, dataset.metadata.size);
  let held: (Page & { values: Values }) | undefined;
  return (row) => {
    const position = row * rowLength;
    if (!Number.isInteger(row) || row < 0 || position >= product(shape))
      throw new RangeError(`There is no row ${row}`);
    if (!held || position < held.first || position >= held.first + held.count) {
      const next = pageAt(shape, page, position);
      const values =
        shape.length > 0 ? (dataset.slice(next.ranges) as Values) : Float64Array.of(Number(dataset.value));
      held = { ...next, values };
    }
    return held.values.subarray(position - held.first, position - held.first + rowLength);
  };
}

function resultOf(path: string, file: File): Result {
  const format = Number(attribute(file, ATTRIBUTE.format));
  if (Number.isNaN(format))
    throw new InputError(`${path}: is not a dropspec result. Give a file that dropspec run wrote`);
  if (format > RESULT_FORMAT)
    throw new InputError(`${path}: has format ${format}, from a later dropspec. Upgrade to read it`);
  const document: unknown = JSON.parse(attribute(file, ATTRIBUTE.sweep) ?? '');
  const spectrum = file.get(SPECTRUM.name) as Dataset | null;
  if (!spectrum) throw altered(path, `it has no variable ${SPECTRUM.name}`);
  if (attribute(spectrum, 'units') !== SPECTRUM.unit)
    throw altered(path, `its spectrum is no longer in ${SPECTRUM.unit}`);
  const names = dimensionNames(spectrum).map(String);
  if (names.at(-1) !== VELOCITY.name)
    throw altered(path, `${VELOCITY.name} is not the last dimension of its spectrum`);
  const dimensions = names.slice(0, -1).map((name) => {
    const dimension = readCoordinate(path, file, name);
    if (dimension) return dimension;
    throw altered(path, `its dimension ${name} has no coordinate`);
  });
  const settings = settingsByCoordinates(path, file, document, dimensions);
  const velocity = readVelocity(path, file, settings);

  const isSelectedValue = (name: string): boolean =>
    name === 'time' || applicableNames(settings).some((other) => other === name);
  const readers = new Map<string, (row: number) => Values>();
  const variables = file.keys().flatMap((name): Variable[] => {
    const dataset = file.get(name) as Dataset;
    if (names.includes(name) || !('shape' in dataset) || isSelectedValue(name)) return [];
    const own = dimensionNames(dataset).join();
    const spectral = own === names.join();
    if (!spectral && own !== names.slice(0, -1).join()) return [];
    readers.set(name, rowReader(dataset, spectral ? velocity.length : 1));
    return [
      {
        name,
        about: attribute(dataset, 'long_name') ?? name,
        unit: attribute(dataset, 'units') ?? '1',
        spectral,
      },
    ];
  });
  // HDF5 lists names alphabetically, and readers expect the order in which they were written.
  const order = variablesOf(settings).map(({ name }) => name);
  variables.sort(
    (a, b) => (order.indexOf(a.name) + 1 || Infinity) - (order.indexOf(b.name) + 1 || Infinity) || 0,
  );

  function at(variable: string, row: number): Values {
    const reader = readers.get(variable);
    if (reader) return reader(row);
    throw new InputError(
      `${path}: has no variable ${variable}. It has ${variables.map(({ name }) => name).join(', ')}`,
    );
  }

  function read(variable: string, where: Where = {}): Selected {
    const kept = selectIndices(dimensions, where);
    const spectral = variables.find(({ name }) => name === variable)?.spectral;
    const rowLength = spectral ? velocity.length : 1;
    const values = new (spectral ? Float32Array : Float64Array)(
      product(kept.map(({ length }) => length)) * rowLength,
    );
    let filled = 0;
    for (const row of selectedRows(dimensions, kept)) values.set(at(variable, row), rowLength * filled++);
    const selected = dimensions.map((dimension, i) => ({
      ...dimension,
      values: kept[i].map((k) => dimension.values[k]),
    }));
    return {
      dimensions: spectral ? [...selected, { ...VELOCITY, values: Array.from(velocity) }] : selected,
      values,
    };
  }

  function sweep(): Sweep {
    const inputs = readInputs(file);
    if (
      (settings.wind_file !== undefined && !inputs.wind) ||
      (settings.dsd_file !== undefined && !inputs.dsd)
    )
      throw altered(path, `it has lost its group ${INPUTS.group}`);
    const times = readCoordinate(path, file, 'time')?.values ?? [];
    const stored = inputs.dsd?.times ?? [];
    if (times.length !== stored.length || times.some((time, i) => time !== stored[i]))
      throw altered(path, 'its times are no longer those of its size distributions');
    return restoreSweep(sweepDocument(settings), inputs);
  }

  return {
    path,
    version: attribute(file, ATTRIBUTE.version) ?? '',
    settings,
    dimensions,
    velocity,
    variables,
    read,
    rows: (where = {}) => selectedRows(dimensions, selectIndices(dimensions, where)),
    at,
    settingsAt: (row) => moveTo(firstPoint({ settings }), dimensions, row),
    sweep,
    close: () => void file.close(),
  };
}

export async function openResult(path: string): Promise<Result> {
  if (!existsSync(path)) throw new InputError(`${path}: no such file. Check the path`);
  if (!statSync(path).isFile() || firstBytes(path).toString('latin1', 0, 4) !== '\x89HDF') {
    throw new InputError(`${path}: is not a NetCDF-4 result. Give a .nc file that dropspec run wrote`);
  }
  const hdf5 = await loadHdf5();
  let file: File | undefined;
  try {
    const opened = (file = new hdf5.File(realpathSync(path), 'r'));
    return withTimeout(() => resultOf(path, opened));
  } catch (error) {
    file?.close();
    if (error instanceof InputError) throw error;
    throw new InputError(`${path}: is cut off or damaged. Copy it again, or run its sweep again`, {
      cause: error,
    });
  }
}
