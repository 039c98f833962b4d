// Every setting of the sweep file. The schema, the plan's axes and the result's coordinates all come from here.
import { EDR_FORMULAS, type EdrFormulaName, FALL_SPEED_LAWS, type FallSpeedName } from '@dropspec/physics';
import { LIMITS } from '../limits.ts';
import { choice, type Field, flag, integer, paths, quantity, seed, seeds, text, timeZone } from './fields.ts';

/**
 * What a new value of a swept setting costs. `motion`: an integration. `optics` and `shape`: a product with
 * the response matrix. `scale`: a pass over the spectrum. A result's dimensions come in this order.
 */
export const ROLES = ['motion', 'optics', 'shape', 'scale'] as const;
export type Role = (typeof ROLES)[number];

export interface Setting<T = unknown> {
  /** Its place in the sweep file. */
  readonly path: string;
  readonly about: string;
  readonly field: Field<T>;
  readonly default?: T;
  /** Only settings that can be swept have one. */
  readonly role?: Role;
}

const speed = (least: number, most: number): Field<number> => quantity('m s-1', least, most);
const fallSpeeds = Object.keys(FALL_SPEED_LAWS) as FallSpeedName[];
const edrFormulas = Object.keys(EDR_FORMULAS) as EdrFormulaName[];

