// NetCDF files and Zarr stores, opened as one kind of dataset.
import { InputError, UnavailableError } from '@dropspec/common';
import { openClassic } from '../netcdf/classic.ts';
import { openNetcdf4 } from '../netcdf/netcdf4.ts';
import { firstBytes, type PlainFile } from '../text/bytes.ts';
import { openZarr } from '../zarr/open-zarr.ts';
import { product, type StoredFile, type StoredGroup, UnsupportedError } from './stored.ts';
import { type CfVariable, type Guard, makeVariable } from './variable.ts';

export interface CfDataset extends PlainFile {
  /** Of its variables, and perhaps of other things, which `find` passes over. */
  names(): string[];
  /** A global attribute as text. */
  attribute(name: string): string | undefined;
  /** The first of these variables that the file has. */
  find(...names: string[]): CfVariable | undefined;
  /** As `find`, but refuses a file that has none. */
  require(...names: string[]): CfVariable;
  variables(): CfVariable[];
  /** The variable that has the first of these standard names. */
  withStandardName(...names: string[]): CfVariable | undefined;
  /** All of the file's groups, by paths such as `site/radar`. Each also sees the variables and attributes above it. */
  groups(): ReadonlyMap<string, CfDataset>;
}

export interface OpenDataset extends CfDataset {
  close(): void;
}

const OPENERS = { classic: openClassic, netcdf4: openNetcdf4, zarr: openZarr };
/** HDF5's links may form a ring. */
const MAX_GROUP_DEPTH = 8;
const MOST_NAMED = 12;

/** Whatever else the decoders throw comes from damage to the file. */
function explained({ path, isZarr }: PlainFile, error: unknown, variable: string = 'it'): Error {
  if (error instanceof InputError || error instanceof UnavailableError) return error;
  if (error instanceof UnsupportedError)
    return new InputError(
      `${path}: ${variable} ${error.message}, which dropspec cannot read. Save it again as plain numbers, with zlib, zstd or no compression.`,
    );
  const cause = /truncated file|ends before/.test(String(error)) ? 'is cut off' : 'is cut off or damaged';
  return new InputError(
    `${path}: the ${isZarr ? 'Zarr store' : 'NetCDF file'} ${cause}. Copy or download it again.`,
    { cause: error },
  );
}

function guardOf(file: PlainFile): Guard {
  return (action, variable) => {
    try {
      return action();
    } catch (error) {
      throw explained(file, error, variable);
    }
  };
}

function encodingOf({ location, isZarr }: PlainFile): keyof typeof OPENERS | undefined {
  if (isZarr) return 'zarr';
  const signature = firstBytes(location).toString('latin1', 0, 4);
  if (['CDF\x01', 'CDF\x02', 'CDF\x05'].includes(signature)) return 'classic';
  return signature === '\x89HDF' ? 'netcdf4' : undefined;
}

export function isDataset(file: PlainFile): boolean {
  return encodingOf(file) !== undefined;
}

async function openStored(file: PlainFile, mayBeCut: boolean): Promise<StoredFile> {
  const encoding = encodingOf(file);
  if (!encoding)
    throw new InputError(
      `${file.path}: is not a NetCDF file or a Zarr store. Check that it is the right file.`,
    );
  try {
    return await OPENERS[encoding](file.location, mayBeCut);
  } catch (error) {
    throw explained(file, error);
  }
}

/** `nested` has a group, and then those around it. */
function viewOf(file: PlainFile, nested: readonly StoredGroup[], groups: CfDataset['groups']): CfDataset {
  const { path } = file;
  const guard = guardOf(file);
  function innermost<T>(lookUp: (group: StoredGroup) => T | undefined): T | undefined {
    return guard(() => nested.reduce<T | undefined>((found, group) => found ?? lookUp(group), undefined));
  }
  const opened = new Map<string, CfVariable | undefined>();
  function find(...wanted: string[]): CfVariable | undefined {
    for (const name of wanted) {
      if (!opened.has(name)) {
        const stored = innermost((group) => group.variable(name));
        opened.set(name, stored && makeVariable(path, name, stored, guard));
      }
      if (opened.get(name)) return opened.get(name);
    }
    return undefined;
  }
  const names = (): string[] => guard(() => [...new Set(nested.flatMap((group) => group.names()))]);
  const variables = (): CfVariable[] => names().flatMap((name) => find(name) ?? []);
  return {
    ...file,
    names,
    attribute: (name) => innermost((group) => group.attribute(name))?.toString(),
    find,
    require(...wanted) {
      const variable = find(...wanted);
      if (variable) return variable;
      throw new InputError(`${path}: has no variable ${wanted.join(' or ')}. Use a file that still has it.`);
    },
    variables,
    withStandardName: (...wanted) =>
      wanted
        .map((name) => variables().find((one) => one.attribute('standard_name')?.trim() === name))
        .find(Boolean),
    groups,
  };
}

/** The top of a file. It stays open until it is closed. With `onCut`, what a classic NetCDF file has before a cut can be read. */
export async function openDataset(file: PlainFile, onCut?: () => void): Promise<OpenDataset> {
  const stored = await openStored(file, onCut !== undefined);
  if (stored.isCut) onCut?.();
  const guard = guardOf(file);
  function below(nested: readonly StoredGroup[], prefix: string): [string, CfDataset][] {
    if (nested.length > MAX_GROUP_DEPTH) return [];
    return [...nested[0].groups()].flatMap(([name, group]) => [
      [prefix + name, viewOf(file, [group, ...nested], groups)],
      ...below([group, ...nested], `${prefix}${name}/`),
    ]);
  }
  let all: ReadonlyMap<string, CfDataset> | undefined;
  const groups = (): ReadonlyMap<string, CfDataset> => (all ??= guard(() => new Map(below([stored], ''))));
  return { ...viewOf(file, [stored], groups), close: () => guard(() => stored.close()) };
}

/** Unlike coordinates, labels, and single numbers such as a site's. */
function isData({ name, dimensions, shape, textDimensions }: CfVariable): boolean {
  return !textDimensions && product(shape) > 1 && dimensions.join() !== name;
}

/** The outermost groups that hold data, if the top holds none. */
function groupsWithData(top: CfDataset): [string, CfDataset][] {
  const holdsData = (group: CfDataset): boolean =>
    group.names().some((name) => [group.find(name) ?? []].flat().some(isData));
  if (top.groups().size === 0 || holdsData(top)) return [];
  const found = [...top.groups()].filter(([, group]) => holdsData(group));
  return found.filter(([inner]) => !found.some(([outer]) => inner.startsWith(`${outer}/`)));
}

/** Lends `use` the open file, or the one group that holds its data. */
export async function withDataset<T>(
  file: PlainFile,
  use: (dataset: CfDataset) => T | Promise<T>,
  onCut?: () => void,
): Promise<T> {
  const top = await openDataset(file, onCut);
  try {
    const holding = groupsWithData(top);
    if (holding.length < 2) return await use(holding[0]?.[1] ?? top);
    let knowsGroups = false;
    const groups: CfDataset['groups'] = () => {
      knowsGroups = true;
      return top.groups();
    };
    try {
      return await use({ ...top, groups });
    } catch (error) {
      // A reader that found nothing at the top would not say why.
      if (error instanceof InputError && !knowsGroups) {
        const names = holding.slice(0, MOST_NAMED).map(([name]) => name);
        error.message = `${file.path}: has its variables in ${holding.length} groups (${names.join(', ')}). Save one as a file of its own, as with xarray.open_dataset(…, group=…).`;
      }
      throw error;
    }
  } finally {
    top.close();
  }
}
