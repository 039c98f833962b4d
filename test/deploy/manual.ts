// What the deployment tests share: the manual's own commands, run in a copy of the deployment files.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { blocksIn } from '../../scripts/recipes.js';
import { localDigest, SWEEP } from '../cluster/sweeps.ts';
import { dropspec, dropspecOk, startDropspec, startProgram, waitFor } from '../support/command.ts';
import { ROOT, scratchFolder } from '../support/files.ts';
import { resultDigest } from '../support/results.ts';

/** The flags of `pnpm test:deploy`. */
export const ASKED = JSON.parse(process.env.DROPSPEC_DEPLOY ?? '{}');

const PATIENCE_SECONDS = 600;
jest.setTimeout(3000 * PATIENCE_SECONDS);

const BLOCKS = blocksIn(readFileSync(join(ROOT, 'docs/deployment.md'), 'utf8')).map(({ code }) => code);

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return `${port}`;
}

const groups: number[] = [];
afterAll(() => {
  for (const group of groups) process.kill(-group, 'SIGKILL');
});

/** A user's terminal. What a script exports stays. The manual's ports become free ones, so that no real cluster is reached. */
export async function openTerminal(preamble = '') {
  const cwd = scratchFolder();
  for (const name of ['infra', 'docker-compose.yml'])
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
  const ports = { 16379: await freePort(), 19000: await freePort(), 19464: await freePort() };
  const ours = /^(?:DROPSPEC_|AWS_(?!EC2)|COMPOSE_)/;
  const env: any = Object.fromEntries(
    Object.keys(process.env).flatMap((name) => (ours.test(name) ? [[name, undefined]] : [])),
  );

  function blockWith(text) {
    const found = BLOCKS.filter((code) => code.includes(text));
    expect(found).toHaveLength(1);
    return found[0].replace(/\b(16379|19000|19464)\b/g, (port) => ports[port]);
  }
  async function sh(script) {
    const lines = ['set -eo pipefail', preamble, script, 'env -0 >.exported'].join('\n');
    const { code, stdout, stderr } = await startProgram('bash', ['-c', lines], { cwd, env }).finished;
    if (code !== 0) throw new Error(`${script}\nexited ${code}:\n${stdout}${stderr}`);
    for (const entry of readFileSync(join(cwd, '.exported'), 'utf8').split('\0'))
      if (ours.test(entry)) env[entry.split('=')[0]] = entry.slice(entry.indexOf('=') + 1);
    return `${stdout}${stderr}`.trim();
  }
  /** As in a terminal of its own, until the tests end. */
  function inBackground(script) {
    const options = { cwd, env: { ...process.env, ...env }, detached: true, stdio: 'ignore' } as const;
    groups.push(spawn('bash', ['-c', `${script}\nsleep 86400`], options).pid!);
  }
  return { cwd, env, ports, blockWith, sh, inBackground };
}

export const until = (what, condition) => waitFor(what, condition, PATIENCE_SECONDS);

let sweeps = 0;

/** Some twenty seconds of one core. Each is new, so that nothing of it is stored. */
export function newSweep({ cwd }) {
  const turbulence = { sigma: { from: 0.1, to: 1, count: 48 }, seeds: 256 };
  const sweep = { ...SWEEP, model: 'inertial', turbulence, air: { temperature: 10 + sweeps++ } };
  writeFileSync(join(cwd, 'sweep.yaml'), JSON.stringify(sweep));
  return sweep;
}

/** Submits a sweep, calls `strike` in the middle of it, and checks what `fetch --wait` gets. Gives its status, and what fetch said. */
export async function expectSweepToOutlast(terminal, format, strike) {
  const sweep = newSweep(terminal);
  const expected = await localDigest(sweep);
  await until('Redis', async () => (await dropspec(['status'], terminal)).code === 0);
  const id = (await dropspecOk(['submit', 'sweep.yaml', '--format', format], terminal)).stdout.trim();
  const fetching = startDropspec(['fetch', id, '-o', `${id}.nc`, '--wait'], terminal);
  const status = async () =>
    JSON.parse((await dropspec(['status', id, '--json'], terminal)).stdout || '[]')[0];
  const { done, jobs } = await until('the first jobs', () => status().then((now) => now?.done > 0 && now));
  expect(done).toBeLessThan(jobs / 2);
  await strike();
  const { code, stderr } = await fetching.finished;
  expect({ code, stderr }).toMatchObject({ code: 0 });
  expect(await resultDigest(join(terminal.cwd, `${id}.nc`))).toBe(expected);
  return { ...(await status()), said: stderr };
}

/** Of a result in a bucket, as this terminal's user reads it. */
export async function spectraAt(terminal, location) {
  return (await dropspecOk(['show', location, '--spectrum', '--csv'], terminal)).stdout;
}
