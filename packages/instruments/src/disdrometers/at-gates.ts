// Size distributions at each height, and perhaps at each time: measured ones, or those of a bin model.
import { conversion, InputError, type Warn } from '@dropspec/common';
import {
  type CfDataset,
  type CfVariable,
  CONCENTRATION_UNITS,
  factorFor,
  LENGTH_UNITS,
  scaleOf,
  Summary,
} from '@dropspec/datasets';
import type { MeasuredDsd } from '@dropspec/sweep';
import { classesIn, factorOf, numbersIn, type WrittenArrays } from './arrays.ts';
import { checkClassCount, checkClasses, classesFromEdges } from './classes.ts';
import { concentrationProblem } from './collect.ts';
import { concentrationDecoder, readSizes } from './makers/netcdf-records.ts';
import type { SizeClasses } from './source.ts';

/** m⁻³ mm⁻¹. A model's advection leaves values this far below zero in empty classes. Empirical. */
const UNDERSHOOT = 1e-6;

/** From the lists under `profile`: N(D) for each height, or such a list for each `time`. */
export function readGateDsd(arrays: WrittenArrays, heights: readonly number[], warn: Warn): MeasuredDsd {
  const summary = new Summary();
  const classes = classesIn(arrays, summary);
  const { length } = classes.lower;
  checkClassCount('N(D)', length);
  checkClasses(classes, () => 'N(D)');
  const factor = factorOf(arrays.concentration_unit, CONCENTRATION_UNITS, 'concentration_unit');
  const written = [arrays.concentration].flat() as unknown[][];
  const isByTime = Array.isArray(written[0]?.[0]);
  const columns = isByTime ? written : [written];
  const times = isByTime ? Float64Array.from([arrays.time ?? []].flat() as number[]) : undefined;
  if (times && times.length !== columns.length)
    throw new InputError(
      `has lists for ${columns.length} times, and the profile has ${times.length}. Give a time for each`,
    );

  const concentrations = new Float64Array(columns.length * heights.length * length);
  columns.forEach((column, t) => {
    const when = isByTime ? `time ${t + 1} ` : '';
    if (!Array.isArray(column) || column.length !== heights.length || !column.some(Array.isArray))
      throw new InputError(`${when}must have a list of N(D) for each of the ${heights.length} heights`);
    column.forEach((given, gate) => {
      const place = `at ${heights[gate]} m${isByTime ? `, time ${t + 1},` : ''}`;
      const record = (given === null ? [NaN] : numbersIn(given, `N(D) ${place}`, length))
        .map((value) => value * factor)
        .map((value) => (value < 0 && value > -UNDERSHOOT ? 0 : value));
      const odd = record.find(concentrationProblem);
      if (odd !== undefined)
        throw new InputError(`the concentration ${odd} ${place} ${concentrationProblem(odd)}`);
      const first = (t * heights.length + gate) * length;
      if (record.some(Number.isNaN)) concentrations.fill(NaN, first, first + length);
      else concentrations.set(record, first);
    });
  });
  if (summary.toString()) warn(`N(D): ${summary.toString()}.`);
  return {
    lower: Float64Array.from(classes.lower),
    upper: Float64Array.from(classes.upper),
    times,
    heights,
    concentrations,
  };
}

/** In any letter case, and without underscores. */
const NAMES =
  /^(?:(?:drop|rain)?(?:number)?concentration|(?:drop|particle)?sizedistribution|[dp]sd|n|nd|dndd|num(?:ber)?density)$/;
const CENTRE_NAMES = ['diameter', 'diameter_bin_center', 'drop_diameter', 'particle_size', 'D', 'size'];
const LIMIT_NAMES = [
  ['diameter_min', 'diameter_max'],
  ['diameter_bin_lower', 'diameter_bin_upper'],
  ['diameter_lower', 'diameter_upper'],
];
const WIDTH_NAMES = ['width', 'diameter_width', 'diameter_bin_width', 'diameter_spread', 'bin_width', 'dD'];
const EDGE_NAMES = ['diameter_edges', 'bin_edges'];

interface StoredClasses {
  readonly classes: SizeClasses;
  /** Whether the file has the largest first. */
  readonly isReversed: boolean;
  readonly used: readonly (CfVariable | undefined)[];
}

