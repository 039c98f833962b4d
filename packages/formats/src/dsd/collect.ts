// What is the same for every format: the time window, the size limit, missing records and the checks.
import { cube, square, toDecibels } from '@dropspec/physics';
import { InputError, type MeasuredDsd, type Warn } from '@dropspec/sweep';
import { formatTime } from '../rows.ts';
import { centresOf, checkClassCount, checkClasses } from './classes.ts';
import { ReflectivityCheck } from './reflectivity-check.ts';
import type { DsdSource } from './source.ts';
import type { Summary } from './summary.ts';

/** Seconds since 1970 (UTC), both included. */
export interface TimeWindow {
  readonly from?: number;
  readonly to?: number;
}

/** mm. Larger drops break up, so what is seen there is hail, snow or an artefact. */
const LARGEST_DROP = 8;
/** Records × classes: 1 GiB, or five years of a Parsivel's 30 s records. */
const MAX_VALUES = 128 * 1024 * 1024;
const BLOCK_VALUES = 64 * 1024;
/** m⁻³ mm⁻¹. Dense cloud reaches 10¹¹. */
const MAX_CONCENTRATION = 1e15;

/** Rows of one length, kept in blocks so that growing copies nothing. */
class RowStore {
  readonly #blocks: Float64Array[] = [];
  readonly #width: number;
  readonly #blockSize: number;
  size = 0;

  constructor(width: number) {
    this.#width = width;
    this.#blockSize = width * Math.ceil(BLOCK_VALUES / width);
  }

  newRow(): Float64Array {
    const at = this.size % this.#blockSize;
    if (at === 0) this.#blocks.push(new Float64Array(this.#blockSize));
    this.size += this.#width;
    return this.#blocks[this.#blocks.length - 1].subarray(at, at + this.#width);
  }

  joined(): Float64Array {
    const all = new Float64Array(this.size);
    this.#blocks.forEach((block, i) =>
      all.set(block.subarray(0, this.size - i * this.#blockSize), i * this.#blockSize),
    );
    return all;
  }
}

function emptySelection(path: string, { from, to }: TimeWindow, first: number, last: number): InputError {
  if (first > last) return new InputError(`${path}: has no records. Check that it is the right file.`);
  const asked = [
    from !== undefined && `from ${formatTime(from)}`,
    to !== undefined && `up to ${formatTime(to)}`,
  ];
  return new InputError(
    `${path}: has no record ${asked.filter(Boolean).join(' ')}. ` +
      `Its records run from ${formatTime(first)} to ${formatTime(last)}: choose times among those.`,
  );
}

export function collect(
  path: string,
  source: DsdSource,
  window: TimeWindow,
  summary: Summary,
  warn: Warn,
): MeasuredDsd {
  const { lower, upper } = source.classes;
  checkClassCount(path, lower.length);
  checkClasses(source.classes, () => path);
  const centres = centresOf(source.classes);
  const kept = centres.filter((centre) => centre <= LARGEST_DROP).length;
  if (kept === 0)
    throw new InputError(`${path}: every class is above ${LARGEST_DROP} mm. Check the unit of the sizes.`);
  const sixthMoments = centres.map((centre, i) => square(cube(centre)) * (upper[i] - lower[i]));

  const { from = -Infinity, to = Infinity } = window;
  const store = new RowStore(kept);
  const times: number[] = [];
  const check = new ReflectivityCheck();
  let [first, last, removed, particles] = [Infinity, -Infinity, 0, 0];
  for (const { time, concentrations = [], reflectivity, filtered, damaged } of source.records) {
    const where = (): string => (time === undefined ? 'the only record' : formatTime(time));
    if (time !== undefined) {
      [first, last] = [Math.min(first, time), Math.max(last, time)];
      if (time < from || time > to) continue;
      const previous = times.at(-1) ?? -Infinity;
      if (time <= previous)
        summary.count(time < previous ? 'times that go backward' : 'repeated times', where());
      times.push(time);
    } else if (from > -Infinity || to < Infinity) {
      throw new InputError(`${path}: has no times to select from. Remove from and to, or add a column time.`);
    }
    if (store.size + kept > MAX_VALUES)
      throw new InputError(
        `${path}: has more than the limit of ${MAX_VALUES} values. Select times with from and to.`,
      );

    const row = store.newRow();
    let [z, oversize] = [0, false];
    for (let i = 0; i < centres.length; i++) {
      const value = concentrations[i] ?? NaN;
      if (value < 0 || value > MAX_CONCENTRATION) {
        const problem = value < 0 ? 'is negative. Is it log10 N?' : 'is impossibly large. Check its unit.';
        throw new InputError(
          `${path}: the concentration ${value} at ${centres[i]} mm in ${where()} ${problem}`,
        );
      }
      if (i < kept) row[i] = value;
      else if (value > 0) oversize = true;
      // Instruments count the large classes in their own figure.
      if (i < kept || value > 0) z += value * sixthMoments[i];
    }
    if (Number.isNaN(z)) {
      row.fill(NaN);
      if (!damaged) summary.count('missing records', where());
      continue;
    }
    if (oversize)
      summary.count(`records with particles above ${LARGEST_DROP} mm, which are left out`, where());
    check.add(toDecibels(z), reflectivity);
    removed += filtered?.removed ?? 0;
    particles += filtered?.of ?? 0;
  }
  if (store.size === 0) throw emptySelection(path, window, first, last);

  if (removed > 0)
    summary.note(`${removed} of ${particles} particles do not fall at the speed of rain, and are left out`);
  for (const message of [summary.toString(), check.mismatch()]) if (message) warn(`${path}: ${message}.`);
  return {
    lower: Float64Array.from(lower.slice(0, kept)),
    upper: Float64Array.from(upper.slice(0, kept)),
    times: times.length > 0 ? Float64Array.from(times) : undefined,
    concentrations: store.joined(),
  };
}