// prettier-ignore
export const SETTINGS = {
  model: { path: 'model', about: 'turbulence model', field: choice(['inertial', 'convolution', 'inertial3d']), default: 'inertial', role: 'motion' },

  frequency: { path: 'radar.frequency', about: 'radar frequency', field: quantity('GHz', 0.5, 1000), default: 94, role: 'optics' },
  nyquist: { path: 'radar.nyquist', about: 'Nyquist velocity', field: speed(0.1, 200), default: 12, role: 'motion' },
  bins: { path: 'radar.bins', about: 'number of velocity bins', field: integer(1, LIMITS.bins), default: 512, role: 'motion' },
  velocity_start: { path: 'radar.velocity_start', about: 'lower edge of the first bin', field: speed(-400, 200), role: 'motion' },
  k_squared: { path: 'radar.k_squared', about: 'dielectric factor that reflectivity assumes', field: quantity('1', 0.01, 1), default: 0.93, role: 'optics' },
  broadening: { path: 'radar.broadening', about: 'Gaussian broadening of every size alike', field: speed(0, 10), default: 0, role: 'motion' },
  beamwidth: { path: 'radar.beamwidth', about: 'one-way half-power beamwidth', field: quantity('degree', 0.01, 30), role: 'motion' },
  range: { path: 'radar.range', about: 'distance to the sampled volume', field: quantity('m', 1, 1e6), role: 'motion' },
  range_resolution: { path: 'radar.range_resolution', about: 'depth of the sampled volume', field: quantity('m', 0.1, 1e4), role: 'motion' },
  dwell: { path: 'radar.dwell', about: 'time over which one spectrum is gathered', field: quantity('s', 0, 3600), role: 'motion' },
  altitude: { path: 'radar.altitude', about: 'height of the radar above sea level', field: quantity('m', -500, 9000) },
  noise: { path: 'radar.noise', about: 'noise, summed over all bins', field: quantity('dBZ', -150, 100), role: 'scale' },
  noise_at_1km: { path: 'radar.noise_at_1km', about: 'noise at a range of 1 km, summed over all bins', field: quantity('dBZ', -150, 100), role: 'scale' },
  path_loss: { path: 'radar.path_loss', about: 'two-way attenuation before the gate, beside what a profile computes', field: quantity('dB', 0, 300), role: 'scale' },
  averages: { path: 'radar.averages', about: 'number of spectra averaged', field: integer(1, 1e9), role: 'scale' },
  noise_seed: { path: 'radar.noise_seed', about: 'seed of the fluctuations', field: seed, default: 0, role: 'scale' },

  temperature: { path: 'air.temperature', about: 'air temperature', field: quantity('degC', -40, 50), default: 15, role: 'motion' },
  pressure: { path: 'air.pressure', about: 'air pressure', field: quantity('hPa', 150, 1100), default: 1000, role: 'motion' },
  updraft: { path: 'air.updraft', about: 'mean vertical wind, positive up', field: speed(-50, 50), default: 0, role: 'motion' },
  horizontal_wind: { path: 'air.horizontal_wind', about: 'wind across the beam', field: speed(0, 150), default: 0, role: 'motion' },
  relative_humidity: { path: 'air.relative_humidity', about: 'relative humidity, for the attenuation by gases', field: quantity('%', 0, 105), role: 'scale' },
  density: { path: 'air.density', about: 'air density', field: quantity('kg m-3', 0.15, 2) },
  viscosity: { path: 'air.viscosity', about: 'dynamic viscosity of the air', field: quantity('Pa s', 1e-5, 3e-5) },

  realization: { path: 'turbulence.realization', about: 'seed of the random field of one dwell', field: seed, role: 'motion' },
  sigma: { path: 'turbulence.sigma', about: 'standard deviation of the vertical wind', field: speed(0, 10), default: 0, role: 'motion' },
  edr: { path: 'turbulence.edr', about: 'eddy dissipation rate', field: quantity('m2 s-3', 0, 10), role: 'motion' },
  edr_formula: { path: 'turbulence.edr_formula', about: 'formula that gives sigma from edr', field: choice(edrFormulas), role: 'motion' },
  outer_scale: { path: 'turbulence.outer_scale', about: 'outer scale of the turbulence', field: quantity('m', 0.1, 1e7), role: 'motion' },
  wind_file: { path: 'turbulence.file', about: 'CSV of time_s and updraft_m_s', field: text },
  wind_column: { path: 'turbulence.column', about: 'title of the updraft in the wind file', field: text },
  flag_column: { path: 'turbulence.flag_column', about: 'title of the column that is 0 for a good sample, or none', field: text },
  time_scale: { path: 'turbulence.time_scale', about: 'length scale of the turbulence over its advection speed', field: quantity('s', 1e-4, 1e4), default: 1.75, role: 'motion' },
  sampling_rate: { path: 'turbulence.sampling_rate', about: 'sampling rate of the wind', field: quantity('Hz', 0.1, 1e4), default: 20 },
  duration: { path: 'turbulence.duration', about: 'length of each wind series, spin-up included', field: quantity('s', 0.01, 1e6), default: 100 },
  spin_up: { path: 'turbulence.spin_up', about: 'time before the averaging starts', field: quantity('s', 0, 1e6), default: 40 },
  seeds: { path: 'turbulence.seeds', about: 'wind series to average: a count or a list of seeds', field: seeds, default: 128 },

  min_diameter: { path: 'drops.min_diameter', about: 'smallest drop', field: quantity('mm', 0.001, 9), default: 0.01 },
  max_diameter: { path: 'drops.max_diameter', about: 'largest drop', field: quantity('mm', 0.005, 10), default: 8 },
  step: { path: 'drops.step', about: 'width of even diameter classes', field: quantity('mm', 0.0005, 0.5) },
  fall_speed: { path: 'drops.fall_speed', about: 'fall-speed law', field: choice(fallSpeeds), default: 'beard1976', role: 'motion' },
  scattering: { path: 'drops.scattering', about: 'scattering method', field: choice(['mie', 'tmatrix', 'rayleigh']), default: 'mie', role: 'optics' },
  permittivity: { path: 'drops.permittivity', about: 'permittivity model of water', field: choice(['turner2016', 'liebe1991']), default: 'turner2016', role: 'optics' },
  cloud_water: { path: 'drops.cloud_water', about: 'liquid water content of the cloud', field: quantity('g m-3', 0, 10), role: 'scale' },
  cloud_diameter: { path: 'drops.cloud_diameter', about: 'effective diameter of the cloud droplets', field: quantity('mm', 0.001, 0.2), role: 'scale' },

  N0: { path: 'dsd.N0', about: 'intercept of the gamma distribution', field: quantity('m-3 mm-1', 0, 1e30), default: 8000, role: 'scale' },
  Lambda: { path: 'dsd.Lambda', about: 'slope of the gamma distribution', field: quantity('mm-1', 0, 1000), default: 1.5, role: 'shape' },
  Nw: { path: 'dsd.Nw', about: 'intercept of the normalized gamma distribution', field: quantity('m-3 mm-1', 0, 1e14), role: 'scale' },
  Dm: { path: 'dsd.Dm', about: 'mass-weighted mean diameter before truncation', field: quantity('mm', 0.005, 8), role: 'shape' },
  D0: { path: 'dsd.D0', about: 'median volume diameter before truncation', field: quantity('mm', 0.005, 8), role: 'shape' },
  mu: { path: 'dsd.mu', about: 'shape of the gamma distribution', field: quantity('1', -3.9, 50), default: 0, role: 'shape' },
  marshall_palmer: { path: 'dsd.marshall_palmer', about: 'nominal Marshall-Palmer rain rate', field: quantity('mm h-1', 0, 1000), role: 'shape' },
  dsd_file: { path: 'dsd.file', about: 'measured size distributions: files, folders or globs', field: paths },
  from: { path: 'dsd.from', about: 'first time to take from the file', field: text },
  to: { path: 'dsd.to', about: 'last time to take from the file', field: text },
  filter: { path: 'dsd.filter', about: 'which counted particles are rain; by default those at its fall speed', field: choice(['speed', 'none']) },
  mean_over: { path: 'dsd.mean_over', about: 'length of the windows that records are averaged over', field: quantity('s', 1, 86_400) },
  interval: { path: 'dsd.interval', about: 'length of a record', field: quantity('s', 0.001, 86_400) },
  stamp: { path: 'dsd.stamp', about: 'which end of a record its time marks', field: choice(['start', 'end']) },
  area: { path: 'dsd.area', about: 'sampling area of a Thies disdrometer', field: quantity('cm2', 20, 100) },
  time_zone: { path: 'dsd.time_zone', about: 'zone of times that state none', field: timeZone },
  date_order: { path: 'dsd.date_order', about: 'order of dates such as 01/02/2024', field: choice(['dmy', 'mdy', 'ymd']) },
  interpolation: { path: 'dsd.interpolation', about: 'shape of N within a measured class', field: choice(['smooth', 'step']), default: 'smooth' },

  height: { path: 'profile.height', about: 'height above the radar', field: quantity('m', 1, 1e5), role: 'motion' },
  lapse_rate: { path: 'profile.lapse_rate', about: 'fall of the temperature with height', field: quantity('K km-1', -100, 35), role: 'motion' },
  profile_file: { path: 'profile.file', about: "soundings, a model's columns, or settings by height and time: files, folders or globs", field: paths },
  attenuation: { path: 'profile.attenuation', about: 'whether rain and gases dim the signal', field: flag },

  observed_moments: { path: 'output.observed_moments', about: 'adds the moments that the radar would report', field: flag },
  notch: { path: 'output.notch', about: 'adds the velocity and the depth of the first Mie notch', field: flag },
  standard_error: { path: 'output.standard_error', about: 'adds the sampling error across seeds', field: flag, default: false },
} as const satisfies Record<string, Setting>;

