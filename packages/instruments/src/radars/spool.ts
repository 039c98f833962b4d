// Spectra in temporary files, so that memory does not grow with their number.
import { createHash } from 'node:crypto';
import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { crc32 } from 'node:zlib';
import { InputError } from '@dropspec/common';
import { LIMITS } from '@dropspec/sweep';
import type { ObservedSpectrum, RadarProperties, SpectrumOutline } from './observations.ts';

const BUFFER_BYTES = 256 * 1024;

function bytesOf({ buffer, byteOffset, byteLength }: Buffer | Float64Array): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** It gathers small pieces, since a day has millions of spectra. */
class TemporaryFile {
  readonly #file: number;
  readonly #buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  #buffered = 0;
  #size = 0;

  constructor() {
    const folder = mkdtempSync(join(tmpdir(), 'dropspec-'));
    this.#file = openSync(join(folder, 'spectra'), 'w+');
    // The open file lives on without its name, and not even a kill leaves it behind.
    rmSync(folder, { recursive: true, force: true });
  }

  /** Gives where the bytes start. */
  append(view: Buffer | Float64Array): number {
    const bytes = bytesOf(view);
    if (this.#buffered + bytes.length > BUFFER_BYTES) this.#flush();
    if (bytes.length > BUFFER_BYTES) this.#write(bytes, this.#size);
    else {
      this.#buffer.set(bytes, this.#buffered);
      this.#buffered += bytes.length;
    }
    return (this.#size += bytes.length) - bytes.length;
  }

  overwrite(view: Float64Array, position: number): void {
    this.#flush();
    this.#write(bytesOf(view), position);
  }

  fill<View extends Buffer | Float64Array>(view: View, position: number): View {
    this.#flush();
    readSync(this.#file, view, 0, view.byteLength, position);
    return view;
  }

  close(): void {
    closeSync(this.#file);
  }

  #flush(): void {
    if (this.#buffered > 0)
      this.#write(this.#buffer.subarray(0, this.#buffered), this.#size - this.#buffered);
    this.#buffered = 0;
  }

  #write(bytes: Uint8Array, position: number): void {
    try {
      for (let done = 0; done < bytes.length;)
        done += writeSync(this.#file, bytes, done, bytes.length - done, position + done);
    } catch (cause) {
      throw new Error(`The spectra do not fit into ${tmpdir()}. Set TMPDIR to a folder with room.`, {
        cause,
      });
    }
  }
}

export interface Outlined {
  readonly spectrum: SpectrumOutline;
  readonly own?: RadarProperties;
}

/**
 * The places of the numbers that the index has for each spectrum. The time and the height are NaN where it has none,
 * `radarPlace` is its place among the frequencies, and `checksum` the CRC-32 of its values. `valuesAt` is NaN until
 * they are held, and they are stored from `firstBin` up to `endBin`, without the missing bins at their ends.
 */
const FIELDS = {
  time: 0,
  height: 1,
  radarPlace: 2,
  checksum: 3,
  outlineAt: 4,
  outlineBytes: 5,
  valuesAt: 6,
  firstBin: 7,
  endBin: 8,
};
type Field = keyof typeof FIELDS;
const WIDTH = Object.keys(FIELDS).length;
const ENTRY_BYTES = WIDTH * Float64Array.BYTES_PER_ELEMENT;
const ENTRIES_IN_A_READ = 4096;

/** It has the outline of every spectrum, and the values of those that it is asked to hold. */
export class Spool {
  count = 0;
  mostBins = 0;
  hasLabels = false;
  hasInstrument = false;
  readonly #radarPlaces = new Map<number, number>();
  readonly #hash = createHash('sha256');
  readonly #data = new TemporaryFile();
  readonly #index = new TemporaryFile();
  /** The entry that was last used, and whose it is. */
  readonly #entry = new Float64Array(WIDTH);
  #entryOf = -1;

  /** The distinct ones, in GHz. NaN stands for none. */
  get frequencies(): number[] {
    return [...this.#radarPlaces.keys()];
  }

  /** `path` is the file that the spectrum came from. */
  add(path: string, spectrum: ObservedSpectrum, own: RadarProperties | undefined, isHeld: boolean): void {
    const { time = NaN, height = NaN, frequency = NaN, label, instrument, values } = spectrum;
    const { length } = values;
    if (length > LIMITS.observedBins)
      throw new InputError(
        `${path}: has a spectrum of ${length} bins, and the limit is ${LIMITS.observedBins}. Average neighbouring bins, or tell several spectra apart by a time or a height.`,
      );
    const radarPlace = this.#radarPlaces.get(frequency) ?? this.#radarPlaces.size;
    this.#radarPlaces.set(frequency, radarPlace);
    const outline = serialize({ spectrum: { ...spectrum, values: { length } }, own });
    this.#entry.set([
      time,
      height,
      radarPlace,
      crc32(values),
      this.#data.append(outline),
      outline.length,
      NaN,
    ]);
    if (isHeld) this.#store(values);
    this.#index.append(this.#entry);
    this.#entryOf = this.count++;
    this.mostBins = Math.max(this.mostBins, length);
    this.hasLabels ||= Boolean(label);
    this.hasInstrument ||= instrument !== undefined;
    this.#hash.update(JSON.stringify([{ ...spectrum, values: length }, own])).update(values);
  }

  get(field: Field, index: number): number {
    if (index !== this.#entryOf) this.#index.fill(this.#entry, index * ENTRY_BYTES);
    this.#entryOf = index;
    return this.#entry[FIELDS[field]];
  }

  /** Fills `all` with this field of every spectrum. */
  column<Numbers extends Float64Array | Int32Array>(field: Field, all: Numbers): Numbers {
    const [entries, place] = [new Float64Array(WIDTH * ENTRIES_IN_A_READ), FIELDS[field]];
    for (let index = 0; index < this.count; index++) {
      const row = index % ENTRIES_IN_A_READ;
      if (row === 0) this.#index.fill(entries, index * ENTRY_BYTES);
      all[index] = entries[row * WIDTH + place];
    }
    return all;
  }

  holds(index: number): boolean {
    return !Number.isNaN(this.get('valuesAt', index));
  }

  /** Takes the values of a spectrum that was added without them, unless they have changed. */
  hold(index: number, values: Float64Array): void {
    if (crc32(values) !== this.get('checksum', index)) return;
    this.#store(values);
    this.#index.overwrite(this.#entry, index * ENTRY_BYTES);
  }

  outlineAt(index: number): Outlined {
    const bytes = Buffer.allocUnsafe(this.get('outlineBytes', index));
    return deserialize(this.#data.fill(bytes, this.get('outlineAt', index))) as Outlined;
  }

  valuesAt(index: number, bins: number): Float64Array {
    if (!this.holds(index)) throw new Error(`Spectrum ${index + 1} has not been read`);
    const values = new Float64Array(bins).fill(NaN);
    const stored = values.subarray(this.get('firstBin', index), this.get('endBin', index));
    this.#data.fill(stored, this.get('valuesAt', index));
    return values;
  }

  /** Of all that was added. */
  digest(): string {
    return this.#hash.copy().digest('hex');
  }

  close(): void {
    this.#data.close();
    this.#index.close();
  }

  /** Notes their place in the current entry. */
  #store(values: Float64Array): void {
    let [first, end] = [0, values.length];
    while (first < end && Number.isNaN(values[first])) first++;
    while (first < end && Number.isNaN(values[end - 1])) end--;
    this.#entry.set([this.#data.append(values.subarray(first, end)), first, end], FIELDS.valuesAt);
  }
}
