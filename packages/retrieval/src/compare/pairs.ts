// Which observed spectra are compared with which rain.
import { formatTime, type ObservedSpectrum } from '@dropspec/formats';
import {
  axesOf,
  InputError,
  type MeasuredDsd,
  SETTINGS,
  type SettingName,
  type Sweep,
} from '@dropspec/sweep';
import { mean, quantile } from '../noise.ts';

/** What the comparison finds or varies by itself, so that a sweep may list anything for it. */
const NOT_USED = ['model', 'sigma', 'edr', 'edr_formula', 'updraft', 'time'];
/** Of a file with one record, s. */
const USUAL_INTERVAL = 60;

export interface Pair {
  /** The mean of `count` observed spectra. */
  readonly spectrum: ObservedSpectrum;
  readonly count: number;
  readonly sweep: Sweep;
}

function checkIsOneRain(path: string, sweep: Sweep): void {
  if (sweep.inputs.wind) {
    throw new InputError(
      `${path}: turbulence.file fixes sigma, which a comparison estimates. Remove it, and give turbulence.time_scale`,
    );
  }
  const swept = axesOf(sweep).find(({ name, values }) => values.length > 1 && !NOT_USED.includes(name));
  if (!swept) return;
  const key = SETTINGS[swept.name as SettingName].path;
  throw new InputError(
    `${path}: a comparison needs one value of ${key}. Choose it, as in --set ${key}=${swept.values[0]}`,
  );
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
 * As in the paper, the spectra that fall in a disdrometer's record are averaged, at each height. A record
 * lasts from its time for the file's usual interval. Rain without times is compared with every spectrum.
 */
export function pairUp(
  path: string,
  sweep: Sweep,
  spectra: readonly ObservedSpectrum[],
  noiseSubtracted: boolean = false,
): Pair[] {
  checkIsOneRain(path, sweep);
  const { dsd } = sweep.inputs;
  if (!dsd?.times) return spectra.map((spectrum) => ({ spectrum, count: 1, sweep }));
  const { times } = dsd;
  const isTimed = spectra.every(({ time }) => time !== undefined);
  if (times.length === 1 && (!isTimed || new Set(spectra.map(({ time }) => time)).size === 1))
    return spectra.map((spectrum) => ({ spectrum, count: 1, sweep: withRecord(sweep, dsd, 0) }));
  if (!isTimed) {
    throw new InputError(
      `${path}: dsd.file has ${times.length} records, and the spectra have no times to match them by. ` +
        'Choose one record with dsd.from and dsd.to',
    );
  }

  const sorted = times.toSorted();
  const gaps = sorted.map((time, i) => time - sorted[i - 1]).filter((gap) => gap > 0);
  // Some files leave out dry records, so the usual interval is among the shortest.
  const interval = gaps.length > 0 ? quantile(gaps, 0.1) : USUAL_INTERVAL;
  const groups = new Map<string, { record: number; members: ObservedSpectrum[] }>();
  for (const spectrum of spectra) {
    const { time = NaN, height, label, firstVelocity, velocityStep, values } = spectrum;
    const record = times.findLastIndex((start) => time >= start && time < start + interval);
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
