// Reads a retrieval's file, of any version, a row at a time.
import { InputError } from '@dropspec/common';
import { indicesAt } from '@dropspec/sweep';
import type { CfDataset, CfVariable, OpenDataset, Values } from '@dropspec/datasets';
import { stampIn, withStored } from '../result/open-stored.ts';
import { readCoordinate } from '../result/coordinates.ts';
import { liesAlong, rowReader, sizesOf } from '../result/row-reader.ts';
import { selectedRows, selectIndices, type Where } from '../result/selection.ts';
import { coordinatesAlong, type Dimension } from '../result/spectrum-rows.ts';
import {
  CONCENTRATION,
  DIAMETER,
  FITS,
  FORMAT_ATTRIBUTE,
  OF_BIN,
  OF_RADAR,
  ORIGINS,
  RETRIEVED_FORMAT,
} from './layout.ts';
import type { FittedSpectrum, Retrieved, RetrievedRow } from './retrieved.ts';
import { resultOf } from '../result/open-result.ts';
import type { Result } from '../result/result.ts';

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
  /** All its rows, in the order of their cells. */
  retrieved(): Retrieved;
  close(): void;
}

/** Without the NaN that pads the spectrum of a radar with fewer bins. */
function spectraReader(
  file: CfDataset,
  outer: readonly string[],
): { extent: Retrieved['extent']; at: (cell: number) => (FittedSpectrum | undefined)[] } | undefined {
  const fits = file.groups().get(FITS);
  if (!fits) return undefined;
  const observedSpectra = fits.require(OF_BIN[0].name);
  const inner = observedSpectra.dimensions.filter((name) => !outer.includes(name));
  const [radars, bins] = sizesOf(observedSpectra, inner);
  const ofRadar = OF_RADAR.map(({ name, unit }) =>
    rowReader(fits.require(name), { order: [...outer, inner[0]], rowLength: radars, unit }),
  );
  const ofBin = OF_BIN.map(({ name, unit }) =>
    rowReader(fits.require(name), { order: [...outer, ...inner], rowLength: radars * bins, unit }),
  );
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
        fitted: fitted.every(Number.isNaN) ? undefined : fitted.subarray(0, length),
      };
      return Number.isNaN(firstVelocity)
        ? undefined
        : { frequency: frequency || undefined, firstVelocity, velocityStep, ...own };
    });
  return { extent: { radars, bins }, at };
}

export function retrievalOf(path: string, file: OpenDataset): RetrievalFile | undefined {
  const format = Number(file.attribute(FORMAT_ATTRIBUTE));
  if (Number.isNaN(format)) return undefined;
  if (format > RETRIEVED_FORMAT)
    throw new InputError(`${path}: has format ${format}, from a later dropspec. Upgrade to read it`);
  const arrayOf = (name: string): CfVariable => file.require(name);
  const flag = arrayOf('flag');
  const names = flag.dimensions;
  const places = ['time', 'height', 'label'];
  const dimensions = names.map((name): Dimension => {
    const own = readCoordinate(file, name)!;
    return places.includes(name)
      ? own
      : { ...own, coordinates: places.flatMap((place) => readCoordinate(file, place) ?? []) };
  });
  const scalars = places.flatMap((name) =>
    names.includes(name) || names.includes('record') ? [] : (readCoordinate(file, name) ?? []),
  );
  // HDF5 lists names alphabetically. Format 1 does not record their order.
  const order = file.attribute('quantities')?.split(' ') ?? [];
  const quantities = [...new Set([...order, ...file.names()])]
    .filter((name) => file.find(name) && ![...names, ...places, 'flag'].includes(name))
    .filter((name) => liesAlong(arrayOf(name), names))
    .map((name) => ({
      name,
      about: arrayOf(name).attribute('long_name') ?? name,
      unit: arrayOf(name).attribute('units'),
    }));
  const [maskAt, ...readers] = [flag, ...quantities.map(({ name }) => arrayOf(name))].map((array) =>
    rowReader(array, { order: names }),
  );
  const meanings = flag.attribute('flag_meanings')?.split(' ') ?? [];
  const diameters = readCoordinate(file, DIAMETER.name)?.values.map(Number);
  const concentrations =
    diameters &&
    CONCENTRATION.map(({ name, unit }) =>
      rowReader(arrayOf(name), { order: [...names, DIAMETER.name], rowLength: diameters.length, unit }),
    );
  const spectra = spectraReader(file, names);

  function placeAt(cell: number): Pick<RetrievedRow, 'time' | 'height' | 'label'> {
    const own = indicesAt(dimensions, cell).flatMap((index, d) =>
      coordinatesAlong(dimensions[d]).map(({ name, values }) => [name, values[index]] as const),
    );
    const { time, height, label } = Object.fromEntries([
      ...own,
      ...scalars.map(({ name, values }) => [name, values[0]] as const),
    ]);
    const known = (value: unknown): number | undefined =>
      Number.isFinite(value) ? Number(value) : undefined;
    return { time: known(time), height: known(height), label: label ? String(label) : undefined };
  }
  const rowAt = (cell: number): RetrievedRow => ({
    ...placeAt(cell),
    flags: meanings.filter((_, bit) => maskAt(cell)[0] & (1 << bit)),
    values: readers.map((reader) => reader(cell)[0]),
  });
  function* cells(where: Where = {}): Generator<number> {
    for (const cell of selectedRows(dimensions, selectIndices(dimensions, where)))
      if (maskAt(cell)[0] >= 0) yield cell;
  }
  const wholeRowAt = (cell: number): RetrievedRow => ({
    ...rowAt(cell),
    concentration: concentrations?.map((reader) => reader(cell).slice()) as [Values, Values] | undefined,
    spectra: spectra?.at(cell),
  });
  function retrieved(): Retrieved {
    const filled = Int32Array.from(cells());
    const [times, heights] = [new Float64Array(filled.length), new Float64Array(filled.length)];
    const labels = file.find('label') ? Array<string>(filled.length) : undefined;
    filled.forEach((cell, row) => {
      const { time = NaN, height = NaN, label = '' } = placeAt(cell);
      [times[row], heights[row]] = [time, height];
      if (labels) labels[row] = label;
    });
    return {
      quantities,
      flags: meanings,
      times,
      heights,
      labels,
      diameters,
      extent: spectra?.extent,
      attributes: Object.fromEntries(ORIGINS.map((name) => [name, file.attribute(name)])),
      stamp: stampIn(file),
      async *rowsAt(rows, areWhole) {
        for (const row of rows) yield (areWhole ? wholeRowAt : rowAt)(filled[row]);
      },
    };
  }
  return {
    path,
    dimensions,
    quantities,
    diameters,
    extent: spectra?.extent,
    cells,
    rowAt,
    wholeRowAt,
    retrieved,
    close: () => file.close(),
  };
}

/** Undefined if the file is no retrieval. */
export function openRetrieved(path: string): Promise<RetrievalFile | undefined> {
  return withStored(path, (file) => retrievalOf(path, file));
}

/** What `run` or `retrieve` wrote. Only a retrieval has `retrieved`. */
export function openOutput(path: string): Promise<RetrievalFile | Result> {
  return withStored(path, (file) => retrievalOf(path, file) ?? resultOf(path, file));
}
