// What `retrieve --sweep` takes from a sweep file: the model, the air, the drops, and a radar for each observed frequency.
import { InputError, type Warn } from '@dropspec/common';
import {
  cellOf,
  coordinatesAlong,
  type Overrides,
  selectIndices,
  type SiteFile,
  wantedValues,
  type Where,
} from '@dropspec/results';
import { axesOf, type Point, settingAt, type SettingName, SETTINGS, sweepDocument } from '@dropspec/sweep';
import { USUAL_CALIBRATION_SD } from '../column/retrieve-column.ts';
import type { Estimate } from '../solver/scoring.ts';
import type { Survey } from '../spectrum/survey.ts';
import { checkFrequency } from '../radar.ts';
import { loadSiteFor, radarAt, SAME_BAND, type Site, warnOfDifferences } from '../site.ts';

/** What `where` fixes instead of fitting it, in the sweep file's units. */
const FIXABLE = ['updraft', 'sigma', 'edr', 'noise'] as const;
export type FixedParameters = Partial<Record<(typeof FIXABLE)[number], number>>;

export interface AnyShapeSetup extends Site {
  /** As JSON. */
  readonly sweep: string;
  /** Whether the sweep's `path_loss` leaves out the rain and the gases. */
  readonly isLossPartial?: boolean;
  readonly fixed: FixedParameters;
  /** If the attenuation is retrieved, the prior of the dB by which the first radar reads too high. */
  readonly calibration?: Estimate;
}

/** These are fitted, come with the spectra, or only serve a simulation, so a sweep for `run` may have anything for them. */
const UNUSED = new Set<string>([
  ...FIXABLE,
  'noise_at_1km',
  'noise_seed',
  'realization',
  'bins',
  'velocity_start',
  'time_scale',
  'height',
]);

