// Which observed spectra are compared with which rain.
import { InputError, type Warn } from '@dropspec/common';
import { formatTime } from '@dropspec/datasets';
import type { ObservedSpectrum } from '@dropspec/instruments';
import type { MeasuredDsd, Sweep } from '@dropspec/sweep';
import { mean } from '@dropspec/physics';
import type { Observation } from '../retrieval.ts';
import { isTilted, type Radar } from '../radar.ts';
import { periodsOf, recordFinder } from './record-periods.ts';

/** s. Drops take minutes to fall from a gate, so a record that was chosen alone may lie this far from a spectrum. */
const MOST_LAG = 1800;

/** Its spectrum is the mean of `count` observed ones. */
export interface Pair extends Observation {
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
export function pairUp(path: string, sweep: Sweep, observations: readonly Observation[], warn: Warn): Pair[] {
  const spectra = observations.map(({ spectrum }) => spectrum);
  const { dsd } = sweep.inputs;
  if (!dsd?.times) return observations.map((one) => ({ ...one, count: 1, sweep }));
  const { times } = dsd;
  const isTimed = spectra.every(({ time }) => time !== undefined);
  const withOnlyRecord = (): Pair[] =>
    observations.map((one) => ({ ...one, count: 1, sweep: withRecord(sweep, dsd, 0) }));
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
  const groups = new Map<string, { record: number; radar: Radar; members: ObservedSpectrum[] }>();
  for (const { spectrum, radar } of observations) {
    const { time = NaN, height, label, frequency, firstVelocity, velocityStep, values } = spectrum;
    const record = recordAt(spectrum.middleTime ?? time);
    if (record < 0) continue;
    const key = JSON.stringify([
      record,
      height,
      label,
      frequency,
      isTilted(radar),
      firstVelocity,
      velocityStep,
      values.length,
    ]);
    if (!groups.get(key)?.members.push(spectrum)) groups.set(key, { record, radar, members: [spectrum] });
  }
  if (groups.size === 0) {
    throw new InputError(
      `${path}: no spectrum falls in a record of dsd.file. Those run from ${formatTime(sorted[0])} to ` +
        `${formatTime(sorted[sorted.length - 1])}, and the spectra start at ${formatTime(spectra[0].time ?? 0)}. ` +
        'Check the files and their time zones',
    );
  }
  return [...groups.values()].map(({ record, radar, members }) => ({
    radar: { ...radar, averages: radar.averages && radar.averages * members.length },
    spectrum: {
      ...members[0],
      time: times[record],
      noise: undefined,
      values: averaged(members, radar.noiseSubtracted ?? false),
    },
    count: members.length,
    sweep: withRecord(sweep, dsd, record),
  }));
}
