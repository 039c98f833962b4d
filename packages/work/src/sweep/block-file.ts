// A finished block: its slabs, one after the other, then their CRC-32. The checksum stands in for an fsync: a block
// that a power cut has spoilt is found out and computed again.
import { blockKey, soundBlocks } from '@dropspec/batch';
import { bytesOf, DamagedDataError } from '@dropspec/common';
import { crc32 } from '@dropspec/kernel';
import type { Store } from '@dropspec/store';
import {
  gatheredRows,
  type Plan,
  type Slab,
  slabBytes,
  slabOver,
  slabRows,
  type Slice,
} from '@dropspec/sweep';

export async function* encodeBlock(plan: Plan, slabs: AsyncIterable<Slab>): AsyncGenerator<Uint8Array> {
  let checksum = 0;
  for await (const { rows, values } of slabs) {
    const bytes = new Uint8Array(values[0].buffer, 0, slabBytes(plan, rows));
    checksum = crc32(bytes, checksum);
    yield bytes;
  }
  yield bytesOf(Uint32Array.of(checksum));
}

function damaged(store: Store, block: number): Error {
  return new DamagedDataError(`${store.location}/${blockKey(block)} is cut off or damaged`);
}

async function fillFrom(store: Store, block: number, offset: number, into: Uint8Array): Promise<Uint8Array> {
  if ((await store.read(blockKey(block), offset, into)) < into.length) throw damaged(store, block);
  return into;
}

/** Each slab lies in `buffer`. Damage shows only after the last. */
async function* readBlock(
  store: Store,
  plan: Plan,
  block: number,
  buffer: ArrayBuffer,
): AsyncGenerator<Slab> {
  const { rows } = plan.block(block);
  let checksum = 0;
  for (let first = 0; first < rows; first += slabRows(plan)) {
    const count = Math.min(slabRows(plan), rows - first);
    const length = slabBytes(plan, count);
    const isLast = first + count === rows;
    const bytes = await fillFrom(
      store,
      block,
      slabBytes(plan, first),
      new Uint8Array(buffer, 0, length + (isLast ? 4 : 0)),
    );
    checksum = crc32(bytes.subarray(0, length), checksum);
    if (isLast && bytesOf(bytes).readUInt32LE(length) !== checksum) throw damaged(store, block);
    yield slabOver(plan, count, buffer);
  }
}

/** Some of a block's rows, unchecked: `readBlock` must have found it sound. Each slab lies in `buffer`. */
async function* readRows(
  store: Store,
  plan: Plan,
  block: number,
  wanted: Slice,
  buffer: ArrayBuffer,
): AsyncGenerator<Slab> {
  const { rows } = plan.block(block);
  const end = wanted.first + wanted.count;
  for (let row = wanted.first; row < end;) {
    const start = row - (row % slabRows(plan));
    const stored = slabOver(plan, Math.min(slabRows(plan), rows - start), buffer);
    const count = Math.min(end, start + stored.rows) - row;
    const values = stored.values.map((all) => {
      const length = all.length / stored.rows;
      return all.subarray((row - start) * length, (row - start + count) * length);
    });
    // The moments come first and are small, so they are read at once.
    const moments = new Uint8Array(buffer, 0, stored.values[0].byteOffset);
    for (const part of [moments, ...values.filter((_, i) => plan.variables[i].spectral)])
      await fillFrom(store, block, slabBytes(plan, start) + part.byteOffset, bytesOf(part));
    row += count;
    yield { rows: count, values };
  }
}

/** Every row of the result, in order. Each slab is valid until the next is taken. */
export async function* slabsIn(store: Store, plan: Plan): AsyncGenerator<Slab> {
  const buffer = new ArrayBuffer(slabBytes(plan, slabRows(plan)) + 4);
  for await (const slab of soundBlocks(store, plan.blocks, (block) => readBlock(store, plan, block, buffer)))
    if (plan.isInRowOrder) yield slab;
  if (!plan.isInRowOrder)
    yield* gatheredRows(plan, (block, rows) => readRows(store, plan, block, rows, buffer));
}
