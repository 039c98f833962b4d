// Mistakes that lie between settings, or between a setting and an input file.
import { formatBytes } from '@dropspec/common';
import { firstDivergentDiameter, MILLIMETRE } from '@dropspec/physics';
import { BEAM_GEOMETRY } from './compute/beam.ts';
import { opticsOf } from './compute/quadrature.ts';
import { seedCount, windTiming } from './compute/turbulence.ts';
import { LIMITS } from './limits.ts';
import { TIME_LABELS, timeCoordinateName } from './plan/axes.ts';
import { BIN, gateName, VELOCITY } from './plan/derived-coordinates.ts';
import { extremesOf } from './plan/extremes.ts';
import { airRange } from './plan/points.ts';
import { sigmaRange } from './plan/turbulence-ranges.ts';
import { outputBytesOf, VARIABLES } from './plan/variables.ts';
import type { Mistake } from './settings/mistake.ts';
import {
  largestOf,
  type SettingName,
  SETTINGS,
  type Settings,
  smallestOf,
  valuesOf,
} from './settings/settings.ts';
import type { Sweep } from './sweep.ts';

interface Rule {
  /** The rule is skipped when one of these has a mistake of its own. The first is blamed. */
  readonly reads: readonly SettingName[];
  readonly objection: (sweep: Sweep) => string | false | undefined;
}

function missingPaths(settings: Settings, names: readonly SettingName[]): string[] {
  return names.filter((name) => settings[name] === undefined).map((name) => SETTINGS[name].path);
}

function needs(name: SettingName, ...required: SettingName[]): Rule {
  return {
    reads: [name, ...required],
    objection: ({ settings }) => {
      const isUsed =
        settings[name] !== undefined && (name !== 'horizontal_wind' || largestOf(settings[name]) > 0);
      const missing = missingPaths(settings, required);
      return isUsed && missing.length > 0 && `also needs ${missing.join(', ')}`;
    },
  };
}

const TIMING = ['duration', 'sampling_rate', 'wind_file'] as const;

/** T-matrix convergence is worst at the highest frequency, and at one end of the temperatures. */
function divergence(sweep: Sweep): string | undefined {
  const { settings } = sweep;
  const frequency = largestOf(settings.frequency);
  for (const scattering of valuesOf(settings.scattering)) {
    for (const permittivity of valuesOf(settings.permittivity)) {
      for (const temperature of new Set(airRange(sweep, 'temperature').toReversed())) {
        const optics = opticsOf({ frequency, temperature, scattering, permittivity });
        const limit = firstDivergentDiameter(optics, settings.max_diameter * MILLIMETRE);
        if (limit === undefined) continue;
        const millimetres = Math.floor((10 * limit) / MILLIMETRE - 1e-9) / 10;
        return (
          `${scattering} does not converge at ${frequency} GHz and ${temperature} °C for drops above ${millimetres} mm. ` +
          `Set drops.max_diameter to ${millimetres}, or drops.scattering to mie`
        );
      }
    }
  }
  return undefined;
}

function airBeyondLimits(sweep: Sweep): string | undefined {
  for (const name of ['temperature', 'pressure'] as const) {
    const { fits, unit } = SETTINGS[name].field;
    const beyond = airRange(sweep, name).find((value) => !fits?.(value));
    if (beyond !== undefined)
      return `the ${name} reaches ${Number(beyond.toPrecision(4))} ${unit} in this profile, beyond the range of air.${name}. Take lower heights`;
  }
  return undefined;
}

/** A dimension shares its names with the variables and the coordinates of the result. */
function nameClashes({ settings: { cases = [] } }: Sweep): Mistake[] {
  const own = [
    VELOCITY.name,
    BIN.name,
    TIME_LABELS,
    'inputs',
    'label',
    gateName('temperature'),
    gateName('pressure'),
  ];
  const others = cases.filter(({ name, times }) => times && name !== 'time').map(timeCoordinateName);
  const taken = [...own, ...others, ...VARIABLES.map(({ name }) => name)];
  return cases.flatMap(({ name }) => {
    const isTaken = taken.includes(name.toLowerCase()) || (name !== 'time' && name.toLowerCase() === 'time');
    taken.push(name.toLowerCase());
    return isTaken
      ? [
          {
            path: `cases.${name}`,
            message: 'is the name of a variable or of another dimension. Give it another',
          },
        ]
      : [];
  });
}

