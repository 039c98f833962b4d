// Which of a result's rows make the table, given what the user has fixed.
import { InputError } from '@dropspec/common';
import {
  cellOf,
  coordinatesAlong,
  type Dimension,
  type Result,
  selectIndices,
  wantedValues,
  type Where,
} from '@dropspec/results';
import { meanAndDeviation } from '@dropspec/physics';
import { nearest, settingAt, smallestOf, TIME_UNIT, valuesOf } from '@dropspec/sweep';
import { SCALES, type LookupTable, type TableAxis } from './table.ts';

export interface ChosenNodes {
  /** The indices that are kept along each of the result's dimensions, in the order of their values. */
  readonly kept: readonly (readonly number[])[];
  readonly axes: readonly TableAxis[];
  readonly fixed: LookupTable['fixed'];
}

type Wanted = readonly (number | string)[];

/** These describe the radar, and a fit does not search among radars. */
const OF_RADAR = new Set([
  'frequency',
  'nyquist',
  'bins',
  'velocity_start',
  'k_squared',
  'beamwidth',
  'range',
  'range_resolution',
  'path_loss',
  'noise_seed',
]);

function numberIn(name: string, wanted: Wanted): number {
  const value = Number(wanted[0]);
  if (wanted.length === 1 && wanted[0] !== '' && Number.isFinite(value)) return value;
  throw new InputError(`--where ${name}=${wanted.join(', ')}: expected one number, without a unit`);
}

function evenestScale(values: readonly number[]): keyof typeof SCALES {
  const unevenness = (name: keyof typeof SCALES): number => {
    const nodes = values.map(SCALES[name].to);
    const { mean, deviation } = meanAndDeviation(nodes.slice(1).map((node, i) => node - nodes[i]));
    return deviation / mean;
  };
  const names =
    values[0] > 0 ? (['log', 'cubeRoot'] as const) : values[0] === 0 ? (['cubeRoot'] as const) : [];
  return names.reduce<keyof typeof SCALES>(
    (best, name) => (unevenness(name) < unevenness(best) - 0.05 ? name : best),
    'linear',
  );
}

/** The node at this value, or else the four around it, which is all that interpolation needs. */
function indicesAround({ name, values }: Dimension, sorted: readonly number[], value: number): number[] {
  const exact = sorted.find((i) => Math.abs(Number(values[i]) - value) <= 1e-5 * Math.abs(value));
  if (exact !== undefined) return [exact];
  const above = sorted.findIndex((i) => Number(values[i]) > value);
  if (above > 0) return sorted.slice(Math.max(0, above - 2), above + 2);
  const range = `${values[sorted[0]]} to ${values[sorted[sorted.length - 1]]}`;
  throw new InputError(`--where ${name}=${value}: the table's ${name} runs from ${range}. Stay within that`);
}

function chooseAlong(
  { path }: Result,
  dimension: Dimension,
  wanted: Wanted | undefined,
  frequency: number | undefined,
): { indices: number[]; fixed?: number } {
  const { name, unit, values } = dimension;
  const isChoice = typeof values[0] === 'string' || unit === TIME_UNIT || OF_RADAR.has(name);
  const named = wanted && (isChoice || wanted.length > 1) ? { [name]: wanted } : {};
  const [selected] = selectIndices([dimension], named);
  const indices = selected
    .filter((i) => values.indexOf(values[i]) === i)
    .sort((a, b) => Number(values[a]) - Number(values[b]) || 0);
  const best = (cost: (value: number) => number): number =>
    indices.reduce((least, i) => (cost(Number(values[i])) < cost(Number(values[least])) ? i : least));

  // A shift and a scale reach every other value of these.
  if (name === 'updraft') return { indices: [best(Math.abs)] };
  if (name === 'noise' || name === 'noise_at_1km') return { indices: [best((value) => value)] };
  if (name === 'N0' || name === 'Nw') return { indices: [best((value) => -value)] };
  if (name === 'frequency' && frequency !== undefined)
    return { indices: [best((value) => Math.abs(value - frequency))] };
  if (isChoice) {
    if (indices.length === 1) return { indices };
    const example = unit === TIME_UNIT ? 'TIME' : values[indices[0]];
    const listed = unit === TIME_UNIT ? '' : ` (${indices.map((i) => values[i]).join(', ')})`;
    throw new InputError(
      `${path}: has several values of ${name}${listed}, and a fit needs one. Choose it, as in --where ${name}=${example}`,
    );
  }
  // No rain has no shape.
  const usable = indices.filter((i) => name !== 'marshall_palmer' || values[i] !== 0 || indices.length === 1);
  if (wanted?.length !== 1)
    return { indices: usable, fixed: usable.length === 1 ? Number(values[usable[0]]) : undefined };
  const fixed = numberIn(name, wanted);
  return { indices: indicesAround(dimension, usable, fixed), fixed };
}

