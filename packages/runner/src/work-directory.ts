import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { NUMERICS_VERSION, type Warn } from '@dropspec/sweep';
import { writeAtomically } from './atomic-file.ts';
import type { PackedSweep } from './packed-sweep.ts';

const STORE_FORMAT = 1;
const MANIFEST = 'manifest.json';

/** The sweep itself, as `encodeSweep` gives it. */
export const SWEEP_FILE = 'sweep.bin';

/** Makes the directory of a `BlockStore`, or takes over one that exists. Work that cannot be trusted goes. */
export function prepareDirectory(directory: string, sweep: PackedSweep, warn: Warn): void {
  const manifest = `${JSON.stringify({ format: STORE_FORMAT, numerics: NUMERICS_VERSION, sweep: sweep.id })}\n`;
  const manifestPath = join(directory, MANIFEST);
  mkdirSync(directory, { recursive: true });
  if (existsSync(manifestPath) && readFileSync(manifestPath, 'utf8') === manifest) return;

  const stale = readdirSync(directory).filter((name) => /\.(block|part)$/.test(name));
  if (stale.length > 0)
    warn(`${directory} was begun by a dropspec with other numerics, so it is computed again`);
  for (const name of stale) rmSync(join(directory, name), { force: true });
  writeAtomically(directory, SWEEP_FILE, [sweep.bytes]);
  writeAtomically(directory, MANIFEST, [manifest]);
}
