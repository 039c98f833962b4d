// What a bucket has beyond the contract: a server that fails in all the ways that a network allows.
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { InputError, UnavailableError } from '@dropspec/common';
import { scratchFolder } from '../../../../test/support/files.ts';
import { BUCKET, SECRET_KEY } from '../../../../test/support/s3-server.js';
import { describeWithMinio, startMinio, startRelay } from '../../../../test/support/s3.ts';
import { severalAtOnce } from '../store.ts';
import { BucketStore } from './bucket-store.ts';
import { Server } from './server.ts';

const QUICK = { silence: 1000, shortestPause: 2, longestPause: 8, first: 300, outage: 20_000 };

describeWithMinio('a bucket', () => {
  let minio;
  let stores = 0;
  beforeAll(async () => (minio = await startMinio()));

  async function storeBehind(faultFor?, { env = {}, waits = {}, bucket = BUCKET } = {}) {
    const relay = await startRelay(minio, faultFor);
    Object.assign(process.env, relay.env, { AWS_MAX_ATTEMPTS: '' }, env);
    const store = new BucketStore(
      { bucket, key: `${++stores}` },
      new Server({ ...QUICK, first: 20_000, ...waits }),
    );
    return { store, relay };
  }

  test.each(
    ['throttle', 'reset', 'lose', 'cut', [500, 'InternalError', ''], [429, 'TooManyRequests', '']].map(
      (one) => [one],
    ),
  )('works though every other request meets the fault %s', async (fault) => {
    let count = 0;
    const { store } = await storeBehind(() => (count++ % 2 === 0 ? fault : undefined));
    const bytes = randomBytes(300_000);
    await store.put('a', bytes);
    await store.create('b', bytes);
    await store.at('c').copy('b', store);
    await store.delete('a');
    const path = join(scratchFolder(), 'file');
    expect([await store.download('b', path), bytes.equals(readFileSync(path))]).toEqual([true, true]);
    expect(bytes.equals((await store.get('c/b'))!)).toBe(true);
    expect([await store.get('a'), (await store.list()).sort()]).toEqual([undefined, ['b', 'c']]);
  });

  test.each(['hang', 'stall'])('asks again after the fault %s', async (fault) => {
    let count = 0;
    const { store } = await storeBehind(() => (++count === 2 ? fault : undefined));
    await store.put('a', 'some text');
    expect([Buffer.from((await store.get('a'))!).toString(), count]).toEqual(['some text', 3]);
  });

  test('takes a large file in parts, and leaves none behind if its source fails', async () => {
    const { store, relay } = await storeBehind();
    const piece = randomBytes(1e6);
    function* pieces(fails) {
      for (let i = 0; i < 36; i++) yield piece.fill(i, 0, 8);
      if (fails) throw new Error('cut off');
    }
    await store.put('large', pieces(false));
    await expect(store.put('large', pieces(true))).rejects.toThrow('cut off');
    expect(relay.requests.at(-1)).toMatchObject({
      method: 'DELETE',
      path: expect.stringMatching(/uploadId/),
    });
    const stored = Buffer.from((await store.get('large'))!);
    expect(
      Array.from(pieces(false), (one, i) => one.equals(stored.subarray(1e6 * i, 1e6 * (i + 1)))),
    ).toEqual(Array(36).fill(true));
    expect([stored.length, relay.requests.filter(({ path }) => /partNumber=3/.test(path)).length]).toEqual([
      36e6, 1,
    ]);
  });

  test('lists more than one page, and deletes what marks a store as whole first', async () => {
    const left: unknown[] = [];
    const { store } = await storeBehind(async ({ method }) => {
      if (method === 'POST') left.push([await store.has('t/.zmetadata'), await store.has('t/a/0')]);
    });
    const keys = [...Array.from({ length: 1002 }, (_, i) => `t/a/${i}`), 't/a/.zarray', 't/.zmetadata'];
    await severalAtOnce(keys, (key) => store.put(key, ''));
    expect((await store.files()).map(({ key }) => key)).toEqual(keys.toSorted());
    await store.delete('t');
    expect(left).toEqual([
      [true, true],
      [false, true],
      [false, false],
    ]);
    expect(await store.list()).toEqual([]);
  });

  test('a download that breaks off does not mix two versions of its object', async () => {
    let gets = 0;
    const { store } = await storeBehind(async ({ method }) => {
      if (method === 'GET' && ++gets === 2) await store.put('a', Buffer.alloc(900_000, 'new'));
      return method === 'GET' && gets === 1 ? 'stall' : undefined;
    });
    await store.put('a', Buffer.alloc(1e6, 'old'));
    const path = join(scratchFolder(), 'file');
    await store.download('a', path);
    expect(readFileSync(path).equals(Buffer.alloc(900_000, 'new'))).toBe(true);
  });

  test('manages without conditional writes, and without deleting many at once', async () => {
    const { store } = await storeBehind(
      ({ method, headers }) => (method === 'POST' || headers['if-none-match']) && [501, 'NotImplemented', ''],
    );
    expect([await store.create('a', Buffer.from('1')), await store.create('a', Buffer.from('2'))]).toEqual([
      true,
      false,
    ]);
    await store.put('b', '');
    await store.delete(['a', 'b']);
    expect(await store.list()).toEqual([]);
  });

  const TOKEN = 's3cret-token';
  test.each([
    [
      /s3:\/\/absent: the S3 server at 127.0.0.1:\d+ has no such bucket/,
      InputError,
      undefined,
      { bucket: 'absent' },
    ],
    [
      /refuses the credentials \(SignatureDoesNotMatch\)/,
      InputError,
      undefined,
      { env: { AWS_SECRET_ACCESS_KEY: 's3cret' } },
    ],
    [
      /refuses the credentials \(InvalidAccessKeyId\)/,
      InputError,
      undefined,
      { env: { AWS_ACCESS_KEY_ID: 'nobody' } },
    ],
    [/refuses the credentials \(InvalidToken/, InputError, undefined, { env: { AWS_SESSION_TOKEN: TOKEN } }],
    [/no credentials were found/, InputError, undefined, { env: { AWS_ACCESS_KEY_ID: '' } }],
    [
      /AWS_ENDPOINT_URL is malformed/,
      InputError,
      undefined,
      { env: { AWS_ENDPOINT_URL: 'me:s3cret@127.0.0.1' } },
    ],
    [/denies access/, InputError, [403, 'AccessDenied', ''], {}],
    [/status 400, Was … yours\?/, Error, [400, 'Odd', `Was ${SECRET_KEY} yours?`], {}],
    [/^ENOSPC/, Error, [507, 'XMinioStorageFull', ''], {}],
    [
      /is unavailable \(ECONNRESET\). Check AWS_ENDPOINT_URL/,
      UnavailableError,
      'reset',
      { waits: { first: 100 } },
    ],
    [/is unavailable \(status 503\)$/, UnavailableError, 'throttle', { env: { AWS_MAX_ATTEMPTS: '3' } }],
  ])('says in one line, and without a secret: %s', async (pattern, type, fault, options) => {
    const { store } = await storeBehind(() => fault, options);
    const error: any = await store.has('a').catch((thrown) => thrown);
    expect([error.constructor, error.message]).toEqual([type, expect.stringMatching(pattern)]);
    expect(error.message).not.toContain('\n');
    expect(inspect(error, { depth: 9 })).not.toContain('s3cret');
  });
});
