// What a dataset of spectra says of its radar and its gates, under the names that such files use.
import { InputError } from '@dropspec/common';
import {
  type CfDataset,
  type CfVariable,
  conversion,
  isAboveSeaLevel,
  isFillValue,
  titleKey,
} from '@dropspec/datasets';
import { SPEED_OF_LIGHT } from '@dropspec/physics';
import { type RadarQuantity, STATED_QUANTITIES } from './radar-quantities.ts';

/** Not `pulse_repetition_frequency`, nor `sampling_frequency`. */
const OF_THE_WAVE =
  '(?:(?:radar|operating|operation|transmit(?:ter|ted)?|tx|carrier|cent(?:er|re|ral)|radiation)_?)*';
const FREQUENCY_NAME = new RegExp(`^${OF_THE_WAVE}freq(?:uency)?(?:_?([kmg]?hz))?$`, 'i');
const WAVELENGTH_NAME = new RegExp(`^${OF_THE_WAVE}wave_?length$`, 'i');
const ALTITUDE_NAME = /^(?:(?:radar|site|station|instrument|antenna)_?)?alt(?:itude)?(?:_a?m?sl)?$/i;
const HEIGHT_NAME = /^(?:height|alt(?:itude)?)(?:_(?:a?m?sl|agl))?$/i;
/** Below the Dead Sea, in m. */
const LOWEST_GROUND = -500;

/** A float32 becomes the decimal that it stands for. */
export function decimal(value: number): number {
  return Number(value.toPrecision(7));
}

function decimalsIn(variable: CfVariable, unit: string): Float64Array {
  const written = variable.read();
  return variable.readIn(unit).map((value, i) => (isFillValue(written[i]) ? NaN : decimal(value)));
}

function standardName(variable: CfVariable): string {
  return variable.attribute('standard_name') ?? '';
}

export function frequencyAmong(variables: readonly CfVariable[]): CfVariable | undefined {
  return (
    variables.find(({ name }) => name.toLowerCase() === 'frequency') ??
    variables.find(
      (one) => FREQUENCY_NAME.test(one.name) || standardName(one).endsWith('radiation_frequency'),
    ) ??
    // Without a unit it could be in m, cm or mm.
    variables.find(
      (one) =>
        (WAVELENGTH_NAME.test(one.name) || standardName(one).endsWith('radiation_wavelength')) &&
        one.attribute('units'),
    )
  );
}

/** In GHz. */
export function frequenciesOf(variable: CfVariable): Float64Array {
  const stated = variable.attribute('units');
  if (stated && conversion(stated, 'm'))
    return decimalsIn(variable, 'm').map((length) =>
      length > 0 ? decimal(SPEED_OF_LIGHT / length / 1e9) : NaN,
    );
  const named = stated ? undefined : FREQUENCY_NAME.exec(variable.name)?.[1];
  const values = decimalsIn(variable, 'GHz');
  return named ? values.map(conversion(named, 'GHz')!).map(decimal) : values;
}

/** In GHz, from a global attribute with a unit, such as ARM's `radar_operating_frequency = "34.83 GHz"`. */
export function statedFrequency(file: CfDataset): number | undefined {
  const text = ['radar_operating_frequency', 'radar_frequency', 'frequency']
    .map((name) => file.attribute(name))
    .find(Boolean);
  const [, number, unit] = /^\s*(\d[\d.]*(?:e\+?\d+)?)\s*([kmg]?hz)\s*$/i.exec(text ?? '') ?? [];
  return (unit && decimal(conversion(unit, 'GHz')!(Number(number)))) || undefined;
}

/** Where a file states a quantity, and its values there in our unit: one, or else those of the variable. */
export interface Statement {
  readonly quantity: RadarQuantity;
  readonly name: string;
  readonly variable?: CfVariable;
  readonly values: Float64Array;
}

/** As in `0.3`, or `5.96 m/s`. */
const NUMBER_AND_UNIT = /^\s*([-+]?[\d.]+(?:e[-+]?\d+)?)\s*([^\d,].*?)?\s*$/i;

