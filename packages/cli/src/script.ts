// The command is bundled as one script, because V8 can keep the compiled code of a script, and Node 20 that of no module.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

const SOURCE = new URL('./command.js', import.meta.url);

/** Only the build writes it. Any other Node finds none, or V8 rejects it, and then the source is compiled. */
export const CODE_CACHE = new URL(
  `./command-${process.version}-${process.platform}-${process.arch}.cache`,
  import.meta.url,
);

/** scripts/command-script.js wraps the bundle in this. */
type Command = (require: NodeJS.Require, importModule: (name: string) => unknown, url: string) => void;

export function compileCommand(): Script {
  return new Script(readFileSync(SOURCE, 'latin1'), {
    filename: fileURLToPath(SOURCE),
    cachedData: existsSync(CODE_CACHE) ? readFileSync(CODE_CACHE) : undefined,
  });
}

export function startCommand(script: Script): void {
  (script.runInThisContext() as Command)(createRequire(SOURCE), (name) => import(name), SOURCE.href);
}
