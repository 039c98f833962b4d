import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dropspec, waitFor } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { startRedisServer } from '../support/redis.ts';
import {
  localDigest,
  METRICS,
  monitorOf,
  onCluster,
  SWEEP,
  sweepFile,
  tinyJobs,
  withCluster,
} from './cluster.ts';
import { relayTo } from './relay.ts';

const SECRET = 's3cret/#%@ word';
const ENCODED = encodeURIComponent(SECRET);

function expectError({ code, stdout, stderr }, expectedCode, pattern) {
  expect({ code, stdout, stderr }).toEqual({
    code: expectedCode,
    stdout: '',
    stderr: expect.stringMatching(pattern),
  });
  expect(stderr).not.toMatch(/s3cret|\n +at /);
}

test.concurrent('an ACL user works over TLS, and the password shows nowhere', async () => {
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(scratchFolder(), name));
  const request =
    'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=redis -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
  const { port } = await startRedisServer((port) => [
    ...`--port 0 --tls-port ${port} --tls-auth-clients no --user default off`.split(' '),
    ...'--user radar on ~dropspec:* +@all -@dangerous +info'.split(' '),
    `>${SECRET}`,
    '--tls-cert-file',
    cert,
    '--tls-key-file',
    key,
  ]);
  const url = `rediss://radar:${ENCODED}@127.0.0.1:${port}/3`;
  const options = { env: { NODE_EXTRA_CA_CERTS: cert }, tls: { ca: readFileSync(cert) } };
  await withCluster(
    { url },
    async (cluster) => {
      cluster.services();
      const refused = cluster.start(['scheduler', '--redis', url.replace('@', 'x@')]);
      const id = await cluster.submit(tinyJobs(3));
      expect(await cluster.fetchDigest(id)).toBe(await localDigest(tinyJobs(3)));
      await refused.says(/WRONGPASS.*Trying again/);
      expect(cluster.started.map(({ output }) => output.stderr).join()).not.toMatch(/s3cret|NOPERM/);
      expect(readFileSync(join(cluster.folder, `${id}.nc`)).includes('s3cret')).toBe(false);

      expectError(
        await cluster.command('status', '--redis', url.replace('@', 'x@')),
        1,
        /Check the user and the password/,
      );
      expectError(await dropspec(['status', '--redis', url]), 1, /certificate.*NODE_EXTRA_CA_CERTS/);
    },
    options,
  );
});

test.concurrent('services wait for Redis, report on it, and drain in time while it is down', async () => {
  const server = await startRedisServer(() => ['--maxmemory-policy', 'allkeys-lru']);
  await server.kill();
  await withCluster(server, async (cluster) => {
    const worker = cluster.worker({ signal: 'SIGSTOP', deliver: ['1-0'] }, METRICS);
    const services = [cluster.scheduler(METRICS), cluster.aggregator(undefined, METRICS), worker];
    const monitors = await Promise.all(services.map(monitorOf));
    const answers = (path) => Promise.all(monitors.map(async ({ get }) => (await get(path)).status));
    expect(monitors[0].address).toMatch(/^127\.0\.0\.1:/);
    expect(await answers('/healthz')).toEqual([200, 200, 200]);
    expect(await answers('/readyz')).toEqual([503, 503, 503]);
    expect(await monitors[0].metrics()).toMatchObject({ dropspec_redis_up: 0 });
    expect(await monitors[0].metrics()).not.toHaveProperty('dropspec_backlog_jobs');

    await server.start();
    await waitFor('readiness', async () => (await answers('/readyz')).every((status) => status === 200));
    await services[0].says(/maxmemory-policy allkeys-lru/);
    expect(await monitors[0].metrics()).toMatchObject({ dropspec_redis_up: 1, dropspec_redis_evicts: 1 });
    expect((await cluster.command('submit', sweepFile(SWEEP))).stderr).toMatch(/warning: .*allkeys-lru/);

    await worker.says(/tripped/);
    await server.kill();
    worker.child.kill('SIGCONT');
    const endings = await Promise.all(services.map(({ stop }) => stop('SIGTERM')));
    expect(endings.map(({ code }) => code)).toEqual([0, 0, 0]);
    expect(worker.output.stderr).toMatch(/Not drained in time/);
  });
});

test.concurrent(
  'fetch --wait names a forward whose far end is gone, and goes on once it is back',
  onCluster(async (cluster) => {
    const id = await cluster.submit(tinyJobs(3));
    const forward = await relayTo(Number(new URL(cluster.url).port));
    const fetching = cluster.start(['fetch', id, '--wait', '--redis', forward.url]);
    await fetching.says(/No workers/);
    forward.isLeadingNowhere = true;
    await cluster.redis.client('KILL', 'TYPE', 'normal');
    await fetching.says(/cannot be used.*If that is a port-forward or a tunnel, start it again/);
    forward.isLeadingNowhere = false;
    cluster.services();
    expect(await fetching.finished).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/answers again/),
    });
  }),
);

test.concurrent('commands give up on a Redis that is frozen or gone, or lacks the database', async () => {
  const server = await startRedisServer(() => ['--requirepass', SECRET]);
  const url = `redis://:${ENCODED}@127.0.0.1:${server.port}`;
  const env = { DROPSPEC_REDIS_PASSWORD: SECRET };
  expect((await dropspec(['status', '--json', '--redis', server.url], { env })).stdout).toBe('[\n]\n');
  expectError(await dropspec(['status', '--redis', server.url]), 1, /NOAUTH.*password/);
  expectError(await dropspec(['status', '--redis', `${url}/99`]), 1, /DB index/);
  server.child.kill('SIGSTOP');
  expectError(await dropspec(['status', '--redis', url]), 1, /no answer in 5 s/);
  await server.kill();
  const cwd = scratchFolder();
  const run = await dropspec(['run', sweepFile(SWEEP), '--redis', url], { cwd });
  expectError(run, 1, new RegExp(`127.0.0.1:${server.port}.*ECONNREFUSED`));
  expect(readdirSync(cwd)).toEqual([]);
});

test.concurrent(
  'a missing or malformed URL, and an unknown or malformed id, are bad input',
  onCluster(async ({ command }) => {
    expectError(
      await dropspec(['status'], { env: { DROPSPEC_REDIS_URL: undefined } }),
      2,
      /DROPSPEC_REDIS_URL/,
    );
    expectError(await command('worker', '--redis', `redis://:${SECRET}@127.0.0.1`), 2, /Redis URL/);
    expectError(await command('status', `--reddis=redis://:${ENCODED}@127.0.0.1`), 2, /unknown option/);
    expectError(await command('fetch', '../results'), 2, /is not a sweep's id/);
    expectError(await command('cancel', '1234567890123456'), 2, /knows no sweep 1234567890123456/);
  }),
);
