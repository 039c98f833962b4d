// A Parsivel's matrix is square, so archives have stored it with its axes swapped against their labels, unnoticed.
import { type CfVariable, readCfTimes, type Summary } from '@dropspec/datasets';
import { guessIntervals } from '../guess-intervals.ts';
import { momentTaker } from '../moments.ts';
import type { Measurement } from '../source.ts';
import { type MatrixLayout, matrixConverter } from './counts.ts';
import type { ByRecord } from './netcdf-records.ts';

const RECORDS_THAT_SHOW_THE_AXES = 25;

export interface CountedRecords {
  readonly time: CfVariable;
  readonly counts: CfVariable;
  readonly intervalOf: ByRecord<number | undefined>;
  readonly figuresOf: ByRecord<Pick<Measurement, 'reflectivity' | 'rainRate'>>;
  /** The file's own N(D), where the record has one. */
  readonly ownOf?: ByRecord<ArrayLike<number> | undefined>;
  /** What is taken where the data do not tell. */
  readonly isUsuallySwapped?: boolean;
}

/** How far a record, read one way round, is from what it should be. NaN where nothing shows that. */
interface Misfits {
  /** The share of the occupied size classes that only the counts, or only the file's N(D), occupy. */
  readonly classes: number;
  /** From the file's reflectivity, dB. */
  readonly reflectivity: number;
  /** The share of the particles that do not fall like rain. */
  readonly speeds: number;
}

/**
 * A test decides if one way round `fits` and the other `isFarOff`. The limits are empirical. The right way round, rain is
 * within 2 dB of the instrument's Z, and the other way over 30 dB off. Speeds come last, as large snow, swapped, falls like rain.
 */
const TESTS: readonly { misfit: keyof Misfits; fits: number; isFarOff: number; shownBy: string }[] = [
  { misfit: 'classes', fits: 0.1, isFarOff: 0.25, shownBy: "the file's own N(D) shows" },
  { misfit: 'reflectivity', fits: 3, isFarOff: 10, shownBy: "the instrument's own reflectivity shows" },
  { misfit: 'speeds', fits: 0.45, isFarOff: 0.98, shownBy: 'the speeds of the drops show' },
];

function median(values: readonly number[]): number {
  const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
  return sorted[sorted.length >> 1];
}

function classMisfit(counted: Float64Array, own: ArrayLike<number> = []): number {
  const inOwn = Array.from(own, (value) => value > 0);
  if (!inOwn.includes(true)) return NaN;
  const occupied = [...counted.keys()].filter((size) => inOwn[size] || counted[size] > 0);
  return occupied.filter((size) => inOwn[size] !== counted[size] > 0).length / occupied.length;
}

/** A few records with precipitation, from all over the file. */
function sampleOf({ time, figuresOf }: CountedRecords, countsOf: ByRecord<Float64Array>): number[] {
  const all = Array.from({ length: time.shape[0] }, (_, record) => record);
  const withEcho = all.filter((record) => (figuresOf(record).reflectivity ?? NaN) > -9);
  const wet =
    withEcho.length > 0 ? withEcho : all.filter((record) => countsOf(record).some((count) => count > 0));
  return wet.filter((_, i) => i % Math.ceil(wet.length / RECORDS_THAT_SHOW_THE_AXES) === 0);
}

/** The index that truly runs fastest in counts whose labels say that the speed does. */
export function fastestAxis(
  records: CountedRecords,
  layout: Omit<MatrixLayout, 'fastest'>,
  countsOf: ByRecord<Float64Array>,
  summary: Summary,
): MatrixLayout['fastest'] {
  if (layout.speeds.length !== layout.classes.lower.length) return 'speed';
  const { time, counts, intervalOf, figuresOf, ownOf, isUsuallySwapped } = records;
  const sample = sampleOf(records, countsOf);
  const times = readCfTimes(time);
  const guesses = guessIntervals(times.filter(Number.isFinite), 'end');
  const momentsOf = momentTaker(layout.classes);
  const [labelled, swapped] = (['speed', 'size'] as const).map((fastest) => {
    const [all, rain] = (['none', 'speed'] as const).map((filter) =>
      matrixConverter({ ...layout, fastest }, filter),
    );
    return sample.map((record): Misfits => {
      const seconds = intervalOf(record) ?? (guesses.get(times[record]) || 60);
      const counted = Float64Array.from(
        all(countsOf(record)).concentrations ?? [],
        (value) => value / seconds,
      );
      const { removed = NaN, of = NaN } = rain(countsOf(record)).filtered ?? {};
      return {
        classes: classMisfit(counted, ownOf?.(record)),
        reflectivity: Math.abs(momentsOf(counted).reflectivity - (figuresOf(record).reflectivity ?? NaN)),
        speeds: removed / of,
      };
    });
  });
  function readSwapped(reason: string): 'size' {
    summary.note(
      `the axes of ${counts.name} are swapped against their labels, as ${reason}, and are read so`,
    );
    return 'size';
  }
  for (const { misfit, fits, isFarOff, shownBy } of TESTS) {
    const [asLabelled, asSwapped] = [labelled, swapped].map((all) => median(all.map((one) => one[misfit])));
    if (asLabelled < fits && asSwapped > isFarOff) return 'speed';
    if (asSwapped < fits && asLabelled > isFarOff) return readSwapped(shownBy);
  }
  if (!isUsuallySwapped) return 'speed';
  return sample.length > 0 ? readSwapped('is usual in this format (the data do not tell)') : 'size';
}
