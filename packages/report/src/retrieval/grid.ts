// The part of a retrieval that a page holds, and its pictures. They are drawn in Node and in the browser alike.
import type { RetrievedRow } from '@dropspec/results';
import { extent } from '../chart/axes.ts';
import type { Axis, HeatPanel, LinePanel, Panel } from '../chart/figure.ts';
import { nthStyle } from '../chart/styles.ts';
import { formatNumber } from '../chart/text.ts';
import { fitPanel } from '../fit-panel.ts';

export interface GridAxis {
  readonly axis: Axis;
  readonly positions: readonly number[];
  readonly names: readonly string[];
}

export interface Gate extends Pick<RetrievedRow, 'flags' | 'label' | 'concentration' | 'spectra'> {
  readonly values: Float32Array;
}

export interface RetrievalGrid {
  /** Time, or else the rows in their order; and height. */
  readonly across: GridAxis;
  readonly up: GridAxis;
  readonly quantities: readonly { readonly name: string; readonly title: string }[];
  readonly diameters?: readonly number[];
  /** `gates[across][up]`. */
  readonly gates: readonly (readonly (Gate | null)[])[];
}

/** These span decades, and are coloured by their logarithms. */
const WIDE_RANGING = new Set([
  'rain_rate',
  'lwc',
  'edr',
  'N0',
  'Nw',
  'specific_attenuation',
  'instrument_rain_rate',
]);
/** N(D) is drawn where its standard deviation is below this share of it. */
const MOST_RELATIVE_ERROR = 1;

export function hasTrustedRows({ gates }: RetrievalGrid): boolean {
  return gates.flat().some((gate) => gate?.flags.length === 0);
}

export function timeHeightPanel(
  grid: RetrievalGrid,
  name: string,
  onlyTrusted: boolean,
  size: Pick<Panel, 'width' | 'height'>,
): HeatPanel {
  const at = grid.quantities.findIndex((quantity) => quantity.name === name);
  const scaled = WIDE_RANGING.has(name) ? Math.log10 : Number;
  const { title } = grid.quantities[at];
  return {
    ...size,
    x: grid.across.axis,
    y: grid.up.axis,
    columns: grid.across.positions,
    rows: grid.up.positions,
    values: grid.gates.map((column) =>
      column.map((gate) => (gate && !(onlyTrusted && gate.flags.length > 0) ? scaled(gate.values[at]) : NaN)),
    ),
    color: {
      title: WIDE_RANGING.has(name) ? `log₁₀ of ${title[0].toLowerCase()}${title.slice(1)}` : title,
      diverging: name === 'updraft',
    },
  };
}

/** The path attenuation and the calibration, if they were retrieved. Their errors hold for flagged rows too. */
export function columnPanels(grid: RetrievalGrid, size: Pick<Panel, 'width' | 'height'>): Panel[] {
  const at = grid.quantities.findIndex(({ name }) => name === 'calibration');
  if (at < 0) return [];
  const ofColumns = grid.gates.map(
    (column) => column.find((gate) => Number.isFinite(gate?.values[at]))?.values,
  );
  const shifted = (by: number): number[] =>
    ofColumns.map((values) => (values ? values[at] + by * values[at + 1] : NaN));
  const style = { ...nthStyle(0), marks: 'line and points' } as const;
  const band = { low: shifted(-1), high: shifted(1) };
  const calibration: LinePanel = {
    width: size.width,
    height: size.height / 2,
    title: 'By how much the radar reads too high, ±1 standard deviation',
    x: grid.across.axis,
    y: { title: grid.quantities[at].title },
    zeroLine: true,
    series: [{ name: 'calibration', style, x: grid.across.positions, y: shifted(0), band }],
  };
  return [timeHeightPanel(grid, 'path_attenuation', false, size), calibration];
}

function distributionPanel(
  diameters: readonly number[],
  [values, deviations]: NonNullable<Gate['concentration']>,
  size: Pick<Panel, 'width' | 'height'>,
): LinePanel {
  const shifted = (by: number): number[] =>
    diameters.map((_, i) =>
      deviations[i] < MOST_RELATIVE_ERROR * values[i]
        ? values[i] * Math.exp((by * deviations[i]) / values[i])
        : NaN,
    );
  const y = shifted(0);
  const [, peak] = extent(y) ?? [1, 1];
  return {
    ...size,
    title: 'Size distribution, ±1 standard deviation',
    x: { title: 'Diameter (mm)', range: [0, (extent(diameters.filter((_, i) => y[i] > 0))?.[1] ?? 1) + 0.3] },
    y: {
      title: 'N (m⁻³ mm⁻¹)',
      scale: 'log',
      range: [Math.max(1e-9 * peak, (extent(y)?.[0] ?? 1) / 3), 3 * peak],
    },
    series: [
      { name: 'fit', style: nthStyle(0), x: diameters, y, band: { low: shifted(-1), high: shifted(1) } },
    ],
  };
}

/** Each radar's spectrum with its fit, and N(D). */
export function gatePanels(
  { diameters }: RetrievalGrid,
  { spectra = [], concentration }: Gate,
  size: Pick<Panel, 'width' | 'height'>,
): LinePanel[] {
  const fits = spectra.flatMap((spectrum) => {
    if (!spectrum) return [];
    const { firstVelocity, velocityStep, observed, fitted, frequency } = spectrum;
    const velocities = Array.from(observed, (_, bin) => firstVelocity + bin * velocityStep);
    const title = frequency ? `${formatNumber(frequency)} GHz` : 'Spectrum';
    return fitPanel(
      {
        title,
        observed: { velocities, values: observed },
        models: fitted ? [{ name: 'fit', values: fitted }] : [],
      },
      size.width,
      size.height,
    );
  });
  return diameters && concentration?.[0].some(Number.isFinite)
    ? [...fits, distributionPanel(diameters, concentration, size)]
    : fits;
}
