import { InputError } from '@dropspec/common';
import {
  applicableNames,
  axesOf,
  BIN,
  fieldCoordinatesOf,
  hasSeveralGrids,
  indicesAt,
  mostBins,
  type Point,
  pointAt,
  restoreSweep,
  settingNamed,
  SPECTRUM,
  type Sweep,
  sweepDocument,
  type SweepInputs,
  type Variable,
  variablesOf,
  velocitiesOf,
  VELOCITY,
} from '@dropspec/sweep';
import {
  type CfDataset,
  conversion,
  ForeignFileError,
  type OpenDataset,
  product,
  type Values,
} from '@dropspec/datasets';
import { altered, readCoordinate } from './coordinates.ts';
import { withStored } from './open-stored.ts';
import { ATTRIBUTE, INPUTS, RESULT_FORMAT } from './layout.ts';
import { checkVelocities, readFrame } from './read-frame.ts';
import type { Result, Selected } from './result.ts';
import { broadcastReader, liesAlong, type RowReader, rowReader, sizesOf } from './row-reader.ts';
import { keptPart, selectedRows, selectIndices, type Where } from './selection.ts';
import { coordinatesAlong } from './spectrum-rows.ts';

function readInputs(file: CfDataset): SweepInputs {
  const group = file.groups().get(INPUTS.group);
  const [updraft, lower, upper, times, heights, concentrations] = [
    INPUTS.updraft,
    INPUTS.lower,
    INPUTS.upper,
    INPUTS.times,
    INPUTS.heights,
    INPUTS.concentrations,
  ].map((name) => group?.find(name)?.read());
  const samplingRate = Number(group?.attribute(INPUTS.samplingRate));
  return {
    wind: updraft && { samplingRate, updraft },
    dsd: lower &&
      upper &&
      concentrations && { lower, upper, times, heights: heights && Array.from(heights), concentrations },
  };
}

