import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import {
  adviceOn,
  checkSweep,
  DSD_READING,
  InputError,
  isMapping,
  type Mistake,
  mistakesError,
  readSettings,
  SETTINGS,
  type Settings,
  type Sweep,
  sweepDocument,
  type SweepInputs,
  type Warn,
} from '@dropspec/sweep';
import { dsdOptionsOf } from '../dsd/options.ts';
import { isNetcdf } from '../netcdf/reader.ts';
import { filesNamedBy } from '../text/series.ts';
import { readTextFile } from '../text/text-file.ts';
import { parseEndTime, parseTime, timeProblem } from '../time/times.ts';
import { isZarrStore } from '../zarr/metadata.ts';
import { applyOverrides, fullPath, type Overrides } from './overrides.ts';
import { type Attempt, resolveTables } from './resolve-tables.ts';
import { parseYaml, type YamlSource } from './yaml-source.ts';

const MAX_SWEEP_BYTES = 2 * 1024 * 1024;

export interface LoadOptions {
  readonly overrides?: Overrides;
  /** Changes the parsed file, for a command that needs less of it than `run` does. */
  readonly adapt?: (document: unknown) => unknown;
  readonly warn: Warn;
}

interface Source extends YamlSource {
  /** For messages. */
  readonly name: string;
  /** Where its relative paths start. */
  readonly folder: string;
  /** The inputs that a result has kept. */
  readonly stored?: SweepInputs;
}

async function sourceAt(path: string): Promise<Source> {
  const place = { name: path, folder: dirname(path) };
  if (
    isZarrStore(path) ||
    (existsSync(path) && statSync(path).isFile() && isNetcdf({ path, location: path }))
  ) {
    const result = await (await import('../result/open-result.ts')).openResult(path);
    try {
      const { settings, inputs } = result.sweep();
      return { ...place, document: sweepDocument(settings), stored: inputs, lineOf: () => undefined };
    } finally {
      result.close();
    }
  }
  const source = parseYaml(readTextFile(path, { maxBytes: MAX_SWEEP_BYTES }), path);
  if (source.document !== null && !isMapping(source.document)) {
    throw new InputError(
      `${path}: is not a sweep. Expected YAML or JSON with keys, such as dsd: {N0: 8000, Lambda: 1.5}`,
    );
  }
  return { ...place, ...source };
}

/** What cannot be read becomes one of the `mistakes`. */
function attemptFor(source: Source, overridden: readonly string[], mistakes: Mistake[]): Attempt {
  return async (path, files, read) => {
    const besideSweep = (): Promise<string[]> => filesNamedBy(files, source.folder);
    // A path that was typed on the command line may be relative to where it was typed.
    const isBesideSweep =
      !overridden.includes(path) ||
      (await besideSweep().then(
        (found) => found.every(existsSync),
        () => false,
      ));
    try {
      return await read(await (isBesideSweep ? besideSweep() : filesNamedBy(files)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      mistakes.push({ path, message: error.message });
      return undefined;
    }
  };
}

async function readInputs(
  source: Source,
  settings: Settings,
  overridden: readonly string[],
  mistakes: Mistake[],
  warn: Warn,
): Promise<SweepInputs> {
  const isOverridden = (...paths: string[]): boolean => paths.some((path) => overridden.includes(path));
  const attempt = attemptFor(source, overridden, mistakes);

  function timeAt(key: 'from' | 'to'): number | undefined {
    const text = settings[key];
    const time = text === undefined ? undefined : (key === 'to' ? parseEndTime : parseTime)(text);
    if (text !== undefined && time === undefined)
      mistakes.push({ path: `dsd.${key}`, message: timeProblem(text) });
    return time;
  }

  const { wind_file: windFile, dsd_file: dsdFile } = settings;
  const window = { from: timeAt('from'), to: timeAt('to') };
  const keptWind = isOverridden('turbulence.file') ? undefined : source.stored?.wind;
  const keptDsd = isOverridden('dsd.file', ...DSD_READING.map((name) => SETTINGS[name].path))
    ? undefined
    : source.stored?.dsd;
  return {
    wind:
      keptWind ??
      (windFile === undefined
        ? undefined
        : await attempt('turbulence.file', windFile, async (locations) =>
            (await import('../wind/read-wind-file.ts')).readWindFile(locations, warn),
          )),
    dsd:
      keptDsd ??
      (dsdFile === undefined
        ? undefined
        : await attempt('dsd.file', dsdFile, async (locations) =>
            (await import('../dsd/read-dsd-files.ts')).readDsdFiles(locations, warn, {
              ...window,
              ...dsdOptionsOf(settings),
            }),
          )),
  };
}

/**
 * A validated sweep with the files that it names, from a sweep file, from a result, or from an object with
 * a sweep file's keys. One InputError reports all of its mistakes.
 */
export async function loadSweep(
  from: string | object,
  { overrides = {}, adapt = (document): unknown => document, warn }: LoadOptions,
): Promise<Sweep> {
  const source: Source =
    typeof from === 'string'
      ? await sourceAt(from)
      : { name: '', folder: '.', document: from, lineOf: () => undefined };
  const overridden = Object.keys(overrides).map(fullPath);
  const lineOf = (path: string): number => source.lineOf(path) ?? Infinity;
  function refuse(mistakes: Mistake[]): void {
    if (mistakes.length === 0) return;
    throw mistakesError(
      mistakes.sort((a, b) => lineOf(a.path) - lineOf(b.path) || 0),
      (path) => {
        if (overridden.some((changed) => `${path}.`.startsWith(`${changed}.`))) return '--set';
        return lineOf(path) === Infinity ? source.name : `${source.name}, line ${lineOf(path)}`;
      },
    );
  }

  const unread: Mistake[] = [];
  const { document, files } = await resolveTables(
    applyOverrides(source.document, overrides),
    attemptFor(source, overridden, unread),
    warn,
  );
  // Without their columns, the settings would seem to have mistakes that they have not.
  refuse(unread);
  const { settings, mistakes } = readSettings(adapt(document));
  const known = [...mistakes];
  const inputs = await readInputs(source, settings, overridden, known, warn);
  const sweep = { settings, inputs: files.length > 0 ? { ...inputs, tableFiles: files } : inputs };
  refuse(checkSweep(sweep, known));
  for (const advice of adviceOn(sweep)) warn(source.name ? `${source.name}: ${advice}` : advice);
  return sweep;
}
