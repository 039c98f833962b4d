// Blocks hold the rows that share a motion. Where those are not neighbours in the result, they are gathered.
import type { Block, Plan, Slice } from '../plan/plan.ts';
import { type Slab, slabBytes, slabOver } from './slab.ts';

/** The result is gathered in pieces of this size, in each of which a block's rows mostly make one run. */
const WINDOW_BYTES = 32e6;

/** Gives these rows of a block, in slabs that are each valid until the next is taken. */
export type BlockReader = (block: number, rows: Slice) => AsyncIterable<Slab>;

/** Every row of the result in order. Each slab is valid until the next is taken. */
export async function* gatheredRows(plan: Plan, read: BlockReader): AsyncGenerator<Slab> {
  const rowsPerWindow = Math.min(plan.rows, Math.ceil(WINDOW_BYTES / plan.bytesPerRow));
  const buffer = new ArrayBuffer(slabBytes(plan, rowsPerWindow));
  for (let first = 0; first < plan.rows; first += rowsPerWindow) {
    const window = slabOver(plan, Math.min(rowsPerWindow, plan.rows - first), buffer);
    const wanted = Array.from({ length: window.rows }, (_, to) => ({ to, ...plan.locate(first + to) }));
    wanted.sort((a, b) => a.block - b.block || a.share - b.share || a.row - b.row);
    const rowInBlock = (i: number): number =>
      plan.block(wanted[i].block).shares[wanted[i].share].rows.first + wanted[i].row;

    for (let i = 0; i < wanted.length;) {
      const run = { first: rowInBlock(i), count: 1 };
      while (
        wanted[i + run.count]?.block === wanted[i].block &&
        rowInBlock(i + run.count) === run.first + run.count
      )
        run.count++;
      for await (const slab of read(wanted[i].block, run)) {
        for (let at = 0; at < slab.rows; at++) copyRow(slab, at, window, wanted[i++].to);
      }
    }
    yield window;
  }
}

export function copyRow(source: Slab, from: number, target: Slab, to: number): void {
  source.values.forEach((values, i) => {
    const length = values.length / source.rows;
    if (length === 1) target.values[i][to] = values[from];
    else target.values[i].set(values.subarray(from * length, (from + 1) * length), to * length);
  });
}

/** The rows of the result that a block's own rows are, in their order. */
export function* resultRowsOf({ motions }: Plan, { shares }: Block): Generator<number> {
  for (const { motion, weights, rows } of shares) {
    const cursor = motions.cursor(motion);
    for (let own = 0; own < rows.count; own++) {
      cursor.moveTo(weights.first * motions.scales + own);
      yield cursor.row;
    }
  }
}
