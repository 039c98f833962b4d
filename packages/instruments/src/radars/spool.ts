// Spectra in a temporary file, so that memory does not grow with their number.
import { createHash } from 'node:crypto';
import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { crc32 } from 'node:zlib';
import { InputError } from '@dropspec/common';
import { LIMITS } from '@dropspec/sweep';
import type { ObservedSpectrum, RadarProperties, SpectrumOutline } from './observations.ts';

export interface Outlined {
  readonly spectrum: SpectrumOutline;
  readonly own?: RadarProperties;
}

/** It has the outline of every spectrum, and the values of those that it is asked to hold. */
export class Spool {
  /** Of each spectrum. NaN where it has none. */
  readonly times: number[] = [];
  readonly heights: number[] = [];
  readonly frequencies: number[] = [];
  /** The CRC-32 of each spectrum's values. */
  readonly checksums: number[] = [];
  mostBins = 0;
  hasLabels = false;
  hasInstrument = false;
  /** Places in the file, for each spectrum: the start and the end of its outline, and the start of its values or NaN. */
  readonly #places: number[] = [];
  #bytes = 0;
  readonly #hash = createHash('sha256');
  readonly #file: number;

  constructor() {
    const folder = mkdtempSync(join(tmpdir(), 'dropspec-'));
    this.#file = openSync(join(folder, 'spectra'), 'w+');
    // The open file lives on without its name, and not even a kill leaves it behind.
    rmSync(folder, { recursive: true, force: true });
  }

  get count(): number {
    return this.times.length;
  }

  /** `path` is the file that the spectrum came from. */
  add(path: string, spectrum: ObservedSpectrum, own: RadarProperties | undefined, isHeld: boolean): void {
    const { time = NaN, height = NaN, frequency = NaN, label, instrument, values } = spectrum;
    const { length } = values;
    if (length > LIMITS.observedBins)
      throw new InputError(
        `${path}: has a spectrum of ${length} bins, and the limit is ${LIMITS.observedBins}. Average neighbouring bins, or tell several spectra apart by a time or a height.`,
      );
    const start = this.#append(serialize({ spectrum: { ...spectrum, values: { length } }, own }));
    this.#places.push(start, this.#bytes, isHeld ? this.#append(values) : NaN);
    this.times.push(time);
    this.heights.push(height);
    this.frequencies.push(frequency);
    this.checksums.push(crc32(values));
    this.mostBins = Math.max(this.mostBins, length);
    this.hasLabels ||= Boolean(label);
    this.hasInstrument ||= instrument !== undefined;
    this.#hash.update(JSON.stringify([{ ...spectrum, values: length }, own])).update(values);
  }

  holds(index: number): boolean {
    return !Number.isNaN(this.#places[3 * index + 2]);
  }

  /** Takes the values of a spectrum that was added without them, unless they have changed. */
  hold(index: number, values: Float64Array): void {
    if (crc32(values) === this.checksums[index]) this.#places[3 * index + 2] = this.#append(values);
  }

  outlineAt(index: number): Outlined {
    const [start, end] = [this.#places[3 * index], this.#places[3 * index + 1]];
    return deserialize(this.#fill(Buffer.alloc(end - start), start)) as Outlined;
  }

  valuesAt(index: number, bins: number): Float64Array {
    if (!this.holds(index)) throw new Error(`Spectrum ${index + 1} has not been read`);
    return this.#fill(new Float64Array(bins), this.#places[3 * index + 2]);
  }

  /** Of all that was added. */
  digest(): string {
    return this.#hash.copy().digest('hex');
  }

  close(): void {
    closeSync(this.#file);
  }

  /** Gives where the bytes start. */
  #append(bytes: Buffer | Float64Array): number {
    try {
      writeFileSync(this.#file, bytes);
    } catch (cause) {
      throw new Error(`The spectra do not fit into ${tmpdir()}. Set TMPDIR to a folder with room.`, {
        cause,
      });
    }
    return (this.#bytes += bytes.byteLength) - bytes.byteLength;
  }

  #fill<View extends Buffer | Float64Array>(view: View, position: number): View {
    readSync(this.#file, view, 0, view.byteLength, position);
    return view;
  }
}
