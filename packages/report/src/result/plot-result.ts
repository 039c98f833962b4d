import { basename } from 'node:path';
import type { Warn } from '@dropspec/common';
import { type Result, selectedRows, type Where } from '@dropspec/results';
import { extent } from '../chart/axes.ts';
import { thin } from '../thin.ts';
import {
  type PlotSpec,
  drawnDimensions,
  hasPanelsAcross,
  MOST_CURVES,
  varyingDimensions,
} from '../views/plot-spec.ts';
import { resultFigure } from '../views/result-figure.ts';
import type { Dimension } from '../views/plot-data.ts';
import { figureFormatOf, writePage, writeSvg } from '../write.ts';
import { labelledDimension } from './labels.ts';
import { readReduced } from './read-means.ts';
import { type KeptIndices, indicesWhere, momentsIn } from './read-plot-data.ts';
import { sweepText } from './sweep-text.ts';
import { specFromFlags, type PlotFlags } from './plot-flags.ts';

export interface PlotOptions extends PlotFlags {
  readonly where: Where;
  readonly warn: Warn;
}

const MOST_REPEATS = 6;
const MOST_WIDE_REPEATS = 3;
const SIZES = {
  wide: { width: 820, height: 340 },
  single: { width: 520, height: 300 },
  repeated: { width: 340, height: 240 },
};

/** Says what is drawn of what was asked for, if that is less. */
function thinningNotes({ dimensions }: Result, asked: KeptIndices, kept: KeptIndices): string[] {
  const parts = dimensions.flatMap(({ name }, d) =>
    kept[d].length < asked[d].length ? [`${kept[d].length} of ${asked[d].length} values of ${name}`] : [],
  );
  return parts.length > 0 ? [`Showing ${parts.join(', ')}.`] : [];
}

async function writeReport(
  path: string,
  result: Result,
  asked: KeptIndices,
  choice: PlotSpec,
): Promise<string[]> {
  const { table, kept, notes } = readReduced(result, asked);
  const notices = [...notes, ...thinningNotes(result, asked, kept)].map(
    (note) => `The result is too large for one page. ${note} Choose a slice with --where to see all of it.`,
  );
  const body = {
    kind: 'report',
    table,
    choice,
    sweep: sweepText(result.settings),
    version: result.version,
  } as const;
  await writePage(path, { title: basename(result.path), notices, body });
  return notices;
}

/** Of a record, much of which is dry. */
function strongestEcho(result: Result, asked: KeptIndices, along: number): number {
  const rows = selectedRows(
    result.dimensions,
    asked.map((indices, d) => (d === along ? indices : indices.slice(0, 1))),
  );
  const echoes = Array.from(rows, (row) => result.at('reflectivity', row)[0]);
  return asked[along][Math.max(0, echoes.indexOf(extent(echoes)?.[1] ?? NaN))];
}

/** A figure has no controls: of the dimensions left over, one gives curves, one panels, and the rest are held. */
async function writeFigure(
  path: string,
  result: Result,
  asked: KeptIndices,
  dimensions: readonly Dimension[],
  requested: PlotSpec,
): Promise<string[]> {
  const spare = varyingDimensions(dimensions).filter((name) => !drawnDimensions(requested).includes(name));
  const isMap = requested.view === 'heatmap';
  const choice =
    isMap || hasPanelsAcross(requested)
      ? requested
      : { ...requested, overlay: requested.overlay ?? spare.shift() };
  const isFew = (name: string): boolean =>
    asked[dimensions.findIndex((one) => one.name === name)].length <= MOST_WIDE_REPEATS;
  // Maps side by side would each have their own colour scale.
  const repeated = isMap ? undefined : hasPanelsAcross(requested) ? spare.find(isFew) : spare[0];
  const needed = dimensions.map(({ name, axis }, d) => {
    if (name !== repeated && spare.includes(name)) {
      if (hasPanelsAcross(requested) && axis.scale === 'utc') return [strongestEcho(result, asked, d)];
      return [asked[d][name === 'model' ? 0 : asked[d].length >> 1]];
    }
    return thin(
      asked[d],
      name === repeated ? MOST_REPEATS : name === choice.overlay ? MOST_CURVES : Infinity,
    );
  });
  const { table, kept, notes } = readReduced(result, needed);
  const place = Object.fromEntries(dimensions.map(({ name }) => [name, 0]));
  const selection = { ...choice, place, fixedAxes: true };
  const figure = resultFigure(
    table,
    selection,
    hasPanelsAcross(choice) ? SIZES.wide : repeated ? SIZES.repeated : SIZES.single,
    repeated,
  );
  // The title gives the value of a dimension that is held.
  const drawn = asked.map((indices, d) => (kept[d].length === 1 ? kept[d] : indices));
  await writeSvg(path, {
    ...figure,
    // A heat map that averages further says so itself.
    notes: [...(figure.notes ?? []), ...(isMap ? [] : notes), ...thinningNotes(result, drawn, kept)],
  });
  return thinningNotes(result, asked, kept).map((note) => `${note} Choose others with --where.`);
}

/** Writes a result as an interactive page (`.html`) or as one figure (`.svg`). */
export async function plotResult(
  path: string,
  result: Result,
  { where, warn, ...requested }: PlotOptions,
): Promise<void> {
  const asked = indicesWhere(result, where);
  const dimensions = result.dimensions.map((dimension, d) => labelledDimension(dimension, asked[d]));
  const isFigure = figureFormatOf(path) === 'svg';
  const choice = specFromFlags(
    requested,
    dimensions,
    momentsIn(result).map(({ name }) => name),
    isFigure,
  );
  const notices = isFigure
    ? await writeFigure(path, result, asked, dimensions, choice)
    : await writeReport(path, result, asked, choice);
  for (const notice of notices) warn(notice);
}
