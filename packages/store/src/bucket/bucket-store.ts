// A store in an S3 bucket. Its folders are only the first names of its keys.
import { createReadStream, createWriteStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { GetObjectCommandOutput } from '@aws-sdk/client-s3';
import { DamagedDataError } from '@dropspec/common';
import { type BucketAddress, isInBucket, urlOf } from '../location.ts';
import {
  byKey,
  type Content,
  copyThroughMemory,
  isHidden,
  isWithin,
  piecesIn,
  severalAtOnce,
  type Store,
  type StoredFile,
} from '../store.ts';
import { statusOf } from './faults.ts';
import { type Send, Server } from './server.ts';

/** More goes up in parts. S3 takes 10,000 of them, so they grow by this much after every hundred: to 8 TB in all. */
const PART_BYTES = 16 * 1024 * 1024;

/** S3's limit. */
const DELETED_AT_ONCE = 1000;

const RANGE_NOT_SATISFIABLE = 416;
const PRECONDITION_FAILED = 412;
const NOT_IMPLEMENTED = 501;

const DEFAULT_SERVER = new Server();

function unlessAbsent(error: unknown): undefined {
  if ((error as Error).name !== 'NoSuchKey') throw error;
  return undefined;
}

/** Each is memory of its own. There is at least one, and all but the last have `PART_BYTES` or more. */
async function* partsOf(content: Content): AsyncGenerator<Uint8Array, undefined> {
  let [held, bytes, parts] = [[] as Buffer[], 0, 0];
  for await (const piece of piecesIn(content)) {
    if (bytes >= PART_BYTES * Math.ceil((parts + 1) / 100)) {
      yield Buffer.concat(held);
      [held, bytes, parts] = [[], 0, parts + 1];
    }
    held.push(Buffer.from(piece));
    bytes += held.at(-1)!.length;
  }
  yield Buffer.concat(held);
}

function commonStart(names: readonly string[]): string {
  return names.reduce((start, name) => {
    while (!name.startsWith(start)) start = Array.from(start).slice(0, -1).join('');
    return start;
  });
}

export class BucketStore implements Store {
  readonly location: string;
  readonly scratch = tmpdir();
  readonly isFolder = false;
  readonly #bucket: string;
  /** What its keys start with. */
  readonly #prefix: string;
  readonly #server: Server;

  constructor(address: BucketAddress, server: Server = DEFAULT_SERVER) {
    [this.location, this.#bucket, this.#server] = [urlOf(address), address.bucket, server];
    this.#prefix = address.key && `${address.key}/`;
  }

  at(name: string): Store {
    return new BucketStore({ bucket: this.#bucket, key: this.#prefix + name }, this.#server);
  }

  async make(): Promise<void> {}

  async removeIfEmpty(): Promise<void> {}

  get(key: string): Promise<Uint8Array | undefined> {
    return this.#get(key);
  }

  async read(key: string, offset: number, into: Uint8Array): Promise<number> {
    const bytes = (into.length > 0 && (await this.#get(key, `${offset}-${offset + into.length - 1}`))) || [];
    into.set(bytes);
    return bytes.length;
  }

  /** The answer to a HEAD has no body, and so could not tell a missing key from a missing bucket. */
  async has(key: string): Promise<boolean> {
    return (await this.#get(key, '0-0')) !== undefined;
  }

  async list(): Promise<string[]> {
    return [...new Set((await this.#list('', '/')).map(({ key }) => key))];
  }

  async files(): Promise<StoredFile[]> {
    return (await this.#list('')).sort(byKey);
  }

  async put(key: string, content: Content): Promise<void> {
    if (content instanceof Uint8Array) return this.#putWhole(key, content);
    const parts = partsOf(content);
    const [first, second] = [(await parts.next()).value!, (await parts.next()).value];
    if (!second) return this.#putWhole(key, first);
    async function* all(): AsyncGenerator<Uint8Array> {
      yield* [first, second!];
      yield* parts;
    }
    await this.#putInParts(key, all()).finally(() => parts.return(undefined));
  }

  async create(key: string, bytes: Uint8Array): Promise<boolean> {
    const status = await this.#request(key, (client, { PutObjectCommand }) =>
      client.send(new PutObjectCommand({ ...this.#objectAt(key), Body: bytes, IfNoneMatch: '*' })).then(
        () => undefined,
        (error: unknown) => {
          if (![PRECONDITION_FAILED, NOT_IMPLEMENTED].includes(statusOf(error)!)) throw error;
          return statusOf(error);
        },
      ),
    );
    if (status !== NOT_IMPLEMENTED) return status === undefined;
    // A server without conditional writes leaves a moment in which another can come between.
    return !(await this.has(key)) && this.#putWhole(key, bytes).then(() => true);
  }

  async adopt(key: string, path: string): Promise<void> {
    await this.put(key, createReadStream(path, { highWaterMark: PART_BYTES / 4 }));
    await rm(path);
  }

  async copy(key: string, from: Store): Promise<void> {
    if (!isInBucket(from.location)) return copyThroughMemory(key, from, this);
    const CopySource = [...from.location.split('/').slice(2), ...key.split('/')]
      .map(encodeURIComponent)
      .join('/');
    const answer = await this.#request(key, (client, { CopyObjectCommand }) =>
      client.send(new CopyObjectCommand({ ...this.#objectAt(key), CopySource })).catch(unlessAbsent),
    );
    if (!answer) throw new DamagedDataError(`${from.location}/${key} was removed`);
  }

  async delete(names: string | readonly string[]): Promise<void> {
    const wanted = new Set([names].flat());
    if (wanted.size === 0) return;
    const keys = (await this.#list(commonStart([...wanted])))
      .map(({ key }) => key)
      .filter((key) => isWithin(key, wanted));
    for (const some of [keys.filter(isHidden), keys.filter((key) => !isHidden(key))])
      for (let first = 0; first < some.length; first += DELETED_AT_ONCE)
        await this.#deleteKeys(some.slice(first, first + DELETED_AT_ONCE));
  }

  async freeBytes(): Promise<number> {
    return Infinity;
  }

  /** Copies an object into a local file, and gives false if it is absent. A broken download goes on where it was. */
  async download(key: string, path: string): Promise<boolean> {
    let [start, version] = [0, undefined as string | undefined];
    return this.#request(key, async (client, { GetObjectCommand }) => {
      const get = (Range?: string): Promise<GetObjectCommandOutput | undefined> =>
        client.send(new GetObjectCommand({ ...this.#objectAt(key), Range })).catch(unlessAbsent);
      let answer = await get(start > 0 ? `bytes=${start}-` : undefined);
      if (answer && start > 0 && answer.ETag !== version) {
        // It was replaced meanwhile.
        (answer.Body as Readable).destroy();
        [start, answer] = [0, await get()];
      }
      if (!answer) return false;
      version = answer.ETag;
      const file = createWriteStream(path, { flags: start > 0 ? 'r+' : 'w', start });
      try {
        await pipeline(answer.Body as Readable, file);
      } finally {
        // The last byte again, as a range may not be empty.
        start += Math.max(0, file.bytesWritten - 1);
      }
      return true;
    });
  }

  #objectAt(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.#bucket, Key: this.#prefix + key };
  }

  #request<T>(key: string, send: Send<T>): Promise<T> {
    return this.#server.request({ bucket: this.#bucket, key: this.#prefix + key }, send);
  }

  #get(key: string, range?: string): Promise<Uint8Array | undefined> {
    return this.#request(key, async (client, { GetObjectCommand }) => {
      try {
        const command = new GetObjectCommand({ ...this.#objectAt(key), Range: range && `bytes=${range}` });
        return await (await client.send(command)).Body!.transformToByteArray();
      } catch (error) {
        return statusOf(error) === RANGE_NOT_SATISFIABLE ? new Uint8Array() : unlessAbsent(error);
      }
    });
  }

  /** The keys that start so. With a `Delimiter`, the first name of deeper ones stands for them. */
  async #list(start: string, Delimiter?: string): Promise<StoredFile[]> {
    const found: StoredFile[] = [];
    const asked = { Bucket: this.#bucket, Prefix: this.#prefix + start, Delimiter };
    let ContinuationToken: string | undefined;
    do {
      const page = await this.#request(start, (client, { ListObjectsV2Command }) =>
        client.send(new ListObjectsV2Command({ ...asked, ContinuationToken })),
      );
      for (const { Prefix = '' } of page.CommonPrefixes ?? [])
        found.push({ key: Prefix.slice(this.#prefix.length, -1), bytes: 0, modified: 0 });
      // Consoles make an empty object for each folder.
      for (const { Key = '', Size = 0, LastModified } of page.Contents ?? [])
        if (!Key.endsWith('/'))
          found.push({ key: Key.slice(this.#prefix.length), bytes: Size, modified: Number(LastModified) });
      ContinuationToken = page.NextContinuationToken;
    } while (ContinuationToken);
    return found;
  }

  async #deleteKeys(keys: readonly string[]): Promise<void> {
    const Delete = { Objects: keys.map((key) => ({ Key: this.#prefix + key })), Quiet: true };
    const areGone =
      keys.length > 1 &&
      (await this.#request('', (client, { DeleteObjectsCommand }) =>
        client.send(new DeleteObjectsCommand({ Bucket: this.#bucket, Delete })).then(
          ({ Errors = [] }) => Errors.length === 0,
          () => false,
        ),
      ));
    if (areGone) return;
    // Servers disagree on the checksum that a request for many must have. Any real fault comes again here.
    await severalAtOnce(keys, (key) =>
      this.#request(key, (client, { DeleteObjectCommand }) =>
        client.send(new DeleteObjectCommand(this.#objectAt(key))).catch(unlessAbsent),
      ),
    );
  }

  async #putWhole(key: string, Body: Uint8Array): Promise<void> {
    await this.#request(key, (client, { PutObjectCommand }) =>
      client.send(new PutObjectCommand({ ...this.#objectAt(key), Body })),
    );
  }

  async #putInParts(key: string, parts: AsyncIterable<Uint8Array>): Promise<void> {
    const { UploadId } = await this.#request(key, (client, { CreateMultipartUploadCommand }) =>
      client.send(new CreateMultipartUploadCommand(this.#objectAt(key))),
    );
    const upload = { ...this.#objectAt(key), UploadId };
    // The server has lost the upload, or its answer to the last step was lost.
    const inUpload = async <T>(send: Send<T>): Promise<T> => {
      const answer = await this.#request(key, (...opened) =>
        send(...opened).catch((error: Error) => {
          if (!/^(?:NoSuchUpload|InvalidPart)$/.test(error.name)) throw error;
        }),
      );
      if (!answer) throw new DamagedDataError(`The upload of ${this.location}/${key} was lost`);
      return answer;
    };
    const Parts: { PartNumber: number; ETag?: string }[] = [];
    try {
      for await (const Body of parts) {
        const PartNumber = Parts.length + 1;
        const { ETag } = await inUpload((client, { UploadPartCommand }) =>
          client.send(new UploadPartCommand({ ...upload, PartNumber, Body })),
        );
        Parts.push({ PartNumber, ETag });
      }
      await inUpload((client, { CompleteMultipartUploadCommand }) =>
        client.send(new CompleteMultipartUploadCommand({ ...upload, MultipartUpload: { Parts } })),
      );
    } catch (error) {
      // Its parts would be paid for, unseen.
      await this.#request(key, (client, { AbortMultipartUploadCommand }) =>
        client.send(new AbortMultipartUploadCommand(upload)).catch(() => {}),
      );
      throw error;
    }
  }
}