/** Cases are no grid to interpolate in, so one must be chosen: by `where`, or by the radar's frequency. */
function chooseCase(
  { path }: Result,
  dimension: Dimension,
  wanted: Map<string, Wanted>,
  frequency?: number,
): number[] {
  const own = coordinatesAlong(dimension);
  const where = [...wanted].filter(([key]) => own.some(({ name }) => name === key));
  const [selected] = selectIndices([dimension], Object.fromEntries(where));
  const frequencies = own.find(({ name }) => name === 'frequency')?.values;
  const offBy = (i: number): number =>
    frequencies && frequency ? Math.abs(Number(frequencies[i]) - frequency) : 0;
  const least = smallestOf(selected.map(offBy));
  const indices = selected.filter((i) => offBy(i) === least);
  if (indices.length === 1) return indices;
  throw new InputError(
    `${path}: has several cases along ${dimension.name}, and a fit needs one. Choose it, as in --where ${dimension.name}=${cellOf(dimension, selected[0])}`,
  );
}

/** Sorts `where` by the proper names. One that only repeats an unswept setting has no effect. */
function wantedByName(
  { dimensions, settings, path }: Result,
  where: Where,
  solved: string[],
): Map<string, Wanted> {
  const names = [...new Set([...dimensions.flatMap(coordinatesAlong).map(({ name }) => name), ...solved])];
  const byName = new Map<string, Wanted>();
  for (const [written, given] of Object.entries(where)) {
    const wanted = wantedValues(given);
    const name = names.find((other) => other.toLowerCase() === written.toLowerCase());
    if (name) {
      byName.set(name, wanted);
      continue;
    }
    const setting = settingAt(written);
    const [only] = setting ? valuesOf<unknown>(settings[setting]) : [];
    if (wanted.every((value) => String(value).toLowerCase() === only || Number(value) === only)) continue;
    const meant = nearest(written, names);
    const fix = meant ? `Did you mean ${meant}?` : `You can fix ${names.join(', ')}`;
    const cause = ['string', 'number'].includes(typeof only)
      ? `was made for ${written} = ${String(only)} alone`
      : `has no parameter ${written}`;
    throw new InputError(`--where ${written}: ${path} ${cause}. ${fix}`);
  }
  return byName;
}

export function chooseNodes(
  result: Result,
  where: Where,
  intercept: string,
  frequency?: number,
): ChosenNodes {
  const wanted = wantedByName(result, where, [intercept, 'updraft', 'noise']);
  const solved = (name: string): number | undefined => {
    const values = wanted.get(name);
    wanted.delete(name);
    return values && numberIn(name, values);
  };
  const fixed = { intercept: solved(intercept), updraft: solved('updraft'), noise: solved('noise') };
  if (fixed.intercept !== undefined && !(fixed.intercept > 0))
    throw new InputError(`--where ${intercept}=${fixed.intercept}: expected a number above 0`);

  const axes: TableAxis[] = [];
  const kept = result.dimensions.map((dimension) => {
    if (dimension.coordinates) return chooseCase(result, dimension, wanted, frequency);
    const { name, about, unit = '1' } = dimension;
    const chosen = chooseAlong(result, dimension, wanted.get(name), frequency);
    const values = chosen.indices.map((i) => Number(dimension.values[i]));
    if (values.length > 1 || chosen.fixed !== undefined) {
      const scale = evenestScale(values);
      axes.push({ name, about, unit, scale, nodes: values.map(SCALES[scale].to), fixed: chosen.fixed });
    }
    return chosen.indices;
  });
  return { kept, axes, fixed };
}
