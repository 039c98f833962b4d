import { rm } from 'node:fs/promises';
import { setImmediate as giveWay } from 'node:timers/promises';
import { bytesOf, DamagedDataError, type Warn } from '@dropspec/common';
import { claimantIn, fenced, type Store, temporaryPath } from '@dropspec/store';
import {
  blockKey,
  COMPUTED,
  inputKey,
  MANIFEST,
  partKey,
  type Place,
  sourceKey,
  ZARR_MARKER,
} from './layout.ts';
import { readingAhead } from './read-ahead.ts';
import { jobsOf, type Shard, WHOLE } from './shard.ts';
import type { Format, Job, Work } from './work.ts';

/** A scan of millions of jobs gives way this often, so that heartbeats go on. */
const JOBS_AT_ONCE = 1024;

/**
 * One piece of work in its store, which is the truth about what is done. A job's part waits there until its block has
 * them all, and then they become one block. Every step may be repeated, be killed, or run beside any other.
 */
export class Batch {
  readonly work: Work;
  readonly place: Place;
  readonly #store: Store;
  readonly #zarr?: Store;

  constructor(work: Work, place: Place) {
    [this.work, this.place, this.#store] = [work, place, place.store];
    this.#zarr = place.claim ? fenced(place.zarr!, () => this.#checkPrepared()) : place.zarr;
  }

  get #manifest(): string {
    const { blockFormats, numerics, source } = this.work;
    const format = blockFormats[this.place.zarr ? 'zarr' : 'file'];
    return `${JSON.stringify({ format, numerics, [source.kind]: source.id })}\n`;
  }

  async isPrepared(): Promise<boolean> {
    return (await this.#hasManifest()) && this.#mayWrite();
  }

  /** Unless it writes under a claim that another run has taken. */
  async #mayWrite(): Promise<boolean> {
    const { claim, source } = this.place;
    return !claim || (await claimantIn(claim)) === source.id;
  }

