// Writes an HDF5 file without the HDF5 library, which takes longer to load than a small sweep takes to compute.
import { bytesOf } from '@dropspec/common';
import { product } from '@dropspec/datasets';
import { type ArrayLayout, incomplete, type Numbers } from '../dataset.ts';
import { writeAt } from '../write-at.ts';
import { joined } from './bytes.ts';
import { type Hdf5Group, metadataOf } from './metadata.ts';
import {
  type Contiguous,
  DATATYPES,
  Heap,
  POINTER_BYTES,
  superblock,
  SUPERBLOCK_BYTES,
} from './structures.ts';

/** Smaller pieces of an array are gathered before they are written. */
const GATHERED_BYTES = 1 << 17;
/** HDF5 reads a heap whole, and one holds 65,535 values at most. */
const STRINGS_IN_A_HEAP = 4096;

/** An array that is filled in C order, so that memory does not grow with it. */
export class StreamedArray {
  readonly data: Contiguous;
  readonly #file: number;
  readonly #gathered: Numbers;
  #waiting = 0;
  #writtenBytes = 0;

  constructor(file: number, address: number, type: ArrayLayout['type'], shape: readonly number[]) {
    const bytes = product(shape) * type.BYTES_PER_ELEMENT;
    this.#file = file;
    this.#gathered = new type(Math.min(bytes, GATHERED_BYTES) / type.BYTES_PER_ELEMENT);
    this.data = { datatype: DATATYPES[this.#gathered[Symbol.toStringTag]], shape, address, bytes };
  }

  append(values: Numbers): void {
    const gathered = this.#gathered;
    if (this.#waiting + values.length > gathered.length) this.#flush();
    if (values.length > gathered.length) {
      const type = gathered.constructor as ArrayLayout['type'];
      return this.#write(values.constructor === type ? values : new type(values));
    }
    gathered.set(values, this.#waiting);
    this.#waiting += values.length;
  }

  /** Unwritten values would read as zeros, which look right, so it throws unless it has had them all. */
  end(): void {
    this.#flush();
    if (this.#writtenBytes !== this.data.bytes) throw incomplete();
  }

  #flush(): void {
    this.#write(this.#gathered.subarray(0, this.#waiting));
    this.#waiting = 0;
  }

  #write(values: Numbers): void {
    writeAt(this.#file, bytesOf(values), this.data.address + this.#writtenBytes);
    this.#writtenBytes += values.byteLength;
  }
}

/** The values come first, each array in one piece, and what describes them is added at the end. */
export class Hdf5File {
  readonly #file: number;
  readonly #arrays: StreamedArray[] = [];
  #end = SUPERBLOCK_BYTES;

  /** `file` is open and empty. */
  constructor(file: number) {
    this.#file = file;
  }

  addArray(type: ArrayLayout['type'], shape: readonly number[]): StreamedArray {
    const array = new StreamedArray(this.#file, this.#end, type, shape);
    this.#end += Math.ceil(array.data.bytes / 8) * 8;
    this.#arrays.push(array);
    return array;
  }

  addStrings(strings: readonly string[], shape: readonly number[]): Contiguous {
    if (strings.length !== product(shape)) throw incomplete();
    const [address, bytes] = [this.#end, POINTER_BYTES * strings.length];
    this.#end += bytes;
    for (let first = 0; first < strings.length; first += STRINGS_IN_A_HEAP) {
      const heap = new Heap(this.#end);
      const texts = strings.slice(first, first + STRINGS_IN_A_HEAP).map((text) => Buffer.from(text));
      const pointers = joined(texts.map((text) => heap.add(text, text.length)));
      writeAt(this.#file, pointers, address + POINTER_BYTES * first);
      this.#append(heap.encode());
    }
    return { datatype: DATATYPES.string, shape, address, bytes };
  }

  finish(root: Hdf5Group): void {
    for (const array of this.#arrays) array.end();
    const address = this.#end;
    this.#append(metadataOf(root, address));
    writeAt(this.#file, superblock(address, this.#end), 0);
  }

  #append(bytes: Uint8Array): void {
    writeAt(this.#file, bytes, this.#end);
    this.#end += bytes.length;
  }
}