function isUnused(name: SettingName): boolean {
  return UNUSED.has(name) || /^(?:dsd|output)\./.test(SETTINGS[name].path);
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

export const ATTENUATIONS = ['column', 'none'] as const;

export interface AttenuationOptions {
  /** By default `column` for a radar's own format, and `none` for a file that its owner may have corrected. */
  readonly attenuation?: (typeof ATTENUATIONS)[number];
  /** How well the first radar's calibration is known, its wet radome included, dB. */
  readonly calibrationSd?: number;
}

/** Undefined unless the attenuation is retrieved. A loss that is stated for all gates is then the radome's. */
function calibrationFor(
  { kinds, stated }: Survey,
  { path_loss: ofSweep }: Point,
  isLossPartial: boolean,
  { attenuation, calibrationSd }: AttenuationOptions,
): Estimate | undefined {
  const isLossKnown = stated.pathLoss !== undefined || (ofSweep !== undefined && !isLossPartial);
  const isUncorrected = kinds.every(
    ({ radar, spectrum }) => radar.attenuationCorrected === false && spectrum.height !== undefined,
  );
  const hasColumns = kinds.some(({ spectrum }) => spectrum.height !== kinds[0].spectrum.height);
  if ((attenuation ?? (isUncorrected && hasColumns && !isLossKnown ? 'column' : 'none')) === 'none') {
    if (calibrationSd === undefined) return undefined;
    throw new InputError('--calibration-sd: goes with --attenuation column. Give that too');
  }
  if (kinds.some(({ radar }) => radar.attenuationCorrected))
    throw new InputError(
      '--attenuation column: the instrument has corrected these spectra already. Leave it out, or give its raw spectra',
    );
  if (kinds.some(({ spectrum }) => spectrum.height === undefined))
    throw new InputError(
      '--attenuation column: some spectra have no height. Add a column height_m, or give --path-loss',
    );
  return { mean: -(stated.pathLoss ?? ofSweep ?? 0), deviation: calibrationSd ?? USUAL_CALIBRATION_SD };
}

export interface SetupOptions extends AttenuationOptions {
  /** Of the observations, GHz. Undefined where a file does not say. */
  readonly frequencies: readonly (number | undefined)[];
  readonly where?: Where;
  readonly overrides?: Overrides;
  readonly warn: Warn;
}

/** A value in `where` of a setting that is not swept replaces it. Gives the file, and the choices that are left. */
async function loadChosen(
  source: string | object,
  observing: Survey,
  choices: [string, Where[string]][],
  { overrides, warn }: SetupOptions,
): Promise<[SiteFile, Where]> {
  const load = (replaced: Overrides, warn: Warn): Promise<SiteFile> =>
    loadSiteFor(source, observing, {
      overrides: { ...overrides, ...replaced },
      isUnused,
      defaults: (isGiven) =>
        isGiven('model')
          ? {}
          : { model: isGiven('beamwidth') && isGiven('range_resolution') ? 'inertial3d' : 'convolution' },
      warn,
    });
  if (choices.length === 0) return [await load({}, warn), {}];
  const coordinates = axesOf((await load({}, () => undefined)).sweep)
    .flatMap(coordinatesAlong)
    .map(({ name }) => name.toLowerCase());
  const replaced = choices.filter(([key]) => !coordinates.includes(key.toLowerCase()) && settingAt(key));
  return [
    await load(Object.fromEntries(replaced.map(([key, value]) => [key, wantedValues(value)[0]])), warn),
    Object.fromEntries(choices.filter((choice) => !replaced.includes(choice))),
  ];
}

export async function loadSetup(
  source: string | object,
  observing: Survey,
  options: SetupOptions,
): Promise<AnyShapeSetup> {
  const { frequencies, where = {}, warn } = options;
  const fixed = fixedBy(where);
  const choices = Object.entries(where).filter(([key]) => !(key.toLowerCase() in fixed));
  const [file, chosen] = await loadChosen(source, observing, choices, options);
  const { name: path, sweep, atmosphere, isGiven } = file;
  if (isGiven('wind_file'))
    throw new InputError(`${path}: a retrieval finds the turbulence. Remove turbulence.file`);
  const axes = axesOf(sweep);
  const known = [...FIXABLE, ...axes.flatMap(coordinatesAlong).map(({ name }) => name)];
  const unknown = Object.keys(chosen).find(
    (key) => !known.some((name) => name.toLowerCase() === key.toLowerCase()),
  );
  if (unknown !== undefined)
    throw new InputError(
      `--where: ${unknown} can be neither fixed nor chosen. Give one of ${known.join(', ')}`,
    );
  const kept = selectIndices(axes, chosen);
  const radars = frequencies.map((frequency) => {
    const point = radarAt(file, frequency, {
      kept,
      isIndifferent: isUnused,
      undecided: (axis, first) =>
        new InputError(
          `${path}: has several values of ${axis.name}, and a fit needs one. Choose it, as in --where ${axis.name}=${cellOf(axis, first)}`,
        ),
    });
    const edrFormula = isGiven('edr_formula') ? point.edr_formula : 'kolmogorov';
    // A dwell that is given, however short, tells that each spectrum saw one turbulent field.
    const dwell = point.dwell ?? (isGiven('realization') ? 0 : undefined);
    return {
      ...point,
      dwell,
      frequency: frequency ?? point.frequency,
      edr: undefined,
      realization: undefined,
      edr_formula: edrFormula,
    };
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
      `${path}: has no radar.${radars[0].beamwidth ? 'range_resolution' : 'beamwidth'}, so the model is convolution, whose sigma comes out about 15 % low. Describe the beam`,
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
    profile: { lapse_rate, file: file.profileName },
  };
  const calibration = calibrationFor(observing, radars[0], file.isAttenuated, options);
  const site = { radars, atmosphere, hasNyquist: isGiven('nyquist') };
  warnOfDifferences(site, file, observing, warn);
  return { ...site, sweep: JSON.stringify(used), isLossPartial: file.isAttenuated, fixed, calibration };
}
