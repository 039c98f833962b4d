// Which observed spectra are compared with which rain.
import { InputError, type Warn } from '@dropspec/common';
import { formatTime } from '@dropspec/datasets';
import type { ObservedSpectrum } from '@dropspec/instruments';
import type { MeasuredDsd, Sweep } from '@dropspec/sweep';
import { mean } from '@dropspec/physics';
import { periodsOf, recordFinder } from './record-periods.ts';

/** s. Drops take minutes to fall from a gate, so a record that was chosen alone may lie this far from a spectrum. */
const MOST_LAG = 1800;

export interface Pair {
  /** The mean of `count` observed spectra. */
  readonly spectrum: ObservedSpectrum;
  readonly count: number;
  readonly sweep: Sweep;
}

function withRecord(sweep: Sweep, { lower, upper, concentrations }: MeasuredDsd, record: number): Sweep {
  const own = concentrations.slice(record * lower.length, (record + 1) * lower.length);
  return { ...sweep, inputs: { dsd: { lower, upper, concentrations: own } } };
}

function averaged(spectra: readonly ObservedSpectrum[], isEmptyZero: boolean): Float64Array {
  return spectra[0].values.map((_, bin) => {
    const values = spectra.map((spectrum) => spectrum.values[bin]);
    return mean(
      isEmptyZero ? values.map((value) => value || 0) : values.filter((value) => !Number.isNaN(value)),
    );
  });
}

/**
 * As in the paper, the spectra that fall in a disdrometer's record are averaged, at each height. Rain without
 * times is compared with every spectrum.
 */
export function pairUp(
  path: string,
  sweep: Sweep,
  spectra: readonly ObservedSpectrum[],
  noiseSubtracted: boolean,
  warn: Warn,
): Pair[] {
  const { dsd } = sweep.inputs;
  if (!dsd?.times) return spectra.map((spectrum) => ({ spectrum, count: 1, sweep }));
  const { times } = dsd;
  const isTimed = spectra.every(({ time }) => time !== undefined);
  const withOnlyRecord = (): Pair[] =>
    spectra.map((spectrum) => ({ spectrum, count: 1, sweep: withRecord(sweep, dsd, 0) }));
  if (times.length === 1 && !isTimed) return withOnlyRecord();
  if (!isTimed) {
    throw new InputError(
      `${path}: dsd.file has ${times.length} records, and the spectra have no times to match them by. ` +
        'Choose one record with dsd.from and dsd.to',
    );
  }

  const periods = periodsOf(sweep, times);
  for (const assumption of periods.assumed) warn(`${path}: in dsd.file, ${assumption}`);
  const recordAt = recordFinder(times, periods);
  const { time: first = NaN, middleTime = first } = spectra[0];
  if (
    times.length === 1 &&
    spectra.every(({ time }) => time === first) &&
    Math.abs(first - times[0]) <= MOST_LAG
  ) {
    if (recordAt(middleTime) < 0)
      warn(
        `${path}: the spectrum at ${formatTime(first)} lies outside the record at ${formatTime(times[0])}`,
      );
    return withOnlyRecord();
  }
  const sorted = times.toSorted();
  const groups = new Map<string, { record: number; members: ObservedSpectrum[] }>();
  for (const spectrum of spectra) {
    const { time = NaN, height, label, firstVelocity, velocityStep, values } = spectrum;
    const record = recordAt(spectrum.middleTime ?? time);
    if (record < 0) continue;
    const key = JSON.stringify([record, height, label, firstVelocity, velocityStep, values.length]);
    if (!groups.get(key)?.members.push(spectrum)) groups.set(key, { record, members: [spectrum] });
  }
  if (groups.size === 0) {
    throw new InputError(
      `${path}: no spectrum falls in a record of dsd.file. Those run from ${formatTime(sorted[0])} to ` +
        `${formatTime(sorted[sorted.length - 1])}, and the spectra start at ${formatTime(spectra[0].time ?? 0)}. ` +
        'Check the files and their time zones',
    );
  }
  return [...groups.values()].map(({ record, members }) => ({
    spectrum: { ...members[0], time: times[record], values: averaged(members, noiseSubtracted) },
    count: members.length,
    sweep: withRecord(sweep, dsd, record),
  }));
}
