// Emits the library's types into dist/types/. Workspace names mean nothing once installed, so they become paths.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { run } from './setup.js';

const TYPES = join('dist', 'types');

export function buildDeclarations() {
  run(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'packages/library/tsconfig.types.json']);
  for (const name of readdirSync(TYPES, { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
    const file = join(TYPES, name);
    const pathTo = (workspace) =>
      relative(dirname(file), join(TYPES, 'packages', workspace, 'src/index.js')).replaceAll(sep, '/');
    const text = readFileSync(file, 'utf8')
      .replace(/(['"])@dropspec\/(\w+)\1/g, (_, quote, workspace) => quote + pathTo(workspace) + quote)
      .replace(/(['"]\.[^'"]*)\.ts(['"])/g, '$1.js$2')
      // Only private helpers mention it, and users need not have Node's types for their sake.
      .replace(/\bBuffer\b/g, 'Uint8Array');
    writeFileSync(file, text);
  }
}
