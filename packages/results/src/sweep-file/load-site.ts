// A sweep file as the description of an observing radar and the air above it. The spectra bring the heights and the times.
import { basename } from 'node:path';
import {
  altitudeAdvice,
  type Atmosphere,
  checkSite,
  DSD_ARRAY_KEYS,
  isMissingValue,
  isProfileColumn,
  namesIn,
  PROFILE_DEFAULTS,
  readSettings,
  SETTING_NAMES,
  type SettingName,
  SETTINGS,
  type Sweep,
} from '@dropspec/sweep';
import { atmosphereOf, warnOfGapBelow } from '../profile/at-gates.ts';
import { type LoadOptions, openSweepFile, sweepName } from './load-sweep.ts';
import { applyOverrides, type Overrides, writtenAt } from './overrides.ts';
import { withProfileFile } from './resolve-tables.ts';

export interface SiteOptions extends LoadOptions {
  /** Of the spectra, m above the radar. */
  readonly heights?: readonly [lowest: number, highest: number];
  /** What the command finds by itself or has no use for. The file may have anything for these. */
  readonly isUnused: (name: SettingName) => boolean;
  /** For settings that the file does not give. */
  readonly defaults?: (isGiven: (name: SettingName) => boolean) => Overrides;
}

export interface SiteFile {
  /** For messages. */
  readonly name: string;
  /** It has no profile. Its air is that at the radar. */
  readonly sweep: Sweep;
  readonly atmosphere?: Atmosphere;
  /** The name of the file that the atmosphere came from. */
  readonly profileName?: string;
  /** Whether `run` would attenuate along its profile, so that `path_loss` is only the radome's. */
  readonly isAttenuated: boolean;
  readonly isGiven: (name: SettingName) => boolean;
}

/** The only setting that is needed to read the spectra, whose heights may be above sea level. */
export async function altitudeIn(from: string | object, options: LoadOptions): Promise<number | undefined> {
  const { written } = await openSweepFile(from, options);
  return readSettings({ radar: { altitude: writtenAt(written, 'radar.altitude') } }).settings.altitude;
}

/** Each setting's lowest value, which stands for it in the checks. */
function lowestValues(atmosphere: Atmosphere): Overrides {
  const entries = namesIn(atmosphere).map((name) => {
    const isKnown = (value: unknown): boolean => !isMissingValue(value);
    const levels = atmosphere.map(({ settings }) => settings[name]).find((own) => own?.values.some(isKnown));
    return [SETTINGS[name].path, levels?.values.find(isKnown) ?? null];
  });
  return Object.fromEntries(entries) as Overrides;
}

/** At most one of them has several times. */
function merged(one: Atmosphere | undefined, other: Atmosphere | undefined): Atmosphere | undefined {
  if (!one || !other) return one ?? other;
  const [timed, [steady]] = other.length > 1 ? [other, one] : [one, other];
  return timed.map(({ time, settings }) => ({ time, settings: { ...settings, ...steady.settings } }));
}

export async function loadSite(from: string | object, options: SiteOptions): Promise<SiteFile> {
  const { heights, isUnused, defaults = (): Overrides => ({}), warn } = options;
  const file = await openSweepFile(from, options);
  const written = await file.withCases();
  const asWritten = readSettings(written);
  const withDefaults = (document: unknown, isGiven: SiteFile['isGiven']): unknown =>
    applyOverrides(document, defaults(isGiven));

  const profile = await withProfileFile(
    withDefaults(written, asWritten.isGiven),
    { top: heights?.[1] },
    file.attempt,
    warn,
    (read) => read,
  );
  const section = writtenAt(written, 'profile');
  const hasLists = Object.keys(section ?? {}).some(isProfileColumn);
  // Size distributions at the gates describe the rain, and not the site.
  const isOfSite = ({ path }: { path: string }): boolean =>
    /^profile\b/.test(path) && !DSD_ARRAY_KEYS.some((key) => path === `profile.${key}`);
  file.refuse(hasLists ? asWritten.mistakes.filter(isOfSite) : []);
  if (profile && heights) warnOfGapBelow(profile, heights[0], warn);
  const used = merged(profile?.atmosphere, hasLists ? atmosphereOf(section) : undefined)?.map(
    ({ time, settings }) => ({
      time,
      settings: Object.fromEntries(
        Object.entries(settings).filter(([name]) => !isUnused(name as SettingName)),
      ),
    }),
  );
  const atmosphere = used && namesIn(used).length > 0 ? used : undefined;

  const lapseRate = writtenAt(written, 'profile.lapse_rate');
  const atRadar = applyOverrides(written, {
    profile: null,
    ...(lapseRate !== undefined && { lapse_rate: lapseRate }),
    ...(atmosphere && lowestValues(atmosphere)),
    ...(profile?.altitude !== undefined && { altitude: profile.altitude }),
  });
  const { isGiven } = readSettings(atRadar);
  const { settings: own, mistakes } = readSettings(withDefaults(atRadar, isGiven));
  const { lapse_rate, relative_humidity } = PROFILE_DEFAULTS;
  const settings = { lapse_rate, relative_humidity, ...own };
  const inputs = isUnused('dsd_file') ? {} : await file.inputsOf(settings);
  const unusedPaths = SETTING_NAMES.filter(isUnused).map((name): string => SETTINGS[name].path);
  const matters = ({ path }: { path: string }): boolean =>
    path !== 'profile' && !unusedPaths.some((unused) => `${unused}.`.startsWith(`${path}.`));
  file.refuse(checkSite({ settings, inputs }, [...mistakes.filter(matters), ...file.unread], isUnused));

  const name = sweepName(from);
  if (!atmosphere?.[0].settings.pressure)
    for (const advice of altitudeAdvice(settings)) warn(`${name}: ${advice}`);
  return {
    name,
    sweep: { settings, inputs },
    atmosphere,
    isAttenuated: Boolean(profile ?? asWritten.settings.height) && asWritten.settings.attenuation !== false,
    profileName: profile && basename(profile.name),
    isGiven,
  };
}
