// RPG's binary files, a sample at a time. After damage, reading goes on at the next sound sample.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { counted } from '@dropspec/common';
import { firstBytes, ForeignFileError, type PlainFile } from '@dropspec/datasets';
import type { ReadingContext } from '../format.ts';
import type { RadarProperties } from '../observations.ts';
import { chirpsByGate, momentsOnly, spectrumKeeper, timeOf } from './chirps.ts';
import { Damage, type Header, LV0_CODES, LV1_CODES, parseHeader, parseSample } from './lv0-layout.ts';
import { type Sample, sampleSizes, STAMP_BYTES } from './lv0-layout.ts';

/** Real headers have about 50 kB. */
const MAX_HEADER_BYTES = 1e6;
const SEARCH_BYTES = 256 * 1024;
/** s. The header's times are whole seconds, and may mark the other end of a sample. */
const SPAN_SLACK = 30;
/** s. A file covers an hour. */
const LONGEST_FILE = 86_400;
/** Their median time is right though two are damaged. */
const SAMPLES_FOR_SPAN = 5;

type Span = readonly [number, number];

interface Bytes {
  readonly size: number;
  /** Fewer at the end of the file. */
  read(start: number, count: number): Buffer;
}

/** Where a sample lies in the file. */
interface Frame {
  readonly start: number;
  readonly end: number;
  readonly time: number;
}

export function isRpgBinary({ location }: PlainFile): boolean {
  const bytes = firstBytes(location);
  return bytes.length >= 4 && [...LV0_CODES, ...LV1_CODES].includes(bytes.readInt32LE());
}

function bytesOf(descriptor: number): Bytes {
  const { size } = fstatSync(descriptor);
  return {
    size,
    read(start, count) {
      const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(count, size - start)));
      return buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, start));
    },
  };
}

function readHeader(path: string, file: Bytes): { header: Header; announced: number; samplesAt: number } {
  const start = file.read(0, 8);
  const code = start.readInt32LE();
  if (LV1_CODES.includes(code)) throw momentsOnly(path, "an RPG radar's LV1 file");
  const refusal = (cause: string): Error =>
    new ForeignFileError(`${path}: the header of this RPG LV0 file ${cause}. Copy the file again.`);
  const length = start.length < 8 ? 0 : start.readUInt32LE(4);
  if (length > MAX_HEADER_BYTES) throw refusal(`is damaged: it has a length of ${length} bytes`);
  const bytes = file.read(8, length + 4);
  if (bytes.length < length + 4) throw refusal('is cut off');
  try {
    const header = parseHeader(code, bytes.subarray(0, length));
    return { header, announced: bytes.readUInt32LE(length), samplesAt: 8 + bytes.length };
  } catch (error) {
    throw error instanceof Damage ? refusal(`is damaged: it has ${error.message}`) : error;
  }
}

/** Tells the start of a sample by its length, its time and its mask. */
class Frames {
  readonly #file: Bytes;
  readonly #header: Header;
  readonly #sizes: readonly [number, number];
  #span: Span;

  constructor(file: Bytes, header: Header, span: Span) {
    this.#file = file;
    this.#header = header;
    this.#sizes = sampleSizes(header, chirpsByGate(header));
    this.#span = span;
  }

  at(start: number): Frame | undefined {
    const stamp = this.#file.read(start, STAMP_BYTES);
    return stamp.length === STAMP_BYTES ? this.#stamped(stamp, 0, start) : undefined;
  }

  /** A header that was written before its file was closed ends too early. */
  reachBeyond(time: number): void {
    this.#span = [this.#span[0], Math.max(this.#span[1], time + SPAN_SLACK)];
  }

  firstFrom(start: number): Frame | undefined {
    for (let from = start; from < this.#file.size; from += SEARCH_BYTES) {
      const bytes = this.#file.read(from, SEARCH_BYTES + STAMP_BYTES - 1);
      for (let offset = 0; offset + STAMP_BYTES <= bytes.length; offset++) {
        const frame = this.#stamped(bytes, offset, from + offset);
        if (frame) return frame;
      }
    }
    return undefined;
  }