function inertial3dObjection({ settings }: Sweep): string | false {
  if (!valuesOf(settings.model).includes('inertial3d')) return false;
  if (settings.wind_file !== undefined) {
    return (
      "inertial3d takes its eddies from Kolmogorov's spectrum, so it cannot use turbulence.file. " +
      'Give turbulence.sigma or turbulence.edr, or use the model inertial'
    );
  }
  const missing = missingPaths(settings, BEAM_GEOMETRY);
  return (
    missing.length > 0 &&
    `inertial3d finds each size's spread from the volume that the radar samples, so it also needs ${missing.join(', ')}`
  );
}

const RULES: readonly Rule[] = [
  { reads: ['model', ...BEAM_GEOMETRY], objection: inertial3dObjection },
  {
    reads: ['realization', 'model'],
    objection: ({ settings }) =>
      settings.realization !== undefined &&
      valuesOf(settings.model).includes('inertial') &&
      'is one dwell in a three-dimensional field, which the model inertial does not have. ' +
        'Set model to inertial3d or convolution, or choose one wind series with turbulence.seeds: [7]',
  },
  needs('realization', ...BEAM_GEOMETRY),
  needs('edr', ...BEAM_GEOMETRY),
  {
    reads: ['edr_formula', 'edr', ...BEAM_GEOMETRY],
    objection: (sweep) =>
      sigmaRange(sweep).range.some(Number.isNaN) &&
      'shupe2008 needs a beam that is wider than half a wavelength. Check radar.range and radar.beamwidth',
  },
  needs('horizontal_wind', 'beamwidth'),
  needs('noise_at_1km', 'range'),
  needs('cloud_diameter', 'cloud_water'),
  ...(['density', 'viscosity'] as const).map((name): Rule => ({
    reads: [name],
    objection: ({ settings }) =>
      settings[name] !== undefined &&
      settings.height !== undefined &&
      'does not go with a profile, which has its own at each height. Remove it',
  })),
  { reads: ['height', 'temperature', 'pressure', 'lapse_rate'], objection: airBeyondLimits },
  {
    reads: ['Nw', 'Dm', 'D0'],
    objection: ({ settings: { Nw, Dm, D0 } }) =>
      Nw !== undefined && (Dm ?? D0) === undefined && 'also needs dsd.Dm or dsd.D0',
  },
  needs('Dm', 'Nw'),
  needs('D0', 'Nw'),
  {
    reads: ['mu', 'D0'],
    objection: ({ settings: { mu, D0 } }) =>
      D0 !== undefined &&
      smallestOf(mu) <= -3.67 &&
      'must be above -3.67 with dsd.D0, whose slope is (3.67 + mu)/D0',
  },
  {
    reads: ['min_diameter', 'max_diameter'],
    objection: ({ settings: { min_diameter, max_diameter } }) =>
      min_diameter >= max_diameter &&
      `${min_diameter} mm is not below max_diameter, ${max_diameter} mm. For micrometres write "${min_diameter} um"`,
  },
  {
    reads: ['dsd_file', 'min_diameter', 'max_diameter'],
    objection: ({ settings, inputs: { dsd } }) =>
      dsd &&
      (dsd.lower[0] >= settings.max_diameter || dsd.upper[dsd.upper.length - 1] <= settings.min_diameter) &&
      'has no class between drops.min_diameter and drops.max_diameter. Widen those',
  },
  {
    reads: ['spin_up', ...TIMING],
    objection: (sweep) => {
      const { samples, firstAveraged, samplingRate } = windTiming(sweep);
      const [what, fix] = sweep.inputs.wind
        ? ['wind file', 'use a longer file']
        : ['duration', 'lengthen duration'];
      return (
        firstAveraged >= samples - 1 &&
        `${sweep.settings.spin_up} s leaves nothing to average, as the ${what} is too short (${samples / samplingRate} s). ` +
          `Shorten spin_up, or ${fix}`
      );
    },
  },
  {
    reads: TIMING,
    objection: (sweep) =>
      windTiming(sweep).samples > LIMITS.windSamples &&
      `the wind has ${windTiming(sweep).samples} samples, and the limit is ${LIMITS.windSamples}. Shorten it, or sample it more slowly`,
  },
  {
    reads: ['standard_error', 'seeds', 'wind_file'],
    objection: (sweep) =>
      sweep.settings.standard_error &&
      seedCount(sweep) < 2 &&
      'comes from the scatter between seeds, so it needs two or more seeds and no wind file',
  },
  {
    reads: ['frequency', 'permittivity'],
    objection: ({ settings }) =>
      largestOf(settings.frequency) > 500 &&
      valuesOf(settings.permittivity).includes('turner2016') &&
      'turner2016 holds up to 500 GHz. Above that, set drops.permittivity to liebe1991',
  },
  { reads: ['scattering', 'frequency', 'temperature', 'max_diameter', 'height'], objection: divergence },
  {
    reads: ['bins', 'nyquist', 'height', 'edr', 'edr_formula', 'horizontal_wind', ...TIMING],
    objection: (sweep) => {
      const { unfoldedBins } = extremesOf(sweep);
      return (
        unfoldedBins > LIMITS.unfoldedBins &&
        `before folding, a spectrum would cover ${unfoldedBins} bins, and the limit is ${LIMITS.unfoldedBins}. ` +
          'Take fewer bins, or a larger nyquist'
      );
    },
  },
];

