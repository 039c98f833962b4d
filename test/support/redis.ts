import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Redis } from 'ioredis';
import { scratchFolder } from './files.ts';
import { redisServer } from './server-process.js';

const IMAGE = 'redis:7.4-alpine';

const cleanUps: (() => unknown)[] = [];
afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));

/** A test's own look into Redis. It outlasts a restart. */
export function clientOf(url, options = {}) {
  const client = new Redis(url, { maxRetriesPerRequest: null, retryStrategy: () => 100, ...options });
  client.on('error', () => {});
  cleanUps.push(() => client.disconnect());
  return client;
}

/** A redis-server process, for tests that kill it, read its files or configure it. */
export async function startRedisServer(settings = (_port): string[] => []) {
  const folder = scratchFolder();
  const server = await redisServer(folder, settings);
  cleanUps.push(() => server.kill());
  return Object.assign(server, { folder });
}

/** Asking the docker command first spares a machine without an engine the loading of testcontainers. */
async function testcontainersOnEngine() {
  try {
    await promisify(execFile)('docker', ['info'], { timeout: 20_000 });
    const library = await import('testcontainers');
    await library.getContainerRuntimeClient();
    return library;
  } catch {
    return undefined;
  }
}

let testcontainers: Awaited<ReturnType<typeof testcontainersOnEngine>>;

// A first container pulls the image and loads all of the library, which jest refuses between concurrent tests.
beforeAll(async () => {
  testcontainers = await testcontainersOnEngine();
  if (testcontainers) await startRedis();
}, 300_000);

/** An empty Redis: in a container where a Docker engine answers, else a process. */
export async function startRedis(): Promise<{ url: string }> {
  if (!testcontainers) return startRedisServer();
  const { GenericContainer, Wait } = testcontainers;
  const container = await new GenericContainer(IMAGE)
    .withExposedPorts(6379)
    .withWaitStrategy(Wait.forLogMessage('Ready to accept connections'))
    .start();
  cleanUps.push(() => container.stop());
  const host = container.getHost();
  return { url: `redis://${host.includes(':') ? `[${host}]` : host}:${container.getMappedPort(6379)}` };
}
