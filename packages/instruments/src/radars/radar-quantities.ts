// What a plain file may state of a spectrum's radar: under which names, in which unit, and within which limits.
import type { RadarProperties, SpectrumOutline } from './observations.ts';
import { PERIOD_TOLERANCE } from './signal.ts';

export interface RadarQuantity {
  readonly key: Exclude<keyof RadarProperties, 'frequency'>;
  /** The first is the one that dropspec writes. They are compared by their `titleKey`. */
  readonly names: readonly string[];
  readonly about: string;
  /** Ours, and then others that a CSV's title may have. None for a bare number. */
  readonly units?: readonly [string, ...string[]];
  readonly range: readonly [least: number, most: number];
  /** From the file's number to the property, where they differ. */
  readonly decode?: (value: number) => number | boolean;
}

const ANGLE = ['degree', 'degrees', 'deg', 'rad', 'radians'] as const;
const YES_OR_NO = { range: [0, 1], decode: Boolean } as const;

/** One for each property. */
export const RADAR_QUANTITIES: readonly RadarQuantity[] = [
  {
    key: 'kSquared',
    names: ['k_squared', 'k2', 'kw2', 'kw_squared', 'radar_k2', 'dielectric_factor'],
    about: 'dielectric factor |K|² that the reflectivity assumes',
    range: [0.01, 1],
  },
  {
    key: 'averages',
    names: ['', 'n_', 'num_', 'number_of_']
      .flatMap((count) => ['', 'spectral_', 'incoherent_'].map((kind) => `${count}${kind}averages`))
      .concat('n_ave', 'n_avg'),
    about: 'number of spectra averaged',
    range: [1, 1e9],
  },
  {
    key: 'nyquist',
    names: ['nyquist', 'nyquist_velocity', 'v_nyquist', 'unambiguous_velocity'],
    about: 'Nyquist velocity',
    units: ['m s-1', 'cm s-1'],
    range: [0.1, 200],
  },
  {
    key: 'rangeResolution',
    names: ['range_resolution', 'range_res', 'gate_length', 'range_gate_length', 'range_gate_spacing'],
    about: 'length of the gate',
    units: ['m', 'km'],
    range: [0, 1e4],
  },
  {
    key: 'dwell',
    names: ['dwell', 'dwell_time', 'integration_time'],
    about: 'time over which the spectrum was gathered',
    units: ['s', 'sec', 'seconds', 'ms'],
    range: [0, 86_400],
  },
  {
    key: 'beamwidth',
    names: ['beamwidth', 'antenna_beamwidth', 'radar_beamwidth', 'radar_beam_width_h', 'hpbw'],
    about: 'one-way width of the beam at half power',
    units: ANGLE,
    range: [0, 90],
  },
  {
    key: 'elevation',
    names: ['elevation', 'elevation_angle', 'antenna_elevation', 'elv'],
    about: 'angle of the beam above the horizon',
    units: ANGLE,
    range: [-90, 180],
  },
  {
    key: 'altitude',
    names: ['radar_altitude'],
    about: 'altitude of the radar above sea level',
    units: ['m', 'km'],
    range: [-500, 1e6],
  },
  {
    key: 'noiseSubtracted',
    names: ['noise_subtracted'],
    about: '1 if the noise has been subtracted from the spectrum',
    ...YES_OR_NO,
  },
  {
    key: 'attenuationCorrected',
    names: ['attenuation_corrected'],
    about: '1 if the instrument has corrected attenuation, 0 if it is known to be uncorrected',
    ...YES_OR_NO,
  },
  {
    key: 'foldsIntoNextGate',
    names: ['folds_into_next_gate'],
    about: '1 if what falls faster than the Nyquist velocity appears in the next gate',
    ...YES_OR_NO,
  },
];

/** All that is read. Of two for one property, the later holds. */
export const STATED_QUANTITIES: readonly RadarQuantity[] = [
  {
    key: 'elevation',
    names: ['zenith_angle', 'zenith'],
    about: 'angle of the beam from the zenith',
    units: ANGLE,
    range: [-180, 180],
    decode: (angle) => 90 - angle,
  },
  ...RADAR_QUANTITIES,
];

/** Names of the variables that hold what a spectrum has beside its radar. */
export const OF_SPECTRUM = {
  bins: 'bins',
  noise: 'stated_noise',
  middleTime: 'middle_time',
  massWeightedDiameter: 'instrument_mass_weighted_diameter',
  rainRate: 'instrument_rain_rate',
  pathAttenuation: 'instrument_path_attenuation',
} as const;

/** The attribute that marks the spectra which dropspec wrote, and its value today. */
export const SPECTRA_FORMAT = { attribute: 'dropspec_spectra_format_version', version: 1 } as const;

/**
 * The radar that these numbers describe, of which NaN states nothing. `refuse` is told of one that cannot be right, and
 * unless it throws, that one is left out.
 */
export function statedRadar<Stated extends { readonly quantity: RadarQuantity }>(
  stated: readonly Stated[],
  valueOf: (one: Stated) => number,
  { values, velocityStep }: Pick<SpectrumOutline, 'values' | 'velocityStep'>,
  refuse: (one: Stated, problem: string) => void,
): RadarProperties {
  const radar: Record<string, number | boolean> = {};
  for (const one of stated) {
    const { key, range, decode = Number } = one.quantity;
    const value = valueOf(one);
    if (Number.isNaN(value)) continue;
    if (!(value >= range[0] && value <= range[1])) refuse(one, `is not from ${range[0]} to ${range[1]}`);
    // A spectrum that has been unfolded onto a wider axis no longer folds at the radar's Nyquist velocity.
    else if (key !== 'nyquist' || (values.length - 1) * velocityStep <= 2 * value * (1 + PERIOD_TOLERANCE))
      radar[key] = decode(value);
  }
  return radar;
}

/** What holds for all of a file's spectra, gathered as they pass. */
export class SharedRadar {
  #shared?: Record<string, unknown>;
  /** The properties in which they differ. */
  readonly differing: Set<string> = new Set();

  add(radar: RadarProperties): void {
    const own: Record<string, unknown> = { ...radar };
    const shared = (this.#shared ??= own);
    for (const key in { ...shared, ...own }) if (shared[key] !== own[key]) this.differing.add(key);
  }

  get radar(): RadarProperties {
    return Object.fromEntries(Object.entries(this.#shared ?? {}).filter(([key]) => !this.differing.has(key)));
  }
}
