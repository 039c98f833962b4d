import type { BandedMatrix, ColumnRange } from './banded.ts';
import { FLOAT_BYTES, LANES, type Pointer, roundUp, type Workspace } from './wasm.ts';

const TILE_COLUMNS = 8;

/** What rows of weights can be multiplied by. */
export interface Factor {
  /** The length of a row of the product: the columns, padded to whole tiles. */
  readonly stride: number;
  /** result = left × this. Both need room for a multiple of four rows. */
  multiply(left: Pointer, leftStride: number, rows: number, result: Pointer): void;
}

/** Row i is zero outside the columns `from[i]` to before `to[i]`, which count from the matrix's first. */
export interface Bands {
  readonly from: Int32Array;
  readonly to: Int32Array;
}

/** For each tile, its first row that is not zero, and how many follow. */
function rowsOfTiles({ from, to }: Bands, tiles: number): Int32Array {
  const rows = new Int32Array(2 * tiles);
  for (let row = 0; row < from.length; row++) {
    if (to[row] <= from[row]) continue;
    const end = Math.min(tiles, Math.ceil(to[row] / TILE_COLUMNS));
    for (let tile = Math.max(0, Math.floor(from[row] / TILE_COLUMNS)); tile < end; tile++) {
      if (rows[2 * tile + 1] === 0) rows[2 * tile] = row;
      rows[2 * tile + 1] = row + 1 - rows[2 * tile];
    }
  }
  return rows;
}

/** A banded matrix in the kernel's memory, laid out as assembly/multiply.ts describes. It starts as zeros. */
export class PackedMatrix implements Factor {
  readonly stride: number;
  readonly tiles: number;
  readonly bands: Pointer;
  readonly entries: Pointer;
  readonly #workspace: Workspace;
  readonly #rowsOfTiles: Int32Array;
  readonly #entryCount: number = 0;

  constructor(workspace: Workspace, bands: Bands, columns: number) {
    this.#workspace = workspace;
    this.stride = roundUp(columns, TILE_COLUMNS);
    this.tiles = this.stride / TILE_COLUMNS;
    this.#rowsOfTiles = rowsOfTiles(bands, this.tiles);
    for (let tile = 0; tile < this.tiles; tile++)
      this.#entryCount += TILE_COLUMNS * this.#rowsOfTiles[2 * tile + 1];
    this.bands = workspace.putWords(this.#rowsOfTiles);
    this.entries = workspace.reserve(this.#entryCount);
  }

  static of(workspace: Workspace, matrix: BandedMatrix, columns: ColumnRange): PackedMatrix {
    const from = Int32Array.from(matrix, ({ first }) => first - columns.first);
    const to = Int32Array.from(matrix, ({ values }, row) => from[row] + values.length);
    const packed = new PackedMatrix(workspace, { from, to }, columns.count);
    const entries = workspace.floats(packed.entries, packed.#entryCount);
    for (let tile = 0, at = 0; tile < packed.tiles; tile++) {
      const firstRow = packed.#rowsOfTiles[2 * tile];
      for (
        let row = firstRow;
        row < firstRow + packed.#rowsOfTiles[2 * tile + 1];
        row++, at += TILE_COLUMNS
      ) {
        const { values } = matrix[row];
        const offset = tile * TILE_COLUMNS - from[row];
        const end = Math.min(TILE_COLUMNS, values.length - offset);
        for (let i = Math.max(0, -offset); i < end; i++) entries[at + i] = values[offset + i];
      }
    }
    return packed;
  }

  multiply(left: Pointer, leftStride: number, rows: number, result: Pointer): void {
    this.#workspace.kernel.multiply(
      left,
      leftStride * FLOAT_BYTES,
      roundUp(rows, LANES),
      this.bands,
      this.tiles,
      this.entries,
      result,
    );
  }
}
