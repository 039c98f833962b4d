// What the NetCDF-4 files that dropspec writes are made of.
import { resolve } from 'node:path';
import type { Dataset, Group } from 'h5wasm/node';
import { loadHdf5 } from '../netcdf/hdf5.ts';
import { attributesOf, type Described, type Texts } from './attributes.ts';
import type { List } from './contents.ts';
import { type DatasetLayout, StreamedDataset } from './streamed-dataset.ts';

/** Text must have a fixed length for NetCDF to read it as characters. */
export function setText(owner: Dataset | Group, attributes: Texts): void {
  for (const [name, text] of Object.entries(attributes)) {
    if (text) owner.create_attribute(name, text, [], `S${Buffer.byteLength(text)}`);
  }
}

function addList(group: Group, described: Described, values: ArrayLike<number | string>): Dataset {
  const data =
    typeof values[0] === 'string' ? (values as string[]) : Float64Array.from(values as ArrayLike<number>);
  return group.create_dataset({ name: described.name, data, shape: [values.length], track_order: true });
}

export function addDimension(
  group: Group,
  described: Described,
  values: ArrayLike<number | string>,
): Dataset {
  const dataset = addList(group, described, values);
  dataset.make_scale(described.name);
  setText(dataset, attributesOf(described));
  return dataset;
}

/** An auxiliary coordinate, of numbers or of text, along one dimension. */
export function addCoordinate(group: Group, coordinate: List, dimension: Dataset): void {
  const dataset = addList(group, coordinate, coordinate.values);
  if (typeof coordinate.values[0] === 'number') dataset.create_attribute('_FillValue', Float64Array.of(NaN));
  setText(dataset, attributesOf(coordinate));
  dataset.attach_scale(0, dimension.path);
}

export function addVariable(
  group: Group,
  described: Described,
  dimensions: readonly Dataset[],
  type: DatasetLayout['type'] = Float64Array,
): StreamedDataset {
  return new StreamedDataset(group, {
    name: described.name,
    shape: dimensions.map((dimension) => dimension.shape?.[0] ?? 0),
    type,
    describe: (dataset) => {
      dataset.create_attribute('_FillValue', type.of(NaN));
      setText(dataset, attributesOf(described));
      dimensions.forEach((dimension, i) => dataset.attach_scale(i, dimension.path));
    },
  });
}

export async function createNetcdf(path: string, fill: (file: Group) => void): Promise<void> {
  const { File } = await loadHdf5();
  const file = new File(resolve(path), 'w', { track_order: true });
  try {
    fill(file);
  } catch (error) {
    // On a full disk closing fails too, and would hide the cause.
    try {
      file.close();
    } catch {}
    throw error;
  }
  file.close();
}
