import { randomBytes } from 'node:crypto';
import { closeSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const TEMPORARY_SUFFIX = '.tmp';

/** A name in `directory` that no other thread or process is using. */
export function temporaryPath(directory: string): string {
  return join(directory, randomBytes(8).toString('hex') + TEMPORARY_SUFFIX);
}

/** The file appears whole or not at all, so writing it twice, even at once, does no harm. */
export function writeAtomically(
  directory: string,
  name: string,
  pieces: Iterable<Uint8Array | string>,
): void {
  const temporary = temporaryPath(directory);
  try {
    const file = openSync(temporary, 'wx');
    try {
      for (const piece of pieces) writeFileSync(file, piece);
    } finally {
      closeSync(file);
    }
    renameSync(temporary, join(directory, name));
  } finally {
    rmSync(temporary, { force: true });
  }
}