function classesAlong(file: CfDataset, of: CfVariable, dimension: string, summary: Summary): StoredClasses {
  const count = of.shape[of.dimensions.indexOf(dimension)];
  const along = (...names: string[]): CfVariable | undefined =>
    names.map((name) => file.find(name)).find((one) => one?.dimensions.join() === dimension);
  const own = along(dimension);
  // A coordinate that only numbers the classes has no unit of length.
  const centres =
    along(...CENTRE_NAMES) ?? (conversion(own?.attribute('units') ?? '', 'mm') ? own : undefined);
  if (/radi(?:us|i)|^r(?: |$)/i.test(`${centres?.name} ${centres?.attribute('long_name')}`))
    throw new InputError(
      `${file.path}: ${of.name} is given by radius. Convert it and its classes to diameters.`,
    );
  const [lower, upper] =
    LIMIT_NAMES.map((pair) => pair.map((name) => along(name))).find((pair) => pair.every(Boolean)) ?? [];
  const bounds =
    centres && file.find(centres.attribute('bounds') ?? `${centres.name}_bnds`, `${centres.name}_bounds`);
  const edges = EDGE_NAMES.map((name) => file.find(name)).find((one) => one?.shape.join() === `${count + 1}`);
  const widths = along(...WIDTH_NAMES);

  let arrays: Partial<Record<keyof WrittenArrays, readonly number[]>>;
  const between = (ends: readonly (readonly number[])[]): typeof arrays => ({
    diameter_min: ends[0].map((size, i) => Math.min(size, ends[1][i])),
    diameter_max: ends[0].map((size, i) => Math.max(size, ends[1][i])),
  });
  if (lower && upper) arrays = between([readSizes(lower, centres), readSizes(upper, centres)]);
  else if (bounds?.shape.length === 2) {
    const scale = scaleOf(bounds, LENGTH_UNITS, bounds.attribute('units') ?? centres!.attribute('units'));
    const side = bounds.dimensions.find((name) => name !== dimension)!;
    const end = (i: number): Float64Array =>
      bounds.read({ ranges: { [side]: [i, i + 1] }, order: [dimension] });
    arrays = between([0, 1].map((i) => Array.from(end(i), (size) => Number((size * scale).toPrecision(6)))));
  } else if (edges)
    arrays = between(Object.values(classesFromEdges(readSizes(edges, centres))) as number[][]);
  else if (centres)
    arrays = { diameter: readSizes(centres), ...(widths && { width: readSizes(widths, centres) }) };
  else
    throw new InputError(
      `${file.path}: ${of.name} has no sizes along ${dimension}. Add diameter, or diameter_min and diameter_max, with their units.`,
    );
  const [sizes] = Object.values(arrays);
  const isReversed = sizes[0] > sizes[count - 1];
  const ascending = Object.entries(arrays).map(([key, values]) => [
    key,
    isReversed ? values.toReversed() : values,
  ]);
  try {
    const classes = classesIn(Object.fromEntries(ascending) as WrittenArrays, summary);
    checkClasses(classes, () => of.name);
    return { classes, isReversed, used: [own, centres, lower, upper, bounds, edges, widths] };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file.path}: ${error.message}`) : error;
  }
}

/** N(D) at each point of a grid. */
export interface GriddedDsd {
  readonly classes: SizeClasses;
  /** The variables that it was read from, N(D) first. */
  readonly names: readonly string[];
  /** m⁻³ mm⁻¹, at these indices along the grid's dimensions. */
  at(indices: readonly number[]): number[];
}

/** The size distributions along the last dimension of `grid`, and perhaps its others. Undefined if the file has none. */
export function griddedDsdIn(
  file: CfDataset,
  grid: readonly string[],
  summary: Summary,
): GriddedDsd | undefined {
  const besideGrid = ({ dimensions, shape }: CfVariable): string[] =>
    dimensions.filter((name, i) => !grid.includes(name) && shape[i] > 1);
  const candidates = file
    .variables()
    .filter((one) => NAMES.test(one.name.toLowerCase().replaceAll('_', '')))
    .filter((one) => one.dimensions.includes(grid[grid.length - 1]) && besideGrid(one).length > 0);
  const variable = candidates.find(({ name }) => name === 'concentration') ?? candidates.at(0);
  if (!variable) return undefined;
  const [dimension, ...extra] = besideGrid(variable);
  if (extra.length > 0)
    throw new InputError(
      `${file.path}: ${variable.name} lies along (${variable.dimensions.join(', ')}), and N(D) has only times, heights and diameters. Select one of the others.`,
    );
  const { classes, isReversed, used } = classesAlong(file, variable, dimension, summary);
  const { lower, upper } = classes;

  // A bin model counts the drops in each class, and not for each millimetre.
  const unit = variable.attribute('units') ?? '';
  const counted = factorFor(unit, CONCENTRATION_UNITS) === undefined ? conversion(unit, 'm-3') : undefined;
  if (counted) summary.note(`${variable.name} is in ${unit}, so it is divided by the widths of the classes`);
  const decode = counted ?? concentrationDecoder(variable);
  const own = grid.filter((name) => variable.dimensions.includes(name));
  const sizes = own.map((name) => variable.shape[variable.dimensions.indexOf(name)]);
  const values = variable.read({ order: [...own, dimension] });
  return {
    classes,
    names: [variable, ...used].flatMap((one) => one?.name ?? []),
    at(indices) {
      const first =
        lower.length * own.reduce((at, name, i) => at * sizes[i] + indices[grid.indexOf(name)], 0);
      return lower.map((from, c) => {
        const value = decode(values[first + (isReversed ? lower.length - 1 - c : c)]);
        return counted ? value / (upper[c] - from) : value;
      });
    },
  };
}
