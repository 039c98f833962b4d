import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { FolderStore, openStore } from '@dropspec/store';
import { scratchFolder } from './files.ts';
import { anyDigest } from './results.ts';
import { BUCKET, minioServer, s3Relay } from './s3-server.js';
import { succeeds } from './tools.ts';

/** Without MinIO its tests are reported as skipped, but in CI they fail. */
const HAS_MINIO = succeeds('minio', '--version') || Boolean(process.env.CI);
export const describeWithMinio = HAS_MINIO ? describe : describe.skip;

const cleanUps: (() => unknown)[] = [];
afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));

/** The test file's one server. Its own stores lead there from now on, and so do the commands that it starts. */
export async function startMinio() {
  const server = await minioServer(scratchFolder());
  cleanUps.push(() => server.kill());
  Object.assign(process.env, server.env);
  return server;
}

export async function startRelay(server, faultFor?) {
  const relay = await s3Relay(server, faultFor);
  cleanUps.push(relay.close);
  return relay;
}

let prefixes = 0;

/** A URL below which nothing lies yet. */
export const scratchPrefix = () => `s3://${BUCKET}/test ${++prefixes}`;

export const keysBelow = async (url) => (await openStore(url).files()).map(({ key }) => key);

/** Copies a store to the disk, and gives its path. */
export async function savedCopyOf(store) {
  const path = join(scratchFolder(), 'copy.zarr');
  mkdirSync(path);
  for (const { key } of await store.files()) await new FolderStore(path).copy(key, store);
  return path;
}

export const digestAt = async (url) => anyDigest(await savedCopyOf(openStore(url)));
