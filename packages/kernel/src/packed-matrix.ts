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
  readonly from: Float64Array;
  readonly to: Float64Array;
}

/** Writes for each tile its first row that is not zero, and how many follow. */
function findRows({ from, to }: Bands, rowsOfTiles: Uint32Array): void {
  const tiles = rowsOfTiles.length / 2;
  for (let row = 0; row < from.length; row++) {
    if (to[row] <= from[row]) continue;
    const end = Math.min(tiles, Math.ceil(to[row] / TILE_COLUMNS)) | 0;
    for (let tile = Math.max(0, from[row] / TILE_COLUMNS) | 0; tile < end; tile++) {
      if (rowsOfTiles[2 * tile + 1] === 0) rowsOfTiles[2 * tile] = row;
      rowsOfTiles[2 * tile + 1] = row + 1 - rowsOfTiles[2 * tile];
    }
  }
}

/** Copies a tile's worth of values from `offset` on, as far as there are any. */
function copyTile(values: Float64Array, offset: number, entries: Float32Array, at: number): void {
  const end = Math.min(TILE_COLUMNS, values.length - offset);
  for (let i = Math.max(0, -offset); i < end; i++) entries[at + i] = values[offset + i];
}

/** A banded matrix in the kernel's memory, laid out as assembly/multiply.ts describes. It starts as zeros. */
export class PackedMatrix implements Factor {
  readonly stride: number;
  readonly tiles: number;
  readonly bands: Pointer;
  readonly entries: Pointer;
  readonly #workspace: Workspace;
  readonly #entryCount: number = 0;

  constructor(workspace: Workspace, bands: Bands, columns: number) {
    this.#workspace = workspace;
    this.stride = roundUp(columns, TILE_COLUMNS);
    this.tiles = this.stride / TILE_COLUMNS;
    this.bands = workspace.reserve(2 * this.tiles);
    const rowsOfTiles = workspace.words(this.bands, 2 * this.tiles);
    findRows(bands, rowsOfTiles);
    for (let tile = 0; tile < this.tiles; tile++)
      this.#entryCount += TILE_COLUMNS * rowsOfTiles[2 * tile + 1];
    this.entries = workspace.reserve(this.#entryCount);
  }

  static of(workspace: Workspace, matrix: BandedMatrix, columns: ColumnRange): PackedMatrix {
    const from = Float64Array.from(matrix, ({ first }) => first - columns.first);
    const to = Float64Array.from(matrix, ({ values }, row) => from[row] + values.length);
    const packed = new PackedMatrix(workspace, { from, to }, columns.count);
    const entries = workspace.floats(packed.entries, packed.#entryCount);
    const rowsOfTiles = workspace.words(packed.bands, 2 * packed.tiles);
    for (let tile = 0, at = 0; tile < packed.tiles; tile++) {
      const end = rowsOfTiles[2 * tile] + rowsOfTiles[2 * tile + 1];
      for (let row = rowsOfTiles[2 * tile]; row < end; row++, at += TILE_COLUMNS)
        copyTile(matrix[row].values, (tile * TILE_COLUMNS - from[row]) | 0, entries, at);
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
