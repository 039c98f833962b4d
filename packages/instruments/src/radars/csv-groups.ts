// Which rows of a plain CSV make one spectrum.
import {
  type Clock,
  lineError,
  quote,
  type Row,
  type TableColumn,
  timeReader,
  titleKey,
} from '@dropspec/datasets';
import type { Layout } from './csv-layout.ts';

/** These tell spectra apart even where their grids have no velocity in common. */
const IDENTIFIER = /^(?:spectrum)?(?:id|label|name|case|record)$|^frequency/;

/** Rows are held until they are grouped, at about 400 bytes each: all of them, unless the file is in order of time. */
const MAX_ROWS = 4_000_000;
const ROWS_IN_A_PIECE = 50_000;

export interface Bin extends Row {
  /** m s⁻¹, positive down. */
  readonly velocity: number;
  readonly time?: number;
  readonly height?: number;
}

/** Whether all rows of each time stand together, in a file that is long enough for that to matter. */
function isLongAndInOrder({ table }: Layout, clock: Clock): boolean {
  const timeOf = timeReader(table, clock);
  if (!timeOf) return false;
  let [count, latest] = [0, -Infinity];
  for (const row of table.rows()) {
    if (timeOf(row) < latest) return false;
    [count, latest] = [count + 1, timeOf(row)];
  }
  return count > ROWS_IN_A_PIECE;
}

/** The rows, in pieces that no spectrum straddles. */
function* piecesOf(layout: Layout, clock: Clock): Generator<Bin[]> {
  const { table, numberAt, velocity, height } = layout;
  const isCuttable = isLongAndInOrder(layout, clock);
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
  let piece: Bin[] = [];
  for (const row of table.rows()) {
    const { line, cells } = row;
    const bin = {
      line,
      cells,
      velocity: required(row, velocity),
      time: timeOf?.(row),
      height: height && required(row, height),
    };
    if (isCuttable && piece.length >= ROWS_IN_A_PIECE && bin.time !== piece[piece.length - 1].time) {
      yield piece;
      piece = [];
    }
    if (piece.push(bin) > MAX_ROWS)
      throw lineError(
        table.path,
        line,
        `is past the limit of ${MAX_ROWS} rows. Sort the file by time, or split it.`,
      );
  }
  yield piece;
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
function grouped(layout: Layout, bins: Bin[]): Bin[][] {
  let groups = split([bins], ({ time, height }) => `${time} ${height}`);
  for (const { index, title } of layout.others) {
    const finer = split(groups, (bin) => textIn(bin, index));
    const distinct = countDistinctBins(finer);
    const isIdentifier = distinct > countDistinctBins(groups) || IDENTIFIER.test(titleKey(title));
    if (isIdentifier && distinct >= 2 * finer.length) groups = finer;
  }
  return groups.sort((a, b) => a[0].line - b[0].line);
}

/** The rows of each spectrum, some thousands of rows at a time. */
export function* groupedBins(layout: Layout, clock: Clock): Generator<Bin[][]> {
  let held: Bin[][] | undefined;
  for (const piece of piecesOf(layout, clock)) {
    if (held) yield held;
    held = grouped(layout, piece);
  }
  // The spectrum that a half-written line belongs to lacks its other bins too.
  const [before, last] = held!.slice(-2).map(({ length }) => length);
  yield layout.table.isCut() && last < before ? held!.slice(0, -1) : held!;
}
