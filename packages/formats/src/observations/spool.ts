// Spectra in a temporary file, so that memory does not grow with their number.
import { createHash } from 'node:crypto';
import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { InputError } from '@dropspec/common';
import { LIMITS } from '@dropspec/sweep';
import type { ObservedSpectrum, RadarProperties } from './observations.ts';

export interface Spooled {
  readonly spectrum: ObservedSpectrum;
  readonly own?: RadarProperties;
}

export class Spool {
  /** Of each spectrum. NaN where it has none. */
  readonly times: number[] = [];
  readonly heights: number[] = [];
  readonly frequencies: number[] = [];
  mostBins = 0;
  hasLabels = false;
  hasInstrument = false;
  readonly #starts = [0];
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
  add(path: string, spooled: Spooled): void {
    const { time = NaN, height = NaN, frequency = NaN, label, instrument, values } = spooled.spectrum;
    if (values.length > LIMITS.observedBins)
      throw new InputError(
        `${path}: has a spectrum of ${values.length} bins, and the limit is ${LIMITS.observedBins}. Average neighbouring bins, or tell several spectra apart by a time or a height.`,
      );
    const bytes = serialize(spooled);
    try {
      writeFileSync(this.#file, bytes);
    } catch (cause) {
      throw new Error(`The spectra do not fit into ${tmpdir()}. Set TMPDIR to a folder with room.`, {
        cause,
      });
    }
    this.#starts.push(this.#starts[this.count] + bytes.length);
    this.times.push(time);
    this.heights.push(height);
    this.frequencies.push(frequency);
    this.mostBins = Math.max(this.mostBins, values.length);
    this.hasLabels ||= Boolean(label);
    this.hasInstrument ||= instrument !== undefined;
    this.#hash
      .update(JSON.stringify([{ ...spooled.spectrum, values: values.length }, spooled.own]))
      .update(values);
  }

  at(index: number): Spooled {
    const bytes = Buffer.alloc(this.#starts[index + 1] - this.#starts[index]);
    readSync(this.#file, bytes, 0, bytes.length, this.#starts[index]);
    return deserialize(bytes) as Spooled;
  }

  /** Of all that was added. */
  digest(): string {
    return this.#hash.copy().digest('hex');
  }

  close(): void {
    closeSync(this.#file);
  }
}
