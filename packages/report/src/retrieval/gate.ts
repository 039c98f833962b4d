// The fit at one gate of a retrieval.
import { extent } from '../chart/axes.ts';
import { type Cell, type Figure, inRows, type LinePanel } from '../chart/figure.ts';
import { nearestOf } from '../chart/readout.ts';
import { nthStyle } from '../chart/styles.ts';
import { formatNumber } from '../chart/text.ts';
import { fitPanel } from '../fit-panel.ts';
import type { Size } from '../views/drawing.ts';
import { flagsInWords } from './flags.ts';
import { type Gate, placeOf, type RetrievalGrid } from './grid.ts';

/** The quantities under the title, and what it calls them. */
const SUMMARY = {
  rain_rate: 'rain rate',
  mass_weighted_diameter: 'Dm',
  sigma: 'σ',
  edr: 'ε',
  updraft: 'updraft',
  path_attenuation: 'path attenuation',
  residual: 'residual',
};

/** mm. Smaller drops are fitted, but take up cloud and clutter too, and count in no bulk value. */
const LEAST_DIAMETER = 0.3;
/** Empirical. Large drops with a smaller share of the strongest size's echo are the prior's, whatever their error. */
const LEAST_ECHO = 1e-4;

/** The indices of the sizes that the radar saw: those about the one with the strongest echo, until the error passes the value. */
function seenSizes(
  diameters: readonly number[],
  [values, deviations]: NonNullable<Gate['concentration']>,
): number[] {
  const variances = diameters.map((diameter, i) =>
    diameter >= LEAST_DIAMETER && values[i] > 0
      ? (deviations[i] * deviations[i]) / (values[i] * values[i])
      : NaN,
  );
  const echoes = diameters.map((diameter, i) => values[i] * Math.exp(6 * Math.log(diameter)));
  // The error of the calibration is common to all sizes, and says nothing about which were seen.
  const [common] = extent(variances) ?? [0];
  const isKnown = (i: number): boolean => variances[i] < 1 + common;
  const strongest = nearestOf(echoes.map((echo, i) => (isKnown(i) ? -echo : NaN)));
  if (strongest < 0) return [];
  let [first, last] = [strongest, strongest];
  while (isKnown(first - 1)) first--;
  while (isKnown(last + 1) && echoes[last + 1] > LEAST_ECHO * echoes[strongest]) last++;
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

function distributionPanel(
  diameters: readonly number[],
  concentration: NonNullable<Gate['concentration']>,
  size: Size,
): LinePanel {
  const [values, deviations] = concentration;
  const seen = seenSizes(diameters, concentration);
  const shifted = (by: number): number[] =>
    seen.map((i) => values[i] * Math.exp((by * deviations[i]) / values[i]));
  const [x, y] = [seen.map((i) => diameters[i]), shifted(0)];
  const [least, peak] = extent(y) ?? [1, 1];
  return {
    ...size,
    title: 'Size distribution, ±1 standard deviation',
    subtitle: ['Of the sizes that the radar saw.'],
    x: { title: 'Diameter (mm)', range: [0, (x.at(-1) ?? 1) + 0.3] },
    y: { title: 'N (m⁻³ mm⁻¹)', scale: 'log', range: [least / 3, 3 * peak] },
    series: [{ name: 'fit', style: nthStyle(0), x, y, band: { low: shifted(-1), high: shifted(1) } }],
    message: seen.length > 0 ? undefined : 'The fit determines no size',
  };
}

/** Each radar's spectrum with its fit, and N(D). */
function gatePanels(
  { diameters }: RetrievalGrid,
  { spectra = [], concentration }: Gate,
  size: Size,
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

/** As `σ 0.31 ± 0.04 m s⁻¹`. */
function summaryOf(grid: RetrievalGrid, { values }: Gate): string {
  const parts = Object.entries(SUMMARY).flatMap(([name, label]) => {
    const at = placeOf(grid, name);
    if (!Number.isFinite(values[at])) return [];
    const error = values[placeOf(grid, `${name}_sd`)];
    const [value, { unit }] = [`${label} ${formatNumber(values[at], 3)}`, grid.quantities[at]];
    if (!(error > 0)) return `${value} ${unit}${error === 0 ? ' (fixed)' : ''}`;
    // The error of ε is one of its logarithm.
    return name === 'edr'
      ? `${value} ${unit} within a factor of ${formatNumber(Math.exp(error / values[at]), 2)}`
      : `${value} ± ${formatNumber(error, 2)} ${unit}`;
  });
  return parts.join(', ');
}

export function gateFigure(grid: RetrievalGrid, [column, row]: Cell, size: Size): Figure {
  const gate = grid.gates[column][row];
  const where = [grid.across.names[column], grid.up.names[row], gate?.label].filter(Boolean).join(', ');
  const panels = gate ? gatePanels(grid, gate, size) : [];
  const message = gate ? 'This file holds no spectra' : 'No record here';
  const bare = { title: '', names: [''] };
  const empty = { ...size, x: bare, y: bare, series: [], message };
  return {
    title: gate ? `${where}: ${gate.flags.join('+') || 'ok'}` : where,
    notes: gate ? [summaryOf(grid, gate), ...flagsInWords(grid, gate)] : [],
    rows: inRows(panels.length > 0 ? panels : [empty], 2),
  };
}