export function resultOf(path: string, file: OpenDataset): Result {
  const format = Number(file.attribute(ATTRIBUTE.format));
  if (Number.isNaN(format))
    throw new ForeignFileError(
      `${path}: is not a dropspec result. Give a file that dropspec run wrote, or read observed spectra with dropspec spectra`,
    );
  if (format > RESULT_FORMAT)
    throw new InputError(`${path}: has format ${format}, from a later dropspec. Upgrade to read it`);
  const document: unknown = JSON.parse(file.attribute(ATTRIBUTE.sweep) ?? '');
  const spectrum = file.find(SPECTRUM.name);
  if (!spectrum) throw altered(path, `it has no variable ${SPECTRUM.name}`);
  // Arithmetic in xarray drops the unit.
  if (!spectrum.attribute('units')) throw altered(path, `its spectrum is no longer in ${SPECTRUM.unit}`);
  const last = spectrum.dimensions.find((name) => name === VELOCITY.name || name === BIN.name);
  if (!last) throw altered(path, `its spectrum no longer lies along ${VELOCITY.name}`);
  const outer = spectrum.dimensions.filter((name) => name !== last);
  const names = [...outer, last];
  const frame = readFrame(path, file, document, outer);
  const { settings, dimensions, axes } = frame;
  const [storedBins, bins] = [sizesOf(spectrum, [last])[0], mostBins(settings)];
  checkVelocities(path, file, frame, storedBins);

  const air = frame.air.map(([setting, name]) => ({
    setting,
    name,
    unit: settingNamed(setting).field.unit,
    at: broadcastReader(file.require(name), dimensions, settingNamed(setting).field.unit),
  }));
  const pointOf = (row: number): Point => pointAt(settings, axes, indicesAt(axes, row));
  const settingsAt = (row: number): Point => ({
    ...pointOf(row),
    ...Object.fromEntries(air.map(({ setting, at: valueAt }) => [setting, valueAt(row)[0]])),
  });
  const sharedVelocity = hasSeveralGrids(settings) ? undefined : velocitiesOf(pointOf(0));

  const tables = axesOf({ settings, inputs: {} })
    .flatMap(coordinatesAlong)
    .map(({ name }) => name);
  const coordinates = new Set<string>([
    ...names,
    ...tables,
    ...applicableNames(settings),
    'time',
    VELOCITY.name,
    ...air.map(({ name }) => name),
  ]);
  const fields = fieldCoordinatesOf(settings)
    .filter(({ name, values }) => typeof values[0] === 'number' && file.require(name).dimensions.length > 0)
    .map(({ name, unit }) => ({ name, unit, at: broadcastReader(file.require(name), dimensions, unit) }));
  const readers = new Map<string, RowReader>();
  const written = variablesOf(settings);
  const variables = file.variables().flatMap((array): Variable[] => {
    const { name } = array;
    // The air at the gates is a variable here where it lies along several dimensions, and so is a field.
    const wide =
      air.find((one) => one.name === name && array.dimensions.length > 1) ??
      fields.find((one) => one.name === name);
    if (coordinates.has(name) && !wide) return [];
    const spectral = liesAlong(array, names);
    if (!wide && !spectral && !liesAlong(array, outer)) return [];
    const stated = array.attribute('units');
    const own = (wide ?? written.find((one) => one.name === name))?.unit;
    // A user may have changed what a variable holds, and it then keeps their unit. The spectrum must stay what it is.
    const unit = own && (array === spectrum || conversion(stated ?? own, own)) ? own : stated;
    const layout = spectral ? { order: names, rowLength: storedBins } : { order: outer };
    const reader = wide?.at ?? rowReader(array, { ...layout, unit });
    readers.set(
      name,
      spectral && storedBins > bins ? (row): Values => reader(row).subarray(0, bins) : reader,
    );
    return [
      {
        name,
        about: array.attribute('long_name') ?? name,
        unit: unit ?? '1',
        spectral,
      },
    ];
  });
  // HDF5 lists names alphabetically, and readers expect the order in which they were written.
  const order = written.map(({ name }) => name);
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
    const rowLength = spectral ? bins : 1;
    const values = new (spectral ? Float32Array : Float64Array)(
      product(kept.map(({ length }) => length)) * rowLength,
    );
    let filled = 0;
    for (const row of selectedRows(dimensions, kept)) values.set(at(variable, row), rowLength * filled++);
    const selected = dimensions.map((dimension, i) => keptPart(dimension, kept[i]));
    const alongBins = sharedVelocity
      ? { ...VELOCITY, values: Array.from(sharedVelocity) }
      : { ...BIN, values: Array.from({ length: bins }, (_, bin) => bin) };
    return { dimensions: spectral ? [...selected, alongBins] : selected, values };
  }

  function sweep(): Sweep {
    const inputs = readInputs(file);
    if (
      (settings.wind_file !== undefined && !inputs.wind) ||
      (settings.dsd_file !== undefined && !inputs.dsd)
    )
      throw altered(path, `it has lost its group ${INPUTS.group}`);
    const times = (inputs.dsd?.times && readCoordinate(file, 'time')?.values) ?? [];
    const stored = inputs.dsd?.times ?? [];
    if (times.length !== stored.length || times.some((time, i) => time !== stored[i]))
      throw altered(path, 'its times are no longer those of its size distributions');
    return restoreSweep(sweepDocument(settings), inputs);
  }

  return {
    path,
    version: file.attribute(ATTRIBUTE.version) ?? '',
    numerics: Number(file.attribute(ATTRIBUTE.numerics)),
    settings,
    dimensions,
    bins,
    get velocity(): Float64Array {
      if (sharedVelocity) return sharedVelocity;
      throw new InputError(
        `${path}: its spectra have different velocities. Ask for those of a row, with velocityAt`,
      );
    },
    velocityAt: (row) => sharedVelocity ?? velocitiesOf(pointOf(row)),
    variables,
    read,
    rows: (where = {}) => selectedRows(dimensions, selectIndices(dimensions, where)),
    at,
    settingsAt,
    sweep,
    close: () => file.close(),
  };
}

export function openResult(path: string): Promise<Result> {
  return withStored(path, (file) => resultOf(path, file));
}
