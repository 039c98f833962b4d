// Reading a result's coordinates, as dropspec wrote them or as xarray saved them again.
import { InputError } from '@dropspec/common';
import {
  type CaseValue,
  type Coordinate,
  PROFILE,
  SETTING_NAMES,
  settingNamed,
  TIME_UNIT,
  TIMES,
} from '@dropspec/sweep';
import { type CfDataset, type CfVariable, conversion, readCfTimes } from '@dropspec/datasets';

export function altered(path: string, how: string): InputError {
  return new InputError(
    `${path}: was changed after dropspec wrote it: ${how}. Give the original file, and select with --where`,
  );
}

/** Back to the unit that dropspec wrote. Nothing if the variable still has it. */
export function conversionTo(
  unit: string | undefined,
  variable: CfVariable,
): ((value: number) => number) | undefined {
  const stated = variable.attribute('units');
  if (unit === undefined || !stated || stated === unit) return undefined;
  const convert = conversion(stated, unit);
  if (convert) return convert;
  throw altered(variable.path, `its ${variable.name} is no longer in ${unit}`);
}

/** Those of its values, whether they are numbers or texts. */
export function dimensionsOfValues({ dimensions, textDimensions }: CfVariable): readonly string[] {
  return textDimensions ?? dimensions;
}

function settingsUnit(name: string, stated: string = ''): string | undefined {
  const setting = SETTING_NAMES.find((one) => one === name);
  const unit = setting ? settingNamed(setting).field.unit : name === 'height' ? 'm' : undefined;
  // That of N0 depends on mu.
  return name === 'N0' && !conversion(stated, unit!) ? undefined : unit;
}

/** In the unit that dropspec wrote. xarray writes times in units of its own choice. */
function valuesIn(variable: CfVariable): Pick<Coordinate, 'unit'> & { values: CaseValue[] } {
  const stated = variable.attribute('units');
  if (variable.textDimensions) return { unit: stated, values: variable.texts() };
  if (stated?.includes(' since ') && stated !== TIME_UNIT)
    return { unit: TIME_UNIT, values: Array.from(readCfTimes(variable)) };
  const unit = settingsUnit(variable.name, stated);
  const convert = conversionTo(unit, variable);
  // Rounding restores the decimals that the sweep had.
  const digits = variable.isFloat32 ? 7 : convert && 12;
  const values = Array.from(variable.read(), (value) =>
    digits ? Number((convert?.(value) ?? value).toPrecision(digits)) : value,
  );
  return { unit: convert ? unit : stated, values };
}

/** A setting along time and height, as a list for each time. `names` are the dimensions that the file still has. */
export function readField(file: CfDataset, name: string, names: readonly string[]): CaseValue[][] {
  const variable = file.find(name);
  const expected = names.filter((one) => one === TIMES || one === PROFILE);
  if (!variable || dimensionsOfValues(variable).toSorted().join() !== expected.toSorted().join())
    throw altered(file.path, `${name} is no longer a coordinate along time and height`);
  const [times, gates] = [TIMES, PROFILE].map((one) => variable.shape[variable.dimensions.indexOf(one)] ?? 1);
  const { values } = valuesIn(variable);
  const isTransposed = variable.dimensions[0] === PROFILE;
  return Array.from({ length: times }, (_, t) =>
    Array.from({ length: gates }, (__, gate) => values[isTransposed ? gate * times + t : t * gates + gate]),
  );
}

/** Undefined if the file has no such coordinate. A scalar one has one value. */
export function readCoordinate(file: CfDataset, name: string): Coordinate | undefined {
  const variable = file.find(name);
  if (!variable || dimensionsOfValues(variable).length > 1) return undefined;
  return { name, about: variable.attribute('long_name') ?? name, ...valuesIn(variable) };
}
