// Runs the built command, and then saves what V8 has compiled of it.
import { writeFileSync } from 'node:fs';
import v8 from 'node:v8';

const { CODE_CACHE, compileCommand, startCommand } = await import('../dist/cli.js');

// A cache suits only the flags that it was saved under, and it is read before the command tunes them.
v8.setFlagsFromString = () => {};
const script = compileCommand();
process.on('exit', () => writeFileSync(CODE_CACHE, script.createCachedData()));
startCommand(script);
