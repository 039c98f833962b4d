// What `compare` takes from a sweep file: the radar, the air and the rain at each spectrum's gate.
import { InputError } from '@dropspec/common';
import type { SpectrumOutline } from '@dropspec/instruments';
import type { LoadOptions } from '@dropspec/results';
import { isMissingValue, namesIn, type SettingName, SETTINGS, type Sweep } from '@dropspec/sweep';
import { type Flag, flagsWhere } from '../flags.ts';
import type { Observed } from '../observed.ts';
import { checkFrequency, isSameFrequency } from '../radar.ts';
import { doubtsAbout, holdsDrops, loadSiteFor, radarAt, surroundingsAt } from '../site.ts';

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
  /** The sweep of one spectrum, given that of its record, or why there is none. */
  atGate(
    spectrum: SpectrumOutline,
    ofRecord: Sweep,
  ): { sweep: Sweep; flags: Flag[] } | 'other_radar' | 'no_drops' | 'too_cold';
}

export async function loadComparison(
  source: string,
  { series, frequency, name: observed }: Observed,
  options: LoadOptions,
): Promise<ComparisonSetup> {
  const file = await loadSiteFor(source, series, { ...options, isUnused: (name) => UNUSED.has(name) });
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
      `${observed}: has spectra without a height. Add a column height_m, or give radar.range in ${path}`,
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
  return {
    sweep,
    atGate(spectrum, { inputs }) {
      const place = Math.max(0, series.frequencies.indexOf(spectrum.frequency));
      const surroundings = surroundingsAt({ radars, atmosphere }, place, spectrum);
      const { point } = surroundings;
      if (!isSameFrequency(spectrum.frequency ?? point.frequency, point.frequency)) return 'other_radar';
      if (!holdsDrops(point)) return 'too_cold';
      if (namesIn(atmosphere ?? []).some((name) => isMissingValue(point[name]))) return 'no_drops';
      return { sweep: { settings: point, inputs }, flags: flagsWhere(doubtsAbout(surroundings)) };
    },
  };
}
