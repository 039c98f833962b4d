// A store on a local or a network disk. Files appear by rename, and no locks are used.
// Single files are handled synchronously, which spares each call a trip through libuv's thread pool. Only the wait
// for the disk is not, so that work can go on meanwhile.
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { readdir, rm, statfs } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { DamagedDataError, InputError } from '@dropspec/common';
import { byKey, type Content, copyThroughMemory, piecesIn, type Store, type StoredFile } from './store.ts';

/** As in 3f9c2a7d51e0b846.tmp. */
export const TEMPORARY_NAME = /^[0-9a-f]{16}\.tmp$/;

/** A temporary file that has not changed for this long is no other process's work in progress. */
const ABANDONED_MS = 10 * 60_000;

/** A name in the folder that no other thread or process is using. */
export function temporaryPath(folder: string): string {
  return join(folder, `${randomBytes(8).toString('hex')}.tmp`);
}

function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException).code ?? '');
}

/** NFS says ESTALE of a file that another machine has removed or replaced. */
function isAbsence(error: unknown): boolean {
  return hasCode(error, 'ENOENT', 'ESTALE', 'ENOTDIR');
}

async function unlessAbsent<T>(look: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await look();
  } catch (error) {
    if (!isAbsence(error)) throw error;
    return undefined;
  }
}

/** NFS remembers for up to a minute that a name was absent, unless its folder is listed again. */
async function surely<T>(path: string, look: () => T | Promise<T>): Promise<T | undefined> {
  const found = await unlessAbsent(look);
  if (found !== undefined) return found;
  await unlessAbsent(() => readdir(dirname(path)));
  return unlessAbsent(look);
}

function withFile<T>(path: string, flags: string, use: (file: number) => T): T {
  const file = fs.openSync(path, flags);
  try {
    return use(file);
  } finally {
    fs.closeSync(file);
  }
}

const removeAll = (path: string): Promise<void> => rm(path, { recursive: true, force: true, maxRetries: 3 });

export class FolderStore implements Store {
  readonly location: string;
  readonly scratch: string;
  readonly isFolder = true;

  /** `scratch` must be on the same disk. */
  constructor(path: string, scratch: string = path) {
    [this.location, this.scratch] = [path, scratch];
  }

