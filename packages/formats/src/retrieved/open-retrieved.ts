// Reads a retrieval's file, of any version, a row at a time.
import type { Dataset, File } from 'h5wasm/node';
import { indicesAt, InputError } from '@dropspec/sweep';
import { withHdf5File } from '../result/hdf5-file.ts';
import { attribute, dimensionNames, readCoordinate } from '../result/coordinates.ts';
import { rowReader, type Values } from '../result/row-reader.ts';
import { selectedRows, selectIndices, type Where } from '../result/selection.ts';
import { coordinatesAlong, type Dimension } from '../result/spectrum-rows.ts';
import {
  CONCENTRATION,
  DIAMETER,
  FITS,
  FORMAT_ATTRIBUTE,
  OF_BIN,
  OF_RADAR,
  RETRIEVED_FORMAT,
} from './layout.ts';
import type { FittedSpectrum, Retrieved, RetrievedRow } from './retrieved.ts';

export interface RetrievalFile extends Pick<Retrieved, 'quantities' | 'diameters' | 'extent'> {
  readonly path: string;
  /** Time and height, or a list of records. */
  readonly dimensions: readonly Dimension[];
  /** The cells that `where` selects, and that have a row. */
  cells(where?: Where): Iterable<number>;
  /** It is quickest in ascending order. */
  rowAt(cell: number): RetrievedRow;
  /** The same, with N(D) and the spectra. */
  wholeRowAt(cell: number): RetrievedRow;
  close(): void;
}

/** Without the NaN that pads the spectrum of a radar with fewer bins. */
function spectraReader(
  file: File,
): { extent: Retrieved['extent']; at: (cell: number) => (FittedSpectrum | undefined)[] } | undefined {
  if (!file.keys().includes(FITS)) return undefined;
  const datasetOf = ({ name }: { name: string }): Dataset => file.get(`${FITS}/${name}`) as Dataset;
  const [radars, bins] = datasetOf(OF_BIN[0]).shape!.slice(-2);
  const ofRadar = OF_RADAR.map((described) => rowReader(datasetOf(described), radars));
  const ofBin = OF_BIN.map((described) => rowReader(datasetOf(described), radars * bins));
  const at = (cell: number): (FittedSpectrum | undefined)[] =>
    Array.from({ length: radars }, (_, radar) => {
      const [frequency, firstVelocity, velocityStep] = ofRadar.map((reader) => reader(cell)[radar]);
      const [observed, fitted] = ofBin.map((reader) => reader(cell).slice(radar * bins, (radar + 1) * bins));
      const length =
        1 +
        Math.max(
          ...[observed, fitted].map((values) =>
            Array.from(values).findLastIndex((value) => !Number.isNaN(value)),
          ),
        );
      const own = {
        observed: observed.subarray(0, length),
        fitted: Number.isNaN(fitted[0]) ? undefined : fitted.subarray(0, length),
      };
      return Number.isNaN(firstVelocity)
        ? undefined
        : { frequency: frequency || undefined, firstVelocity, velocityStep, ...own };
    });
  return { extent: { radars, bins }, at };
}

function retrievalOf(path: string, file: File): RetrievalFile | undefined {
  const format = Number(attribute(file, FORMAT_ATTRIBUTE));
  if (Number.isNaN(format)) return undefined;
  if (format > RETRIEVED_FORMAT)
    throw new InputError(`${path}: has format ${format}, from a later dropspec. Upgrade to read it`);
  const datasetOf = (name: string): Dataset => file.get(name) as Dataset;
  const flag = datasetOf('flag');
  const names = dimensionNames(flag).map(String);
  const places = ['time', 'height', 'label'];
  const dimensions = names.map((name): Dimension => {
    const own = readCoordinate(path, file, name)!;
    return places.includes(name)
      ? own
      : { ...own, coordinates: places.flatMap((place) => readCoordinate(path, file, place) ?? []) };
  });
  const scalars = places.flatMap((name) =>
    names.includes(name) || names.includes('record') ? [] : (readCoordinate(path, file, name) ?? []),
  );
  // HDF5 lists names alphabetically. Format 1 does not record their order.
  const order = attribute(file, 'quantities')?.split(' ') ?? [];
  const quantities = [...new Set([...order, ...file.keys()])]
    .filter((name) => file.keys().includes(name) && ![...names, ...places, 'flag', FITS].includes(name))
    .filter((name) => dimensionNames(datasetOf(name)).join() === names.join())
    .map((name) => ({
      name,
      about: attribute(datasetOf(name), 'long_name') ?? name,
      unit: attribute(datasetOf(name), 'units'),
    }));
  const [maskAt, ...readers] = [flag, ...quantities.map(({ name }) => datasetOf(name))].map((dataset) =>
    rowReader(dataset, 1),
  );
  const meanings = attribute(flag, 'flag_meanings')?.split(' ') ?? [];
  const diameters = readCoordinate(path, file, DIAMETER.name)?.values.map(Number);
  const concentrations =
    diameters && CONCENTRATION.map(({ name }) => rowReader(datasetOf(name), diameters.length));
  const spectra = spectraReader(file);

  function rowAt(cell: number): RetrievedRow {
    const own = indicesAt(dimensions, cell).flatMap((index, d) =>
      coordinatesAlong(dimensions[d]).map(({ name, values }) => [name, values[index]] as const),
    );
    const { time, height, label } = Object.fromEntries([
      ...own,
      ...scalars.map(({ name, values }) => [name, values[0]] as const),
    ]);
    const known = (value: unknown): number | undefined =>
      Number.isFinite(value) ? Number(value) : undefined;
    return {
      time: known(time),
      height: known(height),
      label: label ? String(label) : undefined,
      flags: meanings.filter((_, bit) => maskAt(cell)[0] & (1 << bit)),
      values: readers.map((reader) => reader(cell)[0]),
    };
  }
  function* cells(where: Where = {}): Generator<number> {
    for (const cell of selectedRows(dimensions, selectIndices(dimensions, where)))
      if (maskAt(cell)[0] >= 0) yield cell;
  }
  const wholeRowAt = (cell: number): RetrievedRow => ({
    ...rowAt(cell),
    concentration: concentrations?.map((reader) => reader(cell).slice()) as [Values, Values] | undefined,
    spectra: spectra?.at(cell),
  });
  return {
    path,
    dimensions,
    quantities,
    diameters,
    extent: spectra?.extent,
    cells,
    rowAt,
    wholeRowAt,
    close: () => void file.close(),
  };
}

/** Undefined if the file is no retrieval. */
export function openRetrieved(path: string): Promise<RetrievalFile | undefined> {
  return withHdf5File(path, (file) => retrievalOf(path, file));
}
