// What `retrieve --sweep` takes from a sweep file: the model, the air, the drops, and a radar for each observed frequency.
import { InputError, type Warn } from '@dropspec/common';
import {
  applyOverrides,
  cellOf,
  coordinatesAlong,
  loadSweep,
  type Overrides,
  selectIndices,
  sweepName,
  wantedValues,
  type Where,
  writtenAt,
} from '@dropspec/results';
import {
  axesOf,
  type Axis,
  type Point,
  pointAt,
  PROFILE_DEFAULTS,
  readSettings,
  settingAt,
  SETTINGS,
  type Sweep,
  sweepDocument,
} from '@dropspec/sweep';
import { checkFrequency } from '../radar.ts';

/** What `where` fixes instead of fitting it, in the sweep file's units. */
const FIXABLE = ['updraft', 'sigma', 'edr', 'noise'] as const;
export type FixedParameters = Partial<Record<(typeof FIXABLE)[number], number>>;

/** Plain data, which threads can share. */
export interface AnyShapeSetup {
  /** As JSON. */
  readonly sweep: string;
  /** One for each observed frequency, with the air at the radar. `range` is only that of a spectrum without a height. */
  readonly radars: readonly Point[];
  readonly hasNyquist: boolean;
  readonly fixed: FixedParameters;
}

/** These are fitted, or come with the spectra, so a sweep that was written for `run` may list anything for them. */
const UNUSED = new Set<string>([
  ...FIXABLE,
  'noise_at_1km',
  'noise_seed',
  'bins',
  'velocity_start',
  'time_scale',
]);
/** Nominal frequencies, such as 35 and 35.5 GHz, name the same radar. */
const SAME_BAND = 0.05;
/** m. The checks of a sweep ask for a range, and each spectrum brings its own. */
const ANY_RANGE = 1000;

interface Loaded {
  readonly sweep: Sweep;
  /** Whether the user gave this setting, in its section or in cases. */
  readonly isGiven: (name: 'frequency' | 'nyquist' | 'range' | 'model') => boolean;
  readonly ofEveryRadar: Partial<Point>;
}

async function load(source: string | object, overrides: Overrides): Promise<Loaded> {
  const path = sweepName(source);
  let written: unknown;
  const isGiven: Loaded['isGiven'] = (name) =>
    writtenAt(written, SETTINGS[name].path) !== undefined ||
    Array.isArray(readSettings({ cases: writtenAt(written, 'cases') }).settings[name]);
  function adapt(document: unknown): unknown {
    written = document;
    if (
      ['turbulence.file', 'profile.temperature', 'profile.pressure'].some(
        (key) => writtenAt(document, key) !== undefined,
      )
    )
      throw new InputError(
        `${path}: a retrieval finds the turbulence, and takes the air from the lapse rate. Remove turbulence.file and the profile's air`,
      );
    const hasNoRain =
      writtenAt(document, 'dsd') === undefined || writtenAt(document, 'dsd.file') !== undefined;
    const hasBeam = readSettings(document).settings.beamwidth !== undefined;
    return applyOverrides(document, {
      ...Object.fromEntries(
        ['profile', 'output', 'turbulence.edr', 'turbulence.edr_formula', 'air.relative_humidity'].map(
          (key) => [key, null],
        ),
      ),
      ...(hasNoRain && { dsd: {} }),
      ...(!isGiven('range') && { range: ANY_RANGE }),
      ...(!isGiven('model') && { model: hasBeam ? 'inertial3d' : 'convolution' }),
    });
  }
  // Its warnings are about simulating.
  const sweep = await loadSweep(source, { overrides, adapt, warn: () => undefined });
  const single = <Name extends 'lapse_rate' | 'relative_humidity' | 'edr_formula'>(
    name: Name,
  ): Point[Name] => {
    const value = writtenAt(written, SETTINGS[name].path);
    const { settings, mistakes } = readSettings(
      applyOverrides({ dsd: {}, profile: { height: 1 } }, value === undefined ? {} : { [name]: value }),
    );
    if (mistakes.length === 0 && !Array.isArray(settings[name])) return settings[name] as Point[Name];
    throw new InputError(
      `${path}: ${SETTINGS[name].path}: ${mistakes[0]?.message ?? 'a retrieval needs one value'}`,
    );
  };
  const ofEveryRadar = {
    lapse_rate: single('lapse_rate') ?? PROFILE_DEFAULTS.lapse_rate,
    relative_humidity: single('relative_humidity'),
    edr_formula: single('edr_formula') ?? 'kolmogorov',
    ...(!isGiven('range') && { range: undefined }),
  };
  return { sweep, isGiven, ofEveryRadar };
}