  at(name: string, scratch?: string): Store {
    return new FolderStore(this.#path(name), scratch);
  }

  async make(): Promise<void> {
    try {
      fs.mkdirSync(this.location, { recursive: true });
    } catch (error) {
      // Another process may have removed an empty folder above it.
      if (hasCode(error, 'ENOENT')) fs.mkdirSync(this.location, { recursive: true });
      else if (!hasCode(error, 'EEXIST', 'ENOTDIR')) throw error;
      else
        throw new InputError(
          `${this.location}: a file is in the way of this folder. Move it, or choose another name`,
        );
    }
    for (const name of (await this.list()).filter((one) => TEMPORARY_NAME.test(one))) {
      const stats = await unlessAbsent(() => fs.statSync(this.#path(name)));
      if (stats && Date.now() - stats.mtimeMs > ABANDONED_MS) await removeAll(this.#path(name));
    }
  }

  async removeIfEmpty(): Promise<void> {
    await unlessAbsent(() => fs.rmdirSync(this.location)).catch((error: unknown) => {
      if (!hasCode(error, 'ENOTEMPTY', 'EEXIST')) throw error;
    });
  }

  get(key: string): Promise<Uint8Array | undefined> {
    return surely(this.#path(key), () => fs.readFileSync(this.#path(key)));
  }

  async read(key: string, offset: number, into: Uint8Array): Promise<number> {
    function fill(file: number): number {
      let at = 0;
      for (let count = 1; count > 0 && at < into.length; at += count)
        count = fs.readSync(file, into, at, into.length - at, offset + at);
      return at;
    }
    return (await surely(this.#path(key), () => withFile(this.#path(key), 'r', fill))) ?? 0;
  }

  has(key: string): Promise<boolean> {
    return Promise.resolve(fs.existsSync(this.#path(key)));
  }

  async list(): Promise<string[]> {
    return (await surely(this.location, () => readdir(this.location))) ?? [];
  }

  async files(): Promise<StoredFile[]> {
    const found: StoredFile[] = [];
    for (const name of await this.list()) {
      const stats = await unlessAbsent(() => fs.lstatSync(this.#path(name)));
      if (!stats?.isDirectory()) {
        if (stats) found.push({ key: name, bytes: stats.size, modified: stats.mtimeMs });
      } else
        for (const file of await this.at(name).files()) found.push({ ...file, key: `${name}/${file.key}` });
    }
    return found.sort(byKey);
  }

  put(key: string, content: Content, { isDurable = false } = {}): Promise<void> {
    return this.#write(key, content, isDurable, fs.renameSync);
  }

  async create(key: string, bytes: Uint8Array): Promise<boolean> {
    try {
      await this.#write(key, bytes, true, (temporary, path) => {
        fs.linkSync(temporary, path);
        fs.unlinkSync(temporary);
      });
      return true;
    } catch (error) {
      if (hasCode(error, 'EEXIST')) return false;
      throw error;
    }
  }

  async adopt(key: string, path: string): Promise<void> {
    const [target, earlier] = [this.#path(key), temporaryPath(this.scratch)];
    if (fs.statSync(path).isFile()) {
      withFile(path, 'r+', fs.fsyncSync);
      return fs.renameSync(path, target);
    }
    // A folder cannot be renamed over another, and the earlier one must never be seen half deleted.
    const replaces = fs.lstatSync(target, { throwIfNoEntry: false }) !== undefined;
    if (replaces) fs.renameSync(target, earlier);
    try {
      fs.renameSync(path, target);
    } catch (error) {
      if (replaces) fs.renameSync(earlier, target);
      throw error;
    }
    await removeAll(earlier);
  }

  copy(key: string, from: Store): Promise<void> {
    return copyThroughMemory(key, from, this);
  }

  async delete(names: string | readonly string[]): Promise<void> {
    for (const path of [names].flat().map((name) => this.#path(name))) {
      await unlessAbsent(() => {
        if (!fs.lstatSync(path).isDirectory()) return fs.unlinkSync(path);
        // It goes at once, so that others find either all of it or nothing.
        const discarded = temporaryPath(this.scratch);
        fs.renameSync(path, discarded);
        return removeAll(discarded);
      });
    }
  }

  async freeBytes(): Promise<number> {
    const { bavail, bsize } = await statfs(this.location);
    return bavail * bsize;
  }

  /** `name` gives the written file the key's path. */
  async #write(
    key: string,
    content: Content,
    isDurable: boolean,
    name: (temporary: string, path: string) => void,
  ): Promise<void> {
    const temporary = temporaryPath(this.scratch);
    try {
      const file = fs.openSync(temporary, 'wx');
      try {
        for await (const piece of piecesIn(content)) fs.writeFileSync(file, piece);
        if (isDurable) await promisify(fs.fsync)(file);
      } finally {
        fs.closeSync(file);
      }
      this.#makeFoldersOf(key);
      name(temporary, this.#path(key));
    } catch (error) {
      await unlessAbsent(() => fs.unlinkSync(temporary));
      throw isAbsence(error) ? new DamagedDataError(`${this.location} was removed`, { cause: error }) : error;
    }
  }

  /** Never the store's own, or a late writer would bring back what has been removed. */
  #makeFoldersOf(key: string): void {
    for (let end = key.indexOf('/'); end > 0; end = key.indexOf('/', end + 1)) {
      try {
        if (!fs.existsSync(this.#path(key.slice(0, end)))) fs.mkdirSync(this.#path(key.slice(0, end)));
      } catch (error) {
        if (!hasCode(error, 'EEXIST')) throw error;
      }
    }
  }

  #path(key: string): string {
    return join(this.location, ...key.split('/'));
  }
}
