// The commands, with their results and their spectra in a real MinIO.
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { openStore, putFile } from '@dropspec/store';
import { dropspec, dropspecOk, startDropspec, startProgram, waitFor } from '../support/command.ts';
import { REFERENCE, ROOT, scratchFolder } from '../support/files.ts';
import { anyDigest } from '../support/results.ts';
import { SECRET_KEY } from '../support/s3-server.js';
import {
  describeWithMinio,
  digestAt,
  keysBelow,
  scratchPrefix,
  startMinio,
  startRelay,
} from '../support/s3.ts';
import { succeeds, testWith } from '../support/tools.ts';

/** Six blocks, each with a chunk of its own. */
const tableOf = (most) => ({
  model: 'convolution',
  radar: { bins: 1024 },
  turbulence: { sigma: { from: 0.1, to: most, count: 6 } },
  drops: { max_diameter: 2, scattering: 'rayleigh' },
  dsd: { Lambda: { from: 2, to: 5, count: 400 } },
});
const SMALL = { ...tableOf(0.5), radar: { bins: 64 }, dsd: { Lambda: [2, 3] } };
const cwd = scratchFolder({
  'a.json': JSON.stringify(tableOf(0.6)),
  'b.json': JSON.stringify(tableOf(0.9)),
  'small.json': JSON.stringify(SMALL),
  'radar.yaml': readFileSync(join(REFERENCE, 'rain/sweep.yaml')),
});
const ok = (...args) => dropspecOk(args, { cwd });
const local = async (name) => anyDigest(join(cwd, `${name}.zarr`));

function expectError({ code, stdout, stderr }, expected, pattern) {
  expect({ code, stdout, stderr }).toEqual({
    code: expected,
    stdout: '',
    stderr: expect.stringMatching(pattern),
  });
  expect(stderr).toMatch(/^(warning: .*: drops\..*\n)*error: .*\n$/);
  expect(stderr).not.toContain('s3cret');
}

const PYTHON = process.env.DROPSPEC_TEST_S3FS_PYTHON || 'python3';

