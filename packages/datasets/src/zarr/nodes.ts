// A store's groups and arrays, from the metadata of Zarr 2 or 3, consolidated or not.
import { bytesOf, InputError, isMapping } from '@dropspec/common';
import { isHidden, type Store } from '@dropspec/store';
import { type Codec, dtypeNamed } from './chunk-decoder.ts';
import type { Configuration } from './compression.ts';
import { asciiJson, CHECKSUMS, CONSOLIDATED, DIMENSIONS_ATTRIBUTE, GROUP_2, NODE_3 } from './metadata.ts';

export interface ArrayLayout {
  readonly shape: readonly number[];
  readonly dimensions?: readonly (string | null)[];
  readonly chunks: readonly number[];
  /** NumPy's, as in `<f4`, `<U12` and `|O`. */
  readonly dtype: string;
  /** What a chunk that was never written holds. */
  readonly fill: number;
  readonly codecs: readonly Codec[];
  readonly keyOf: (chunk: readonly number[]) => string;
}

/** A group, unless it has an array. */
export interface ZarrNode {
  readonly attributes: Configuration;
  readonly array?: ArrayLayout;
}

export interface Nodes {
  /** The top has the path ''. */
  readonly byPath: ReadonlyMap<string, ZarrNode>;
  /** In a store that dropspec wrote, that of each key. */
  readonly checksums?: Readonly<Record<string, number>>;
}

interface Array2 {
  readonly shape: number[];
  readonly chunks: number[];
  readonly dtype: unknown;
  readonly order: string;
  readonly fill_value: unknown;
  readonly compressor: { id: string } | null;
  readonly filters: { id: string }[] | null;
  readonly dimension_separator?: string;
}

type Named = string | { readonly name: string; readonly configuration?: Configuration };

interface Node3 {
  readonly node_type: string;
  readonly attributes?: Configuration;
  readonly consolidated_metadata?: { readonly metadata: Record<string, Node3> } | null;
  readonly shape: number[];
  readonly dimension_names?: (string | null)[];
  readonly data_type: Named;
  readonly fill_value: unknown;
  readonly chunk_grid: Named;
  readonly chunk_key_encoding: Named;
  readonly codecs: Named[];
  readonly storage_transformers?: Named[];
}

/** Python writes NaN and Infinity, which JSON lacks. */
const TEXT_OR_NON_FINITE = /"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity/g;

function parsed<T>(bytes: Uint8Array | undefined): T | undefined {
  if (!bytes) return undefined;
  const text = bytesOf(bytes).toString();
  try {
    return JSON.parse(text) as T;
  } catch {
    return JSON.parse(
      text.replace(TEXT_OR_NON_FINITE, (found) => (found[0] === '"' ? found : `"${found}"`)),
    ) as T;
  }
}

function node2(attributes: Configuration = {}, array?: Array2): ZarrNode {
  if (!array) return { attributes };
  const { shape, chunks, dtype, order, fill_value: fill, compressor, filters } = array;
  const codecs = [...(filters ?? []), ...(compressor ? [compressor] : [])].map(
    ({ id, ...configuration }): Codec => ({ name: id, configuration }),
  );
  if (order === 'F')
    codecs.unshift({ name: 'transpose', configuration: { order: [...shape.keys()].reverse() } });
  return {
    // xarray keeps its _FillValue as the array's fill value.
    attributes: { _FillValue: typeof fill === 'boolean' ? undefined : fill, ...attributes },
    array: {
      shape,
      dimensions: attributes[DIMENSIONS_ATTRIBUTE] as string[] | undefined,
      chunks,
      dtype: typeof dtype === 'string' ? dtype : 'compound',
      fill: Number(fill),
      codecs,
      keyOf: (chunk) => chunk.join(array.dimension_separator ?? '.') || '0',
    },
  };
}

export function codecOf(named: Named): Codec {
  const { name, configuration = {} } = typeof named === 'string' ? { name: named } : named;
  return { name: name.replace(/^numcodecs\./, ''), configuration };
}

/** Also within shards. */
function isBigEndian({ name, configuration }: Codec): boolean {
  if (name === 'bytes') return configuration.endian === 'big';
  return ((configuration.codecs ?? []) as Named[]).map(codecOf).some(isBigEndian);
}

function dtype3({ name, configuration }: Codec, byteOrder: string): string {
  const bytes = Number(configuration.length_bytes);
  if (name === 'fixed_length_utf32') return `${byteOrder}U${bytes / 4}`;
  if (name === 'null_terminated_bytes') return `|S${bytes}`;
  return ['string', 'variable_length_bytes', 'bytes'].includes(name) ? '|O' : dtypeNamed(name, byteOrder);
}

/** A float may be given by its bits, as in 0x7fc00000. */
function fill3(fill: unknown): number {
  const bits = typeof fill === 'string' && fill.startsWith('0x') && Buffer.from(fill.slice(2), 'hex');
  if (!bits) return Number(fill);
  return bits.length === 8 ? bits.readDoubleBE() : bits.length === 4 ? bits.readFloatBE() : NaN;
}

