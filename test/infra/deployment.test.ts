// Runs the image's build, and each container's own command, environment and probes, as plain processes.
// Only what containers would keep apart is replaced: host names, ports and mount points.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { monitorOf, localDigest, tinyJobs, withCluster } from '../cluster/cluster.ts';
import { startProgram, waitFor } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { startRedisServer } from '../support/redis.ts';
import { composed, kustomized, named, podsOf, testWithCompose, testWithKubectl } from './descriptions.ts';
import { buildImage } from './image.ts';

const PASSWORD = 'a/password#1';
const ROLES = ['scheduler', 'aggregator', 'worker'];

let image;
beforeAll(async () => (image = await buildImage()), 400_000);

function startContainer(args, env = {}, mounts: string[] = []) {
  const [program, script] = JSON.parse(image.ENTRYPOINT);
  const mounted = args.map((arg) => (mounts.includes(arg) ? scratchFolder() : arg));
  expect(args.filter((arg) => arg.startsWith('/'))).toEqual(mounts);
  return startProgram(program, [join(image.root, script), ...mounted], {
    cwd: join(image.root, image.WORKDIR),
    env: { ...image.env, ...env },
  });
}

async function startService(server, args, env, mounts) {
  expect(env.DROPSPEC_REDIS_URL).toBe('redis://redis:6379');
  const service = startContainer(
    args,
    { ...env, DROPSPEC_REDIS_URL: server.url, DROPSPEC_METRICS_PORT: 0, DROPSPEC_METRICS_HOST: undefined },
    mounts,
  );
  return { ...service, ...(await monitorOf(service)) };
}

async function expectWorkingCluster(server, services) {
  await withCluster(
    { url: server.url.replace('//', `//:${encodeURIComponent(PASSWORD)}@`) },
    async (cluster) => {
      expect(await cluster.redis.info()).toMatch(/maxmemory_policy:noeviction[^]*aof_enabled:1/);
      expect(await cluster.fetchDigest(await cluster.submit(tinyJobs(5)))).toBe(
        await localDigest(tinyJobs(5)),
      );
    },
  );
  for (const { child } of services) child.kill('SIGTERM');
  for (const { finished } of services) expect((await finished).code).toBe(0);
}

const succeeds = async ([program, ...args], env) =>
  (await startProgram(program, args, { env }).finished).code === 0;

test('the image runs as a user, and has what the command needs but no tools', async () => {
  expect(image.USER).toMatch(/^[1-9]\d*:/);
  expect((await startContainer(JSON.parse(image.CMD)).finished).stdout).toMatch(/worker/);
  const has = (name) => existsSync(join(image.root, 'app/node_modules', name));
  expect(['bullmq', 'typescript', 'jest'].map(has)).toEqual([true, false, false]);
});

testWithKubectl('the pods compute a sweep, and pass their probes', async () => {
  const objects = kustomized('keda');
  const containers = Object.fromEntries(
    Object.entries(podsOf(objects)).map(([name, { spec }]) => [name, spec.containers[0]]),
  );
  function valueOf({ value, valueFrom }) {
    return valueFrom ? named(objects, 'Secret', valueFrom.secretKeyRef.name) && PASSWORD : value;
  }
  const envOf = ({ env }) => Object.fromEntries(env.map((variable) => [variable.name, valueOf(variable)]));

  const { redis } = containers;
  const expand = (arg) => arg.replace(/\$\((\w+)\)/, (_, name) => envOf(redis)[name]);
  const data = (arg) => (arg === redis.volumeMounts[0].mountPath ? scratchFolder() : arg);
  const server = await startRedisServer(() => redis.args.map(expand).map(data));
  const probe = redis.readinessProbe.exec.command.toSpliced(1, 0, '-p', `${server.port}`);
  expect([await succeeds(probe, envOf(redis)), await succeeds(probe, {})]).toEqual([true, false]);

  const services = await Promise.all(
    ROLES.map(async (role) => {
      const { args, ports, volumeMounts = [], livenessProbe, readinessProbe } = containers[role];
      const env = envOf(containers[role]);
      const service = await startService(
        server,
        args,
        env,
        volumeMounts.map(({ mountPath }) => mountPath),
      );
      for (const { httpGet } of [livenessProbe, readinessProbe]) {
        expect(ports).toEqual([{ name: httpGet.port, containerPort: Number(env.DROPSPEC_METRICS_PORT) }]);
        await waitFor(`${role}'s ${httpGet.path}`, async () => (await service.get(httpGet.path)).ok);
      }
      return service;
    }),
  );

  const { url, valueLocation } = named(objects, 'ScaledObject', 'worker').spec.triggers[0].metadata;
  const { metadata, spec } = named(objects, 'Service', 'scheduler');
  expect(url).toBe(`http://${metadata.name}.${metadata.namespace}.svc:${spec.ports[0].port}/metrics`);
  expect((await services[0].metrics())[valueLocation]).toBe(0);
  await expectWorkingCluster(server, services);
});

testWithCompose("Compose's services compute a sweep, and pass their health checks", async () => {
  const { redis, ...others } = composed({ DROPSPEC_REDIS_PASSWORD: PASSWORD }).services;
  const server = await startRedisServer(() => redis.command.slice(1));
  const services = await Promise.all(
    ROLES.map(async (role) => {
      const { command, environment, volumes = [], healthcheck } = others[role];
      const mounts = volumes.map((volume) => volume.target ?? volume.split(':')[1]);
      const service = await startService(server, command, environment, mounts);
      const env = { DROPSPEC_METRICS_PORT: service.address.split(':')[1] };
      await waitFor(`${role}'s health`, () => succeeds(healthcheck.test.slice(1), env));
      return service;
    }),
  );
  await expectWorkingCluster(server, services);
});
