// Installs a missing program with the system's package manager, or names the command that would.
import { spawnSync } from 'node:child_process';
import { fail, run } from './setup.js';

const MANAGERS = {
  'apt-get': (name) => [
    ['apt-get', 'update'],
    ['apt-get', 'install', '-y', '--no-install-recommends', name],
  ],
  dnf: (name) => [['dnf', 'install', '-y', name]],
  zypper: (name) => [['zypper', '--non-interactive', 'install', name]],
  pacman: (name) => [['pacman', '-S', '--noconfirm', name]],
  apk: (name) => [['apk', 'add', name]],
  brew: (name) => [['brew', 'install', name]],
};

export function succeeds(program, ...args) {
  return spawnSync(program, args, { stdio: 'ignore', timeout: 20_000 }).status === 0;
}

function exists(program) {
  return !spawnSync(program, ['--version'], { stdio: 'ignore' }).error;
}

/** `packages` has the package's name under `default`, and under any manager that calls it otherwise. */
export function requireProgram(program, packages) {
  if (exists(program)) return;
  const manager = Object.keys(MANAGERS).find(exists);
  if (!manager)
    fail(`The tests need ${program}, and no known package manager is here. Install it, and try again.`);

  const needsSudo = manager !== 'brew' && process.getuid?.() !== 0;
  const commands = MANAGERS[manager](packages[manager] ?? packages.default).map((words) =>
    needsSudo ? ['sudo', ...words] : words,
  );
  const written = commands.map((words) => words.join(' ')).join(' && ');
  if (needsSudo && !succeeds('sudo', '-n', 'true')) {
    fail(
      `The tests need ${program}, which only an administrator may install. Run this, and try again:\n  ${written}`,
    );
  }
  console.error(`The tests need ${program}, which is missing. Installing it: ${written}`);
  for (const [first, ...rest] of commands)
    run(first, rest, { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}
