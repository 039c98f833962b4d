// Builds after an install, and before npm packs this folder or installs it from git.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './setup.js';

const hasBuildTools = ['esbuild', 'assemblyscript', 'typescript'].every((name) =>
  existsSync(join(ROOT, 'node_modules', name)),
);

// `npm pack` installs nothing first, and `npm install --global` of a git URL leaks --global into the install
// that it does run. Output goes to stderr, since scripts read the tarball's name from npm's stdout.
if (!hasBuildTools) {
  const here = ['--global=false', '--location=project', '--prefix', '.', '--dry-run=false'];
  const flags = [
    '--include=dev',
    '--ignore-scripts',
    '--no-save',
    '--no-package-lock',
    '--no-audit',
    '--no-fund',
  ];
  run('npm', ['install', ...here, ...flags], { stdio: ['ignore', 2, 2] });
}
process.chdir(ROOT);
await import('./build.js');
