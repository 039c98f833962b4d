import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './files.ts';

/** `test` where an outside tool is present. Elsewhere the test is reported as skipped, but in CI it fails. */
export function testWith(isPresent) {
  return isPresent || process.env.CI ? test : test.skip;
}

export function succeeds(program, ...args) {
  return spawnSync(program, args, { stdio: 'ignore' }).status === 0;
}

/** The path of a Node of this major version. Any but the running one comes from the npm package `node`. */
export function nodeOfVersion(major) {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  const cache = join(ROOT, 'node_modules/.cache');
  const node = join(cache, `node-${major}/node_modules/node/bin/node`);
  if (existsSync(node)) return node;
  mkdirSync(cache, { recursive: true });
  const staging = mkdtempSync(join(cache, 'staging-'));
  try {
    execFileSync('npm', ['install', '--prefix', staging, '--no-audit', '--no-fund', `node@${major}`], {
      cwd: staging,
      stdio: 'pipe',
    });
    // Another test file may have got there first.
    if (!existsSync(node)) renameSync(staging, join(cache, `node-${major}`));
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  return node;
}

export function pythonWithXarray(backend = 'netCDF4') {
  return ['/usr/bin/python3', 'python3'].find((program) =>
    succeeds(program, '-c', `import xarray, netCDF4, ${backend}`),
  );
}