/** Undefined for a unit of another kind, as that of an elevation in m, which is the site's. */
function converter({ units }: RadarQuantity, unit?: string): ((value: number) => number) | undefined {
  return units && unit && !/^(?:1|-|none|unitless)$/i.test(unit) ? conversion(unit, units[0]) : Number;
}

/** A variable goes before an attribute of the spectrum, and that before one of the file. */
export function statementsIn(
  file: CfDataset,
  spectrum: CfVariable,
  variables: readonly CfVariable[],
): Statement[] {
  return STATED_QUANTITIES.flatMap((quantity): Statement | [] => {
    for (const name of quantity.names)
      for (const variable of variables.filter((one) => titleKey(one.name) === titleKey(name))) {
        const convert = converter(quantity, variable.attribute('units'));
        if (!convert) continue;
        const values = variable
          .read()
          .map((value) => (isFillValue(value) ? NaN : convert(variable.isFloat32 ? decimal(value) : value)));
        return { quantity, name: variable.name, variable, values };
      }
    for (const owner of [spectrum, file])
      for (const name of quantity.names.flatMap((one) => [one, one.replace('beamwidth', 'beam_width')])) {
        const [, number, unit] = NUMBER_AND_UNIT.exec(owner.attribute(name) ?? '') ?? [];
        const value = converter(quantity, unit)?.(Number(number)) ?? NaN;
        if (Number.isFinite(value) && !isFillValue(Number(number)))
          return { quantity, name, values: Float64Array.of(decimal(value)) };
      }
    return [];
  });
}

/** The site's has one value, or one for each time. */
function isOfSite({ dimensions, shape }: CfVariable, time: CfVariable | undefined): boolean {
  return dimensions.every(
    (name, i) =>
      time?.dimensions.includes(name) || (shape[i] === 1 && !/range|height|alt|gate|level/i.test(name)),
  );
}

/** Of the radar above sea level, in m. */
export function altitudeIn(file: CfDataset, time: CfVariable | undefined): number | undefined {
  const variable = file
    .variables()
    .find(
      (one) =>
        ALTITUDE_NAME.test(one.name) &&
        !one.textDimensions &&
        isOfSite(one, time) &&
        conversion(one.attribute('units') || 'm', 'm'),
    );
  return variable && decimalsIn(variable, 'm').find((value) => value > LOWEST_GROUND);
}

/** A range counts from the radar, whatever a height does. One without a unit may only number the gates. */
export function heightAmong(
  variables: readonly CfVariable[],
  time: CfVariable | undefined,
): CfVariable | undefined {
  const named = (wanted: string): CfVariable | undefined =>
    variables.find(({ name }) => name.toLowerCase() === wanted);
  const range = named('range');
  if (range && conversion(range.attribute('units') ?? '', 'm')) return range;
  const others = variables.filter(
    (one) =>
      !isOfSite(one, time) &&
      (HEIGHT_NAME.test(one.name) || /^(?:height|altitude)(?:$|_above)/.test(standardName(one))),
  );
  return named('height') ?? range ?? others.find((one) => !countsFromSeaLevel(one)) ?? others.at(0);
}

function countsFromSeaLevel(height: CfVariable): boolean {
  const isAboveGround =
    standardName(height) === 'height' ||
    /agl|ground|radar|surface/i.test(
      `${height.name} ${height.attribute('long_name')} ${height.attribute('units')}`,
    );
  return isAboveSeaLevel(height) || (/^alt/i.test(height.name) && !isAboveGround);
}

/** Above the radar, in m. */
export function heightsOf(height: CfVariable, altitude: number | undefined): Float64Array {
  const values = decimalsIn(height, 'm');
  if (!countsFromSeaLevel(height)) return values;
  if (altitude !== undefined) return values.map((value) => decimal(value - altitude));
  throw new InputError(
    `${height.path}: ${height.name} is above sea level, and the file does not have the radar's altitude. Give radar.altitude in the sweep, or add a variable altitude to the file.`,
  );
}
