// The kinds of work that the engine runs. The code of each is loaded when it is first needed.
// The services import this file by itself, as the package's index would load every reader and writer.
import { LRUCache } from 'lru-cache';
import type { Source, Work } from '@dropspec/batch';
import { NUMERICS_VERSION } from '@dropspec/sweep';

/** Raise the retrieval's whenever the same spectra would give other rows or other blocks. */
export const NUMERICS = { sweep: NUMERICS_VERSION, retrieval: 4 } as const;

export type Kind = keyof typeof NUMERICS;
export const KINDS = Object.keys(NUMERICS) as Kind[];

interface KindModule {
  open(source: Source): Work;
  hasId(bytes: Uint8Array, id: string): boolean;
}

function load(kind: string): Promise<KindModule> {
  return kind === 'retrieval' ? import('./retrieval/retrieval-work.ts') : import('./sweep/sweep-work.ts');
}

const opened = new LRUCache<string, Work>({ max: 8 });

/** Validates and plans a source once, however many of its jobs come. */
export async function openWork(source: Source): Promise<Work> {
  // Sources with one id may still differ in the paths and the command that a result records.
  const key = `${source.id} ${source.bytes.subarray(4, 8).join()}`;
  if (!opened.has(key)) opened.set(key, (await load(source.kind)).open(source));
  return opened.get(key)!;
}

/** Whether the bytes are whole, and are those that the id names. */
export async function isSound({ kind, id, bytes }: Source): Promise<boolean> {
  return (await load(kind)).hasId(bytes, id);
}
