import { isMapping } from '@dropspec/common';

/** A list of numbers, plain or typed. */
export type NumberList =
  | readonly number[]
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array;

/** Beyond this, an object is no sweep, and may hold itself. */
const MAX_NESTING = 16;

/** A float32 becomes the shortest decimal that it stands for, so that 0.1 stays 0.1. */
function decimalOf(single: number): number {
  for (let digits = 6; digits < 9; digits++) {
    const decimal = Number(single.toPrecision(digits));
    if (Math.fround(decimal) === single) return decimal;
  }
  return single;
}

/** A copy in which every typed array is a plain one. */
export function withPlainLists(value: unknown, depth: number = 0): unknown {
  if (typeof value !== 'object' || value instanceof Date || depth > MAX_NESTING) return value;
  if (ArrayBuffer.isView(value) && 'length' in value) {
    const isSingle = Object.prototype.toString.call(value) === '[object Float32Array]';
    return Array.from(value as Float64Array, isSingle ? decimalOf : Number);
  }
  if (Array.isArray(value)) return value.map((item) => withPlainLists(item, depth + 1));
  if (!isMapping(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withPlainLists(item, depth + 1)]),
  );
}
