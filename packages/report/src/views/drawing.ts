import type { Panel } from '../chart/figure.ts';

/** Of a view's main plotting area, in px. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What a view makes of one selection. */
export interface Drawing {
  /** One above the other. */
  readonly panels: readonly Panel[];
  /** What the reader must be told about them. */
  readonly notes: readonly string[];
}

/** The same of a view that lays its panels out by itself. */
export interface GridDrawing {
  readonly rows: readonly (readonly Panel[])[];
  readonly notes: readonly string[];
}
