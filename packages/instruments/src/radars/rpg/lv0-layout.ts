// The bytes of an LV0 file's header and of one sample. All is little-endian, without padding.
import { type Chirp, POLARIZATIONS, type Setup, setupProblem, type StoredGate, timeOf } from './chirps.ts';

export const VERSION_2 = 789346;
export const LV0_CODES = [VERSION_2, 889346, 1889346];
export const LV1_CODES = [789345, 789347, 889347, 889348, 1889347, 1889348];

/** A sample starts with its length, its seconds and its milliseconds. */
export const STAMP_BYTES = 12;
/** A byte of quality and 17 readings follow, of which the elevation is the eleventh. */
const READINGS_AT = STAMP_BYTES + 1;
const ELEVATION_AT = READINGS_AT + 4 * 10;
const MOST_RUNS = 255;
/** Ten times a sample of 1,000 gates and 1,024 bins in two polarizations, and more than any radar writes. */
const MAX_SAMPLE_BYTES = 160e6;

/** The bytes do not fit the layout. The message says what they have. */
export class Damage extends Error {}

/** It checks every count against the bytes that are left. */
class Cursor {
  readonly #bytes: Buffer;
  readonly #view: DataView;
  #at = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get isAtEnd(): boolean {
    return this.#at === this.#bytes.length;
  }

  /** Gives where the bytes start. */
  skip(count: number): number {
    if (count < 0 || this.#at + count > this.#bytes.length) throw new Damage('counts that exceed its length');
    return (this.#at += count) - count;
  }

  skipText(): void {
    while (this.u1() !== 0);
  }

  readonly u1 = (): number => this.#view.getUint8(this.skip(1));
  readonly u2 = (): number => this.#view.getUint16(this.skip(2), true);
  readonly i4 = (): number => this.#view.getInt32(this.skip(4), true);
  readonly u4 = (): number => this.#view.getUint32(this.skip(4), true);
  readonly f4 = (): number => this.#view.getFloat32(this.skip(4), true);

  list(count: number, read: () => number): number[] {
    const values: number[] = [];
    while (values.length < count) values.push(read());
    return values;
  }
}

export interface Header extends Setup {
  /** Of the first and the last sample, in seconds since 1970. Version 2 has none. */
  readonly span?: readonly [number, number];
  /** Where in a sample the mask of its gates starts. */
  readonly maskAt: number;
  /** How many arrays of bins follow a gate's main spectrum, and how many bytes lie between them and its noise. */
  readonly otherArrays: number;
  readonly otherBytes: number;
}

/** `bytes` are those after the file code and the header's length. */
export function parseHeader(code: number, bytes: Buffer): Header {
  const cursor = new Cursor(bytes);
  const { u1, u2, i4, u4, f4 } = cursor;
  const span = code === VERSION_2 ? undefined : ([timeOf(u4(), 0), timeOf(u4(), 0)] as const);
  cursor.skip(8);
  cursor.skipText();
  cursor.skipText();
  const [frequency, , , , beamwidth] = cursor.list(6, f4);
  const [mode, compression, antiAliasing] = cursor.list(3, u1);
  if (mode > 2 || compression > 2 || antiAliasing > 1)
    throw new Damage('an unknown polarization, compression or anti-aliasing');
  cursor.skip(16);
  const [gates, temperatures, humidities, sequences] = cursor.list(4, u4);
  const ranges = cursor.list(gates, f4);
  cursor.skip(4 * (temperatures + humidities + gates));
  const [bins, firstGates, repetitions, , gateLengths, nyquists] = [i4, i4, i4, f4, f4, f4].map((read) =>
    cursor.list(sequences, read),
  );
  let software: number | undefined;
  if (code !== VERSION_2) {
    cursor.skip(4 * 12 * sequences + 15);
    software = u2();
  }

  const polarization = POLARIZATIONS[mode];
  const isDual = polarization !== 'single';
  const hasRatios = isDual && compression === 2;
  const hasSlanted = hasRatios && polarization === 'STSR';
  const header = {
    span,
    frequency,
    beamwidth,
    polarization,
    software,
    isCompressed: compression > 0,
    // Only a compressed gate has room for its first velocity.
    isAntiAliased: compression > 0 && antiAliasing === 1,
    ranges,
    chirps: bins.map((count, i) => ({
      firstGate: firstGates[i],
      bins: count,
      repetitions: repetitions[i],
      nyquist: nyquists[i],
      gateLength: gateLengths[i],
    })),
    maskAt: READINGS_AT + 4 * (17 + 3 + temperatures + 2 * humidities + (isDual ? 4 : 2) * gates),
    otherArrays: (isDual ? 3 : 0) + (hasRatios ? 3 : 0) + (hasSlanted ? 2 : 0),
    otherBytes: hasSlanted ? 8 : 0,
  };
  const problem = setupProblem(header);
  if (problem) throw new Damage(problem);
  return header;
}

/** The fewest and the most bytes that a sample can have. */
export function sampleSizes(header: Header, chirps: readonly Chirp[]): [number, number] {
  const fewest = header.maskAt + chirps.length;
  const besideBins = 4 + 1 + 4 * MOST_RUNS + header.otherBytes + 8 + 5;
  const most = chirps.reduce(
    (sum, { bins }) => sum + besideBins + 4 * bins * (1 + header.otherArrays),
    fewest,
  );
  return [fewest, Math.min(most, MAX_SAMPLE_BYTES)];
}

/** A gate whose bins have yet to be taken out of its sample. */
interface Block extends Omit<StoredGate, 'bins'> {
  /** Of each run of stored bins, from 0 and inclusive. */
  readonly firsts: readonly number[];
  readonly lasts: readonly number[];
  readonly valuesAt: number;
}

function parseBlock(cursor: Cursor, header: Header, gate: number, bins: number): Block {
  // The block's own length, of which nobody knows whether it counts itself.
  cursor.skip(4);
  const runs = header.isCompressed ? cursor.u1() : undefined;
  const firsts = runs === undefined ? [0] : cursor.list(runs, cursor.u2);
  const lasts = runs === undefined ? [bins - 1] : cursor.list(runs, cursor.u2);
  if (firsts.some((first, run) => first > lasts[run] || lasts[run] >= bins))
    throw new Damage('a run outside its bins');
  const stored = firsts.reduce((sum, first, run) => sum + lasts[run] - first + 1, 0);
  const valuesAt = cursor.skip(4 * stored * (1 + header.otherArrays) + header.otherBytes);
  if (!header.isCompressed) return { gate, firsts, lasts, valuesAt };
  const noise = cursor.f4();
  if (header.polarization !== 'single') cursor.skip(4);
  if (!header.isAntiAliased) return { gate, firsts, lasts, valuesAt, noise };
  return { gate, firsts, lasts, valuesAt, noise, isUnfolded: cursor.u1() > 0, firstVelocity: cursor.f4() };
}

export interface Sample {
  /** Degrees. */
  readonly elevation: number;
  /** Those that `wants` takes, one at a time. */
  gates(wants: (gate: number) => boolean): Iterable<StoredGate>;
}

/** All of the layout is checked before any gate is given, so that a damaged sample gives none. */
export function parseSample(bytes: Buffer, header: Header, chirps: readonly Chirp[]): Sample {
  const cursor = new Cursor(bytes);
  cursor.skip(header.maskAt);
  const blocks = cursor
    .list(chirps.length, cursor.u1)
    .flatMap((mark, gate) => (mark ? [parseBlock(cursor, header, gate, chirps[gate].bins)] : []));
  if (!cursor.isAtEnd) throw new Damage('bytes after its last gate');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const scratch = new Float32Array(chirps.reduce((most, { bins }) => Math.max(most, bins), 0));
  return {
    elevation: view.getFloat32(ELEVATION_AT, true),
    *gates(wants) {
      for (const { gate, firsts, lasts, valuesAt, noise, isUnfolded, firstVelocity } of blocks) {
        if (!wants(gate)) continue;
        const bins = scratch.subarray(0, chirps[gate].bins).fill(NaN);
        for (let run = 0, at = valuesAt; run < firsts.length; run++)
          for (let bin = firsts[run]; bin <= lasts[run]; bin++, at += 4)
            bins[bin] = view.getFloat32(at, true);
        yield { gate, bins, noise, isUnfolded, firstVelocity };
      }
    },
  };
}