describeWithMinio('in a bucket', () => {
  let minio;
  let table;
  beforeAll(async () => {
    minio = await startMinio();
    table = `${scratchPrefix()}/ü+%.zarr`;
    await Promise.all([
      ...['a', 'b', 'small'].map((name) => ok('run', `${name}.json`, '-o', `${name}.zarr`)),
      ok('run', 'a.json', '-o', table),
    ]);
  });

  test.concurrent(
    'shards write their chunks in place, and the last step neither copies nor reads them',
    async () => {
      const [prefix, relay] = [scratchPrefix(), await startRelay(minio)];
      const run = (...flags) =>
        dropspecOk(['run', 'a.json', '-o', `${prefix}/t.zarr/`, ...flags], {
          cwd,
          env: { ...relay.env, TMPDIR: '/nonexistent' },
        });
      await Promise.all([run('--shard', '0/2'), run('--shard', '1/2', '--threads', '2')]);
      expect(await keysBelow(`${prefix}/t.zarr`)).toEqual(
        [0, 1, 2, 3, 4, 5].map((chunk) => `spectrum/${chunk}.0.0`),
      );
      expectError(await dropspec(['show', `${prefix}/t.zarr`]), 2, /Its run is unfinished/);
      await run();
      expect([await digestAt(`${prefix}/t.zarr`), await openStore(prefix).list()]).toEqual([
        await local('a'),
        ['t.zarr'],
      ]);
      const ofChunks = relay.requests.filter(({ path }) => /spectrum\/\d/.test(path));
      expect(ofChunks.map(({ method }) => method)).toEqual(Array(6).fill('PUT'));
      expect(relay.requests.length).toBeLessThan(4 * (await keysBelow(prefix)).length);
    },
  );

  test.concurrent('show and plot read only what they need, and a result serves as a sweep', async () => {
    const relay = await startRelay(minio);
    const flags = ['--where', 'sigma=0.3', '--where', 'Lambda=5', '--spectrum', '--csv'];
    const [remote, near] = await Promise.all([
      dropspecOk(['show', table, ...flags], { env: relay.env }),
      ok('show', 'a.zarr', ...flags),
    ]);
    expect([remote.stdout, remote.stderr]).toEqual([near.stdout, '']);
    expect(relay.requests.filter(({ path }) => /spectrum\/\d/.test(path))).toHaveLength(1);
    const prefix = scratchPrefix();
    await ok('plot', table, '--where', 'Lambda=5', '-o', `${prefix}/figure.svg`);
    expect(Buffer.from((await openStore(prefix).get('figure.svg'))!).toString()).toMatch(/<svg[^]*<path/);
    expect(JSON.parse((await ok('plan', table, '--json')).stdout)).toMatchObject({ spectra: 2400 });
  });

  testWith(succeeds(PYTHON, '-c', 'import s3fs, xarray, zarr'))(
    'xarray and the Python module open it there',
    async () => {
      const script = `
import sys, dropspec, xarray as xr
xr.testing.assert_equal(xr.open_zarr(sys.argv[1]), xr.open_zarr("a.zarr"))
xr.testing.assert_equal(dropspec.run("small.json", sys.argv[2]), xr.open_zarr("small.zarr"))
print("equal")`;
      const env = {
        PYTHONPATH: join(ROOT, 'packages/python'),
        DROPSPEC_COMMAND: join(ROOT, 'bin/dropspec.js'),
      };
      const args = ['-c', script, table, `${scratchPrefix()}/small.zarr`];
      expect(await startProgram(PYTHON, args, { cwd, env }).finished).toMatchObject({ stdout: 'equal\n' });
    },
  );

  test.concurrent(
    'an earlier result stays whole until the next replaces it, and leaves nothing behind',
    async () => {
      const prefix = scratchPrefix();
      const output = `${prefix}/t.zarr`;
      await ok('run', 'a.json', '-o', output);
      await ok('run', 'small.json', '-o', output, '--shard', '0/2');
      expect(await digestAt(output)).toBe(await local('a'));
      await ok('run', 'small.json', '-o', output);
      expect(await digestAt(output)).toBe(await local('small'));
      expect(await keysBelow(prefix)).toEqual(
        (await keysBelow(join(cwd, 'small.zarr'))).map((key) => `t.zarr/${key}`),
      );
    },
  );

  test.concurrent("a chunk that another sweep's shard sends late does not get into the result", async () => {
    const output = `${scratchPrefix()}/t.zarr`;
    let release;
    const relay = await startRelay(minio, ({ path }) =>
      /spectrum\/2/.test(path) && !release ? new Promise((resolve) => (release = resolve)) : undefined,
    );
    const late = dropspecOk(['run', 'a.json', '-o', output, '--shard', '0/2'], { cwd, env: relay.env });
    await waitFor('the chunk', () => release);
    expect((await ok('run', 'b.json', '-o', output)).stderr).toMatch(/work of a different sweep/);
    release();
    await late;
    expect(await digestAt(output)).toBe(await local('b'));
    await ok('run', 'a.json', '-o', output);
    expect(await digestAt(output)).toBe(await local('a'));
  });

  test.concurrent(
    'a chunk that is lost or altered is computed again, and is refused in a finished store',
    async () => {
      const output = `${scratchPrefix()}/t.zarr`;
      const store = openStore(output);
      await ok('run', 'a.json', '-o', output, '--shard', '0/1');
      await store.delete('spectrum/1.0.0');
      const other = (await store.get('spectrum/3.0.0'))!;
      await store.put('spectrum/2.0.0', other);
      expect((await ok('run', 'a.json', '-o', output)).stderr).toMatch(/is missing or damaged/);
      expect(await digestAt(output)).toBe(await local('a'));
      await store.put('spectrum/0.0.0', other);
      expect(await dropspec(['show', output, '--spectrum', '--where', 'Lambda=2'])).toMatchObject({
        code: 2,
        stderr: expect.stringMatching(/spectrum\/0.0.0: is not as it was written/),
      });
    },
  );

  test.concurrent("the user's own objects and inputs are not replaced", async () => {
    const prefix = scratchPrefix();
    await putFile(`${prefix}/mine.zarr/rain/0.0`, 'mine');
    await ok('run', 'small.json', '-o', `${prefix}/noted.zarr`);
    await putFile(`${prefix}/noted.zarr/notes.txt`, 'mine');
    const before = await keysBelow(prefix);
    const run = (...args) => dropspec(['run', ...args], { cwd });
    expectError(
      await run('small.json', '-o', `${prefix}/mine.zarr`),
      2,
      /is no Zarr store as dropspec wrote it/,
    );
    expectError(await run('small.json', '-o', `${prefix}/noted.zarr`), 2, /holds notes.txt/);
    expectError(await run(`${table}/`, '-o', table), 2, /is an input of this command/);
    expect(await keysBelow(prefix)).toEqual(before);
  });

  test.concurrent('NetCDF and CSV go there and come back', async () => {
    const prefix = scratchPrefix();
    await putFile(`${prefix}/small.json`, JSON.stringify(SMALL));
    await Promise.all(
      ['nc', 'csv'].map((ending) => ok('run', `${prefix}/small.json`, '-o', `${prefix}/t.${ending}`)),
    );
    expect(await keysBelow(prefix)).toEqual(['small.json', 't.csv', 't.nc']);
    const temporary = scratchFolder();
    const { stdout } = await dropspecOk(['show', `${prefix}/t.nc`, '--spectrum'], {
      env: { TMPDIR: temporary },
    });
    expect([stdout, readdirSync(temporary)]).toEqual([
      (await ok('show', 'small.zarr', '--spectrum')).stdout,
      [],
    ]);
  });

  test.concurrent(
    'retrieve takes a folder or a glob of spectra, and its shards write beside them',
    async () => {
      const prefix = scratchPrefix();
      const bytes = readFileSync(join(REFERENCE, 'rain/wavy-W.csv.gz'));
      await putFile(`${prefix}/day/w.csv.gz`, bytes);
      await putFile(`${prefix}/day/.hidden`, gzipSync('x'));
      writeFileSync(join(cwd, 'w.csv.gz'), bytes);
      const flags = ['--sweep', 'radar.yaml', '--max-height', '400'];
      const output = `${prefix}/day/rain.zarr`;
      await Promise.all([
        ok('retrieve', 'w.csv.gz', ...flags, '-o', 'rain.zarr'),
        ok('retrieve', `${prefix}/day`, ...flags, '-o', output, '--shard', '0/2'),
      ]);
      expect((await ok('retrieve', `${prefix}/d*/*.gz`, ...flags, '-o', output)).stderr).toMatch(
        /Resuming[^]*Wrote s3:/,
      );
      expect(await digestAt(output)).toBe(await local('rain'));
      expect((await ok('show', output, '--json')).stdout).toBe(
        (await ok('show', 'rain.zarr', '--json')).stdout,
      );
      expect(Buffer.from((await openStore(output).get('.zattrs'))!).toString()).not.toContain('s3cret');
    },
  );

  test.concurrent('a result there is a table, and observed spectra', async () => {
    const output = `${scratchPrefix()}/small.zarr`;
    await ok('run', 'small.json', '-o', output);
    const rowsOf = async (path) => (await ok('retrieve', path, '--table', path, '--csv')).stdout;
    expect(await rowsOf(output)).toBe(await rowsOf('small.zarr'));
  });

  test.concurrent("another program's store is read there, also among the files of a folder", async () => {
    const [prefix, own] = [scratchPrefix(), openStore(join(ROOT, 'test/inputs/fixtures/spectra.zarr'))];
    const copy = openStore(`${prefix}/day`);
    for (const { key } of await own.files()) await copy.put(key, (await own.get(key))!);
    // Without its consolidated metadata, it has to be listed.
    await copy.put('zarr.json', JSON.stringify({ zarr_format: 3, node_type: 'group' }));
    const rowsOf = async (path) =>
      (await ok('retrieve', path, '--sweep', join(own.location, '../w-band.yaml'), '--csv')).stdout;
    expect(await rowsOf(prefix)).toBe(await rowsOf(own.location));
  });

  test.concurrent("credentials come from a service account's token, or from a profile", async () => {
    const keys = `<AccessKeyId>dropspec</AccessKeyId><SecretAccessKey>${SECRET_KEY}</SecretAccessKey>`;
    const answer = `<AssumeRoleWithWebIdentityResult><Credentials>${keys}</Credentials></AssumeRoleWithWebIdentityResult>`;
    const sts = createServer((asked, reply) => {
      void asked.toArray().then((body) => {
        reply.statusCode = body.join('').includes('WebIdentityToken=of-the-pod') ? 200 : 403;
        reply.end(`<AssumeRoleWithWebIdentityResponse>${answer}</AssumeRoleWithWebIdentityResponse>`);
      });
    });
    await once(sts.listen(0, '127.0.0.1').unref(), 'listening');
    const files = scratchFolder({
      token: 'of-the-pod',
      credentials: `[radar]\naws_access_key_id=dropspec\naws_secret_access_key=${SECRET_KEY}\n`,
    });
    const ofPod = {
      AWS_WEB_IDENTITY_TOKEN_FILE: join(files, 'token'),
      AWS_ROLE_ARN: 'arn:aws:iam::000000000000:role/radar',
      AWS_ENDPOINT_URL_STS: `http://127.0.0.1:${(sts.address() as AddressInfo).port}`,
    };
    const ofUser = { AWS_PROFILE: 'radar', AWS_SHARED_CREDENTIALS_FILE: join(files, 'credentials') };
    for (const own of [ofPod, ofUser]) {
      const env = { AWS_ACCESS_KEY_ID: undefined, AWS_SECRET_ACCESS_KEY: undefined, ...own };
      expect(await dropspec(['show', table, '--where', 'Lambda=2'], { env })).toMatchObject({
        code: 0,
        stderr: '',
      });
    }
    sts.close();
  });

  test.concurrent.each([
    ['run small.json -o s3://absent/t.zarr', {}, /s3:\/\/absent: .* has no such bucket/],
    ['show s3://absent/t.zarr', {}, /has no such bucket/],
    ['worker --redis redis://127.0.0.1:1 --results s3://absent', {}, /has no such bucket/],
    ['run small.json -o s3://radar/t.nc', { AWS_SECRET_ACCESS_KEY: 's3cret' }, /refuses the credentials/],
    ['retrieve s3://radar/w.nc --sweep radar.yaml', {}, /s3:\/\/radar\/w.nc: no such file/],
    ['retrieve s3://radar/none/*.nc --sweep radar.yaml', {}, /matches no file/],
    ['run small.json -o s3://radar', {}, /is a folder/],
    ['run small.json -o s3://radar/a/../t.zarr', {}, /in its key/],
    ['run small.json -o s3://key:s3cret/x@radar/t.zarr', {}, /must start with a bucket's name/],
    ['show https://me:s3cret@127.0.0.1/t.zarr', {}, /https:\/\/ is not supported/],
    ['run small.json -o s3:/radar/t.zarr', {}, /needs two slashes/],
    ['init s3://radar/sweep.yaml', {}, /cannot be in a bucket/],
  ])('%s is one clear line', async (command, env, pattern) => {
    expectError(await dropspec(command.split(' '), { cwd, env }), 2, pattern);
    expect(readdirSync(cwd).filter((name) => name.endsWith(':'))).toEqual([]);
  });

  test.concurrent('an outage is named, Ctrl-C ends the wait, and the run resumes', async () => {
    const output = `${scratchPrefix()}/t.zarr`;
    let isDown = false;
    const relay = await startRelay(minio, ({ path }) => {
      isDown ||= /spectrum\/3/.test(path);
      return isDown ? 'throttle' : undefined;
    });
    const run = startDropspec(['run', 'a.json', '-o', output, '--threads', '2'], { cwd, env: relay.env });
    await waitFor('the warning', () =>
      /warning: s3:\/\/radar: .* is unavailable \(status 503\)/.test(run.output.stderr),
    );
    run.child.kill('SIGINT');
    expect((await run.finished).code).toBe(130);
    expect((await ok('run', 'a.json', '-o', output)).stderr).toMatch(/Resuming/);
    expect(await digestAt(output)).toBe(await local('a'));
  });
});