/** As when a result is run again with other heights. */
function movedGates({ settings, inputs: { dsd } }: Sweep): Mistake[] {
  if (!dsd?.heights || dsd.heights.join() === valuesOf(settings.height).join()) return [];
  const message = 'is not where the stored size distributions are. For other gates, run the original sweep';
  return [{ path: 'profile.height', message }];
}

function addObjections(sweep: Sweep, rules: readonly Rule[], mistakes: Mistake[]): Mistake[] {
  for (const { reads, objection } of rules) {
    const paths = reads.map((name): string => SETTINGS[name].path);
    if (mistakes.some(({ path }) => paths.includes(path.split('.', 2).join('.')))) continue;
    const message = objection(sweep);
    if (message) mistakes.push({ path: paths[0], message });
  }
  return mistakes;
}

/** The mistakes of a sweep that describes an observing radar. Each spectrum brings its range, and the `unused` go unchecked. */
export function checkSite(
  { settings, inputs }: Sweep,
  known: readonly Mistake[],
  isUnused: (name: SettingName) => boolean,
): Mistake[] {
  if (known.some(({ path }) => /^(?:cases|profile)\b/.test(path))) return [...known];
  // What follows from edr needs the range's value.
  const rules = RULES.filter(({ reads }) => !isUnused(reads[0]) && !reads.includes('edr'));
  return addObjections({ settings: { ...settings, range: settings.range ?? NaN }, inputs }, rules, [
    ...known,
  ]);
}

/** All of a sweep's mistakes: those `known` from reading it, and those between its settings. */
export function checkSweep(sweep: Sweep, known: readonly Mistake[] = []): Mistake[] {
  const mistakes = [...known, ...nameClashes(sweep), ...(known.length > 0 ? [] : movedGates(sweep))];
  // A table with a mistake may lack any setting, and every rule would then object.
  if (mistakes.some(({ path }) => /^(?:cases|profile)\b/.test(path))) return mistakes;
  addObjections(sweep, RULES, mistakes);
  const bytes = outputBytesOf(sweep);
  if (bytes > LIMITS.outputBytes) {
    const sizes = `${formatBytes(bytes)}, and the limit is ${formatBytes(LIMITS.outputBytes)}`;
    mistakes.push({ path: '', message: `the result would take ${sizes}. Sweep fewer values` });
  }
  return mistakes;
}
