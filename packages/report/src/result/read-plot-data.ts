import { type Result, selectedRows, selectIndices, type Where } from '@dropspec/results';
import {
  applicableNames,
  hasSeveralGrids,
  radarGrid,
  type SettingName,
  SPECTRUM,
  standardErrorName,
  unitOf,
  valuesOf,
} from '@dropspec/sweep';
import { thin } from '../thin.ts';
import type { Grid, PlotData, Variable } from '../views/plot-data.ts';
import { axisTitle, labelledDimension, prettyUnit, settingLabel, withUnit } from './labels.ts';

/** The indices that are kept along each dimension of a result. */
export type KeptIndices = readonly (readonly number[])[];

/** They make a page of about 22 MB. */
const MOST_VALUES = 4_000_000;

const VOLUME = ['beamwidth', 'range', 'range_resolution', 'dwell', 'outer_scale'] as const;

/** What `where` selects, with numbers in ascending order. */
export function indicesWhere({ dimensions }: Result, where: Where): KeptIndices {
  return selectIndices(dimensions, where).map((indices, d) => {
    const { values } = dimensions[d];
    if (typeof values[0] === 'string') return indices.sort((a, b) => a - b);
    return indices.sort((a, b) => Number(values[a]) - Number(values[b]) || a - b);
  });
}

/** Thins the longest dimensions until the table fits. The first, where the models are, goes last. */
export function thinnedToFit(
  { variables, bins }: Pick<Result, 'variables' | 'bins'>,
  kept: KeptIndices,
): KeptIndices {
  const valuesPerRow = variables.reduce((sum, { spectral }) => sum + (spectral ? bins : 1), 0);
  const counts = kept.map(({ length }) => length);
  while (counts.reduce((product, count) => product * count, valuesPerRow) > MOST_VALUES) {
    counts[counts.lastIndexOf(Math.max(...counts))]--;
  }
  return kept.map((indices, d) => thin(indices, counts[d]));
}

/** The size of the inertia effect depends on the time scale or on the radar's volume, so a figure states it. */
function contextOf({ settings }: Result): string[] {
  const applicable = applicableNames(settings);
  const isWindy = valuesOf(settings.edr ?? settings.sigma).some((value) => value > 0);
  const hasInertia = isWindy && valuesOf(settings.model).includes('inertial');
  const names: SettingName[] = [
    'model',
    'sigma',
    'edr',
    'edr_formula',
    'realization',
    'wind_file',
    ...(hasInertia ? ['time_scale' as const] : []),
    ...(valuesOf(settings.model).includes('inertial3d') ? VOLUME : []),
    'frequency',
  ];
  return names.flatMap((name) => {
    const value = settings[name];
    if (!applicable.includes(name) || Array.isArray(value)) return [];
    const text = typeof value === 'number' ? withUnit([value], unitOf(name, settings))[0] : String(value);
    return [name === 'frequency' ? text : settingLabel(name, text)];
  });
}

function velocitiesOf(
  result: Result,
  rows: readonly { row: number; to: number }[],
): Pick<PlotData, 'velocity' | 'grids'> {
  if (!hasSeveralGrids(result.settings)) return { velocity: Array.from(result.velocity) };
  const grids: Grid[] = [];
  for (const { row, to } of rows) {
    const point = result.settingsAt(row);
    const { start, width } = radarGrid(point);
    grids[to] = { first: start + width / 2, width, bins: point.bins };
  }
  return { velocity: Array.from({ length: result.bins }, () => NaN), grids };
}

/** Reads the kept rows, and no others. */
export function readPlotData(result: Result, kept: KeptIndices): PlotData {
  // A file is read quickest in its own order.
  const rows = Array.from(selectedRows(result.dimensions, kept), (row, to) => ({ row, to })).sort(
    (a, b) => a.row - b.row,
  );
  function read(name: string, length: number): Float32Array {
    const values = new Float32Array(rows.length * length);
    for (const { row, to } of rows) values.set(result.at(name, row), to * length);
    return values;
  }
  const names = result.variables.map(({ name }) => name);
  function variableOf({ name, unit, spectral }: Result['variables'][number]): Variable {
    const length = spectral ? result.bins : 1;
    return {
      name,
      title: axisTitle(name, unit),
      differenceUnit: prettyUnit(unit).replace('dBZ', 'dB'),
      values: read(name, length),
      errors: names.includes(standardErrorName(name)) ? read(standardErrorName(name), length) : undefined,
    };
  }
  return {
    dimensions: result.dimensions.map((dimension, d) => labelledDimension(dimension, kept[d])),
    ...velocitiesOf(result, rows),
    spectrum: variableOf(SPECTRUM),
    moments: momentsIn(result).map(variableOf),
    hasSpeckle: result.settings.averages !== undefined,
    context: contextOf(result),
  };
}

/** The variables with one value a spectrum, without their standard errors. */
export function momentsIn({ variables }: Result): Result['variables'] {
  return variables.filter(({ name, spectral }) => !spectral && !name.endsWith(standardErrorName('')));
}
