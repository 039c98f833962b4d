import type { BandedMatrix, ColumnRange } from './banded.ts';
import { FLOAT_BYTES, LANES, type Pointer, roundUp, type Workspace } from './wasm.ts';

const TILE_COLUMNS = 8;

/** A banded matrix in the kernel's memory, laid out as assembly/multiply.ts describes. */
export class PackedMatrix {
  /** The length of a row of the product: the columns, padded to whole tiles. */
  readonly stride: number;
  readonly #workspace: Workspace;
  readonly #bands: Pointer;
  readonly #entries: Pointer;

  constructor(workspace: Workspace, matrix: BandedMatrix, columns: ColumnRange) {
    this.#workspace = workspace;
    this.stride = roundUp(columns.count, TILE_COLUMNS);
    const bands = Array.from({ length: this.stride / TILE_COLUMNS }, (_, tile) =>
      rowsTouching(matrix, columns.first + tile * TILE_COLUMNS),
    );
    this.#bands = workspace.putWords(bands.flat());

    const entryCount = TILE_COLUMNS * bands.reduce((sum, [, rows]) => sum + rows, 0);
    this.#entries = workspace.reserve(entryCount);
    const entries = workspace.floats(this.#entries, entryCount);
    let at = 0;
    bands.forEach(([firstRow, rows], tile) => {
      for (let row = firstRow; row < firstRow + rows; row++, at += TILE_COLUMNS) {
        const { first, values } = matrix[row];
        const offset = columns.first + tile * TILE_COLUMNS - first;
        const end = Math.min(TILE_COLUMNS, values.length - offset);
        for (let i = Math.max(0, -offset); i < end; i++) entries[at + i] = values[offset + i];
      }
    });
  }

  /** result = left × this. Both need room for a multiple of four rows. */
  multiply(left: Pointer, leftStride: number, rows: number, result: Pointer): void {
    this.#workspace.kernel.multiply(
      left,
      leftStride * FLOAT_BYTES,
      roundUp(rows, LANES),
      this.#bands,
      this.stride / TILE_COLUMNS,
      this.#entries,
      result,
    );
  }
}

function rowsTouching(matrix: BandedMatrix, column: number): [first: number, count: number] {
  let from = 0;
  let to = matrix.length;
  const touches = (row: number): boolean =>
    matrix[row].first < column + TILE_COLUMNS && matrix[row].first + matrix[row].values.length > column;
  while (from < to && !touches(from)) from++;
  while (to > from && !touches(to - 1)) to--;
  return [from, to - from];
}
