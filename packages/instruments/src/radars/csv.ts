// Observed spectra in a plain CSV: a row for each bin, and one or more columns of values.
import { fromDecibels } from '@dropspec/physics';
import { isFillValue, lineError, quote, type TableColumn, type TextFile } from '@dropspec/datasets';
import { type Bin, groupedBins, textIn } from './csv-groups.ts';
import { findLayout, type Layout, type SpectrumColumn } from './csv-layout.ts';
import { evenGrid } from './even-grid.ts';
import type { ReadingContext } from './format.ts';
import { MAX_DECIBELS, MIN_DECIBELS, type ObservedSpectrum, type RadarProperties } from './observations.ts';
import { SharedRadar, statedRadar } from './radar-quantities.ts';
import { SuspectValues } from './suspect-values.ts';

const MINUS_INFINITY = /^'?[-−]inf(?:inity)?$/i;
const HEIGHT_TITLE = /^(\d+(?:\.\d+)?)[ _]?m$/;

function readValue(
  { table, numberAt }: Layout,
  bin: Bin,
  column: SpectrumColumn,
  velocityStep: number,
): number {
  const inDecibels = column.unit.startsWith('db');
  if (inDecibels && MINUS_INFINITY.test(bin.cells[column.index])) return 0;
  const written = numberAt(bin, column);
  if (isFillValue(written, MIN_DECIBELS)) return NaN;
  const linear = inDecibels ? fromDecibels(written) : written;
  if (Math.abs(linear) > fromDecibels(MAX_DECIBELS)) {
    const cause = `${written} in column ${quote(column.title)} is beyond ${MAX_DECIBELS} dBZ`;
    throw lineError(
      table.path,
      bin.line,
      `${cause}. Check that the unit is ${column.unit}; leave a missing bin blank.`,
    );
  }
  return column.unit.endsWith('bin') ? linear / velocityStep : linear;
}

/** Among several columns of spectra, the title tells which is which. */
function identityIn(
  title: string,
  stamp: number | string,
): Pick<ObservedSpectrum, 'time' | 'height' | 'label'> {
  const time = typeof stamp === 'number' ? stamp : undefined;
  const height = HEIGHT_TITLE.exec(title);
  return { label: title, time, height: height ? Number(height[1]) : undefined };
}

/** A property of the radar, which must be the same in all of a spectrum's rows. NaN if it is not stated. */
function radarValue(
  { table, numberAt }: Layout,
  bins: readonly Bin[],
  column: TableColumn,
  isPositive: boolean,
): number {
  const value = numberAt(bins[0], column);
  const odd =
    isPositive && value <= 0 ? bins[0] : bins.find((bin) => !Object.is(numberAt(bin, column), value));
  if (!odd) return isFillValue(value) ? NaN : Number(value.toPrecision(12));
  throw lineError(
    table.path,
    odd.line,
    `${quote(column.title)} must be ${isPositive ? 'above 0, and ' : ''}the same throughout a spectrum.`,
  );
}

/** These are part of a spectrum's label, unless radars are fitted together. */
const OF_RADAR: ReadonlySet<string> = new Set(['kSquared', 'averages']);

function radarIn(layout: Layout, bins: readonly Bin[], velocityStep: number): RadarProperties {
  return statedRadar(
    layout.stated,
    (column) => radarValue(layout, bins, column, OF_RADAR.has(column.quantity.key)),
    { values: bins, velocityStep },
    ({ title }, problem) => {
      throw lineError(
        layout.table.path,
        bins[0].line,
        `${quote(title)} ${problem}. Correct it, or its unit.`,
      );
    },
  );
}

/** Other properties of the radar, such as a chirp's, are in a label only where nothing else tells the spectra apart. */
function withoutSettings(
  { stated }: Layout,
  columns: Layout['others'],
  groups: readonly Bin[][],
): Layout['others'] {
  const fewer = columns.filter(({ index }) =>
    stated.every((one) => one.index !== index || OF_RADAR.has(one.quantity.key)),
  );
  const keys = groups.map(([bin]) =>
    JSON.stringify([bin.time, bin.height, fewer.map(({ index }) => textIn(bin, index))]),
  );
  return new Set(keys).size === groups.length ? fewer : columns;
}

export function readCsv(
  file: TextFile,
  { options, selection, summary, clock, warn, keep }: ReadingContext,
): RadarProperties {
  const layout = findLayout(file, options, summary);
  const readStamp = clock.reader(file.path);
  const titled = layout.spectra.map(({ title }) =>
    layout.spectra.length > 1 ? identityIn(title, readStamp(title, layout.table.header.line)) : {},
  );
  // Where radars are fitted together, what tells them apart does not tell the rows apart.
  const ofRadars = options.severalRadars
    ? [layout.frequency, ...layout.stated.filter(({ quantity }) => OF_RADAR.has(quantity.key))].map(
        (column) => column?.index,
      )
    : [];
  const suspectValues = new SuspectValues();
  const unread = new Set<string>();
  const shared = new SharedRadar();

  function readGroup(bins: readonly Bin[], labelColumns: Layout['others']): void {
    const [first] = bins;
    const settings = labelColumns.flatMap(({ index, title }) =>
      first.cells[index] && !ofRadars.includes(index) ? `${title && `${title}=`}${first.cells[index]}` : [],
    );
    const ascending = bins.toSorted((a, b) => a.velocity - b.velocity);
    const grid = evenGrid(file.path, ascending);
    const frequency = (layout.frequency && radarValue(layout, bins, layout.frequency, true)) || undefined;
    const radar = radarIn(layout, bins, grid.velocityStep);
    layout.spectra.forEach((column, i) => {
      const time = first.time ?? titled[i].time;
      const height = first.height ?? titled[i].height;
      if (!selection.times.includes(time) || !selection.heights.includes(height)) return;
      const label = settings.concat(titled[i].label ?? []).join(', ') || undefined;
      const values = new Float64Array(
        ascending.map((bin) => readValue(layout, bin, column, grid.velocityStep)),
      );
      const spectrum = { time, height, label, frequency, ...grid, values };
      suspectValues.add(spectrum);
      shared.add({ frequency, ...radar });
      keep(spectrum, radar);
    });
  }

  for (const groups of groupedBins(layout, clock)) {
    const labelColumns = layout.others.filter(({ index }) =>
      groups.every((bins) => bins.every((bin) => textIn(bin, index) === textIn(bins[0], index))),
    );
    for (const column of layout.others)
      if (column.title !== '' && !labelColumns.includes(column)) unread.add(quote(column.title));
    const telling = withoutSettings(layout, labelColumns, groups);
    for (const bins of groups) readGroup(bins, telling);
  }
  if (unread.size > 0)
    warn(
      `${file.path}: ignored ${[...unread].slice(0, 5).join(', ')}. To read a column as a spectrum, put the unit in its title.`,
    );
  for (const warning of suspectValues.warnings(layout.spectra[0].unit === 'linear'))
    warn(`${file.path}: ${warning}`);
  if (shared.differing.has('frequency') && !options.severalRadars)
    warn(
      `${file.path}: the spectra differ in ${quote(layout.frequency!.title)}, so no one value holds for the file.`,
    );
  return shared.radar;
}
