import { FLOAT_BYTES, LANES, type Pointer, roundUp, Workspace } from './wasm.ts';

export interface PowerSums {
  /** The index of the highest value. */
  readonly peak: number;
  /** Σ values[i]·(i − peak)ⁿ for n from 0 to 4. They last until the kernel is used again. */
  readonly sums: Float64Array;
}

const ORDERS = 5;

interface Room {
  readonly kernel: Workspace['kernel'];
  readonly sumsAt: Pointer;
  readonly valuesAt: Pointer;
  readonly sums: Float64Array;
  readonly values: Float32Array;
}

// Making the views would take longer than the sums, so they are kept. They become empty when the kernel's memory grows.
let room: Room | undefined;

function roomFor(count: number): Room {
  if (room && room.values.length >= Math.max(1, count)) return room;
  const workspace = new Workspace();
  const [sumsAt, valuesAt] = [workspace.reserve((8 * ORDERS) / FLOAT_BYTES), workspace.reserve(count)];
  return (room = {
    kernel: workspace.kernel,
    sumsAt,
    valuesAt,
    sums: new Float64Array(workspace.kernel.memory.buffer, sumsAt, ORDERS),
    values: workspace.floats(valuesAt, count),
  });
}

/** What a spectrum's moments are made from. Values are taken as float32, and summed as float64. */
export function powerSums(spectrum: ArrayLike<number>): PowerSums {
  const count = roundUp(spectrum.length, LANES);
  const { kernel, sumsAt, valuesAt, sums, values } = roomFor(count);
  values.set(spectrum);
  for (let i = spectrum.length; i < count; i++) values[i] = 0;
  const peak = kernel.peakOf(valuesAt, count);
  kernel.powerSums(valuesAt, count, peak, sumsAt);
  return { peak, sums };
}
