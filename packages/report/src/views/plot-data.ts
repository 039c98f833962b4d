// The part of a result that a report holds. The views are pure functions of it, in Node and in the browser.
import type { Axis } from '../chart/figure.ts';

export interface Dimension {
  /** The sweep file's key. */
  readonly name: string;
  readonly about: string;
  readonly axis: Axis;
  /** Places on the axis, ascending. */
  readonly positions: readonly number[];
  /** Each value with its unit, as `0.45 m s⁻¹`. */
  readonly values: readonly string[];
  /** Each value for a legend or a title, as `σ = 0.45 m s⁻¹`. */
  readonly labels: readonly string[];
  /** Of cases: the numeric settings that vary along it. */
  readonly settings?: readonly {
    readonly name: string;
    readonly axis: Axis;
    readonly values: readonly number[];
  }[];
}

/** A radar's bins. */
export interface Grid {
  /** The centre of the first, and their width: m s⁻¹. */
  readonly first: number;
  readonly width: number;
  readonly bins: number;
}

export interface Variable {
  readonly name: string;
  readonly title: string;
  /** The unit of a difference between two values. */
  readonly differenceUnit: string;
  /** For each row, one value or a whole spectrum. Rows are in C order over the dimensions. */
  readonly values: Float32Array;
  readonly errors?: Float32Array;
}

export interface PlotData {
  readonly dimensions: readonly Dimension[];
  /** The centres of the bins. Where the radars differ, only its length counts. */
  readonly velocity: readonly number[];
  /** One for each row, if the radars differ. */
  readonly grids?: readonly Grid[];
  readonly spectrum: Variable;
  readonly moments: readonly Variable[];
  /** Whether each spectrum has fluctuations of its own, from `radar.averages`. */
  readonly hasSpeckle: boolean;
  /** Unswept settings that no figure should go without. */
  readonly context: readonly string[];
}

/** An index along each dimension, by its name. */
export type Place = Readonly<Record<string, number>>;

export const MODEL = 'model';
export const HEIGHT = 'height';
/** The model that differences are taken from. */
export const BASELINE = 'convolution';

export function rowAt({ dimensions }: PlotData, place: Place): number {
  return dimensions.reduce((row, { name, positions }) => row * positions.length + place[name], 0);
}

export function velocitiesIn({ velocity, grids }: PlotData, row: number): readonly number[] {
  if (!grids) return velocity;
  const { first, width, bins } = grids[row];
  return Array.from({ length: bins }, (_, bin) => first + bin * width);
}

export function velocitiesAt(table: PlotData, place: Place): readonly number[] {
  return velocitiesIn(table, rowAt(table, place));
}

export function spectrumAt(table: PlotData, values: Float32Array, place: Place): Float32Array {
  const [row, bins] = [rowAt(table, place), table.velocity.length];
  return values.subarray(row * bins).subarray(0, table.grids?.[row].bins ?? bins);
}

/** The frequencies of cases that are different radars. */
export function frequenciesAlong(dimension: Dimension | undefined): readonly number[] | undefined {
  return dimension?.settings?.find(({ name }) => name === 'frequency')?.values;
}

export function dimensionNamed({ dimensions }: PlotData, name: string | undefined): Dimension | undefined {
  return dimensions.find((dimension) => dimension.name === name);
}

export function momentNamed({ moments }: PlotData, name: string): Variable {
  return moments.find((moment) => moment.name === name) ?? moments[0];
}

export interface Difference {
  readonly model: string;
  /** As `inertial − convolution`. */
  readonly name: string;
  /** Indices along the dimension `model`. */
  readonly index: number;
  readonly baseline: number;
}

/** Each other model against the convolution model. There are none without it. */
export function differencesIn(dimensions: readonly Dimension[]): Difference[] {
  const models = dimensions.find(({ name }) => name === MODEL)?.values ?? [];
  const baseline = models.indexOf(BASELINE);
  return models.flatMap((model, index) =>
    baseline < 0 || index === baseline ? [] : [{ model, name: `${model} − ${BASELINE}`, index, baseline }],
  );
}

/** This place under the two models of a difference. */
export function placesOf({ index, baseline }: Difference, place: Place): [own: Place, baseline: Place] {
  return [
    { ...place, [MODEL]: index },
    { ...place, [MODEL]: baseline },
  ];
}

/** The values of the dimensions that a figure holds still: all but those `drawn`. */
export function heldLabels(
  { dimensions }: PlotData,
  place: Place,
  drawn: readonly (string | undefined)[],
): string[] {
  return dimensions
    .filter(({ name }) => !drawn.includes(name))
    .map(({ name, labels }) => labels[place[name]]);
}
