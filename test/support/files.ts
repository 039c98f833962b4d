import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const REFERENCE = join(ROOT, 'test/reference');

/**
 * Real instrument files. They are not ours to publish, so their tests are skipped where they are absent. In CI
 * beside ../shared they must be there, and the tests fail without them.
 */
export const INSTRUMENTS = join(ROOT, '../shared/instruments');
const areExpected =
  existsSync(INSTRUMENTS) || (Boolean(process.env.CI) && existsSync(join(ROOT, '../shared')));
export const describeWithInstruments = areExpected ? describe : describe.skip;

/** The rows of a CSV under test/reference, as objects. */
export function referenceRows(name): any[] {
  return parse(readFileSync(join(REFERENCE, name)), { columns: true, cast: true });
}

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A new folder holding these files, removed after the test file has run. */
export function scratchFolder(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'dropspec-test-'));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}
