// Preloaded into the command, to make NFS_FOLDER behave as NFS does at its worst. A name that was once found absent
// stays so until its folder is listed, or this thread makes it. And the error for an absent name is ESTALE.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { dirname } from 'node:path';

const absent = new Set();
const { existsSync } = fs;

function isHidden(path) {
  if (typeof path !== 'string' || !path.startsWith(`${process.env.NFS_FOLDER}/`)) return false;
  if (!existsSync(path)) absent.add(path);
  return absent.has(path);
}

function before(owner, name, look) {
  const original = owner[name];
  owner[name] = (...args) => (look(...args), original(...args));
}

function refuseHidden(path, flags) {
  if (flags === 'wx' || flags === 'w' || typeof flags === 'number') absent.delete(path);
  else if (flags?.throwIfNoEntry !== false && isHidden(path))
    throw Object.assign(new Error(`ESTALE: stale file handle, ${path}`), { code: 'ESTALE' });
}

fs.existsSync = (path) => !isHidden(path) && existsSync(path);
for (const name of ['openSync', 'readFileSync', 'statSync', 'lstatSync', 'unlinkSync'])
  before(fs, name, refuseHidden);
before(fs, 'renameSync', (_, to) => absent.delete(to));
before(fs, 'mkdirSync', (path) => absent.delete(path));
for (const [owner, name] of [
  [fs, 'readdirSync'],
  [fs.promises, 'readdir'],
])
  before(owner, name, (folder) => absent.forEach((path) => dirname(path) === folder && absent.delete(path)));

syncBuiltinESMExports();
