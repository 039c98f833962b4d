// Compiles the kernel, and bundles the workspace into dist/, which is all that the package runs.
import { copyFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { buildKernel } from '../packages/kernel/build.js';
import { buildDeclarations } from './declarations.js';

rmSync('dist', { recursive: true, force: true });
// Chunks lie flat beside the entries, so any of them finds thread.js and kernel.wasm by its own URL.
await build({
  entryPoints: {
    index: 'packages/library/src/index.ts',
    cli: 'packages/cli/src/main.ts',
    thread: 'packages/runner/src/thread.ts',
    'retrieval-thread': 'packages/retrieval/src/thread.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  tsconfig: 'tsconfig.base.json',
  logLevel: 'warning',
});
// What every HTML page embeds.
await build({
  entryPoints: ['main.ts', 'page.css'].map((name) => ({
    in: `packages/report/src/browser/${name}`,
    out: 'page',
  })),
  outdir: 'dist',
  bundle: true,
  minify: true,
  target: 'es2022',
  tsconfig: 'tsconfig.base.json',
  logLevel: 'warning',
});
copyFileSync(await buildKernel(), 'dist/kernel.wasm');
buildDeclarations();
