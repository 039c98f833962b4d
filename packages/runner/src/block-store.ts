import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { DamagedDataError } from '@dropspec/common';
import { isZarrStore, writeAtomically } from '@dropspec/formats';
import {
  decodePartial,
  encodePartial,
  gatheredRows,
  type Job,
  mergeBlock,
  type PartialSpectra,
  type Plan,
  type Slab,
} from '@dropspec/sweep';
import { encodeBlock, readBlock, readRows } from './block-file.ts';
import { type PackedSweep, planOf } from './packed-sweep.ts';
import { assembleStore, STORE_FOLDER, storeSpectra } from './zarr-blocks.ts';

/**
 * The work of one sweep on disk, which is the truth about what is done. A job's partial waits in a file
 * until its block has them all, and then they become one block file. Any number of threads and processes
 * may use a store at once, and each may be killed at any moment.
 */
export class BlockStore {
  readonly directory: string;
  readonly sweep: PackedSweep;
  readonly plan: Plan;
  /** Whether blocks go into a Zarr store as they are merged. */
  readonly isZarr: boolean;

  /** `prepareDirectory` must have been called on the directory. */
  constructor(directory: string, sweep: PackedSweep, isZarr: boolean = false) {
    this.isZarr = isZarr;
    this.directory = directory;
    this.sweep = sweep;
    this.plan = planOf(sweep);
  }

  hasBlock(block: number): boolean {
    return existsSync(this.#path(blockName(block)));
  }

  /** Whether a job's partial is on disk, merged or not. */
  hasJob(job: Job): boolean {
    return this.#hasPart(job) || this.hasBlock(job.block);
  }

  /** The parts of a block that are still needed. It is empty only for a finished block. */
  pendingParts(block: number): number[] {
    if (this.hasBlock(block)) return [];
    const parts = this.#partsOf(block);
    const missing = parts.filter((part) => !this.#hasPart({ block, part }));
    // A kill between the last part and the merge leaves none missing. Delivering one again starts the merge.
    return missing.length > 0 ? missing : parts.slice(-1);
  }

  /** Keeps a job's partial, and merges its block if it was the last. A repeat changes nothing. */
  accept(job: Job, partial: readonly PartialSpectra[]): void {
    const { block } = job;
    if (this.hasBlock(block)) return;
    const parts = this.#partsOf(block);
    if (parts.length === 1) return this.#merge(block, [partial]);
    writeAtomically(this.directory, partName(job), [encodePartial(this.sweep.id, job, partial)]);
    // The last parts are the likeliest to be missing.
    if (!this.hasBlock(block)) {
      if (parts.findLast((part) => !this.#hasPart({ block, part })) !== undefined) return;
      try {
        this.#merge(block, this.#readParts(block));
      } catch (error) {
        // A damaged part is pending again. A vanished one was merged, or found damaged, by someone else.
        if (!(error instanceof DamagedDataError) && (error as NodeJS.ErrnoException).code !== 'ENOENT')
          throw error;
        if (!this.hasBlock(block)) return;
      }
    }
    for (const part of parts) rmSync(this.#path(partName({ block, part })), { force: true });
  }

  /** Every row of the result, in order. Damaged blocks become pending again, and DamagedDataError is thrown. */
  *slabs(): Generator<Slab> {
    const { plan } = this;
    let damage: DamagedDataError | undefined;
    for (let block = 0; block < this.plan.blocks; block++) {
      const path = this.#path(blockName(block));
      try {
        // After the first damage the rest are only checked, so that one more round mends them all.
        for (const slab of readBlock(path, this.plan, block)) if (!damage && plan.isInRowOrder) yield slab;
      } catch (error) {
        if (!(error instanceof DamagedDataError)) throw error;
        rmSync(path, { force: true });
        damage ??= error;
      }
    }
    if (damage) throw damage;
    if (!plan.isInRowOrder)
      yield* gatheredRows(plan, (block, rows) => readRows(this.#path(blockName(block)), plan, block, rows));
  }

  get isAssembled(): boolean {
    return isZarrStore(this.#path(STORE_FOLDER));
  }

  hasAllBlocks(): boolean {
    // The last ones are the likeliest to be missing.
    for (let block = this.plan.blocks - 1; block >= 0; block--) if (!this.hasBlock(block)) return false;
    return true;
  }

  /** Completes the Zarr store, and gives its path. Damage is met as in `slabs`. */
  assemble(): string {
    if (!this.isAssembled) assembleStore(this.directory, this.plan, (block) => this.#path(blockName(block)));
    return this.#path(STORE_FOLDER);
  }

  #merge(block: number, partials: Iterable<readonly PartialSpectra[]>): void {
    const { directory, plan } = this;
    const slabs = mergeBlock(plan, block, partials);
    writeAtomically(
      directory,
      blockName(block),
      this.isZarr ? storeSpectra(directory, plan, block, slabs) : encodeBlock(plan, slabs),
    );
  }

  *#readParts(block: number): Generator<PartialSpectra[]> {
    for (const part of this.#partsOf(block)) {
      const path = this.#path(partName({ block, part }));
      try {
        yield decodePartial(this.plan, this.sweep.id, { block, part }, readFileSync(path));
      } catch (error) {
        if (error instanceof DamagedDataError) rmSync(path, { force: true });
        throw error;
      }
    }
  }

  #partsOf(block: number): number[] {
    return Array.from({ length: this.plan.block(block).parts }, (_, part) => part);
  }

  #hasPart(job: Job): boolean {
    return existsSync(this.#path(partName(job)));
  }

  #path(name: string): string {
    return join(this.directory, name);
  }
}

function blockName(block: number): string {
  return `${block}.block`;
}

function partName({ block, part }: Job): string {
  return `${block}-${part}.part`;
}
