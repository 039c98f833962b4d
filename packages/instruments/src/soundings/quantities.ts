// What soundings and models call the air's quantities, and how the settings follow from them.
import { conversion, titleKey, withoutDatum } from '@dropspec/datasets';
import { airAt, GRAVITY, saturationVapourPressure, ZERO_CELSIUS } from '@dropspec/physics';

interface AirQuantity {
  readonly unit: string;
  /** Any real value lies between these, at any height. */
  readonly bounds: readonly [least: number, most: number];
  /** CF's standard names and the usual titles, as `titleKey` spells them. */
  readonly names: readonly string[];
}

function quantity(unit: string, least: number, most: number, names: string): AirQuantity {
  return { unit, bounds: [least, most], names: names.split(' ').map(titleKey) };
}

/** In the order in which a name is tried: `z` and `w` are told by their units. */
// prettier-ignore
export const AIR_QUANTITIES = {
  height: quantity('m', -1000, 95_000, 'height hgt z'),
  altitude: quantity('m', -1000, 95_000, 'altitude geopotential_height height_above_mean_sea_level alt hght gph gh zg geopot'),
  geopotential: quantity('m2 s-2', -1e4, 95e4, 'geopotential z'),
  temperature: quantity('degC', -130, 70, 'air_temperature temperature tdry temp tmpc ta t'),
  pressure: quantity('hPa', 0, 1150, 'air_pressure pressure pressure_level pres press plev isobaricInhPa pa p level lev'),
  relative_humidity: quantity('%', -10, 200, 'relative_humidity relh rh hur humidity r'),
  dew_point: quantity('degC', -150, 50, 'dew_point_temperature dew_point dwpt dewp dwpc tdew td dp'),
  specific_humidity: quantity('1', -1e-3, 0.06, 'specific_humidity hus q'),
  mixing_ratio: quantity('1', -1e-3, 0.06, 'humidity_mixing_ratio mixing_ratio mixr qvapor'),
  horizontal_wind: quantity('m s-1', 0, 200, 'wind_speed wspd sknt sped speed ws ff'),
  eastward_wind: quantity('m s-1', -200, 200, 'eastward_wind x_wind u_wind ua u'),
  northward_wind: quantity('m s-1', -200, 200, 'northward_wind y_wind v_wind va v'),
  updraft: quantity('m s-1', -80, 80, 'upward_air_velocity downward_air_velocity w_wind vertical_wind wa w'),
  omega: quantity('Pa s-1', -500, 500, 'lagrangian_tendency_of_air_pressure omega wap w'),
  cloud_water: quantity('g m-3', -0.1, 20, 'mass_concentration_of_cloud_liquid_water_in_air'),
  cloud_mass_fraction: quantity('1', -1e-4, 0.02, 'mass_fraction_of_cloud_liquid_water_in_air cloud_liquid_water_mixing_ratio specific_cloud_liquid_water_content clwc clw ql qc qcloud'),
} as const;

export type AirName = keyof typeof AIR_QUANTITIES;

export interface Identified {
  readonly name: AirName;
  /** To the quantity's own unit. */
  readonly convert: (value: number) => number;
}

function conversionFor(name: AirName, stated: string): Identified['convert'] | undefined {
  const { unit } = AIR_QUANTITIES[name];
  const bare = stated.replace(/^[\s_([]+|[\s_)\]]+$/g, '');
  if (bare === '' || (titleKey(bare) !== '' && titleKey(bare) === titleKey(unit))) return (value) => value;
  // A title may have `m_s` for m/s, and `m2_s-2`.
  return [bare, bare.replaceAll('_', ' '), bare.replace('_', '/')]
    .map((spelling) => conversion(spelling, unit))
    .find(Boolean);
}

/** The quantity of this name that can have this unit. A name that could mean anything needs a unit. */
export function airQuantityNamed(written: string, unit: string): Identified | undefined {
  const key = titleKey(written);
  const hasUnit = /[^\s_()[\]]/.test(unit);
  if (!hasUnit && /^(?:.|lev|level|speed|sknt)$/.test(key)) return undefined;
  for (const [name, { names }] of Object.entries(AIR_QUANTITIES) as [AirName, AirQuantity][]) {
    const convert = names.includes(key) ? conversionFor(name, unit) : undefined;
    if (convert) return { name, convert };
  }
  return undefined;
}

/** Of a title such as `wind speed_m/s` or `Temp (K)`, or of one whose unit stands in the row below it. */
export function airQuantityTitled(title: string, below: string): Identified | undefined {
  const [words, unit] = [withoutDatum(title), withoutDatum(below)];
  const whole = airQuantityNamed(words, unit);
  if (whole) return whole;
  const cuts = [...words.matchAll(/[\s_([/]/g)].map(({ index }) => index).reverse();
  return cuts
    .map((cut) => airQuantityNamed(words.slice(0, cut), words.slice(cut).replace(/^\s*(?:\/|in\b)/, '')))
    .find(Boolean);
}

/** The molar mass of water over that of dry air. */
const MOLAR_RATIO = 0.622;

const saturation = (celsius: number): number => saturationVapourPressure(celsius + ZERO_CELSIUS);
const density = (celsius: number, hectopascals: number): number =>
  airAt(celsius + ZERO_CELSIUS, 100 * hectopascals).density;
const humidityOf = (mixingRatio: number, celsius: number, hectopascals: number): number =>
  (100 * ((100 * hectopascals * mixingRatio) / (MOLAR_RATIO + mixingRatio))) / saturation(celsius);

export interface Derivation {
  readonly gives: AirName;
  readonly from: readonly AirName[];
  readonly formula: (...values: number[]) => number;
}

/** The first that a file can serve is taken. */
export const DERIVATIONS: readonly Derivation[] = [
  { gives: 'altitude', from: ['geopotential'], formula: (geopotential) => geopotential / GRAVITY },
  {
    gives: 'relative_humidity',
    from: ['dew_point', 'temperature'],
    formula: (dewPoint, temperature) => (100 * saturation(dewPoint)) / saturation(temperature),
  },
  {
    gives: 'relative_humidity',
    from: ['specific_humidity', 'temperature', 'pressure'],
    formula: (q, temperature, pressure) => humidityOf(q / (1 - q), temperature, pressure),
  },
  { gives: 'relative_humidity', from: ['mixing_ratio', 'temperature', 'pressure'], formula: humidityOf },
  { gives: 'horizontal_wind', from: ['eastward_wind', 'northward_wind'], formula: Math.hypot },
  {
    gives: 'updraft',
    from: ['omega', 'temperature', 'pressure'],
    formula: (omega, temperature, pressure) => -omega / (density(temperature, pressure) * GRAVITY),
  },
  {
    gives: 'cloud_water',
    from: ['cloud_mass_fraction', 'temperature', 'pressure'],
    formula: (fraction, temperature, pressure) => 1000 * fraction * density(temperature, pressure),
  },
];
