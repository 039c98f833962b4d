// `pnpm test:deploy`: tests the image, Compose and the manifests, on nothing but what its flags name.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { fail, run } from './setup.js';

const text = { type: 'string' };
const options = { engine: text, context: text, image: text, bucket: text, 'no-shared': { type: 'boolean' } };
const HELP = 'See "Testing a deployment" in docs/deployment.md.';

function parsed() {
  try {
    return parseArgs({ options, args: process.argv.slice(2).filter((arg) => arg !== '--') }).values;
  } catch (error) {
    return fail(`${error.message}. ${HELP}`);
  }
}

const asked = parsed();
if (!asked.engine && !asked.context)
  fail(`Name an engine with --engine docker or podman, or a cluster with --context NAME, or both. ${HELP}`);
if (asked.engine && !['docker', 'podman'].includes(asked.engine))
  fail('--engine: expected docker or podman.');
if (asked.engine === 'podman' && !process.env.DOCKER_HOST)
  fail("--engine podman: set DOCKER_HOST to podman's socket, or Compose would go to Docker.");
if (asked.context && !asked.image) fail('--context: needs --image, with an image that the cluster can pull.');
asked.bucket &&= resolve(process.env.INIT_CWD ?? '.', asked.bucket);
if (asked.bucket && !existsSync(asked.bucket)) fail(`--bucket ${asked.bucket}: no such file.`);

run('npm', ['run', '--silent', 'build']);
run(
  'npm',
  ['run', '--silent', 'jest', '--', '--runInBand', '--verbose', '--testMatch', '**/test/deploy/*.deploy.ts'],
  {
    env: { ...process.env, DROPSPEC_DEPLOY: JSON.stringify(asked) },
  },
);