type SettingsByName = typeof SETTINGS;
export type SettingName = keyof SettingsByName;
export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

type ValueOf<Name extends SettingName> = SettingsByName[Name]['field'] extends Field<infer T> ? T : never;
type Defaulted = {
  [Name in SettingName]: SettingsByName[Name] extends { default: unknown } ? Name : never;
}[SettingName];

/** The value of a setting that can be swept. NaN or '' in a case is a missing one. */
export type CaseValue = number | string;

/** A dimension along which several settings vary together. A profile is the one that is named `height`. */
export interface CaseTable {
  readonly name: string;
  readonly length: number;
  /** As they were given, with their missing values. */
  readonly columns: Readonly<Partial<Record<SettingName, readonly CaseValue[]>>>;
  readonly labels?: readonly string[];
  /** Seconds since 1970 (UTC). */
  readonly times?: readonly number[];
  /** Of a profile with times: the settings that also vary along the table `time`, as time × height. */
  readonly fields?: CaseTable['columns'];
  /** Of the table `time`, if sections were taken to the times of `owner`, and do not reach them all. It is not stored. */
  readonly beyond?: { isOutside: readonly boolean[]; paths: readonly string[]; owner: string };
}

type Values = { readonly [Name in Defaulted]: ValueOf<Name> } & {
  readonly [Name in Exclude<SettingName, Defaulted>]?: ValueOf<Name>;
};

/** One value for each setting, in the sweep file's units: what one spectrum is made from. */
export type Point = Values & Partial<Readonly<Record<IndexName, number>>>;

/**
 * What a point holds beside its settings. `record` is the index of a measured size distribution, `time_index` and
 * `gate` are its place in a profile's fields, and `gap` is what the profile lacks there.
 */
export type IndexName = 'record' | 'time_index' | 'gate' | 'gap';

/** The same, with an array for each setting that is swept, or that is a column of one of the `cases`. */
export type Settings = {
  readonly [Name in keyof Values]: SettingsByName[Name] extends { role: Role }
    ? Values[Name] | readonly ValueOf<Name>[]
    : Values[Name];
} & { readonly cases?: readonly CaseTable[] };

/** mm. It is no `default`, so that sweeps without cloud keep their ids. */
export const CLOUD_DIAMETER = 0.02;

export const PROFILE = 'height';
export const TIMES = 'time';

export function profileOf({ cases }: Settings): CaseTable | undefined {
  return cases?.find(({ name }) => name === PROFILE);
}

export function fieldNames(table: CaseTable | undefined): SettingName[] {
  return columnNames({ columns: table?.fields ?? {} });
}

/** Whether a profile has this setting for each of its gates. */
export function isGivenAtGates({ columns, fields = {} }: CaseTable, name: SettingName): boolean {
  return name in columns || name in fields;
}

export function columnNames({ columns }: Pick<CaseTable, 'columns'>): SettingName[] {
  return SETTING_NAMES.filter((name) => name in columns);
}

export function settingNamed(name: SettingName): Setting {
  return SETTINGS[name];
}

/** A setting's values, whether it is swept or not. */
export function valuesOf<T>(value: T | readonly T[] | undefined): readonly T[] {
  return Array.isArray(value) ? value : value === undefined ? [] : [value as T];
}

export function largestOf(value: number | readonly number[] | undefined): number {
  return valuesOf(value).reduce((most, next) => Math.max(most, next), -Infinity);
}

export function smallestOf(value: number | readonly number[] | undefined): number {
  return valuesOf(value).reduce((least, next) => Math.min(least, next), Infinity);
}