  #stamped(bytes: Buffer, offset: number, start: number): Frame | undefined {
    const size = 4 + bytes.readUInt32LE(offset);
    if (size < this.#sizes[0] || size > this.#sizes[1] || start + size > this.#file.size) return undefined;
    const milliseconds = bytes.readUInt32LE(offset + 8);
    const time = timeOf(bytes.readUInt32LE(offset + 4), milliseconds);
    if (milliseconds > 1000 || time < this.#span[0] || time > this.#span[1]) return undefined;
    const mask = this.#file.read(start + this.#header.maskAt, this.#header.ranges.length);
    return mask.every((mark) => mark <= 1) ? { start, end: start + size, time } : undefined;
  }
}

/** The times that a sound sample can have: the header's, unless it has none or the first samples agree on others. */
function spanOf(file: Bytes, header: Header, samplesAt: number): Span {
  const always: Span = [timeOf(LONGEST_FILE, 0), Infinity];
  const frames = new Frames(file, header, always);
  const times: number[] = [];
  let frame = frames.at(samplesAt);
  for (; frame && times.length < SAMPLES_FOR_SPAN; frame = frames.at(frame.end)) times.push(frame.time);
  const usual = times.length < 3 ? undefined : times.sort((a, b) => a - b)[times.length >> 1];
  if (header.span && header.span[0] <= header.span[1]) {
    const [first, last] = [header.span[0] - SPAN_SLACK, header.span[1] + SPAN_SLACK];
    if (usual === undefined || (usual >= first && usual <= last)) return [first, last];
  }
  return usual === undefined ? always : [usual - LONGEST_FILE, usual + LONGEST_FILE];
}

function readSamples(path: string, file: Bytes, reading: ReadingContext): RadarProperties {
  const { header, announced, samplesAt } = readHeader(path, file);
  const chirps = chirpsByGate(header);
  const frames = new Frames(file, header, spanOf(file, header, samplesAt));
  const { radar, heights, keep } = spectrumKeeper(path, header, reading);
  const wants = (gate: number): boolean => reading.selection.heights.includes(heights[gate]);

  /** Whether it is sound, as far as it was read. */
  function take({ start, end, time }: Frame): boolean {
    if (!reading.selection.times.includes(time)) return true;
    let sample: Sample;
    try {
      sample = parseSample(file.read(start, end - start), header, chirps);
    } catch (error) {
      if (error instanceof Damage) return false;
      throw error;
    }
    for (const gate of sample.gates(wants)) keep(time, sample.elevation, gate);
    return true;
  }

  let [sound, soundUpTo] = [0, samplesAt];
  let firstDamage: number | undefined;
  for (let frame = frames.firstFrom(samplesAt); frame;) {
    frames.reachBeyond(frame.time);
    // A sample that has lost bytes reaches into the next one, so the search starts within it.
    const next: Frame | undefined = frames.at(frame.end) ?? frames.firstFrom(frame.start + 1);
    if ((next?.start ?? Infinity) >= frame.end && take(frame)) {
      if (frame.start > soundUpTo) firstDamage ??= soundUpTo;
      [sound, soundUpTo] = [sound + 1, frame.end];
    }
    frame = next;
  }
  if (soundUpTo < file.size || sound < announced) firstDamage ??= soundUpTo;
  if (firstDamage === undefined) return radar;
  const cause = `${path}: is cut off or damaged, first at byte ${firstDamage}`;
  if (sound === 0) throw new ForeignFileError(`${cause}, and has no sound sample. Copy the file again.`);
  reading.warn(`${cause}. It has ${counted(sound, 'sound sample')}, and its header announces ${announced}.`);
  return radar;
}

export function readRpgBinary({ path, location }: PlainFile, reading: ReadingContext): RadarProperties {
  const descriptor = openSync(location, 'r');
  try {
    return readSamples(path, bytesOf(descriptor), reading);
  } finally {
    closeSync(descriptor);
  }
}
