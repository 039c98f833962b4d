// A store that lives in one thread. As in a bucket, its folders are only the first names of its keys.
import { readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import {
  byKey,
  type Content,
  copyThroughMemory,
  isWithin,
  piecesIn,
  type Store,
  type StoredFile,
} from './store.ts';

type Contents = Map<string, { readonly bytes: Uint8Array; readonly modified: number }>;

export class MemoryStore implements Store {
  readonly location: string;
  readonly scratch = tmpdir();
  readonly isFolder = false;
  readonly #contents: Contents;

  constructor(location: string = 'memory:', contents: Contents = new Map()) {
    [this.location, this.#contents] = [location, contents];
  }

  at(name: string): Store {
    return new MemoryStore(this.#path(name), this.#contents);
  }

  async make(): Promise<void> {}

  async removeIfEmpty(): Promise<void> {}

  async get(key: string): Promise<Uint8Array | undefined> {
    const bytes = this.#contents.get(this.#path(key))?.bytes;
    return bytes && new Uint8Array(bytes);
  }

  async read(key: string, offset: number, into: Uint8Array): Promise<number> {
    const piece = this.#contents.get(this.#path(key))?.bytes.subarray(offset, offset + into.length) ?? [];
    into.set(piece);
    return piece.length;
  }

  async has(key: string): Promise<boolean> {
    return this.#contents.has(this.#path(key));
  }

  async list(): Promise<string[]> {
    return [...new Set((await this.files()).map(({ key }) => key.split('/')[0]))];
  }

  async files(): Promise<StoredFile[]> {
    const prefix = this.#path('');
    return [...this.#contents]
      .filter(([path]) => path.startsWith(prefix))
      .map(([path, { bytes, modified }]) => ({
        key: path.slice(prefix.length),
        bytes: bytes.length,
        modified,
      }))
      .sort(byKey);
  }

  async put(key: string, content: Content): Promise<void> {
    const pieces: Uint8Array[] = [];
    for await (const piece of piecesIn(content)) pieces.push(Buffer.from(piece));
    this.#contents.set(this.#path(key), { bytes: Buffer.concat(pieces), modified: Date.now() });
  }

  async create(key: string, bytes: Uint8Array): Promise<boolean> {
    if (this.#contents.has(this.#path(key))) return false;
    this.#contents.set(this.#path(key), { bytes: Buffer.from(bytes), modified: Date.now() });
    return true;
  }

  async adopt(key: string, path: string): Promise<void> {
    await this.put(key, await readFile(path));
    await rm(path);
  }

  copy(key: string, from: Store): Promise<void> {
    return copyThroughMemory(key, from, this);
  }

  async delete(names: string | readonly string[]): Promise<void> {
    const paths = new Set([names].flat().map((name) => this.#path(name)));
    for (const path of this.#contents.keys()) if (isWithin(path, paths)) this.#contents.delete(path);
  }

  async freeBytes(): Promise<number> {
    return Infinity;
  }

  #path(key: string): string {
    return `${this.location}/${key}`;
  }
}
