import { readFileSync } from 'node:fs';

/** A byte address in the kernel's memory. */
export type Pointer = number;

/** The functions of assembly/, which names and documents their arguments. All are numbers or pointers. */
type KernelFunction =
  | 'integrate'
  | 'multiply'
  | 'deposit'
  | 'gammaDensity'
  | 'weigh'
  | 'logarithms'
  | 'dropTinyWeights'
  | 'fillGaussians'
  | 'sampleWaves'
  | 'fold'
  | 'powerSums'
  | 'spreadClasses'
  | 'finishSpectrum'
  | 'addNormalEquations'
  | 'factorize'
  | 'substituteForward'
  | 'substituteBack'
  | 'invert'
  | 'divideForCrc';

interface Exports extends Record<KernelFunction, (...parameters: number[]) => void> {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  heapBase(): Pointer;
  scoreBins(...parameters: number[]): number;
  peakOf(values: Pointer, count: number): number;
}

// TypeScript declares WebAssembly only along with the DOM.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { readonly exports: Exports };
};

export const LANES = 4;
export const FLOAT_BYTES = 4;
const PAGE_BYTES = 65_536;
const CACHE_LINE_BYTES = 64;

export function roundUp(count: number, multiple: number): number {
  return Math.ceil(count / multiple) * multiple;
}

let instance: Exports | undefined;
/** All of its memory. Asking the instance for it each time would be slower. */
let memory: Uint32Array = new Uint32Array();
let doubles: Float64Array = new Float64Array();

/**
 * The kernel with all of its memory free. Making a new workspace ends the one before it, so none outlives
 * the function that made it. A view from `floats`, `doubles` or `words` lasts only until the next `reserve` or `put`.
 */
export class Workspace {
  readonly kernel: Exports;
  #free: Pointer;

  constructor() {
    instance ??= new WebAssembly.Instance(
      new WebAssembly.Module(readFileSync(new URL('./kernel.wasm', import.meta.url))),
    ).exports;
    this.kernel = instance;
    this.#free = roundUp(instance.heapBase(), CACHE_LINE_BYTES);
  }

  /** Room for `count` 32-bit values, all zero. */
  reserve(count: number): Pointer {
    const pointer = this.#take(count);
    memory.fill(0, pointer / FLOAT_BYTES, pointer / FLOAT_BYTES + count);
    return pointer;
  }

  reserveDoubles(count: number): Pointer {
    return this.reserve(2 * count);
  }

  #take(count: number): Pointer {
    const pointer = this.#free;
    this.#free += roundUp(count * FLOAT_BYTES, CACHE_LINE_BYTES);
    if (this.#free > memory.length * FLOAT_BYTES) {
      const missing = this.#free - this.kernel.memory.buffer.byteLength;
      if (missing > 0) this.kernel.memory.grow(Math.ceil(missing / PAGE_BYTES));
      memory = new Uint32Array(this.kernel.memory.buffer);
      doubles = new Float64Array(memory.buffer);
    }
    return pointer;
  }

  /** Copies values in as float32. */
  put(values: ArrayLike<number>): Pointer {
    const pointer = this.reserve(values.length);
    this.floats(pointer, values.length).set(values);
    return pointer;
  }

  /** Copies values in as 32-bit integers. */
  putWords(values: ArrayLike<number>): Pointer {
    const pointer = this.reserve(values.length);
    this.words(pointer, values.length).set(values);
    return pointer;
  }

  putDoubles(values: ArrayLike<number>): Pointer {
    const pointer = this.#take(2 * values.length);
    doubles.set(values, pointer / Float64Array.BYTES_PER_ELEMENT);
    return pointer;
  }

  doubles(pointer: Pointer, count: number): Float64Array {
    const first = pointer / Float64Array.BYTES_PER_ELEMENT;
    return doubles.subarray(first, first + count);
  }

  copyOfDoubles(pointer: Pointer, count: number): Float64Array {
    const first = pointer / Float64Array.BYTES_PER_ELEMENT;
    return doubles.slice(first, first + count);
  }

  floats(pointer: Pointer, count: number): Float32Array {
    return new Float32Array(memory.buffer, pointer, count);
  }

  words(pointer: Pointer, count: number): Uint32Array {
    return new Uint32Array(memory.buffer, pointer, count);
  }
}
