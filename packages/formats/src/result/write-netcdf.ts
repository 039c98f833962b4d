import { resolve } from 'node:path';
import type { Dataset, Group } from 'h5wasm/node';
import {
  NUMERICS_VERSION,
  type Plan,
  type Slab,
  sweepDocument,
  type SweepInputs,
  TIME_UNIT,
  velocitiesOf,
} from '@dropspec/sweep';
import manifest from '../../../../package.json' with { type: 'json' };
import { loadHdf5 } from '../netcdf/hdf5.ts';
import { ATTRIBUTE, INPUTS, RESULT_FORMAT, VELOCITY } from './layout.ts';
import { type DatasetLayout, StreamedDataset } from './streamed-dataset.ts';

interface Described {
  readonly name: string;
  readonly about: string;
  readonly unit?: string;
}

/** Text must have a fixed length for NetCDF to read it as characters. */
function setText(owner: Dataset | Group, attributes: Readonly<Record<string, string | undefined>>): void {
  for (const [name, text] of Object.entries(attributes)) {
    if (text) owner.create_attribute(name, text, [], `S${Buffer.byteLength(text)}`);
  }
}

function describe(dataset: Dataset, { about, unit }: Described): void {
  const isTime = unit === TIME_UNIT;
  setText(dataset, {
    long_name: about,
    units: unit,
    ...(isTime && { standard_name: 'time', calendar: 'standard' }),
  });
}

function addDimension(group: Group, described: Described, values: ArrayLike<number | string>): Dataset {
  const data =
    typeof values[0] === 'string' ? (values as string[]) : Float64Array.from(values as ArrayLike<number>);
  const dataset = group.create_dataset({
    name: described.name,
    data,
    shape: [values.length],
    track_order: true,
  });
  dataset.make_scale(described.name);
  describe(dataset, described);
  return dataset;
}

function addVariable(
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
      describe(dataset, described);
      dimensions.forEach((dimension, i) => dataset.attach_scale(i, dimension.path));
    },
  });
}

function writeInputs(file: Group, { wind, dsd }: SweepInputs): void {
  if (!wind && !dsd) return;
  const group = file.create_group(INPUTS.group, true);
  if (wind) {
    const seconds = wind.updraft.map((_, t) => t / wind.samplingRate);
    const time = addDimension(
      group,
      { name: 'wind_time', about: 'time since the first sample', unit: 's' },
      seconds,
    );
    const described = { name: INPUTS.updraft, about: 'vertical wind, positive up', unit: 'm s-1' };
    addVariable(group, described, [time]).append(wind.updraft);
    group.create_attribute(INPUTS.samplingRate, wind.samplingRate, [], '<d');
  }
  if (dsd) {
    const times = dsd.times
      ? [addDimension(group, { name: INPUTS.times, about: 'time', unit: TIME_UNIT }, dsd.times)]
      : [];
    const classes = addDimension(
      group,
      { name: INPUTS.lower, about: 'lower limit of the class', unit: 'mm' },
      dsd.lower,
    );
    addVariable(group, { name: INPUTS.upper, about: 'upper limit of the class', unit: 'mm' }, [
      classes,
    ]).append(dsd.upper);
    const described = { name: INPUTS.concentrations, about: 'drop size distribution', unit: 'm-3 mm-1' };
    addVariable(group, described, [...times, classes]).append(dsd.concentrations);
  }
}

function writeContents(file: Group, plan: Plan, slabs: Iterable<Slab>): void {
  const { settings, inputs } = plan.sweep;
  setText(file, {
    Conventions: 'CF-1.8',
    title: 'Simulated Doppler spectra of rain, for a vertically pointing radar',
    source: `dropspec ${manifest.version}`,
    references: 'Zhu, Kollias and Yang (2023), https://doi.org/10.5194/amt-16-3727-2023',
    comment:
      'Velocities are positive down; updraft is positive up. Moments are of the signal before folding and noise.',
    [ATTRIBUTE.version]: manifest.version,
    [ATTRIBUTE.sweep]: JSON.stringify(sweepDocument(settings)),
  });
  file.create_attribute(ATTRIBUTE.format, RESULT_FORMAT, [], '<i');
  file.create_attribute(ATTRIBUTE.numerics, NUMERICS_VERSION, [], '<i');

  const axes = plan.axes.map((axis) => addDimension(file, axis, axis.values));
  const velocity = addDimension(file, VELOCITY, velocitiesOf(settings));
  const datasets = plan.variables.map((variable) =>
    variable.spectral
      ? addVariable(file, variable, [...axes, velocity], Float32Array)
      : addVariable(file, variable, axes),
  );
  writeInputs(file, inputs);

  for (const slab of slabs) slab.values.forEach((values, i) => datasets[i].append(values));
  if (!datasets.every(({ isWhole }) => isWhole)) throw new Error('The result is missing some of its spectra');
}

/** Streams every row of the plan, in order, into a new NetCDF-4 file. */
export async function writeNetcdf(path: string, plan: Plan, slabs: Iterable<Slab>): Promise<void> {
  const { File } = await loadHdf5();
  const file = new File(resolve(path), 'w', { track_order: true });
  try {
    writeContents(file, plan, slabs);
  } catch (error) {
    // On a full disk closing fails too, and would hide the cause.
    try {
      file.close();
    } catch {}
    throw error;
  }
  file.close();
}
