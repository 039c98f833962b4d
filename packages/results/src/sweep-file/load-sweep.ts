import { existsSync, statSync } from 'node:fs';
import { InputError, isMapping, type Warn } from '@dropspec/common';
import { isInBucket, splitLocation } from '@dropspec/store';
import {
  adviceOn,
  checkSweep,
  DSD_READING,
  type Mistake,
  mistakesError,
  readSettings,
  SETTINGS,
  type Settings,
  type Sweep,
  sweepDocument,
  type SweepInputs,
  valuesOf,
} from '@dropspec/sweep';
import { dsdOptionsOf, type WrittenArrays } from '@dropspec/instruments';
import {
  filesNamedBy,
  isDataset,
  isZarrStore,
  parseEndTime,
  parseTime,
  readTextFile,
  STANDARD_INPUT,
  timeProblem,
  withPlainFile,
  withPlainLists,
} from '@dropspec/datasets';
import { withoutDsdArrays, withoutGateArrays } from './dsd-arrays.ts';
import { applyOverrides, fullPath, type Overrides, writtenAt } from './overrides.ts';
import { type Attempt, withCases, withProfileAtGates } from './resolve-tables.ts';
import { withoutStatedUnits } from './stated-units.ts';
import { parseYaml, type YamlSource } from './yaml-source.ts';

const MAX_SWEEP_BYTES = 2 * 1024 * 1024;
const MAX_PIPED_BYTES = 256 * 1024 * 1024;

export interface LoadOptions {
  readonly overrides?: Overrides;
  readonly warn: Warn;
}

interface Source extends YamlSource {
  /** For messages. */
  readonly name: string;
  /** Where its relative paths start. */
  readonly folder: string;
  /** The inputs that a result has kept. */
  readonly stored?: SweepInputs;
  readonly dsdArrays?: WrittenArrays;
  readonly gateArrays?: WrittenArrays;
}

/** For messages. */
export function sweepName(source: string | object): string {
  return source === STANDARD_INPUT ? 'standard input' : typeof source === 'string' ? source : 'the sweep';
}

function sourceOfText(text: string, name: string, folder: string): Source {
  const source = parseYaml(text, name);
  if (source.document === null || isMapping(source.document)) return { name, folder, ...source };
  throw new InputError(
    `${name}: is not a sweep. Expected YAML or JSON with keys, such as dsd: {N0: 8000, Lambda: 1.5}`,
  );
}

/** A pipe can be read only once, and a command may look at its sweep several times. */
const piped = new Map<string, Source>();

/** Programs send JSON on one line, which may hold long lists, and whose line numbers would say nothing. */
function readStandardInput(): Source {
  const text = readTextFile(STANDARD_INPUT, { maxBytes: MAX_PIPED_BYTES });
  const name = sweepName(STANDARD_INPUT);
  if (text.trim() === '') throw new InputError(`${name}: is empty. Pipe a sweep into the command`);
  try {
    const document: unknown =
      text.trim().includes('\n') && text.length <= MAX_SWEEP_BYTES ? undefined : JSON.parse(text);
    if (isMapping(document)) return { name: '', folder: '.', document, lineOf: () => undefined };
  } catch {
    // It may still be YAML.
  }
  if (text.length <= MAX_SWEEP_BYTES) return sourceOfText(text, name, '.');
  throw new InputError(`${name}: is larger than the limit of 2 MiB for YAML. Write it as JSON`);
}

/** `location` is where its bytes are. */
async function sourceAt(path: string, location: string = path): Promise<Source> {
  const place = { name: path, folder: splitLocation(path)[0] };
  const isZarr = await isZarrStore(location);
  if (!isZarr && isInBucket(location)) return withPlainFile(path, (file) => sourceAt(path, file.location));
  const isFile = path !== STANDARD_INPUT && existsSync(location) && statSync(location).isFile();
  if (isZarr || (isFile && isDataset({ path, location }))) {
    const result = await (await import('../result/open-result.ts')).openResult(location);
    try {
      const { settings, inputs } = result.sweep();
      return { ...place, document: sweepDocument(settings), stored: inputs, lineOf: () => undefined };
    } finally {
      result.close();
    }
  }
  const source =
    piped.get(path) ??
    (path === STANDARD_INPUT
      ? readStandardInput()
      : sourceOfText(readTextFile(location, { maxBytes: MAX_SWEEP_BYTES }), place.name, place.folder));
  if (!isFile) piped.set(path, source);
  return source;
}

async function sourceOf(from: string | object): Promise<Source> {
  if (typeof from === 'string') return sourceAt(from);
  return { name: '', folder: '.', document: withPlainLists(from), lineOf: () => undefined };
}

/** The files, folders and globs that a sweep names, whether or not a command reads them, with the folder where each starts. */
export async function namedBySweep(
  from: string | object,
  overrides: Overrides = {},
): Promise<[pattern: string, folder: string][]> {
  const { document, folder } = await sourceOf(from);
  const namedIn = (written: unknown): string[] =>
    [
      ...['turbulence.file', 'dsd.file', 'profile.file'].map((key) => writtenAt(written, key)),
      ...Object.values(writtenAt(written, 'cases') ?? {}),
    ]
      .flat()
      .filter((name) => typeof name === 'string');
  const typed = namedIn(applyOverrides({}, overrides));
  return [
    ...[...namedIn(document), ...typed].map((pattern): [string, string] => [pattern, folder]),
    ...typed.map((pattern): [string, string] => [pattern, '.']),
  ];
}

