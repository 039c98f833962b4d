// Many files as one series: from a list, a folder, a glob or standard input.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { InputError, type Warn } from '@dropspec/common';
import { isInBucket, locationIn } from '@dropspec/store';
import { type Clock, type ClockOptions, withClock } from '../time/clock.ts';
import { isZarrStore } from '../zarr/metadata.ts';
import { filesInBucket, foldersAbove, GLOB_CHARACTERS } from './bucket-files.ts';
import { type PlainFile, STANDARD_INPUT, withPlainFile } from './bytes.ts';
import { ForeignFileError } from './decode.ts';
import { Summary } from './summary.ts';

/** The files among a glob's matches, with a Zarr store in place of all that lies in it. A folder ends in a slash. */
async function withStoresWhole(matches: readonly string[], cwd: string): Promise<string[]> {
  const stores = new Set<string>();
  for (const folder of new Set(matches.flatMap(foldersAbove)))
    if (!foldersAbove(folder).some((above) => stores.has(above)) && (await isZarrStore(resolve(cwd, folder))))
      stores.add(folder);
  const names = matches.map((name) => foldersAbove(name).find((folder) => stores.has(folder)) ?? name);
  return [...new Set(names)].filter((name) => !name.endsWith('/'));
}

async function filesAt(pattern: string, folder: string): Promise<string[]> {
  const path = pattern === STANDARD_INPUT ? pattern : locationIn(folder, pattern);
  if (isInBucket(path)) return filesInBucket(path);
  const isFolder =
    pattern !== STANDARD_INPUT &&
    existsSync(path) &&
    statSync(path).isDirectory() &&
    !(await isZarrStore(path));
  if (!isFolder && (existsSync(path) || !GLOB_CHARACTERS.test(pattern))) return [path];
  const { glob } = await import('tinyglobby');
  const cwd = isFolder ? path : folder;
  // The work of an unfinished run may lie among the data.
  const matches = await glob(isFolder ? '**' : pattern, {
    cwd,
    onlyFiles: false,
    absolute: !isFolder && isAbsolute(pattern),
    ignore: '**/*.partial/**',
  });
  const found = await withStoresWhole(matches, cwd);
  if (found.length === 0)
    throw new InputError(
      `${path}: ${isFolder ? 'is a folder without files' : 'matches no file'}. Check the path.`,
    );
  return found.sort().map((name) => (isAbsolute(name) ? name : join(cwd, name)));
}

/** Each file once. A folder stands for all files below it that are not hidden. Relative paths start at `folder`. */
export async function filesNamedBy(
  patterns: string | readonly string[],
  folder: string = '.',
): Promise<string[]> {
  const paths = (await Promise.all([patterns].flat().map((pattern) => filesAt(pattern, folder)))).flat();
  const identityOf = (path: string): string =>
    isStored(path) && !isInBucket(path) ? realpathSync(path) : resolve(path);
  return [...new Map(paths.map((path) => [identityOf(path), path])).values()];
}

/** For messages. */
export function seriesName([first, ...others]: readonly string[]): string {
  return others.length > 0 ? `${first} and ${others.length} more` : first;
}

/** Unlike a pipe. A folder that is left by now is a Zarr store. */
function isStored(path: string): boolean {
  if (isInBucket(path)) return true;
  const stats = path !== STANDARD_INPUT && existsSync(path) && statSync(path);
  return stats && (stats.isFile() || stats.isDirectory());
}

/** What the readers of one series share. */
export interface SeriesContext {
  readonly summary: Summary;
  readonly clock: Clock;
}

export interface Series extends SeriesContext {
  /** For messages. */
  readonly name: string;
  readonly hasSeveralFiles: boolean;
  /** Whether it cannot be opened a second time. */
  readonly hasPipes: boolean;
  readonly warn: Warn;
  /** Calls `read` for each file in turn. */
  forEachFile(read: (file: PlainFile) => void | Promise<void>): Promise<void>;
}

/** The part of a series that names it and takes its warnings. */
export type SeriesReport = Pick<Series, 'name' | 'hasSeveralFiles' | 'summary' | 'warn'>;

/** A pipe can be read only once, and a series may be read twice, so pipes are held on disk throughout. */
async function withPipesHeld<T>(
  pipes: readonly string[],
  use: (held: readonly PlainFile[]) => Promise<T>,
): Promise<T> {
  if (pipes.length === 0) return use([]);
  return withPlainFile(pipes[0], (file) => withPipesHeld(pipes.slice(1), (others) => use([file, ...others])));
}

/** Lends `use` the series, and warns of its summary. `use` runs twice if the first dates were misread. */
export async function withSeries<T>(
  patterns: string | readonly string[],
  options: ClockOptions,
  warn: Warn,
  use: (series: Series) => Promise<T>,
): Promise<T> {
  const paths = await filesNamedBy(patterns);
  const hasSeveralFiles = paths.length > 1;
  const name = seriesName(hasSeveralFiles ? [patterns].flat() : paths);

  async function forEachFile(
    held: readonly PlainFile[],
    summary: Summary,
    read: Parameters<Series['forEachFile']>[0],
  ): Promise<void> {
    const foreign: ForeignFileError[] = [];
    for (const path of paths) {
      summary.file = hasSeveralFiles ? path : undefined;
      const ready = held.find((file) => file.path === path);
      try {
        await (ready ? read(ready) : withPlainFile(path, read));
      } catch (error) {
        if (!(error instanceof ForeignFileError)) throw error;
        if (foreign.push(error) === paths.length) throw foreign[0];
        summary.count('files that are empty or in no known layout, left out', path);
      }
    }
  }
  return withPipesHeld(
    paths.filter((path) => !isStored(path)),
    (held) =>
      withClock(options, warn, async (clock, say) => {
        const summary = new Summary();
        const later: string[] = [];
        const result = await use({
          name,
          hasSeveralFiles,
          hasPipes: held.length > 0,
          summary,
          clock,
          warn: (message) => later.push(message),
          forEachFile: (read) => forEachFile(held, summary, read),
        });
        if (summary.toString()) say(`${name}: ${summary.toString()}.`);
        later.forEach((message) => say(message));
        return result;
      }),
  );
}
