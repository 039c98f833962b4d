import { resolve } from 'node:path';
import type { Dataset as Hdf5Dataset, Group } from 'h5wasm/node';
import { loadHdf5 } from '@dropspec/datasets';
import { attributesOf, type Texts } from '../result/attributes.ts';
import {
  type ArrayLayout,
  type Dataset,
  fillValueOf,
  type GroupContents,
  incomplete,
  type List,
  masksOf,
  shapeOf,
} from './dataset.ts';
import { StreamedDataset } from './streamed-dataset.ts';

/** The path of each dimension's scale. */
type Scales = Map<List, string>;

/** Text must have a fixed length for NetCDF to read it as characters. */
function setText(owner: Hdf5Dataset | Group, attributes: Texts): void {
  for (const [name, text] of Object.entries(attributes)) {
    if (text) owner.create_attribute(name, text, [], `S${Buffer.byteLength(text)}`);
  }
}

function addList(group: Group, { name, values }: List, shape = [values.length]): Hdf5Dataset {
  const data =
    typeof values[0] === 'string' ? (values as string[]) : Float64Array.from(values as ArrayLike<number>);
  return group.create_dataset({ name, data, shape, track_order: true });
}

function addVariable(group: Group, array: ArrayLayout, scales: Scales): StreamedDataset {
  const { name, type, dimensions, flags } = array;
  const fillValue = fillValueOf(array);
  return new StreamedDataset(group, {
    name,
    shape: shapeOf(dimensions),
    type,
    describe: (dataset) => {
      if (fillValue !== undefined) dataset.create_attribute('_FillValue', type.of(fillValue));
      setText(dataset, attributesOf(array));
      if (flags) dataset.create_attribute('flag_masks', type.of(...masksOf(flags)));
      dimensions.forEach((dimension, i) => dataset.attach_scale(i, scales.get(dimension)!));
    },
  });
}

/** Gives a dataset for each of the group's variables, which the caller fills. */
function writeGroup(group: Group, contents: GroupContents, scales: Scales): StreamedDataset[] {
  setText(group, contents.texts);
  for (const [name, value] of Object.entries(contents.integers))
    group.create_attribute(name, value, [], '<i');
  for (const [name, value] of Object.entries(contents.reals)) group.create_attribute(name, value, [], '<d');
  for (const dimension of contents.dimensions) {
    const dataset = addList(group, dimension);
    dataset.make_scale(dimension.name);
    setText(dataset, attributesOf(dimension));
    scales.set(dimension, dataset.path);
  }
  for (const coordinate of contents.coordinates) {
    const along = [coordinate.along].flat();
    const dataset = addList(group, coordinate, shapeOf(along));
    if (typeof coordinate.values[0] === 'number')
      dataset.create_attribute('_FillValue', Float64Array.of(NaN));
    setText(dataset, attributesOf(coordinate));
    along.forEach((dimension, i) => dataset.attach_scale(i, scales.get(dimension)!));
  }
  for (const array of contents.arrays) {
    const dataset = addVariable(group, array, scales);
    for (const piece of array.pieces()) dataset.append(piece);
  }
  return contents.variables.map((array) => addVariable(group, array, scales));
}

/** Streams a dataset into a new NetCDF-4 file. */
export async function writeNetcdf(path: string, dataset: Dataset): Promise<void> {
  const { File } = await loadHdf5();
  const contents = dataset.contents();
  const file = new File(resolve(path), 'w', { track_order: true });
  try {
    const scales: Scales = new Map();
    const variables = writeGroup(file, contents, scales);
    for (const [name, group] of Object.entries(contents.groups))
      variables.push(...writeGroup(file.create_group(name, true), group, scales));
    for await (const values of dataset.values()) values.forEach((own, i) => variables[i].append(own));
    if (!variables.every(({ isWhole }) => isWhole)) throw incomplete();
  } catch (error) {
    // On a full disk closing fails too, and would hide the cause.
    try {
      file.close();
    } catch {}
    throw error;
  }
  file.close();
}
