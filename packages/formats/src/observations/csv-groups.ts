// Which rows of a plain CSV make one spectrum.
import { type TableColumn, titleKey } from '../text/header.ts';
import type { Row } from '../text/table.ts';
import { lineError, quote } from '../text/text-file.ts';
import type { Clock } from '../time/clock.ts';
import { timeReader } from '../time/time-column.ts';
import type { Layout } from './csv-layout.ts';

/** These tell spectra apart even where their grids have no velocity in common. */
const IDENTIFIER = /^(?:spectrum)?(?:id|label|name|case|record)$|^frequency/;

/** All are held until they are grouped, at about 400 bytes each. */
const MAX_ROWS = 4_000_000;

export interface Bin extends Row {
  /** m s⁻¹, positive down. */
  readonly velocity: number;
  readonly time?: number;
  readonly height?: number;
}

function readBins({ table, numberAt, velocity, height }: Layout, clock: Clock): Bin[] {
  const timeOf = timeReader(table, clock);
  function required(row: Row, column: TableColumn): number {
    const value = numberAt(row, column);
    if (Number.isFinite(value)) return value + 0;
    throw lineError(
      table.path,
      row.line,
      `${quote(column.title)} has no value. Fill it in, or delete the line.`,
    );
  }
  return Array.from(table.rows(), (row, count) => {
    const { line, cells } = row;
    if (count === MAX_ROWS)
      throw lineError(table.path, line, `is past the limit of ${MAX_ROWS} rows. Split the file.`);
    return {
      line,
      cells,
      velocity: required(row, velocity),
      time: timeOf?.(row),
      height: height && required(row, height),
    };
  });
}

/** The same text, however its accents were composed. */
export function textIn({ cells }: Row, index: number): string {
  return cells[index].normalize();
}

function split(groups: readonly Bin[][], keyOf: (bin: Bin) => string): Bin[][] {
  return groups.flatMap((group) => {
    const parts = new Map<string, Bin[]>();
    for (const bin of group) {
      const key = keyOf(bin);
      if (!parts.get(key)?.push(bin)) parts.set(key, [bin]);
    }
    return [...parts.values()];
  });
}

function countDistinctBins(groups: readonly Bin[][]): number {
  return groups.reduce((sum, group) => sum + new Set(group.map((bin) => bin.velocity)).size, 0);
}

/**
 * Splits the rows by time and height, and then by each other column that separates repeated velocities.
 * One that would leave single rows, as a row number does, belongs to the bins and not to the spectra.
 */
export function groupBins(layout: Layout, clock: Clock): Bin[][] {
  const bins = readBins(layout, clock);
  let groups = split([bins], ({ time, height }) => `${time} ${height}`);
  for (const { index, title } of layout.others) {
    const finer = split(groups, (bin) => textIn(bin, index));
    const distinct = countDistinctBins(finer);
    const isIdentifier = distinct > countDistinctBins(groups) || IDENTIFIER.test(titleKey(title));
    if (isIdentifier && distinct >= 2 * finer.length) groups = finer;
  }
  groups.sort((a, b) => a[0].line - b[0].line);
  // The spectrum that a half-written line belongs to lacks its other bins too.
  const [before, last] = groups.slice(-2).map(({ length }) => length);
  return layout.table.isCut() && last < before ? groups.slice(0, -1) : groups;
}
