import type { Group } from 'h5wasm/node';
import type { Plan, Slab } from '@dropspec/sweep';
import { type ArrayLayout, contentsOf, type GroupContents } from './contents.ts';
import { INPUTS } from './layout.ts';
import { addCoordinate, addDimension, addVariable, createNetcdf, setText } from './netcdf-parts.ts';
import type { StreamedDataset } from './streamed-dataset.ts';

/** Gives a dataset for each of `variables`, which the caller fills. */
function writeGroup(
  group: Group,
  contents: GroupContents,
  variables: readonly ArrayLayout[] = [],
): StreamedDataset[] {
  setText(group, contents.texts);
  for (const [name, value] of Object.entries(contents.integers))
    group.create_attribute(name, value, [], '<i');
  for (const [name, value] of Object.entries(contents.reals)) group.create_attribute(name, value, [], '<d');
  const scales = new Map(contents.dimensions.map((list) => [list, addDimension(group, list, list.values)]));
  const datasetFor = (array: ArrayLayout): StreamedDataset =>
    addVariable(
      group,
      array,
      array.dimensions.map((list) => scales.get(list)!),
      array.type,
    );
  for (const coordinate of contents.coordinates)
    addCoordinate(group, coordinate, scales.get(coordinate.along)!);
  for (const array of contents.arrays) {
    const dataset = datasetFor(array);
    for (const piece of array.pieces()) dataset.append(piece);
  }
  return variables.map(datasetFor);
}

/** Streams every row of the plan, in order, into a new NetCDF-4 file. */
export async function writeNetcdf(path: string, plan: Plan, slabs: Iterable<Slab>): Promise<void> {
  const contents = contentsOf(plan);
  await createNetcdf(path, (file) => {
    const datasets = writeGroup(file, contents, contents.variables);
    if (contents.inputs) writeGroup(file.create_group(INPUTS.group, true), contents.inputs);
    for (const slab of slabs) slab.values.forEach((values, i) => datasets[i].append(values));
    if (!datasets.every(({ isWhole }) => isWhole))
      throw new Error('The result is missing some of its spectra');
  });
}
