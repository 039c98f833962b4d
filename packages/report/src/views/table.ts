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

export interface Table {
  readonly dimensions: readonly Dimension[];
  readonly velocity: readonly number[];
  readonly spectrum: Variable;
  readonly moments: readonly Variable[];
  /** Unswept settings that no figure should go without. */
  readonly context: readonly string[];
}

/** An index along each dimension, by its name. */
export type Place = Readonly<Record<string, number>>;

export const MODEL = 'model';
/** The model that differences are taken from. */
export const BASELINE = 'convolution';

export function rowAt({ dimensions }: Table, place: Place): number {
  return dimensions.reduce((row, { name, positions }) => row * positions.length + place[name], 0);
}

export function spectrumAt(table: Table, values: Float32Array, place: Place): Float32Array {
  const bins = table.velocity.length;
  return values.subarray(rowAt(table, place) * bins).subarray(0, bins);
}

export function dimensionNamed({ dimensions }: Table, name: string | undefined): Dimension | undefined {
  return dimensions.find((dimension) => dimension.name === name);
}

export function momentNamed({ moments }: Table, name: string): Variable {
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
  { dimensions }: Table,
  place: Place,
  drawn: readonly (string | undefined)[],
): string[] {
  return dimensions
    .filter(({ name }) => !drawn.includes(name))
    .map(({ name, labels }) => labels[place[name]]);
}
