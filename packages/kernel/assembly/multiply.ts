import { add, mul, splat } from './vector';

/**
 * result = left × a banded matrix, four rows and eight columns at a time, so that the sums stay in registers.
 * `bands` has two int32 for each tile of eight columns: its first row that is not zero, and how many follow.
 * `entries` has those rows' eight values, tile after tile. `rows` is a multiple of four.
 */
export function multiply(
  left: usize,
  leftRowBytes: usize,
  rows: i32,
  bands: usize,
  tiles: i32,
  entries: usize,
  result: usize,
): void {
  const resultRowBytes = <usize>tiles * 32;
  for (let tile = 0; tile < tiles; tile++, bands += 8) {
    const end = entries + load<u32>(bands, 4) * 32;
    for (let row: usize = 0; row < <usize>rows; row += 4) {
      const factors = left + row * leftRowBytes + load<u32>(bands) * 4;
      const sums = result + row * resultRowBytes + tile * 32;
      multiplyTile(factors, leftRowBytes, entries, end, sums, resultRowBytes);
    }
    entries = end;
  }
}

function multiplyTile(
  left: usize,
  leftRow: usize,
  entry: usize,
  end: usize,
  out: usize,
  outRow: usize,
): void {
  let low0 = f32x4.splat(0);
  let low1 = low0;
  let low2 = low0;
  let low3 = low0;
  let high0 = low0;
  let high1 = low0;
  let high2 = low0;
  let high3 = low0;
  for (; entry < end; entry += 32, left += 4) {
    const low = v128.load(entry);
    const high = v128.load(entry, 16);
    let factor = splat(left);
    low0 = add(low0, mul(factor, low));
    high0 = add(high0, mul(factor, high));
    factor = splat(left + leftRow);
    low1 = add(low1, mul(factor, low));
    high1 = add(high1, mul(factor, high));
    factor = splat(left + 2 * leftRow);
    low2 = add(low2, mul(factor, low));
    high2 = add(high2, mul(factor, high));
    factor = splat(left + 3 * leftRow);
    low3 = add(low3, mul(factor, low));
    high3 = add(high3, mul(factor, high));
  }
  storeEight(out, low0, high0);
  storeEight(out + outRow, low1, high1);
  storeEight(out + 2 * outRow, low2, high2);
  storeEight(out + 3 * outRow, low3, high3);
}

function storeEight(pointer: usize, low: v128, high: v128): void {
  v128.store(pointer, low);
  v128.store(pointer, high, 16);
}