/** xarray writes a float's _FillValue as a double in Base64. */
function withPlainFill(attributes: Configuration): Configuration {
  const { _FillValue: fill } = attributes;
  if (typeof fill !== 'string' || !/^[\w+/]{11}=$/.test(fill)) return attributes;
  return { ...attributes, _FillValue: Buffer.from(fill, 'base64').readDoubleLE() };
}

function node3(node: Node3): ZarrNode {
  const attributes = withPlainFill(node.attributes ?? {});
  if (node.node_type !== 'array') return { attributes };
  const [grid, keys] = [codecOf(node.chunk_grid), codecOf(node.chunk_key_encoding)];
  // What else changes the layout is refused by name, as an unknown codec is.
  const extensions = [
    ...(grid.name === 'regular' ? [] : [node.chunk_grid]),
    ...(node.storage_transformers ?? []),
  ];
  const codecs = [...extensions, ...node.codecs].map(codecOf);
  const separator = (keys.configuration.separator ?? (keys.name === 'v2' ? '.' : '/')) as string;
  return {
    attributes,
    array: {
      shape: node.shape,
      dimensions: node.dimension_names ?? (attributes[DIMENSIONS_ATTRIBUTE] as string[] | undefined),
      chunks: (grid.configuration.chunk_shape as number[] | undefined) ?? node.shape,
      dtype: dtype3(codecOf(node.data_type), codecs.some(isBigEndian) ? '>' : '<'),
      fill: fill3(node.fill_value),
      codecs,
      keyOf: (chunk) => (keys.name === 'v2' ? chunk.join(separator) || '0' : ['c', ...chunk].join(separator)),
    },
  };
}

async function nodeIn2(store: Store): Promise<ZarrNode | undefined> {
  const [array, group, attributes] = await Promise.all(
    ['.zarray', GROUP_2, '.zattrs'].map((key) => store.get(key)),
  );
  return (array ?? group) && node2(parsed(attributes), parsed(array));
}

async function nodeIn3(store: Store): Promise<ZarrNode | undefined> {
  const node = parsed<Node3>(await store.get(NODE_3));
  return node && node3(node);
}

async function walk(store: Store, nodeIn: typeof nodeIn2, path: string = ''): Promise<[string, ZarrNode][]> {
  const node = await nodeIn(store);
  if (!node) return [];
  const names = node.array
    ? []
    : (await store.list()).filter((name) => !isHidden(name) && name !== NODE_3).sort();
  const below = names.map((name) => walk(store.at(name), nodeIn, path ? `${path}/${name}` : name));
  return [[path, node], ...(await Promise.all(below)).flat()];
}

function consolidated2(metadata: Readonly<Record<string, object | undefined>>): [string, ZarrNode][] {
  return Object.keys(metadata).flatMap((key): [string, ZarrNode][] => {
    const prefix = /^(.*\/|)\.z(?:array|group)$/.exec(key)?.[1];
    if (prefix === undefined) return [];
    const [attributes, array] = [metadata[`${prefix}.zattrs`], metadata[`${prefix}.zarray`]];
    return [[prefix.slice(0, -1), node2(attributes as Configuration, array as Array2)]];
  });
}

/** Other programs leave out the chunks that hold only fill values, so this one would pass for whole. */
async function refuseUnfinished(store: Store, top: ZarrNode | undefined): Promise<void> {
  const names = Object.keys(top?.attributes ?? {});
  // zarr-python, in saving a result again, would have indented it.
  const isOurs =
    bytesOf((await store.get(GROUP_2)) ?? new Uint8Array()).toString() === asciiJson({ zarr_format: 2 });
  if (isOurs && (names.length === 0 || names.includes('dropspec_version')))
    throw new InputError(
      `${store.location}: is not a whole Zarr store, as it lacks ${CONSOLIDATED}. Copy it again. If its run is unfinished, run the same command again, without --shard`,
    );
}

export async function readNodes(store: Store): Promise<Nodes> {
  const all = parsed<{ metadata: unknown; [CHECKSUMS]?: Nodes['checksums'] }>(await store.get(CONSOLIDATED));
  if (isMapping(all?.metadata))
    return {
      byPath: new Map(consolidated2(all.metadata as Record<string, object>)),
      checksums: all[CHECKSUMS],
    };
  const top = parsed<Node3>(await store.get(NODE_3));
  if (top?.consolidated_metadata) {
    const nodes = Object.entries({ '': top, ...top.consolidated_metadata.metadata });
    return { byPath: new Map(nodes.map(([path, node]) => [path, node3(node)])) };
  }
  const byPath = new Map(await walk(store, top ? nodeIn3 : nodeIn2));
  if (!top) await refuseUnfinished(store, byPath.get(''));
  return { byPath };
}
