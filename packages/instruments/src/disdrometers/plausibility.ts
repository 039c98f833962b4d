// Names the records that cannot be the rain which the instrument saw.
import { fromDecibels, toDecibels } from '@dropspec/physics';
import { centresOf } from './classes.ts';
import { type Entry, nameOf } from './collect.ts';
import { type DsdMoments, momentTaker } from './moments.ts';
import type { SizeClasses } from './source.ts';

/** dBZ and mm h⁻¹. Below these a drop or two decide, and instruments clip their figure. */
const WEAKEST_COMPARED = { reflectivity: 10, rainRate: 0.5 };
/** dB. Empirical: filters and class tables explain a few, and splashes, a transposed matrix or a logarithm give more. */
const GROSS_MISMATCH = 6;
/** mm h⁻¹, g m⁻³ and mm. Empirical: beyond the heaviest rain that disdrometers report. */
const POSSIBLE_RAIN = { rainRate: 500, waterContent: 20, massWeightedDiameter: 6 };
const MOST_NAMED = 12;

interface Finding {
  /** The worst are named. */
  readonly size: number;
  readonly text: string;
}

function named(findings: readonly Finding[]): string {
  const worst = findings.toSorted((a, b) => b.size - a.size).slice(0, MOST_NAMED);
  const more = findings.length > MOST_NAMED ? `, and ${findings.length - MOST_NAMED} more` : '';
  return worst.map(({ text }) => text).join(', ') + more;
}

const short = (value: number): number => Number(value.toPrecision(3));

/** Ours against the file's reflectivity or, without one, its rain rate. Undefined if both are too weak to tell. */
function mismatchOf(entry: Entry, moments: DsdMoments): Finding | undefined {
  const { reflectivity: theirs = NaN, rainRate = NaN } = entry;
  if (!Number.isNaN(theirs)) {
    // Instruments count the large classes in their own figure.
    const ours = Math.max(toDecibels((fromDecibels(moments.reflectivity) || 0) + entry.oversize), -10);
    if (Math.max(ours, theirs) < WEAKEST_COMPARED.reflectivity) return undefined;
    const text = `${nameOf(entry)} (${ours.toFixed(1)} against ${Math.max(theirs, -10).toFixed(1)} dBZ)`;
    return { size: Math.abs(ours - Math.max(theirs, -10)), text };
  }
  if (!(Math.max(moments.rainRate, rainRate) >= WEAKEST_COMPARED.rainRate)) return undefined;
  const text = `${nameOf(entry)} (${short(moments.rainRate)} against ${short(rainRate)} mm/h)`;
  return { size: Math.abs(toDecibels(Math.max(moments.rainRate, 1e-3) / Math.max(rainRate, 1e-3))), text };
}

function impossibilityOf(entry: Entry, moments: DsdMoments): Finding | undefined {
  const size = Math.max(
    ...Object.entries(POSSIBLE_RAIN).map(
      ([name, most]) => moments[name as keyof typeof POSSIBLE_RAIN] / most,
    ),
  );
  const text = (): string =>
    `${nameOf(entry)} (${short(moments.rainRate)} mm/h, Dm ${short(moments.massWeightedDiameter)} mm)`;
  return size > 1 ? { size, text: text() } : undefined;
}

/**
 * One drop of 1 mm a minute already makes 4 m⁻³ mm⁻¹ in a Parsivel's class, so no rain with small drops stays
 * below 7 in all classes, whereas log10 N does.
 */
function looksLogarithmic(entries: readonly Entry[], classes: SizeClasses): boolean {
  const small = centresOf(classes).filter((centre) => centre < 1.5).length;
  const hasRain = ({ row }: Entry): boolean =>
    row.filter((value) => value > 0).length >= 3 && row.subarray(0, small).some((value) => value >= 1);
  return (
    entries.some(hasRain) &&
    !entries.some(({ row, isCounted }) => isCounted || row.some((value) => value > 7))
  );
}

/** A warning for each kind of fault. */
export function implausibleRecordWarnings(entries: readonly Entry[], classes: SizeClasses): string[] {
  const momentsOf = momentTaker(classes);
  const [far, impossible]: Finding[][] = [[], []];
  let compared = 0;
  for (const entry of entries) {
    if (Number.isNaN(entry.row[0])) continue;
    const moments = momentsOf(entry.row);
    const [mismatch, impossibility] = [mismatchOf(entry, moments), impossibilityOf(entry, moments)];
    if (mismatch) compared++;
    if (mismatch && mismatch.size > GROSS_MISMATCH) far.push(mismatch);
    if (impossibility) impossible.push(impossibility);
  }
  const likelyCause =
    2 * far.length > compared
      ? 'It may not be rain, or the layout may not be the usual one (a transposed matrix, another interval, or a logarithm for a value)'
      : 'They may hold splashes, snow or hail';
  return [
    far.length > 0 &&
      `the drops are over ${GROSS_MISMATCH} dB from the file's own figure in ${far.length} of ${compared} records with precipitation: ${named(far)}. ${likelyCause}`,
    impossible.length > 0 &&
      `records that are impossible as rain: ${named(impossible)}. They are kept; check them, and the units`,
    looksLogarithmic(entries, classes) &&
      'no concentration is above 7 m-3 mm-1, so they look like logarithms. If they are log10 N, give N itself',
  ].filter((warning) => warning !== false);
}
