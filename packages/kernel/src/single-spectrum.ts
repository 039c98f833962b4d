// What is done to each spectrum of a result. Values are taken as float32.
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
  readonly at: Readonly<Record<'sums' | 'values' | 'folded', Pointer>>;
  readonly sums: Float64Array;
  readonly values: Float32Array;
  readonly folded: Float32Array;
}

// Making the views would take longer than the sums, so they are kept. They become empty when the kernel's memory grows.
let room: Room | undefined;

function roomFor(count: number, bins: number): Room {
  if (room && room.values.length >= count && room.folded.length === bins) return room;
  const workspace = new Workspace();
  const at = {
    sums: workspace.reserve((8 * ORDERS) / FLOAT_BYTES),
    values: workspace.reserve(roundUp(count, LANES)),
    folded: workspace.reserve(roundUp(bins, LANES)),
  };
  return (room = {
    kernel: workspace.kernel,
    at,
    sums: new Float64Array(workspace.kernel.memory.buffer, at.sums, ORDERS),
    values: workspace.floats(at.values, roundUp(count, LANES)),
    folded: workspace.floats(at.folded, bins),
  });
}

/** What a spectrum's moments are made from, summed as float64. */
export function powerSums(spectrum: ArrayLike<number>): PowerSums {
  const count = roundUp(spectrum.length, LANES);
  const { kernel, at, sums, values } = roomFor(count, room?.folded.length || 1);
  values.set(spectrum);
  for (let i = spectrum.length; i < count; i++) values[i] = 0;
  const peak = kernel.peakOf(at.values, count);
  kernel.powerSums(at.values, count, peak, at.sums);
  return { peak, sums };
}

/** Sets `out` to `signal`·`factor`, folded from the endless grid, where it starts at bin `first`, into its own bins. */
export function fold(
  signal: ArrayLike<number>,
  first: number,
  factor: number,
  out: Float32Array | Float64Array,
): void {
  const bins = out.length;
  const { kernel, at, values, folded } = roomFor(signal.length, bins);
  values.set(signal);
  kernel.fold(at.values, signal.length, factor, ((first % bins) + bins) % bins, bins, at.folded);
  out.set(folded);
}
