// What a figure of a result shows. The flags of `plot` and the controls of the page both set it.
import { differencesIn, type Dimension, frequenciesAlong, HEIGHT, MODEL, type Place } from './plot-data.ts';

export const VIEWS = ['spectra', 'moments', 'heatmap', 'profile', 'scatter'] as const;
export type View = (typeof VIEWS)[number];

export const SPECTRUM = 'spectrum';
/** In place of one variable: reflectivity, mean velocity and width. */
export const MAIN_MOMENTS = 'main moments';
export const DEFAULT_DEPTH = 50;

/** As many as there are colours. */
export const MOST_CURVES = 7;

export interface PlotSpec {
  readonly view: View;
  /** A moment's name, or `spectrum`. */
  readonly variable: string;
  /** Dimensions, by name: along the axes, and with a curve for each value. */
  readonly x?: string;
  readonly y?: string;
  readonly overlay?: string;
  /** How far below the peak a spectrum is drawn, dB. */
  readonly depth: number;
  /** Whether a heat map shows each model less the convolution model. */
  readonly difference?: boolean;
  /** Whether the axes suit every spectrum of the table, and so stay still while a control moves. */
  readonly fixedAxes?: boolean;
}

export type PlotState = PlotSpec & { readonly place: Place };

/** The names of the dimensions with several values, best for an axis first: time, then the longest. */
export function varyingDimensions(dimensions: readonly Dimension[]): string[] {
  const rank = ({ axis, positions }: Dimension): number =>
    axis.scale === 'utc' ? 1e9 : axis.names ? 0 : positions.length;
  return dimensions
    .filter(({ positions }) => positions.length > 1)
    .sort((a, b) => rank(b) - rank(a))
    .map(({ name }) => name);
}

/** The dimensions of cases whose settings can be scattered against. */
export function caseDimensions(dimensions: readonly Dimension[]): string[] {
  return varyingDimensions(
    dimensions.filter(({ name, settings = [] }) => name !== HEIGHT && settings.length > 0),
  );
}

/** The views that these dimensions can be drawn in. */
export function viewsOf(dimensions: readonly Dimension[]): View[] {
  const names = varyingDimensions(dimensions);
  const isPossible = {
    spectra: true,
    moments: names.length > 0,
    heatmap: names.length > 0,
    profile: names.includes(HEIGHT),
    scatter: caseDimensions(dimensions).length > 0,
  };
  return VIEWS.filter((view) => isPossible[view]);
}

/** Fills in what was not requested, and drops what the view has no use for. No dimension gets two parts. */
export function completeSpec(
  dimensions: readonly Dimension[],
  view: View,
  requested: Partial<PlotSpec>,
): PlotSpec {
  const names = varyingDimensions(dimensions);
  const common = { view, depth: requested.depth ?? DEFAULT_DEPTH, fixedAxes: requested.fixedAxes };
  const free = (...taken: (string | undefined)[]): string[] => names.filter((name) => !taken.includes(name));
  const radars = dimensions.find((one) => frequenciesAlong(one) && one.positions.length <= MOST_CURVES);
  const overlayBeside = (x?: string): string | undefined =>
    requested.overlay !== undefined && requested.overlay !== x
      ? requested.overlay
      : (free(x).find((name) => name === MODEL) ?? free(x).find((name) => name === radars?.name));
  if (view === 'profile') return { ...common, variable: SPECTRUM, y: HEIGHT };
  if (view === 'scatter') {
    const cases = caseDimensions(dimensions);
    return {
      ...common,
      variable: requested.variable ?? MAIN_MOMENTS,
      x: cases.find((name) => name === requested.x) ?? cases[0],
    };
  }
  if (view === 'spectra') return { ...common, variable: SPECTRUM, overlay: overlayBeside() };
  if (view === 'moments') {
    const x = requested.x ?? free(requested.overlay)[0] ?? names[0];
    return { ...common, variable: requested.variable ?? 'spectrum_width', x, overlay: overlayBeside(x) };
  }
  const x = requested.x ?? free(requested.y)[0] ?? names[0];
  const y = requested.y !== undefined && requested.y !== x ? requested.y : free(x)[0];
  const suitsSpectra = requested.y === undefined && (x === 'time' || y === MODEL);
  const variable =
    y === undefined ? SPECTRUM : (requested.variable ?? (suitsSpectra ? SPECTRUM : 'spectrum_width'));
  const axes = variable === SPECTRUM ? { x } : { x, y };
  const difference =
    requested.difference && free(axes.x, axes.y).includes(MODEL) && differencesIn(dimensions).length > 0;
  return { ...common, variable, ...axes, difference };
}

/** The dimensions that the figure itself runs through. */
export function drawnDimensions({ x, y, overlay, difference }: PlotSpec): (string | undefined)[] {
  return [x, y, overlay, difference ? MODEL : undefined];
}

/** Whether the view has several panels side by side. */
export function hasPanelsAcross({ view }: PlotSpec): boolean {
  return view === 'profile' || view === 'scatter';
}