  async #hasManifest(): Promise<boolean> {
    const stored = await this.#store.get(MANIFEST);
    return stored !== undefined && bytesOf(stored).toString() === this.#manifest;
  }

  /** Begins the work, or joins it. What cannot be trusted goes. */
  async prepare(warn: Warn, tries: number = 3): Promise<void> {
    try {
      await this.#prepare(warn);
    } catch (error) {
      // A run that has just finished the same work removes it.
      if (!(error instanceof DamagedDataError) || tries === 1) throw error;
      await this.prepare(warn, tries - 1);
    }
  }

  /** The shard's jobs in order, by one look at the store. */
  async *survey(shard: Shard = WHOLE): AsyncGenerator<[job: Job, isDone: boolean]> {
    const names = new Set(await this.#store.list());
    let seen = 0;
    for (const job of jobsOf(this.work, shard)) {
      if (++seen % JOBS_AT_ONCE === 0) await giveWay();
      yield [job, names.has(blockKey(job.block)) || names.has(partKey(job))];
    }
  }

  async countDone(): Promise<number> {
    if (!(await this.#store.list()).some((name) => COMPUTED.test(name))) return 0;
    let done = 0;
    for await (const [, isDone] of this.survey()) done += Number(isDone);
    return done;
  }

  async *pending(shard?: Shard): AsyncGenerator<Job, undefined> {
    for await (const [job, isDone] of this.survey(shard)) if (!isDone) yield job;
  }

  /** Whether a job that another machine says it has stored is there. */
  async isStored(job: Job): Promise<boolean> {
    // It has found our manifest, and a URL is the same everywhere. Should it err even so, finishing finds that out.
    if (!this.#store.isFolder) return true;
    // The block is looked for again: a merge may replace the part between the first two looks.
    const keys = [blockKey(job.block), partKey(job), blockKey(job.block)];
    for (const key of keys) if (await this.#store.has(key)) return true;
    return (await this.#store.list()).some((name) => keys.includes(name));
  }

  /** Computes a job and keeps its part. Without `input`, any that it needs is in the store. */
  async perform(job: Job, input?: Uint8Array): Promise<void> {
    const { work } = this;
    if (!(await this.#store.has(MANIFEST))) await this.#checkPrepared();
    // Another process may have done it since it was chosen.
    if (await this.#store.has(blockKey(job.block))) return;
    const stored = work.inputBytes && !input ? await this.#store.get(inputKey(job)) : undefined;
    const part = await work.compute(job, input ?? stored, this.#store);
    await this.#keep(job, part);
    work.recycle?.(part);
  }

  /** Keeps a part that was computed elsewhere. */
  accept(job: Job, encoded: Uint8Array): Promise<void> {
    return this.#keep(job, this.work.decode(job, encoded));
  }

  /** Makes the result from the blocks, and gives where it lies: in the place's `zarr`, or in a new local file. */
  async finish(format: Format, isFresh: boolean = false): Promise<string> {
    if (this.place.claim) await this.#checkPrepared();
    await this.#mergeLeftovers();
    const blocks = this.#store.isFolder ? this.#store : await readingAhead(this.#store);
    if (format === 'zarr') {
      // Reading a fresh chunk back would only show what is in memory, and a bucket checks what it is sent.
      await this.work.completeZarr(blocks, this.#zarr!, isFresh || !this.#store.isFolder);
      return this.place.zarr!.location;
    }
    const path = temporaryPath(this.#store.scratch);
    try {
      await this.work.writeFile(blocks, format, path);
      return path;
    } catch (cause) {
      await rm(path, { force: true });
      if (!/No space left|ENOSPC|quota/i.test(String(cause))) throw cause;
      throw new Error(`ENOSPC: no space left on the disk of ${this.#store.scratch}`, { cause });
    }
  }

  async #prepare(warn: Warn): Promise<void> {
    const { store, zarr, source } = this.place;
    await store.make();
    await zarr?.make();
    // This spares each of many shards a listing.
    if (await this.#hasManifest()) return;
    // Listed first, as another process that starts now puts its manifest before any work.
    const names = await store.list();
    if (await this.#hasManifest()) return;
    const stale = names.filter((name) => COMPUTED.test(name));
    if (stale.length > 0 && names.includes(MANIFEST))
      warn(`${store.location} was begun by a dropspec with other numerics, so it is computed again`);
    // Other chunks are about to replace its own, so it must no longer pass as whole.
    if (zarr && (await zarr.has(ZARR_MARKER)) && !(await this.work.isWrittenIn(zarr))) {
      // Unless it is the result of a run that has taken the claim.
      if (await this.#mayWrite()) await zarr.delete(ZARR_MARKER);
    }
    await store.delete(stale);
    // Without its inputs, which the user's files have, a source is of no use.
    if (!this.work.inputBytes) await store.put(sourceKey(source.kind), source.bytes);
    await store.put(MANIFEST, this.#manifest, { isDurable: true });
  }

  async #checkPrepared(): Promise<void> {
    if (!(await this.isPrepared())) throw new DamagedDataError(`The work in ${this.#store.location} is gone`);
  }

  async #keep(job: Job, part: unknown): Promise<void> {
    const { work } = this;
    await this.#checkPrepared();
    if (await this.#store.has(blockKey(job.block))) return;
    if (work.partsOf(job.block) === 1)
      return this.#store.put(blockKey(job.block), work.merge(job.block, [part], this.#zarr));
    await this.#store.put(partKey(job), work.encode(job, part));
    await this.#mergeIfWhole(job.block);
  }

  /** Whether the block is there afterwards. */
  async #mergeIfWhole(block: number): Promise<boolean> {
    const store = this.#store;
    const jobs = Array.from({ length: this.work.partsOf(block) }, (_, part) => ({ block, part }));
    if (!(await store.has(blockKey(block)))) {
      // The last parts are the likeliest to be missing.
      for (const job of jobs.toReversed()) if (!(await store.has(partKey(job)))) return false;
      try {
        await store.put(blockKey(block), this.work.merge(block, this.#readParts(jobs), this.#zarr));
      } catch (error) {
        // A damaged part is pending again. A vanished one was merged, or found damaged, by someone else.
        if (!(error instanceof DamagedDataError)) throw error;
        if (!(await store.has(blockKey(block)))) return false;
      }
    }
    await store.delete(jobs.map(partKey));
    return true;
  }

  async *#readParts(jobs: readonly Job[]): AsyncGenerator<unknown> {
    for (const job of jobs) {
      const bytes = await this.#store.get(partKey(job));
      try {
        yield this.work.decode(job, bytes ?? new Uint8Array());
      } catch (error) {
        if (bytes && error instanceof DamagedDataError) await this.#store.delete(partKey(job));
        throw error;
      }
    }
  }

  /** Whoever stored a block's last part may have been killed, or may not yet have seen the others. */
  async #mergeLeftovers(): Promise<void> {
    const names = new Set(await this.#store.list());
    let isWhole = true;
    for (let block = 0; block < this.work.blocks; block++)
      if (!names.has(blockKey(block)) && !(await this.#mergeIfWhole(block))) isWhole = false;
    if (!isWhole) throw new DamagedDataError(`Work files in ${this.#store.location} were damaged or removed`);
  }
}
