// A finished block on disk: its slabs, one after the other, then their CRC-32. The checksum stands in for
// an fsync: a block that a power cut has spoilt is found out and computed again.
import { closeSync, openSync, readSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { DamagedDataError } from '@dropspec/common';
import { type Plan, type Slab, slabBytes, slabOver, slabRows, type Slice } from '@dropspec/sweep';

export function* encodeBlock(plan: Plan, slabs: Iterable<Slab>): Generator<Uint8Array> {
  let checksum = 0;
  for (const { rows, values } of slabs) {
    const bytes = new Uint8Array(values[0].buffer, 0, slabBytes(plan, rows));
    checksum = crc32(bytes, checksum);
    yield bytes;
  }
  yield new Uint8Array(Uint32Array.of(checksum).buffer);
}

/** Each slab is valid until the next is taken. Damage shows only after the last. */
export function* readBlock(path: string, plan: Plan, block: number): Generator<Slab> {
  const rows = plan.block(block).rows;
  const rowsPerSlab = Math.min(rows, slabRows(plan));
  const buffer = new ArrayBuffer(slabBytes(plan, rowsPerSlab));
  const damaged = (): Error => new DamagedDataError(`${path} is cut off or damaged`);
  const file = openSync(path, 'r');
  const fill = (bytes: Uint8Array): Uint8Array => {
    for (let at = 0, count; at < bytes.length; at += count) {
      count = readSync(file, bytes, at, bytes.length - at, null);
      if (count === 0) throw damaged();
    }
    return bytes;
  };
  try {
    let checksum = 0;
    for (let first = 0; first < rows; first += rowsPerSlab) {
      const count = Math.min(rowsPerSlab, rows - first);
      checksum = crc32(fill(new Uint8Array(buffer, 0, slabBytes(plan, count))), checksum);
      yield slabOver(plan, count, buffer);
    }
    if (new Uint32Array(fill(new Uint8Array(4)).buffer)[0] !== checksum) throw damaged();
  } finally {
    closeSync(file);
  }
}

/** Some of a block's rows, unchecked: `readBlock` must have found it sound. Each slab is valid until the next is taken. */
export function* readRows(path: string, plan: Plan, block: number, { first, count }: Slice): Generator<Slab> {
  const { rows } = plan.block(block);
  const rowsPerSlab = Math.min(rows, slabRows(plan));
  const buffer = new ArrayBuffer(slabBytes(plan, Math.min(count, rowsPerSlab)));
  const file = openSync(path, 'r');
  try {
    for (let row = first; row < first + count;) {
      const slabStart = row - (row % rowsPerSlab);
      const stored = Math.min(rowsPerSlab, rows - slabStart);
      const slab = slabOver(plan, Math.min(first + count, slabStart + stored) - row, buffer);
      for (const values of slab.values) {
        // Each variable starts at a fixed number of bytes for each row of its slab.
        const position =
          slabBytes(plan, slabStart) +
          (values.byteOffset * stored + values.byteLength * (row - slabStart)) / slab.rows;
        if (readSync(file, values, 0, values.byteLength, position) < values.byteLength)
          throw new DamagedDataError(`${path} is cut off`);
      }
      row += slab.rows;
      yield slab;
    }
  } finally {
    closeSync(file);
  }
}
