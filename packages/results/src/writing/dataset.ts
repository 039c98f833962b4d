// What dropspec writes, be it a result or a retrieval, and in whichever format.
import type { Stream, Table } from '@dropspec/datasets';
import type { Described, Texts } from '../result/attributes.ts';

export type Numbers = Float32Array | Float64Array | Int16Array;

/** Numbers or text. As a dimension, it is that dimension's own coordinate. */
export interface List extends Described {
  readonly values: ArrayLike<number | string>;
}

export interface ArrayLayout extends Described {
  readonly dimensions: readonly List[];
  readonly type: Float32ArrayConstructor | Float64ArrayConstructor | Int16ArrayConstructor;
  /** The integer that stands for a missing one, if any is missing. A missing float is NaN. */
  readonly missing?: number;
}

export interface GroupContents {
  readonly texts: Texts;
  readonly integers: Readonly<Record<string, number>>;
  readonly reals: Readonly<Record<string, number>>;
  readonly dimensions: readonly List[];
  /** Along several dimensions, the values are in C order. */
  readonly coordinates: readonly (List & { readonly along: List | readonly List[] })[];
  /** Those that are known beforehand. `pieces` gives their values in C order. */
  readonly arrays: readonly (ArrayLayout & { pieces(): Iterable<Float64Array> })[];
  /** Those whose values are streamed. */
  readonly variables: readonly ArrayLayout[];
}

export interface Contents extends GroupContents {
  readonly groups: Readonly<Record<string, GroupContents>>;
}

/** A writer asks either for the contents and the values, or for the table. */
export interface Dataset {
  contents(): Contents;
  /** The next values in C order of each variable, first those at the top. They are valid until the next are taken. */
  values(): Stream<readonly Numbers[]>;
  table(): Table;
}

export function shapeOf(dimensions: readonly List[]): number[] {
  return dimensions.map(({ values }) => values.length);
}

export function fillValueOf({ type, missing }: ArrayLayout): number | undefined {
  return type === Int16Array ? missing : NaN;
}

export function masksOf(flags: readonly string[]): number[] {
  return flags.map((_, bit) => 1 << bit);
}

export function incomplete(): Error {
  return new Error('The result is missing some of its spectra');
}
