import { scale } from '@dropspec/physics';
import { type BandedMatrix, trimmed } from './banded.ts';
import { FLOAT_BYTES, LANES, type Pointer, roundUp, type Workspace } from './wasm.ts';

/** One sample of one class, as assembly/deposit.ts counts it. Integers make the sums exact. */
const WHOLE_COUNT = 65_536;

/** More would overflow a uint32. */
const SAMPLES_BETWEEN_FLUSHES = WHOLE_COUNT - 1;

/** Adds `length` counts from `first` on to the totals, and gives their sum. */
function addRow(counts: Uint32Array, totals: Float64Array, first: number, length: number): number {
  let sum = 0;
  for (let at = first; at < first + length; at++) {
    sum += counts[at];
    totals[at] += counts[at];
  }
  return sum;
}

/** How often each class was seen in each velocity bin. */
export class Histogram {
  readonly #workspace: Workspace;
  readonly #classes: number;
  readonly #paddedClasses: number;
  readonly #firstBins: readonly number[];
  readonly #rowLength: number;
  readonly #stillAir: Pointer;
  readonly #counts: Pointer;
  readonly #rows: Pointer;
  readonly #notes: Pointer;
  readonly #totals: Float64Array;
  #samples = 0;
  #unflushed = 0;

  /** `stillAir` has each edge's position, and no edge will depart from it beyond `reach`. Both are in bins. */
  constructor(
    workspace: Workspace,
    stillAir: Float64Array,
    reach: readonly [lowest: number, highest: number],
  ) {
    this.#workspace = workspace;
    this.#classes = stillAir.length - 1;
    this.#paddedClasses = roundUp(this.#classes, LANES);
    // Padding classes have rows of their own, which nothing reads.
    const edges = Array.from(
      { length: this.#paddedClasses + 1 },
      (_, i) => stillAir[Math.min(i, this.#classes)],
    );
    const upperEdges = edges.slice(1);
    this.#firstBins = upperEdges.map((upper, i) => Math.floor(Math.min(edges[i], upper) + reach[0]) - 1);
    const widest = upperEdges.reduce((most, upper, i) => Math.max(most, Math.abs(upper - edges[i])), 0);
    this.#rowLength = Math.ceil(reach[1] - reach[0] + widest) + 2 * LANES;

    // Positions are kept small, since float32 has fewer digits after the point for large ones.
    const origin = Math.floor(stillAir[0]);
    this.#stillAir = workspace.put(edges.map((edge) => edge - origin));
    // A narrow class beside a wide one adds zeros beyond its row, so a spare row follows the last.
    this.#counts = workspace.reserve((this.#paddedClasses + 1) * this.#rowLength);
    this.#rows = workspace.putWords(
      this.#firstBins.map((first, i) => this.#counts + (i * this.#rowLength + origin - first) * FLOAT_BYTES),
    );
    this.#notes = workspace.reserve(3 * this.#paddedClasses);
    this.#totals = new Float64Array(this.#classes * this.#rowLength);
  }

  /** Counts `samples` rows of the edges' departures, which are in bins. */
  add(departures: Pointer, stride: number, samples: number): void {
    if (this.#unflushed + samples > SAMPLES_BETWEEN_FLUSHES) this.#flush();
    const { kernel } = this.#workspace;
    kernel.deposit(
      this.#stillAir,
      departures,
      stride * FLOAT_BYTES,
      samples,
      this.#rows,
      this.#paddedClasses,
      this.#notes,
    );
    this.#unflushed += samples;
    this.#samples += samples;
  }

  /** Class × bin: the share of the samples. Every row sums to one. It ends the counting. */
  shares(): BandedMatrix {
    this.#flush();
    const totals = scale(this.#totals, 1 / (WHOLE_COUNT * this.#samples));
    return Array.from({ length: this.#classes }, (_, i) =>
      trimmed({
        first: this.#firstBins[i],
        values: totals.subarray(i * this.#rowLength, (i + 1) * this.#rowLength),
      }),
    );
  }

  #flush(): void {
    const counts = this.#workspace.words(this.#counts, this.#paddedClasses * this.#rowLength);
    for (let row = 0; row < this.#classes; row++) {
      const sum = addRow(counts, this.#totals, row * this.#rowLength, this.#rowLength);
      // The kernel checks no bounds, so this is where a drop outside its row would show.
      if (sum !== WHOLE_COUNT * this.#unflushed)
        throw new Error('The integration of the drops became unstable');
    }
    counts.fill(0);
    this.#unflushed = 0;
  }
}