/** What cannot be read becomes one of the `mistakes`. */
function attemptFor(source: Source, overridden: readonly string[], mistakes: Mistake[]): Attempt {
  return async (path, files, read) => {
    const besideSweep = (): Promise<string[]> => filesNamedBy(files, source.folder);
    // A path that was typed on the command line may be relative to where it was typed.
    const isBesideSweep =
      !overridden.includes(path) ||
      (await besideSweep().then(
        (found) => found.every((file) => isInBucket(file) || existsSync(file)),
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
  const keptWind = isOverridden('turbulence.file', 'turbulence.column', 'turbulence.flag_column')
    ? undefined
    : source.stored?.wind;
  const keptDsd = isOverridden('dsd.file', ...DSD_READING.map((name) => SETTINGS[name].path))
    ? undefined
    : source.stored?.dsd;
  async function readDsd(files: string | readonly string[]): Promise<SweepInputs['dsd']> {
    const { readDsdArrays, readDsdFiles, readGateDsd } = await import('@dropspec/instruments');
    const options = { ...window, ...dsdOptionsOf(settings) };
    const { dsdArrays, gateArrays } = source;
    // Without heights, the profile has a mistake of its own.
    if (gateArrays && settings.height === undefined) return undefined;
    if (gateArrays)
      return attempt('profile.concentration', [], () =>
        Promise.resolve(readGateDsd(gateArrays, valuesOf(settings.height), warn)),
      );
    return dsdArrays
      ? attempt('dsd.concentration', [], () => Promise.resolve(readDsdArrays(dsdArrays, warn, options)))
      : (keptDsd ?? attempt('dsd.file', files, (locations) => readDsdFiles(locations, warn, options)));
  }
  return {
    wind:
      keptWind ??
      (windFile === undefined
        ? undefined
        : await attempt('turbulence.file', windFile, async (locations) =>
            (await import('@dropspec/instruments')).readWindFile(locations, warn, {
              column: settings.wind_column,
              flagColumn: settings.flag_column,
            }),
          )),
    dsd: dsdFile === undefined ? keptDsd : await readDsd(dsdFile),
  };
}

/** A sweep file with its overrides, before the files that it names are read. */
export interface SweepFile {
  readonly name: string;
  readonly written: unknown;
  readonly attempt: Attempt;
  withCases(): Promise<unknown>;
  inputsOf(settings: Settings, gateArrays?: WrittenArrays): Promise<SweepInputs>;
  /** Throws one InputError for these mistakes and for all that could not be read, if there are any. */
  refuse(mistakes?: readonly Mistake[]): void;
  readonly unread: Mistake[];
}

export async function openSweepFile(
  from: string | object,
  { overrides = {}, warn }: LoadOptions,
): Promise<SweepFile> {
  const source = await sourceOf(from);
  const overridden = Object.keys(overrides).map(fullPath);
  const lineOf = (path: string): number => source.lineOf(path) ?? Infinity;
  const unread: Mistake[] = [];
  const attempt = attemptFor(source, overridden, unread);
  const { document: written, arrays } = withoutDsdArrays(
    withoutStatedUnits(applyOverrides(source.document, withPlainLists(overrides) as Overrides), unread),
    unread,
  );
  return {
    name: source.name,
    written,
    attempt,
    unread,
    withCases: () => withCases(written, attempt, warn),
    inputsOf: (settings, gateArrays) =>
      readInputs({ ...source, dsdArrays: arrays, gateArrays }, settings, overridden, unread, warn),
    refuse(mistakes = []) {
      const all = [...new Set([...mistakes, ...unread])];
      if (all.length === 0) return;
      throw mistakesError(
        all.sort((a, b) => lineOf(a.path) - lineOf(b.path) || 0),
        (path) => {
          if (overridden.some((changed) => `${path}.`.startsWith(`${changed}.`))) return '--set';
          return lineOf(path) === Infinity ? source.name : `${source.name}, line ${lineOf(path)}`;
        },
      );
    },
  };
}

/**
 * A validated sweep with the files that it names, from a sweep file, from a result, or from an object with
 * a sweep file's keys. One InputError reports all of its mistakes.
 */
export async function loadSweep(from: string | object, options: LoadOptions): Promise<Sweep> {
  const { warn } = options;
  const file = await openSweepFile(from, options);
  const resolved = await withProfileAtGates(await file.withCases(), file.attempt, warn);
  const { document, arrays } = withoutGateArrays(resolved, file.unread);
  // Without their columns, the settings would seem to have mistakes that they have not.
  file.refuse();
  const first = readSettings(document);
  const inputs = await file.inputsOf(first.settings, arrays);
  const records = inputs.dsd?.times;
  const { settings, mistakes } = records && first.settings.cases ? readSettings(document, records) : first;
  const sweep = { settings, inputs };
  file.refuse(checkSweep(sweep, [...mistakes, ...file.unread]));
  for (const advice of adviceOn(sweep)) warn(file.name ? `${file.name}: ${advice}` : advice);
  return sweep;
}
