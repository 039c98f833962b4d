// NetCDF-4 is HDF5 with a dimension scale for each dimension.
import { closeSync, openSync } from 'node:fs';
import { attributesOf } from '../result/attributes.ts';
import {
  type ArrayLayout,
  type Dataset,
  fillValueOf,
  type GroupContents,
  type List,
  masksOf,
  shapeOf,
} from './dataset.ts';
import { Hdf5File, type StreamedArray } from './hdf5/file.ts';
import type { Hdf5Dataset, Hdf5Group } from './hdf5/metadata.ts';

function addList(file: Hdf5File, { values }: List, shape: readonly number[]): Hdf5Dataset['data'] {
  if (typeof values[0] === 'string') return file.addStrings(values as string[], shape);
  const array = file.addArray(Float64Array, shape);
  array.append(Float64Array.from(values as ArrayLike<number>));
  return array.data;
}

/** Adds the group's dimensions to `scales`, and to `streams` an array for each variable, which the caller fills. */
function addGroup(
  file: Hdf5File,
  contents: GroupContents,
  scales: Map<List, Hdf5Dataset>,
  streams: StreamedArray[],
): Omit<Hdf5Group, 'name'> {
  const members: Hdf5Dataset[] = [];
  const scalesOf = (dimensions: readonly List[]): Hdf5Dataset[] => dimensions.map((one) => scales.get(one)!);

  function addVariable(layout: ArrayLayout): StreamedArray {
    const { name, type, dimensions, flags } = layout;
    const [array, fillValue] = [file.addArray(type, shapeOf(dimensions)), fillValueOf(layout)];
    const attributes = {
      _FillValue: fillValue === undefined ? undefined : type.of(fillValue),
      ...attributesOf(layout),
      flag_masks: flags && type.of(...masksOf(flags)),
    };
    members.push({ name, attributes, data: array.data, scales: scalesOf(dimensions) });
    return array;
  }

  for (const dimension of contents.dimensions) {
    const data = addList(file, dimension, shapeOf([dimension]));
    scales.set(dimension, { name: dimension.name, attributes: attributesOf(dimension), data });
  }
  members.push(...scalesOf(contents.dimensions));
  for (const coordinate of contents.coordinates) {
    const along = [coordinate.along].flat();
    const _FillValue = typeof coordinate.values[0] === 'number' ? Float64Array.of(NaN) : undefined;
    members.push({
      name: coordinate.name,
      attributes: { _FillValue, ...attributesOf(coordinate) },
      data: addList(file, coordinate, shapeOf(along)),
      scales: scalesOf(along),
    });
  }
  for (const layout of contents.arrays) {
    const array = addVariable(layout);
    for (const piece of layout.pieces()) array.append(piece);
  }
  streams.push(...contents.variables.map(addVariable));
  const numbers = [
    ...Object.entries(contents.integers).map(([name, value]) => [name, Int32Array.of(value)] as const),
    ...Object.entries(contents.reals).map(([name, value]) => [name, Float64Array.of(value)] as const),
  ];
  return {
    attributes: { ...contents.texts, ...Object.fromEntries<Int32Array | Float64Array>(numbers) },
    members,
  };
}

/** Streams a dataset into a new NetCDF-4 file. */
export async function writeNetcdf(path: string, dataset: Dataset): Promise<void> {
  const contents = dataset.contents();
  const descriptor = openSync(path, 'w');
  try {
    const file = new Hdf5File(descriptor);
    const [scales, streams] = [new Map<List, Hdf5Dataset>(), [] as StreamedArray[]];
    const { attributes, members } = addGroup(file, contents, scales, streams);
    const groups = Object.entries(contents.groups).map(([name, group]) => ({
      name,
      ...addGroup(file, group, scales, streams),
    }));
    for await (const values of dataset.values()) values.forEach((own, i) => streams[i].append(own));
    file.finish({ name: '/', attributes, members: [...members, ...groups] });
  } finally {
    closeSync(descriptor);
  }
}
