// Brings a fresh clone to a built one with nothing but Node and npm.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

export function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

/** Runs a program in the checkout, and ends this script if it fails. */
export function run(program, args, options = {}) {
  // On Windows, npm and npx are batch files, which only a shell starts.
  const shell = process.platform === 'win32' && /^np[mx]$/.test(program);
  const result = spawnSync(program, args, {
    cwd: ROOT,
    stdio: 'inherit',
    encoding: 'utf8',
    shell,
    ...options,
  });
  if (result.error) fail(`${program} could not be started: ${result.error.message}`);
  if (result.status !== 0) process.exit(result.status ?? 1);
  return result.stdout;
}

function checkNode() {
  const oldest = manifest.engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    fail(`dropspec needs Node ${oldest} or later, and this is ${process.versions.node}.`);
  }
}

/** Installs the dependencies with the pinned pnpm. Its `prepare` step then builds dist/. */
export function setUp(...moreFlags) {
  checkNode();
  console.error(`Setting up with ${manifest.packageManager}: dependencies, then the build.`);
  const flags = [
    '--frozen-lockfile',
    '--prod=false',
    '--config.confirmModulesPurge=false',
    '--config.updateNotifier=false',
  ];
  run('npx', ['--yes', manifest.packageManager, 'install', ...flags, ...moreFlags], {
    stdio: ['ignore', 2, 2],
  });
}
