// The pictures of observed spectra.
import { toDecibels } from '@dropspec/physics';
import { placeTitle, type Spectra } from '@dropspec/results';
import { extent } from '../chart/axes.ts';
import { cellEdges } from '../chart/cells.ts';
import type { HeatPanel, LinePanel } from '../chart/figure.ts';
import { decibels, spectrumAxes } from '../chart/spectrum-axes.ts';
import { GIVEN } from '../chart/styles.ts';
import { formatUtc } from '../chart/text.ts';
import { fitPanel } from '../fit-panel.ts';
import { axisTitle } from '../result/labels.ts';
import { meanMoment, meanOf, type TimeWindows, timeWindows } from '../time-windows.ts';
import type { Size } from '../views/drawing.ts';
import { type Gates, HEIGHT_AXIS, type Moment, type MomentAt, type Profile } from './gates.ts';

/** Of each map. */
const MOST_COLUMNS = 200;

const NO_ECHO = 'The radar recorded no echo here';

const MARKED = { ...GIVEN, marks: 'line and points' } as const;

type Spectrum = ReturnType<Spectra['series']['at']>;

/** Further digits would only swell a page. */
function hundredths(value: number): number {
  return Math.round(100 * value) / 100;
}

function velocitiesOf({ firstVelocity, velocityStep, values }: Spectrum): number[] {
  return Array.from(values, (_, bin) => firstVelocity + bin * velocityStep);
}

function whyNoMoment({ key }: Moment, values: readonly number[]): string | undefined {
  if (values.some(Number.isFinite)) return undefined;
  return key === 'noise' ? 'These spectra hold no noise' : 'No signal above the noise';
}

/** Those of a record with too many times for a map. */
export function windowsOf({ profiles }: Gates): TimeWindows | undefined {
  const times = profiles.map(({ time }) => time);
  return times.length > MOST_COLUMNS ? timeWindows(times, MOST_COLUMNS) : undefined;
}

export function timeHeightPanel(
  { heights, profiles }: Gates,
  windows: TimeWindows | undefined,
  moment: Moment,
  momentAt: MomentAt,
  size: Size,
): HeatPanel {
  const times = profiles.map(({ time }) => time);
  function meanAt(members: readonly number[], level: number): number {
    const values = members.map((i) => momentAt(profiles[i].rows[level], moment));
    // A gate without a signal counts as dry.
    const echoes = values.map((value) => Number(!Number.isNaN(value)));
    return hundredths(meanMoment(moment.name, values, echoes));
  }
  const values = (windows?.members ?? times.map((_, i) => [i])).map((members) =>
    heights.map((_, level) => meanAt(members, level)),
  );
  return {
    ...size,
    x: { title: `Time (UTC), from ${formatUtc(times[0]).slice(0, 16)}`, scale: 'utc' },
    y: HEIGHT_AXIS,
    columns: windows?.middles ?? times,
    rows: heights,
    values,
    message: whyNoMoment(moment, values.flat()),
    color: { title: axisTitle(moment.name, moment.unit) },
  };
}

/** The same values as points, for a single height. */
export function timeSeriesPanel({
  width,
  height,
  x,
  columns,
  rows,
  values,
  color,
  message,
}: HeatPanel): LinePanel {
  const series = [{ name: 'observed', style: MARKED, x: columns, y: values.flat() }];
  return { width, height, title: `At ${rows[0]} m`, x, y: color, series, message };
}

/** In dB: the mean of the bins whose centres lie in a cell, or else the bin that the cell lies in. */
function levelIn({ firstVelocity, velocityStep, values }: Spectrum, centre: number, width: number): number {
  const place = (centre - firstVelocity) / velocityStep;
  const reach = Math.max(0.5, width / velocityStep / 2);
  const [first, end] = [place - reach, place + reach].map((edge) => Math.max(0, Math.ceil(edge)));
  return hundredths(toDecibels(meanOf([...values.subarray(first, end)])));
}

/** The spectra as the radar recorded them. Chirps have their own bins, so all are put on one grid. */
export function spectrogramPanel(
  { series }: Spectra,
  heights: readonly number[],
  { time, rows }: Profile,
  depth: number,
  size: Size,
): HeatPanel {
  const spectra = rows.map((row) => (row === undefined ? undefined : series.at(row)));
  const present = spectra.filter((spectrum) => spectrum !== undefined);
  const { x, y } = spectrumAxes(
    present.map((spectrum) => ({ x: velocitiesOf(spectrum), y: decibels(spectrum.values) })),
    depth,
  );
  const [slowest, fastest] = x.range;
  const [finest] = extent(present.map(({ velocityStep }) => velocityStep))!;
  const width = Math.max(finest, (fastest - slowest) / (MOST_COLUMNS - 1));
  const columns = Array.from(
    { length: 1 + Math.round((fastest - slowest) / width) },
    (_, i) => slowest + i * width,
  );
  function cell(spectrum: Spectrum | undefined, centre: number): number {
    const level = spectrum ? levelIn(spectrum, centre, width) : NaN;
    return level >= y.range[0] ? level : NaN;
  }
  return {
    ...size,
    title: Number.isNaN(time) ? 'Spectra' : `Spectra at ${formatUtc(time)} UTC`,
    x: { title: x.title },
    y: HEIGHT_AXIS,
    columns,
    rows: heights,
    values: columns.map((centre) => spectra.map((spectrum) => cell(spectrum, centre))),
    color: y,
    velocityAxis: 'x',
    message: present.some(({ values }) => values.some((value) => value > 0)) ? undefined : NO_ECHO,
  };
}

/** To stand beside a spectrogram. */
export function momentProfilePanel(
  heights: readonly number[],
  { rows }: Profile,
  moment: Moment,
  momentAt: MomentAt,
  size: Size,
): LinePanel {
  const edges = cellEdges(HEIGHT_AXIS, heights);
  const x = rows.map((row) => hundredths(momentAt(row, moment)));
  return {
    ...size,
    x: { title: axisTitle(moment.name, moment.unit) },
    y: { ...HEIGHT_AXIS, range: extent(edges.flat()), isUntitled: true },
    series: [{ name: 'observed', style: MARKED, x, y: heights }],
    message: whyNoMoment(moment, x),
    isUpright: true,
  };
}

export function spectrumPanel({ series }: Spectra, row: number, depth: number, size: Size): LinePanel {
  const spectrum = series.at(row);
  const observed = { velocities: velocitiesOf(spectrum), values: spectrum.values };
  const title = placeTitle(spectrum, `Spectrum ${row + 1}`);
  const panel = fitPanel({ title, observed, models: [] }, size.width, size.height);
  return { ...panel, ...spectrumAxes(panel.series, depth) };
}
