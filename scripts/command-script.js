// Makes the command's bundle a script, and keeps V8's compiled code for it. packages/cli/src/script.ts starts it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';

/** ASCII is read many times as fast as UTF-8. esbuild leaves other characters in comments and regular expressions. */
function inAscii(source) {
  return source.replace(/[\u0080-\uffff]/g, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export async function buildCommandScript(options) {
  const built = await build({
    ...options,
    entryPoints: { command: 'packages/cli/src/main.ts' },
    format: 'cjs',
    define: { 'import.meta.url': 'commandUrl' },
    banner: { js: "(function (require, importModule, commandUrl) { 'use strict';" },
    footer: { js: '})' },
    // Otherwise String.raw would see the escapes of `inAscii`.
    supported: { 'template-literal': false },
    write: false,
  });
  // A script from a cache cannot import, so it is given a function that does.
  const [{ path, text }] = built.outputFiles;
  const imported = Object.values(built.metafile.outputs)[0].imports.filter(
    ({ kind }) => kind === 'dynamic-import',
  );
  const lent = (source, { path: name }) => source.replaceAll(`import("${name}")`, `importModule("${name}")`);
  writeFileSync(path, inAscii(imported.reduce(lent, text)));
  return built;
}

/** V8 compiles a function when it is first called, so the cache is taken at the end of a small sweep. */
export function cacheCompiledCode() {
  const cwd = mkdtempSync(join(tmpdir(), 'dropspec-build-'));
  try {
    writeFileSync(
      join(cwd, 'sweep.yaml'),
      'model: [inertial, inertial3d, convolution]\nradar: { beamwidth: 0.3, range: 1 km, range_resolution: 30 }\n' +
        'turbulence:\n  edr: 0.01\n  seeds: 2\ndsd: { Nw: 8000, Dm: { from: 1, to: 2, count: 2 } }\n',
    );
    const args = [resolve('scripts/save-code-cache.js'), 'run', 'sweep.yaml', '--threads', '1'];
    execFileSync(process.execPath, args, { cwd, stdio: 'pipe', encoding: 'utf8' });
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
