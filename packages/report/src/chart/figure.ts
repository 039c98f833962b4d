// A figure as plain data. The same one becomes an SVG file in Node and a live chart in the browser.

export interface Style {
  readonly color: string;
  /** Lengths of dash and gap, in px. Empty for a solid line. */
  readonly dash: readonly number[];
  readonly width: number;
  /** A line alone, unless this says otherwise. */
  readonly marks?: 'points' | 'line and points';
  /** Many points are drawn small and faint. */
  readonly isDense?: boolean;
}

export interface Axis {
  /** With its unit. */
  readonly title: string;
  /** For an axis that the panel below repeats. */
  readonly isUntitled?: boolean;
  /** Times are in ms since 1970. Along `names`, a value is an index into them. */
  readonly scale?: 'linear' | 'log' | 'utc';
  readonly names?: readonly string[];
  /** What lies outside is cut off. By default the axis holds all the data. */
  readonly range?: readonly [number, number];
}

export interface Series {
  readonly name: string;
  readonly style: Style;
  readonly x: readonly number[];
  /** NaN leaves a gap. −∞, an empty bin in dB, takes the line out through the bottom of the range. */
  readonly y: readonly number[];
  /** Of scattered points: what each one is. */
  readonly labels?: readonly string[];
  /** A shaded band around the line. */
  readonly band?: { readonly low: readonly number[]; readonly high: readonly number[] };
}

interface Frame {
  readonly title?: string;
  /** Lines of smaller text under the title. */
  readonly subtitle?: readonly string[];
  readonly x: Axis;
  readonly y: Axis;
  /** Of the plotting area, in px. */
  readonly width: number;
  readonly height: number;
  /** Written across the middle, to say why there is nothing to see. */
  readonly message?: string;
}

export interface LinePanel extends Frame {
  readonly series: readonly Series[];
  /** Where its own legend goes. If no panel has one, the figure has one for them all. */
  readonly legend?: 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right' | 'bottom';
  /** Draws y = 0, for a difference. */
  readonly zeroLine?: boolean;
  /** Its lines run up along y, as those of a profile do. */
  readonly isUpright?: boolean;
}

/** What is said of a cell beside its value. */
export interface Remark {
  /** Under the pointer. */
  readonly lines: readonly string[];
  /** A grey cell's value has no part in the colours. */
  readonly mark?: 'grey' | 'hatched';
}

export type Cell = readonly [column: number, row: number];

export interface HeatPanel extends Frame {
  /** The centres of the cells. */
  readonly columns: readonly number[];
  readonly rows: readonly number[];
  /** `values[column][row]`. A value that is not finite leaves its cell blank. */
  readonly values: readonly (readonly number[])[];
  readonly remarks?: readonly (readonly (Remark | undefined)[])[];
  readonly color: Pick<Axis, 'title' | 'range' | 'scale'> & { readonly diverging?: boolean };
  /** Of a spectrogram: the axis along which its spectra lie. */
  readonly velocityAxis?: 'x' | 'y';
}

export type Panel = LinePanel | HeatPanel;

export interface Figure {
  readonly title?: string;
  /** Lines of small text under the title. */
  readonly notes?: readonly string[];
  readonly rows: readonly (readonly Panel[])[];
  /** Whether each heat map has its own colour scale. By default they share one. */
  readonly hasOwnColours?: boolean;
  /** In a narrow window, a colour bar goes below the panels. */
  readonly isNarrow?: boolean;
}

/** By default rows of three, or a square of four. */
export function inRows<Item>(items: readonly Item[], columns: number = items.length === 4 ? 2 : 3): Item[][] {
  return Array.from({ length: Math.ceil(items.length / columns) }, (_, i) =>
    items.slice(i * columns, (i + 1) * columns),
  );
}
