// What `compare` takes from a sweep file: the radar, the air and the rain at each spectrum's gate.
import { InputError } from '@dropspec/common';
import type { LoadOptions, SiteFile } from '@dropspec/results';
import { isMissingValue, namesIn, type SettingName, SETTINGS, type Sweep } from '@dropspec/sweep';
import { flagsWhere } from '../flags.ts';
import type { Observed } from '../observed.ts';
import { checkFrequency, isSameFrequency, isTilted } from '../radar.ts';
import { doubtsAbout, holdsDrops, loadSiteFor, radarAt, situationOf, warnOfDifferences } from '../site.ts';
import { type Survey, surveyed } from '../spectrum/survey.ts';
import { comparedModels, compareSpectrum, type Comparison } from './compare.ts';
import type { Pair } from './pairs.ts';
import { periodsOf } from './record-periods.ts';

/** What the comparison finds by itself or takes from the spectra, so that a sweep may have anything for it. */
const UNUSED = new Set<SettingName>([
  'sigma',
  'edr',
  'edr_formula',
  'updraft',
  'noise',
  'noise_at_1km',
  'noise_seed',
  'averages',
  'nyquist',
  'bins',
  'velocity_start',
  'height',
]);

export interface ComparisonSetup {
  /** With all of its models and its records. */
  readonly sweep: Sweep;
  /** Compares a spectrum with its rain, or says why it cannot. */
  compare(pair: Pair, updraft?: number): Comparison | 'other_radar' | 'too_cold' | 'no_signal' | 'no_drops';
}

/** Records that are shorter than the spectra's windows, in s, are averaged over the same ones. */
async function loadRain(
  source: string,
  observing: Survey,
  options: LoadOptions,
  meanOver: number = 0,
): Promise<SiteFile> {
  const loading = { ...options, isUnused: (name: SettingName) => UNUSED.has(name) };
  const warnings: string[] = [];
  const file = await loadSiteFor(source, observing, { ...loading, warn: (text) => warnings.push(text) });
  const { times = new Float64Array() } = file.sweep.inputs.dsd ?? {};
  if (times.length > 1 && periodsOf(file.sweep, times).lengths.every((length) => length < meanOver))
    return loadSiteFor(source, observing, {
      ...loading,
      overrides: { ...options.overrides, 'dsd.mean_over': meanOver },
    });
  for (const text of warnings) options.warn(text);
  return file;
}

export async function loadComparison(
  source: string,
  observed: Observed,
  options: LoadOptions,
  meanOver?: number,
): Promise<ComparisonSetup> {
  const { series, frequency } = observed;
  const observing = surveyed(observed, options.warn);
  const file = await loadRain(source, observing, options, meanOver);
  const { name: path, sweep, atmosphere } = file;
  if (sweep.inputs.wind)
    throw new InputError(
      `${path}: turbulence.file fixes sigma, which a comparison estimates. Remove it, and give turbulence.time_scale`,
    );
  if (sweep.inputs.dsd?.heights)
    throw new InputError(
      `${path}: has a size distribution at each gate, and a comparison takes one for all. Give dsd.file`,
    );
  const needsRange =
    [sweep.settings.model].flat().includes('inertial3d') && sweep.settings.range === undefined;
  if (needsRange && series.heights.some(Number.isNaN))
    throw new InputError(
      `${observed.name}: has spectra without a height. Add a column height_m, or give radar.range in ${path}`,
    );
  const radars = series.frequencies.map((own) =>
    radarAt(file, own ?? frequency, {
      isIndifferent: (name) => UNUSED.has(name) || name === 'model',
      undecided({ name, values }, first) {
        const key = name in SETTINGS && SETTINGS[name as SettingName].path;
        return new InputError(
          key
            ? `${path}: a comparison needs one value of ${key}. Choose it, as in --set ${key}=${values[first]}`
            : `${path}: a comparison needs one rain, and one radar at each frequency. Keep one of cases.${name}`,
        );
      },
    }),
  );
  checkFrequency(path, radars[0].frequency, frequency);
  const site = { radars, atmosphere, hasNyquist: false };
  warnOfDifferences(
    site,
    { ...file, isGiven: (name) => file.isGiven(name) && !UNUSED.has(name) },
    observing,
    options.warn,
  );
  return {
    sweep,
    compare(pair, updraft) {
      const { spectrum, radar } = pair;
      const situation = situationOf(site, Math.max(0, series.frequencies.indexOf(spectrum.frequency)), pair);
      const { point } = situation;
      if (!isSameFrequency(spectrum.frequency ?? point.frequency, point.frequency)) return 'other_radar';
      if (!holdsDrops(point)) return 'too_cold';
      if (namesIn(atmosphere ?? []).some((name) => isMissingValue(point[name]))) return 'no_drops';
      const own = { settings: point, inputs: pair.sweep.inputs };
      const comparison = compareSpectrum(pair, own, { models: comparedModels(sweep), updraft });
      if (typeof comparison === 'string') return comparison;
      return { ...comparison, doubts: flagsWhere({ ...doubtsAbout(situation), tilted: isTilted(radar) }) };
    },
  };
}
