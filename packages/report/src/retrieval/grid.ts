// The part of a retrieval that a page holds. Its pictures are drawn in Node and in the browser alike.
import type { RetrievedRow } from '@dropspec/results';
import type { Axis } from '../chart/figure.ts';

export interface GridAxis {
  readonly axis: Axis;
  readonly positions: readonly number[];
  readonly names: readonly string[];
}

export interface Gate extends Pick<RetrievedRow, 'flags' | 'label' | 'concentration' | 'spectra'> {
  /** One for each quantity. */
  readonly values: Float32Array;
}

export interface Quantity {
  readonly name: string;
  /** For an axis, with the unit. */
  readonly title: string;
  /** As it is printed. */
  readonly unit: string;
}

export interface RetrievalGrid {
  /** Time, or else the rows in their order; and height. */
  readonly across: GridAxis;
  readonly up: GridAxis;
  readonly quantities: readonly Quantity[];
  readonly flagMeanings: Readonly<Record<string, string | undefined>>;
  readonly diameters?: readonly number[];
  /** `gates[across][up]`. */
  readonly gates: readonly (readonly (Gate | null)[])[];
}

/** The place of a quantity among a gate's values, or −1. */
export function placeOf({ quantities }: RetrievalGrid, name: string): number {
  return quantities.findIndex((quantity) => quantity.name === name);
}