function fixedBy(where: Where): FixedParameters {
  const entries = Object.entries(where).flatMap(([key, given]) => {
    const name = FIXABLE.find((one) => one === key.toLowerCase());
    const [text, ...more] = wantedValues(given);
    const isSound =
      more.length === 0 &&
      Number.isFinite(Number(text)) &&
      (Number(text) >= 0 || name === 'updraft' || name === 'noise');
    if (name && !isSound)
      throw new InputError(`--where ${key}=${String(given)}: expected one number, without a unit`);
    return name ? [[name, Number(text)] as const] : [];
  });
  const fixed: FixedParameters = Object.fromEntries(entries);
  if (fixed.sigma !== undefined && fixed.edr !== undefined)
    throw new InputError('--where: sigma and edr are the same unknown. Fix one');
  return fixed;
}

function indexAlong(
  path: string,
  axis: Axis,
  kept: readonly number[],
  frequency: number | undefined,
): number {
  const frequencies = axis.columns.find(({ name }) => name === 'frequency')?.values.map(Number);
  const offBy = (index: number): number =>
    frequencies && frequency ? Math.abs(frequencies[index] / frequency - 1) : 0;
  const least = Math.min(...new Set(kept.map(offBy)));
  if (least > SAME_BAND)
    throw new InputError(
      `${path}: has no radar at ${frequency} GHz, only at ${[...new Set(frequencies)].join(', ')}. Add a case for it`,
    );
  const left = kept.filter((index) => offBy(index) === least);
  const matters = axis.columns.filter(
    ({ name }) =>
      !UNUSED.has(name) &&
      name in SETTINGS &&
      !SETTINGS[name as keyof typeof SETTINGS].path.startsWith('dsd.'),
  );
  if (left.every((index) => matters.every(({ values }) => values[index] === values[left[0]]))) return left[0];
  throw new InputError(
    `${path}: has several values of ${axis.name}, and a fit needs one. Choose it, as in --where ${axis.name}=${cellOf(axis, left[0])}`,
  );
}

export interface SetupOptions {
  /** Of the observations, GHz. Undefined where a file does not say. */
  readonly frequencies: readonly (number | undefined)[];
  readonly where?: Where;
  readonly overrides?: Overrides;
  readonly warn: Warn;
}

export async function loadSetup(
  source: string | object,
  { frequencies, where = {}, overrides = {}, warn }: SetupOptions,
): Promise<AnyShapeSetup> {
  const path = sweepName(source);
  const fixed = fixedBy(where);
  const asWritten = await load(source, overrides);
  const coordinates = axesOf(asWritten.sweep)
    .flatMap(coordinatesAlong)
    .map(({ name }) => name.toLowerCase());
  const choices = Object.entries(where).filter(([key]) => !(key.toLowerCase() in fixed));
  // A value of a setting that is not swept replaces it.
  const replaced = choices.filter(([key]) => !coordinates.includes(key.toLowerCase()) && settingAt(key));
  const { sweep, isGiven, ofEveryRadar } =
    replaced.length === 0
      ? asWritten
      : await load(source, {
          ...overrides,
          ...Object.fromEntries(replaced.map(([key, value]) => [key, wantedValues(value)[0]])),
        });
  const axes = axesOf(sweep);
  const kept = selectIndices(
    axes,
    Object.fromEntries(choices.filter((choice) => !replaced.includes(choice))),
  );
  const radars = frequencies.map((frequency) => {
    const point = pointAt(
      sweep.settings,
      axes,
      axes.map((axis, d) => indexAlong(path, axis, kept[d], frequency)),
    );
    return { ...point, ...ofEveryRadar, frequency: frequency ?? point.frequency };
  });

  const stated = sweep.settings.frequency;
  if (!isGiven('frequency') && frequencies.includes(undefined))
    warn(
      `${path}: neither it nor the spectra give the radar's frequency, so ${radars[0].frequency} GHz is assumed. Give --frequency`,
    );
  if (
    isGiven('frequency') &&
    typeof stated === 'number' &&
    !radars.some(({ frequency }) => Math.abs(frequency / stated - 1) < SAME_BAND)
  )
    checkFrequency(path, stated, radars[0].frequency);
  if (radars[0].model === 'inertial')
    throw new InputError(
      `${path}: the model inertial needs a table. Use model: inertial3d or convolution, or give --table`,
    );
  if (!isGiven('model') && radars[0].model === 'convolution')
    warn(
      `${path}: has no radar.beamwidth, so the model is convolution, whose sigma comes out about 15 % low. Describe the beam`,
    );
  if (
    fixed.edr !== undefined &&
    (radars[0].beamwidth === undefined || radars[0].range_resolution === undefined)
  )
    throw new InputError(
      `--where edr: needs radar.beamwidth and radar.range_resolution in ${path}. Add them, or fix sigma`,
    );
  const { model, radar, air, drops, cases } = sweepDocument(sweep.settings);
  const { lapse_rate, edr_formula, range } = radars[0];
  const used = {
    model,
    radar: { ...(radar as object), range },
    air,
    turbulence: { edr_formula, outer_scale: radars[0].outer_scale },
    drops,
    cases,
    profile: { lapse_rate },
  };
  return { sweep: JSON.stringify(used), radars, hasNyquist: isGiven('nyquist'), fixed };
}
