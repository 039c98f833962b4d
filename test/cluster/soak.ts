// Random faults on a running cluster: `pnpm soak`. SOAK_MINUTES sets the length, and SOAK_SEED repeats a run's
// choices, though not their timing.
import { cpSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { choicesOf } from '../support/choices.ts';
import { scratchFolder } from '../support/files.ts';
import { startRedisServer } from '../support/redis.ts';
import { localDigest, SWEEP, tinyJobs, withCluster } from './cluster.ts';

const MINUTES = Number(process.env.SOAK_MINUTES ?? 5);
const SEED = Number(process.env.SOAK_SEED ?? Date.now() % 1e6);
const ROLES = ['worker', 'worker', 'scheduler', 'aggregator'];

const { below, pick } = choicesOf(SEED);
const say = (text) => process.stderr.write(`${new Date().toISOString()} ${text}\n`);

/** Each round's sweeps are new, so that nothing of them is on disk. */
function sweepsOf(round) {
  const air = { temperature: 5 + round / 100 };
  const turbulence = { ...SWEEP.turbulence, sigma: { from: 0.1, to: 1, count: 46 } };
  return [
    { ...SWEEP, turbulence, air },
    { ...tinyJobs(2000), air },
  ];
}

function faultsOf(cluster, server) {
  const services = ROLES.map((role) => cluster[role]());
  const replace = (signal) => async () => {
    const i = below(ROLES.length);
    const old = services[i];
    // A service that was not stopped must not have ended.
    expect(old.child.exitCode).toBeNull();
    services[i] = cluster[ROLES[i]]();
    await old.stop(signal);
  };
  async function outage(whileDown = () => {}) {
    await server.kill();
    whileDown();
    await sleep(below(10_000));
    await server.start();
  }
  async function freeze({ child }) {
    child.kill('SIGSTOP');
    await sleep(below(15_000));
    child.kill('SIGCONT');
  }
  return {
    'a service is killed': replace('SIGKILL'),
    'a service is replaced': replace('SIGTERM'),
    'a service is frozen': () => freeze(pick(services)),
    'Redis is frozen': () => freeze(server),
    'Redis restarts': outage,
    'Redis is emptied': () => cluster.redis.flushall(),
    'connections are cut': () => cluster.redis.client('KILL', 'TYPE', 'normal'),
    async 'Redis goes back a second'() {
      const earlier = scratchFolder();
      cpSync(server.folder, earlier, { recursive: true });
      await sleep(1000);
      await outage(() => {
        rmSync(server.folder, { recursive: true });
        cpSync(earlier, server.folder, { recursive: true });
      });
    },
    async 'a key is lost'() {
      const key = pick((await cluster.redis.keys('*')).sort());
      say(`  ${key}`);
      await cluster.redis.del(key ?? '');
    },
  };
}

test(
  `sweeps keep their bits through ${MINUTES} minutes of faults, with SOAK_SEED=${SEED}`,
  async () => {
    // A rewrite would change the files while they are being copied.
    const server = await startRedisServer(() => [
      '--appendonly',
      'yes',
      '--auto-aof-rewrite-percentage',
      '0',
    ]);
    await withCluster(
      server,
      async (cluster) => {
        const faults = faultsOf(cluster, server);
        const end = Date.now() + 60_000 * MINUTES;
        for (let round = 0; Date.now() < end; round++) {
          const sweeps = sweepsOf(round);
          // A user's remedy for a Redis that has forgotten a sweep. Otherwise it only joins.
          const submitAll = () => Promise.all(sweeps.map((sweep) => cluster.submit(sweep)));
          const ids = await submitAll();
          const states = () => Promise.all(ids.map(async (id) => (await cluster.record(id)).state));
          while (Date.now() < end && (await states()).some((state) => state !== 'finished')) {
            await sleep(below(4000));
            const name = pick(Object.keys(faults));
            say(name);
            await faults[name]();
            expect(await states()).not.toContain('failed');
            if (/emptied|lost|goes back/.test(name)) await submitAll();
          }
          for (const [i, id] of ids.entries())
            expect(await cluster.fetchDigest(id)).toBe(await localDigest(sweeps[i]));
          say(`Round ${round + 1} has the local run's bits`);
        }
      },
      { timings: {} },
    );
  },
  60_000 * (MINUTES + 10),
);
