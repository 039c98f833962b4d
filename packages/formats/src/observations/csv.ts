// Observed spectra in a plain CSV: a row for each bin, and one or more columns of values.
import { fromDecibels } from '@dropspec/physics';
import type { Warn } from '@dropspec/sweep';
import type { TableColumn } from '../text/header.ts';
import type { Series } from '../text/series.ts';
import { lineError, quote, type TextFile } from '../text/text-file.ts';
import { type Bin, groupBins, textIn } from './csv-groups.ts';
import { findLayout, type Layout, type SpectrumColumn } from './csv-layout.ts';
import { evenGrid } from './even-grid.ts';
import type { ObservationOptions, Observations, ObservedSpectrum } from './observations.ts';
import type { Selection } from './selection.ts';

const FILL_VALUES = [-999, -999.9, -9999, -9999.9, -99_999];
const MINUS_INFINITY = /^'?[-−]inf(?:inity)?$/i;
/** Far above any echo of weather, in dBZ per bin or per m s⁻¹. */
const MAX_DECIBELS = 120;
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
  if (FILL_VALUES.includes(written)) return NaN;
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

/** A property of the radar, which must be above 0 and the same in all of a spectrum's rows. */
function radarValue(
  { table, numberAt }: Layout,
  bins: readonly Bin[],
  column: TableColumn | undefined,
): number | undefined {
  if (!column) return undefined;
  const value = numberAt(bins[0], column);
  const odd = value <= 0 ? bins[0] : bins.find((bin) => !Object.is(numberAt(bin, column), value));
  if (!odd) return Number.isNaN(value) ? undefined : Number(value.toPrecision(12));
  throw lineError(
    table.path,
    odd.line,
    `${quote(column.title)} must be above 0, and the same throughout a spectrum.`,
  );
}

/** What holds for the radar in all of these spectra. */
function sharedProperties(
  layout: Layout,
  groups: readonly Bin[][],
  warn: Warn,
): Omit<Observations, 'spectra'> {
  const { table } = layout;
  function shared(column: TableColumn | undefined): number | undefined {
    const values = new Set(groups.map((bins) => radarValue(layout, bins, column)));
    if (!column || values.size <= 1) return [...values][0];
    warn(`${table.path}: the spectra differ in ${quote(column.title)}, so no one value holds for the file.`);
    return undefined;
  }
  return {
    frequency: shared(layout.frequency),
    kSquared: shared(layout.kSquared),
    averages: shared(layout.averages),
  };
}

/**
 * Empirical: a spectrum in dB that is positive throughout peaks between 10 and 120, and has a hump but under 30
 * times its lowest tenth. Linear spectra of rain span far more.
 */
function looksLikeDecibels({ values }: ObservedSpectrum): boolean {
  const sorted = values.filter(Number.isFinite).sort();
  const [low, peak] = [sorted[Math.floor(sorted.length / 10)], sorted[sorted.length - 1]];
  return sorted.length >= 16 && peak >= 10 && peak <= MAX_DECIBELS && peak > 1.5 * low && peak < 30 * low;
}

function warnOfOddities(
  path: string,
  spectra: readonly ObservedSpectrum[],
  isLinear: boolean,
  warn: Warn,
): void {
  if (isLinear && spectra.length > 0 && spectra.every(looksLikeDecibels))
    warn(
      `${path}: the values span so little that they look like logarithms. If they are in dB, correct the unit.`,
    );
  const negative = spectra.filter(({ values }) => values.some((value) => value < 0)).length;
  if (negative > 0) {
    warn(
      `${path}: ${negative} of ${spectra.length} spectra have negative values. ` +
        'That is right if noise was subtracted; if they are in dB, correct the unit.',
    );
  }
  if (spectra.length > 0 && spectra.every(({ values }) => values.every(Number.isNaN))) {
    warn(`${path}: every bin is missing. Check the column of the spectrum.`);
  }
  const [before, last] = spectra.slice(-2).map(({ values }) => values.length);
  if (last < before)
    warn(`${path}: the last spectrum has ${last} bins after one of ${before}. Is the file cut off?`);
}

export function readCsv(
  file: TextFile,
  options: ObservationOptions,
  selection: Selection,
  { summary, clock, warn }: Series,
): Observations {
  const layout = findLayout(file, options, summary);
  const groups = groupBins(layout, clock);
  const labelColumns = layout.others.filter(({ index }) =>
    groups.every((bins) => bins.every((bin) => textIn(bin, index) === textIn(bins[0], index))),
  );
  const unread = layout.others.filter((column) => column.title !== '' && !labelColumns.includes(column));
  if (unread.length > 0) {
    const titles = unread.slice(0, 5).map(({ title }) => quote(title));
    warn(
      `${file.path}: ignored ${titles.join(', ')}. To read a column as a spectrum, put the unit in its title.`,
    );
  }
  const readStamp = clock.reader(file.path);
  const titled = layout.spectra.map(({ title }) =>
    layout.spectra.length > 1 ? identityIn(title, readStamp(title, layout.table.header.line)) : {},
  );

  const spectra: ObservedSpectrum[] = [];
  const selected = new Set<Bin[]>();
  for (const bins of groups) {
    const [first] = bins;
    const settings = labelColumns.flatMap(({ index, title }) =>
      first.cells[index] ? `${title && `${title}=`}${first.cells[index]}` : [],
    );
    const ascending = bins.toSorted((a, b) => a.velocity - b.velocity);
    const grid = evenGrid(file.path, ascending);
    const frequency = radarValue(layout, bins, layout.frequency);
    layout.spectra.forEach((column, i) => {
      const time = first.time ?? titled[i].time;
      const height = first.height ?? titled[i].height;
      if (!selection.times.includes(time) || !selection.heights.includes(height)) return;
      const label = settings.concat(titled[i].label ?? []).join(', ') || undefined;
      const values = new Float64Array(
        ascending.map((bin) => readValue(layout, bin, column, grid.velocityStep)),
      );
      spectra.push({ time, height, label, frequency, ...grid, values });
      selected.add(bins);
    });
  }
  warnOfOddities(file.path, spectra, layout.spectra[0].unit === 'linear', warn);
  return { ...sharedProperties(layout, [...selected], warn), spectra };
}
