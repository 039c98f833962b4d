// Groups, datasets and their attributes, as the headers that follow a file's values.
import { bytesOf } from '@dropspec/common';
import { joined, unsigned } from './bytes.ts';
import {
  type Attribute,
  characters,
  type Contiguous,
  datasetHeader,
  DATATYPES,
  groupHeader,
  Heap,
  MOST_ATTRIBUTE_BYTES,
} from './structures.ts';

type Numbers = Int16Array | Int32Array | Float32Array | Float64Array;

/** Empty ones are left out. */
export type Attributes = Readonly<Record<string, string | Numbers | undefined>>;

export interface Hdf5Dataset {
  readonly name: string;
  readonly attributes: Attributes;
  readonly data: Contiguous;
  /** The dimension scale of each dimension. Without them, it is one itself. */
  readonly scales?: readonly Hdf5Dataset[];
}

export interface Hdf5Group {
  readonly name: string;
  readonly attributes: Attributes;
  readonly members: readonly Member[];
}

type Member = Hdf5Group | Hdf5Dataset;

function allIn(member: Member): Member[] {
  return [member, ...('members' in member ? member.members.flatMap(allIn) : [])];
}

function attributeOf(name: string, value: string | Numbers, heap: Heap): Attribute {
  if (typeof value !== 'string') {
    const shape = value.length === 1 ? [] : [value.length];
    return { name, datatype: DATATYPES[value[Symbol.toStringTag]], shape, value: bytesOf(value) };
  }
  const text = Buffer.from(value);
  // NetCDF reads the first as characters, and the second as a string.
  return text.length <= MOST_ATTRIBUTE_BYTES
    ? { name, datatype: characters(text.length), shape: [], value: text }
    : { name, datatype: DATATYPES.string, shape: [], value: heap.add(text, text.length) };
}

/** The header of each member, and then their heap, if these lie at those addresses. */
function encoded(members: readonly Member[], addresses: readonly number[]): Uint8Array[] {
  const heap = new Heap(addresses[members.length]);
  const addressOf = (member: Member): number => addresses[members.indexOf(member)];

  /** By the HDF5 Dimension Scale Specification, a dataset and its scales point to each other. */
  function scaleAttributes(dataset: Hdf5Dataset): Attribute[] {
    const listed = (
      name: string,
      datatype: Attribute['datatype'],
      items: Attribute['value'][],
    ): Attribute[] =>
      items.length > 0 ? [{ name, datatype, shape: [items.length], value: joined(items) }] : [];
    if (dataset.scales) {
      const pointers = dataset.scales.map((scale) => heap.add(unsigned(addressOf(scale), 8), 1));
      return listed('DIMENSION_LIST', DATATYPES.references, pointers);
    }
    const uses = members.flatMap((user) =>
      (('scales' in user && user.scales) || []).flatMap((scale, dimension) =>
        scale === dataset ? [[...unsigned(addressOf(user), 8), ...unsigned(dimension, 4)]] : [],
      ),
    );
    return [
      attributeOf('CLASS', 'DIMENSION_SCALE\0', heap),
      attributeOf('NAME', `${dataset.name}\0`, heap),
      ...listed('REFERENCE_LIST', DATATYPES.dimension, uses),
    ];
  }

  const headers = members.map((member) => {
    const own = Object.entries(member.attributes).flatMap(([name, value]) =>
      value?.length ? [attributeOf(name, value, heap)] : [],
    );
    if ('data' in member) return datasetHeader(member.data, [...own, ...scaleAttributes(member)]);
    const links = member.members.map((one) => [one.name, addressOf(one)] as const);
    return groupHeader(links, own);
  });
  return [...headers, heap.encode()];
}

/** All that describes a file, to be put at `address`. The root's header comes first. */
export function metadataOf(root: Hdf5Group, address: number): Uint8Array {
  const members = allIn(root);
  // No length depends on an address, so a draft tells where each header will lie.
  const addresses = [address];
  for (const { length } of encoded(members, [0, ...members.map(() => 0)]))
    addresses.push(addresses.at(-1)! + length);
  return joined(encoded(members, addresses));
}
