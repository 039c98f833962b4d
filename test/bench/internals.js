import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { copyFileSync } from 'node:fs';
import { build } from 'esbuild';
import { ROOT } from './measure.js';

/** Imports private workspace packages as the build bundles them. Under jest, timings would mean nothing. */
export async function importInternals(...names) {
  const folder = join(ROOT, 'node_modules/.cache/dropspec-bench');
  const outfile = join(folder, `${names.join('-')}.mjs`);
  await build({
    stdin: {
      contents: names.map((name) => `export * as ${name} from '@dropspec/${name}';`).join('\n'),
      resolveDir: ROOT,
    },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    tsconfig: join(ROOT, 'tsconfig.base.json'),
  });
  copyFileSync(join(ROOT, 'dist/kernel.wasm'), join(folder, 'kernel.wasm'));
  return import(pathToFileURL(outfile).href);
}
