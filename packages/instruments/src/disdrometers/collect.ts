// What is the same for every format as its records come in: the time window, the size limit and missing records.
import { InputError } from '@dropspec/common';
import { cube, square } from '@dropspec/physics';
import { formatTime, type SeriesReport } from '@dropspec/datasets';
import { centresOf, checkClassCount, checkClasses } from './classes.ts';
import type { DsdOptions, Stamp } from './options.ts';
import type { DsdRecord, DsdSource, SizeClasses } from './source.ts';

const BLOCK_VALUES = 64 * 1024;

/** Rows of one length, kept in blocks so that growing copies nothing. */
class RowStore {
  readonly width: number;
  #block = new Float64Array(0);
  #used = 0;
  /** The number of values in all rows. */
  size = 0;

  constructor(width: number) {
    this.width = width;
  }

  newRow(): Float64Array {
    if (this.#used === this.#block.length) {
      this.#block = new Float64Array(this.width * Math.ceil(BLOCK_VALUES / this.width));
      this.#used = 0;
    }
    this.size += this.width;
    return this.#block.subarray(this.#used, (this.#used += this.width));
  }
}

/** mm. Larger drops break up, so what is seen there is hail, snow or an artefact. */
const LARGEST_DROP = 8;
/** Records × classes: 1 GiB, or five years of a Parsivel's 30 s records. */
const MAX_VALUES = 128 * 1024 * 1024;
/** m⁻³ mm⁻¹. Dense cloud reaches 10¹¹. */
const MAX_CONCENTRATION = 1e15;
/** mm. Files round the limits of the same classes differently. */
const CLASS_ROUNDING = 0.006;

export interface Origin {
  readonly path: string;
  /** The format's name. */
  readonly format: string;
  readonly stamp?: Stamp;
}

/** A record that was selected. */
export interface Entry extends Omit<DsdRecord, 'concentrations' | 'area' | 'filtered' | 'flag' | 'damaged'> {
  readonly origin: Origin;
  /** N(D) in the classes that are kept. All NaN if the record is missing. */
  readonly row: Float64Array;
  /** What the classes above those add to the reflectivity, mm⁶ m⁻³. */
  oversize: number;
}

export function nameOf({ time }: { readonly time: number | undefined }): string {
  return time === undefined ? 'the only record' : formatTime(time);
}

/** Why this N(D), in m⁻³ mm⁻¹, cannot be one. */
export function concentrationProblem(value: number): string | undefined {
  if (value < 0) return 'is negative. Is it log10 N?';
  return value > MAX_CONCENTRATION ? 'is impossibly large. Check its unit.' : undefined;
}

function keptClasses(path: string, classes: SizeClasses): SizeClasses {
  checkClassCount(path, classes.lower.length);
  checkClasses(classes, () => path);
  const kept = centresOf(classes).filter((centre) => centre <= LARGEST_DROP).length;
  if (kept === 0)
    throw new InputError(`${path}: every class is above ${LARGEST_DROP} mm. Check the unit of the sizes.`);
  return { lower: classes.lower.slice(0, kept), upper: classes.upper.slice(0, kept) };
}

function areAlike(a: SizeClasses, b: SizeClasses): boolean {
  const near = (end: keyof SizeClasses): boolean =>
    a[end].every((limit, i) => Math.abs(limit - b[end][i]) <= CLASS_ROUNDING);
  return a.lower.length === b.lower.length && near('lower') && near('upper');
}

/** Gathers the records of a series, file by file. */
export class Collector {
  readonly entries: Entry[] = [];
  /** Of all records, selected or not. */
  readonly times: number[] = [];
  readonly particles = { removed: 0, of: 0 };
  /** Whether any record has an area that the options can replace. */
  takesArea = false;
  readonly #series: SeriesReport;
  readonly #options: DsdOptions;
  #first?: { origin: Origin; serial?: string; classes: SizeClasses; store: RowStore };

