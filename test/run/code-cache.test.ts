// The command starts from the code that V8 compiled during the build, and must start without it too.
import { cpSync, readdirSync, readFileSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startProgram } from '../support/command.ts';
import { ROOT, scratchFolder } from '../support/files.ts';

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const printed = async (...args) => (await startProgram(process.execPath, args).finished).stdout;

test('V8 accepts the cache', async () => {
  const look = `const { compileCommand } = await import('${pathToFileURL(join(ROOT, 'dist/cli.js')).href}');
    console.log(compileCommand().cachedDataRejected)`;
  expect(await printed('--input-type=module', '-e', look)).toBe('false\n');
});

test('the command starts with a cache that is cut off, or with none', async () => {
  const copy = scratchFolder();
  const cache = `dist/${readdirSync(join(ROOT, 'dist')).find((name) => name.endsWith('.cache'))}`;
  for (const file of ['package.json', 'bin/dropspec.js', 'dist/cli.js', 'dist/command.js', cache])
    cpSync(join(ROOT, file), join(copy, file));
  truncateSync(join(copy, cache), 100_000);
  expect(await printed(join(copy, 'bin/dropspec.js'), '--version')).toBe(`${version}\n`);
  rmSync(join(copy, cache));
  expect(await printed(join(copy, 'bin/dropspec.js'), '--version')).toBe(`${version}\n`);
});
