// All that the engine knows of what it runs.
import type { Store } from '@dropspec/store';

/** One part of one block. */
export interface Job {
  readonly block: number;
  readonly part: number;
}

/** What a piece of work is made from, as threads, stores and Redis get it. */
export interface Source {
  /** As in `sweep`. */
  readonly kind: string;
  /** The hash of all that the result depends on. */
  readonly id: string;
  /** In shared memory, so that passing them to a thread copies nothing. */
  readonly bytes: Uint8Array;
}

export type Format = 'netcdf' | 'zarr' | 'csv' | 'json';

/** The same source gives the same jobs and the same bits, wherever it is opened. Methods throw DamagedDataError for bad bytes. */
export interface Work<Part = unknown> {
  readonly source: Source;
  /** Work that was done under another number is never mixed with ours. */
  readonly numerics: number;
  /** The version of its blocks' format, when the result is a file and when it is a Zarr store. */
  readonly blockFormats: Readonly<Record<'file' | 'zarr', number>>;
  readonly blocks: number;
  readonly jobs: number;
  /** So many consecutive blocks share some work, and go to the same shard. */
  readonly blocksPerGroup: number;
  /** If each job also needs bytes of its own, about their sum. They are sealed as an `input`. */
  readonly inputBytes?: number;
  /** About the most that one job takes in Redis. */
  readonly jobBytes: number;

  partsOf(block: number): number;
  /** For a message about its failure. */
  describe(job: Job): string;
  /** About what its blocks take, what the result adds to that, and how a user could make do with less. */
  diskBytes(format: Format): { blocks: number; result: number; advice: string };

  /** It may keep what other jobs can use in the store. */
  compute(job: Job, input?: Uint8Array, store?: Store): Promise<Part>;
  encode(job: Job, part: Part): Uint8Array;
  decode(job: Job, bytes: Uint8Array): Part;
  /** Takes back the memory of a part that `compute` gave. */
  recycle?(part: Part): void;
  /** The content of a block's file. What it writes into `zarr` need not be in that. */
  merge(block: number, parts: Iterable<Part> | AsyncIterable<Part>, zarr?: Store): AsyncIterable<Uint8Array>;
  /** From all the blocks in the store, into a new local file. */
  writeFile(store: Store, format: Exclude<Format, 'zarr'>, path: string): Promise<void>;
  /** With `isTrusted`, a chunk is read back only if it has changed since its block was stored. */
  completeZarr(store: Store, zarr: Store, isTrusted: boolean): Promise<void>;
  /** Whether this very work, with these numerics, has completed that store. */
  isWrittenIn(zarr: Store): Promise<boolean>;
}

export type OpenWork = (source: Source) => Promise<Work>;

/** Ids become names in stores, so none is used before it has passed this. */
export function isId(text: string): boolean {
  return /^[0-9a-f]{16}$/.test(text);
}

export function jobName({ block, part }: Job): string {
  return `${block}-${part}`;
}

export function parseJobName(name: string): Job | undefined {
  const match = /^(0|[1-9]\d{0,14})-(0|[1-9]\d{0,14})$/.exec(name);
  return match ? { block: Number(match[1]), part: Number(match[2]) } : undefined;
}

export function hasJob(work: Work, { block, part }: Job): boolean {
  return block < work.blocks && part < work.partsOf(block);
}