  constructor(series: SeriesReport, options: DsdOptions) {
    this.#series = series;
    this.#options = options;
  }

  get classes(): SizeClasses {
    return this.#first?.classes ?? { lower: [], upper: [] };
  }

  #storeFor(origin: Origin, { classes: all, serial }: DsdSource): RowStore {
    const classes = keptClasses(origin.path, all);
    const first = (this.#first ??= { origin, serial, classes, store: new RowStore(classes.lower.length) });
    if (!areAlike(classes, first.classes)) {
      throw new InputError(
        `${origin.path}: has other size classes than ${first.origin.path}, so it is from another instrument. ` +
          'Name the files of one instrument only.',
      );
    }
    if (origin.format !== first.origin.format || serial !== first.serial) {
      const what = `files with another layout or serial number than ${first.origin.path}, perhaps of another instrument`;
      this.#series.summary.count(what, origin.path);
    }
    return first.store;
  }

  #isSelected(path: string, time: number | undefined): boolean {
    const { from = -Infinity, to = Infinity, meanOver } = this.#options;
    if (time === undefined) {
      if (from === -Infinity && to === Infinity && !meanOver && !this.#series.hasSeveralFiles) return true;
      const fix = this.#series.hasSeveralFiles ? 'Name it alone' : 'Remove from, to and mean_over';
      throw new InputError(`${path}: has no times. ${fix}, or add a column time.`);
    }
    this.times.push(time);
    // A window is selected by its start, and its records may be stamped at either of their ends.
    return time >= from - (meanOver ?? 0) && time <= to + 2 * (meanOver ?? 0);
  }

  add(origin: Origin, source: DsdSource): void {
    const { path } = origin;
    const { summary } = this.#series;
    const store = this.#storeFor(origin, source);
    const centres = centresOf(source.classes);
    const sixthMoments = centres.map(
      (centre, i) => square(cube(centre)) * (source.classes.upper[i] - source.classes.lower[i]),
    );
    let previous = -Infinity;
    for (const record of source.records) {
      const { time, start, concentrations = [], filtered, flag, isCounted, interval, exposure } = record;
      if (!this.#isSelected(path, time)) continue;
      const count = (what: string): void => summary.count(what, nameOf(record));
      if (time !== undefined && time <= previous)
        count(time < previous ? 'times that go backward' : 'repeated times');
      previous = time ?? previous;
      if (store.size + store.width > MAX_VALUES)
        throw new InputError(
          `${path}: has more than the limit of ${MAX_VALUES} values. Select times with from and to.`,
        );

      this.takesArea ||= record.area !== undefined;
      const scale = record.area ? record.area / (this.#options.area ?? record.area) : 1;
      const row = store.newRow();
      let oversize = 0;
      for (let i = 0; i < centres.length; i++) {
        const value = scale * (concentrations[i] ?? NaN);
        const problem = concentrationProblem(value);
        if (problem) {
          throw new InputError(
            `${path}: the concentration ${value} at ${centres[i]} mm in ${nameOf(record)} ${problem}`,
          );
        }
        if (i < row.length) row[i] = value;
        else if (value > 0) oversize += value * sixthMoments[i];
      }
      if (flag) count(`records ${flag.cause}, ${flag.isBad ? 'kept as missing' : 'kept'}`);
      if (flag?.isBad || row.some(Number.isNaN)) {
        row.fill(NaN);
        if (!record.damaged && !flag?.isBad) count('missing records');
      } else {
        if (oversize > 0) count(`records with particles above ${LARGEST_DROP} mm, which are left out`);
        this.particles.removed += filtered?.removed ?? 0;
        this.particles.of += filtered?.of ?? 0;
      }
      const { reflectivity, rainRate } = record;
      this.entries.push({
        origin,
        time,
        start,
        row,
        oversize,
        isCounted,
        interval,
        exposure,
        reflectivity,
        rainRate,
      });
    }
  }
}
