import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { SWEEP_FILE } from '@dropspec/runner';
import { hasId } from '@dropspec/sweep';

/** The sweep in its folder, if that is sound, in memory that threads can share. */
export function storedSweep(directory: string, id: string): Uint8Array | undefined {
  const path = join(directory, SWEEP_FILE);
  if (!existsSync(path)) return undefined;
  const [file, bytes] = [openSync(path, 'r'), new Uint8Array(new SharedArrayBuffer(statSync(path).size))];
  try {
    for (let at = 0, count = 1; count > 0 && at < bytes.length; at += count)
      count = readSync(file, bytes, at, bytes.length - at, at);
  } finally {
    closeSync(file);
  }
  return hasId(bytes, id) ? bytes : undefined;
}
