import { basename } from 'node:path';
import { InputError } from '@dropspec/common';
import type { RetrievalFile, RetrievedRow } from '@dropspec/results';
import { nearest } from '@dropspec/sweep';
import { formatUtc } from '../chart/text.ts';
import { axisTitle, prettyUnit } from '../result/labels.ts';
import type { PlotOptions } from '../result/plot-result.ts';
import { thin } from '../thin.ts';
import { figureFormatOf, writePage, writeSvg } from '../write.ts';
import { marksNote, usuallyAccepted } from './flags.ts';
import { gateFigure } from './gate.ts';
import type { Gate, GridAxis, RetrievalGrid } from './grid.ts';
import { columnFigures, timeHeightPanel } from './maps.ts';

/** They make a page of about 25 MB, and a browser draws this many cells in a second. */
const MOST_VALUES = 4_000_000;
const MOST_CELLS = 50_000;
const MOST_HEIGHTS = 200;
const MAIN_QUANTITIES = ['rain_rate', 'mass_weighted_diameter', 'sigma', 'updraft'];

type Keys = readonly [across: number, up: number];

/** Times and heights if they tell the rows apart, and else their order. */
function keysOf(file: RetrievalFile, cells: readonly number[]): { keys: Keys[]; isTimed: boolean } {
  const timed = cells.map((cell): Keys => {
    const { time = NaN, height = 0 } = file.rowAt(cell);
    return [1000 * time, height];
  });
  const isTimed =
    timed.every(([time]) => time >= -Infinity) &&
    (file.dimensions[0].name !== 'record' || new Set(timed.map(String)).size === cells.length);
  const isProfile = new Set(timed.map(([, height]) => height)).size === cells.length;
  return { isTimed, keys: isTimed ? timed : timed.map(([, height], i) => [isProfile ? 0 : i, height]) };
}

function gateOf({ flags, label, values, concentration, spectra }: RetrievedRow): Gate {
  return { flags, label, values: Float32Array.from(values), concentration, spectra };
}

function readGrid(
  file: RetrievalFile,
  cells: readonly number[],
  hasFits: boolean,
  flagMeanings: RetrievalGrid['flagMeanings'],
): { grid: RetrievalGrid; notices: string[] } {
  const { keys, isTimed } = keysOf(file, cells);
  const [columns, rows] = [0, 1].map((k) => [...new Set(keys.map((key) => key[k]))].sort((a, b) => a - b));
  const { extent, diameters, quantities } = file;
  const valuesEach =
    quantities.length +
    (hasFits ? 2 * ((extent ? extent.radars * extent.bins : 0) + (diameters?.length ?? 0)) : 0);
  const heights = thin(rows, MOST_HEIGHTS);
  const filled = cells.length / (columns.length * rows.length);
  const kept = thin(
    columns,
    Math.max(1, Math.floor(Math.min(MOST_CELLS, MOST_VALUES / valuesEach / filled) / heights.length)),
  );
  const [columnAt, rowAt] = [kept, heights].map(
    (positions) => new Map(positions.map((position, i) => [position, i])),
  );
  const gates = kept.map(() => heights.map((): Gate | null => null));
  cells.forEach((cell, i) => {
    const [column, row] = [columnAt.get(keys[i][0]), rowAt.get(keys[i][1])];
    if (column !== undefined && row !== undefined)
      gates[column][row] = gateOf(hasFits ? file.wholeRowAt(cell) : file.rowAt(cell));
  });
  const across: GridAxis = isTimed
    ? {
        axis: { title: `Time (UTC), from ${formatUtc(kept[0]).slice(0, 10)}`, scale: 'utc' },
        positions: kept,
        names: kept.map((time) => `${formatUtc(time)} UTC`),
      }
    : { axis: { title: 'Row' }, positions: kept, names: kept.map((row) => `row ${row}`) };
  const up = {
    axis: { title: axisTitle('height', 'm') },
    positions: heights,
    names: heights.map((height) => `${height} m`),
  };
  const isThinned = kept.length < columns.length || heights.length < rows.length;
  return {
    grid: {
      across,
      up,
      diameters,
      gates,
      flagMeanings,
      quantities: quantities.map(({ name, unit }) => ({
        name,
        title: axisTitle(name, unit),
        unit: prettyUnit(unit),
      })),
    },
    notices: isThinned
      ? [
          `Showing ${kept.length} of ${columns.length} ${isTimed ? 'times' : 'rows'} and ${heights.length} of ${rows.length} heights, evenly spread.`,
        ]
      : [],
  };
}

/** Writes a retrieval as time–height pictures: a page (`.html`) on which a point shows its fit, or a figure (`.svg`). */
export async function plotRetrieval(
  path: string,
  file: RetrievalFile,
  { where, warn, variable, accept, ...others }: PlotOptions & { readonly accept?: readonly string[] },
  flagMeanings: RetrievalGrid['flagMeanings'],
): Promise<void> {
  const [unfit] = Object.keys(others);
  if (unfit)
    throw new InputError(
      `--${unfit}: does not fit a retrieval, which takes only --variable, --where and --accept`,
    );
  const names = file.quantities.map(({ name }) => name);
  if (variable !== undefined && !names.includes(variable))
    throw new InputError(
      `--variable ${variable}: the retrieval has no such variable. Did you mean ${nearest(variable, names) ?? names.join(', ')}?`,
    );
  const format = figureFormatOf(path);
  const cells = [...file.cells(where)];
  if (cells.length === 0) throw new InputError(`${file.path}: has no row there. Change --where`);
  const isOneGate = cells.length === 1 && file.extent !== undefined;
  const { grid, notices } = readGrid(file, cells, format === 'html' || isOneGate, flagMeanings);
  for (const notice of notices) warn(notice);
  const accepted = accept ? new Set(accept) : usuallyAccepted(grid);
  const main = MAIN_QUANTITIES.filter((name) => names.includes(name));
  const shown = variable === undefined ? (main.length > 0 ? main : names.slice(0, 1)) : [variable];
  if (format === 'html')
    return writePage(path, {
      title: basename(file.path),
      notices,
      body: { kind: 'retrieval', grid, variable: shown[0], accepted: [...accepted] },
    });
  if (isOneGate) return writeSvg(path, gateFigure(grid, [0, 0], { width: 360, height: 260 }));
  const size = { width: 640, height: 230 };
  const panels = [
    ...shown.map((name) => timeHeightPanel(grid, name, accepted, size)),
    ...(variable === undefined ? columnFigures(grid, size).map(({ rows }) => rows[0][0]) : []),
  ];
  await writeSvg(path, {
    title: basename(file.path),
    notes: [[marksNote(grid, accepted), ...notices].join(' ')],
    rows: panels.map((panel) => [panel]),
    hasOwnColours: true,
  });
}
