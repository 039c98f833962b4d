// A location is a path or an s3:// URL.
import { basename, dirname, isAbsolute, join } from 'node:path';
import { InputError } from '@dropspec/common';

/** As in gs://. One letter would be a drive. */
const URL_SCHEME = /^[a-z][a-z\d+.-]+:\/\//i;

/** As in s3://radar-tables/2026/table.zarr/. */
const BUCKET_URL = /^s3:\/\/([\w.-]+)(?:\/(.*?))?\/*$/is;

/** Any other URL is refused: as a path, it would quietly become a local folder named after its scheme. */
export function isInBucket(location: string): boolean {
  // What a library for paths makes of a URL.
  if (/^s3:[/\\](?!\/)/i.test(location))
    throw new InputError('s3:/ needs two slashes, as in s3://bucket/key');
  const scheme = URL_SCHEME.exec(location)?.[0];
  if (scheme === undefined || scheme.toLowerCase() === 's3://') return scheme !== undefined;
  throw new InputError(`${scheme} is not supported. Give a path, or s3://bucket/key`);
}

/** For what only a disk can hold. */
export function refuseBucket(location: string): void {
  if (isInBucket(location))
    throw new InputError(`${urlOf(addressOf(location))}: cannot be in a bucket. Give a path on a disk`);
}

export interface BucketAddress {
  readonly bucket: string;
  /** Without a slash at either end. It is empty for the whole bucket. */
  readonly key: string;
}

export function addressOf(url: string): BucketAddress {
  const [, bucket, key = ''] = BUCKET_URL.exec(url) ?? [];
  // The URL is not quoted, as it may hold a secret.
  if (bucket === undefined)
    throw new InputError(
      "An s3:// URL must start with a bucket's name, as in s3://bucket/key. The server goes into " +
        'AWS_ENDPOINT_URL, and credentials into AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY',
    );
  // Servers and clients disagree on what these mean in a key.
  if (key !== '' && key.split('/').some((name) => ['', '.', '..'].includes(name)))
    throw new InputError(`${url}: has //, /./ or /../ in its key. Write the key without them`);
  return { bucket, key };
}

export function urlOf({ bucket, key }: BucketAddress): string {
  return key === '' ? `s3://${bucket}` : `s3://${bucket}/${key}`;
}

/** Its folder, and its name there. */
export function splitLocation(location: string): [folder: string, name: string] {
  if (!isInBucket(location)) return [dirname(location), basename(location)];
  const { bucket, key } = addressOf(location);
  const cut = key.lastIndexOf('/');
  return [urlOf({ bucket, key: key.slice(0, Math.max(0, cut)) }), key.slice(cut + 1)];
}

/** A relative name starts at `folder`. */
export function locationIn(folder: string, name: string): string {
  if (isInBucket(name) || isAbsolute(name)) return name;
  if (!isInBucket(folder)) return join(folder, name);
  const { bucket, key } = addressOf(folder);
  return urlOf({ bucket, key: join('/', key, name).replaceAll('\\', '/').slice(1) });
}
