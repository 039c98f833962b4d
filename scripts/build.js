// Compiles the kernel, and bundles the workspace into dist/, which is all that the package runs.
import { copyFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { buildKernel } from '../packages/kernel/build.js';
import { buildCommandScript, cacheCompiledCode } from './command-script.js';
import { buildDeclarations } from './declarations.js';
import { copyHdf5Filters, externalLibraries, writeNotices } from './third-party.js';

const COMMON = {
  outdir: 'dist',
  bundle: true,
  metafile: true,
  tsconfig: 'tsconfig.base.json',
  logLevel: 'warning',
};

const FOR_NODE = {
  ...COMMON,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: externalLibraries(),
  // Only from the S3 client's ES modules can its unused commands be left out.
  mainFields: ['module', 'main'],
  // Bundled CommonJS libraries require Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
};

rmSync('dist', { recursive: true, force: true });
// Chunks lie flat beside the entries, so any of them finds thread.js and kernel.wasm by its own URL.
const library = await build({
  ...FOR_NODE,
  entryPoints: { index: 'packages/library/src/index.ts' },
  splitting: true,
});
await build({ ...FOR_NODE, entryPoints: { cli: 'packages/cli/src/script.ts' } });
const command = await buildCommandScript(FOR_NODE);
// On its own, as shared chunks would make each thread load every reader.
const thread = await build({
  ...FOR_NODE,
  entryPoints: {
    thread: 'packages/work/src/thread.ts',
    'reading-thread': 'packages/store/src/reading-thread.ts',
  },
  splitting: true,
  chunkNames: 'thread-[name]-[hash]',
});
// What every HTML page embeds.
const page = await build({
  ...COMMON,
  entryPoints: ['main.ts', 'page.css'].map((name) => ({
    in: `packages/report/src/browser/${name}`,
    out: 'page',
  })),
  minify: true,
  target: 'es2022',
});
writeNotices([library, command, thread, page]);
copyHdf5Filters();
copyFileSync(await buildKernel(), 'dist/kernel.wasm');
cacheCompiledCode();
buildDeclarations();
