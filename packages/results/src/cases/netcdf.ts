// Cases from NetCDF or Zarr: a variable for each setting, along one dimension.
import { InputError } from '@dropspec/common';
import { type CaseValue, caseValue, type SettingName, settingNamed, ValueError } from '@dropspec/sweep';
import {
  type CfDataset,
  type CfVariable,
  conversion,
  qualityFlagsOf,
  quote,
  readCfTimes,
  type Summary,
  titleKey,
  withoutDatum,
} from '@dropspec/datasets';
import {
  type FileColumn,
  type FileColumns,
  inOwnUnit,
  listOfNames,
  settingsFor,
  unitNamed,
  unitsOf,
} from './columns.ts';

/** The normalized gamma fits of ARM's LDQUANTS and VDISQUANTS. */
const ARM_NAMES: Partial<Record<SettingName, string>> = {
  Nw: 'norm_num_concen',
  Dm: 'mass_weighted_mean_diameter',
  mu: 'gammapsd_shape',
};

/** A weather station's. Its wind is that at its mast, and not that in the beam. */
const STANDARD_NAMES: Partial<Record<SettingName, string>> = {
  temperature: 'air_temperature',
  pressure: 'air_pressure',
  relative_humidity: 'relative_humidity',
};

/** NaN where the file flags a value as bad. A float32 becomes the decimal that it stands for. */
export function numbersOf(file: CfDataset, variable: CfVariable): number[] {
  const flags = qualityFlagsOf(file, variable).map((one) => ({ ...one, values: one.variable.read() }));
  return Array.from(variable.read(), (value, i) => {
    if (flags.some(({ qualityOf, values }) => qualityOf(values[i]) === 'bad')) return NaN;
    return Math.fround(value) === value && !Number.isInteger(value) ? Number(value.toPrecision(7)) : value;
  });
}

export function variableFor(file: CfDataset, name: SettingName): CfVariable | undefined {
  return file.find(name, name.toLowerCase(), ARM_NAMES[name] ?? name);
}

/** From a variable's unit and sign to the setting's. An unknown unit is refused. */
export function conversionOf(name: SettingName, variable: CfVariable): (value: number) => number {
  const stated = variable.attribute('units') ?? '';
  const unit = unitNamed(name, titleKey(stated));
  const convert =
    unit === undefined
      ? conversion(name === 'height' ? withoutDatum(stated) : stated, settingNamed(name).field.unit ?? '1')
      : (value: number): number => inOwnUnit(name, value, unit);
  if (!convert)
    throw new InputError(
      `${variable.path}: ${variable.name} has the unit ${quote(stated)}. Convert it to ${unitsOf(name)[0] ?? 'a bare number'}.`,
    );
  const sign = name === 'updraft' ? (variable.sign('up') ?? 1) : 1;
  return (value) => sign * (unit === undefined ? Number(convert(value).toPrecision(12)) : convert(value)) + 0;
}

function columnOf(file: CfDataset, name: SettingName, variable: CfVariable, summary: Summary): FileColumn {
  const convert = conversionOf(name, variable);
  const unit = unitNamed(name, titleKey(variable.attribute('units') ?? '')) ?? unitsOf(name)[0];
  const written = settingNamed(name).field.fits ? numbersOf(file, variable) : variable.texts();
  const values = written.map((value, i): CaseValue => {
    try {
      return caseValue(name, typeof value === 'number' ? convert(value) : value);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      if (variable.name !== ARM_NAMES[name])
        throw new InputError(`${file.path}, row ${i + 1}: in ${variable.name}, ${error.message}`);
      // A fit to a handful of drops can come out at anything, and must not cost the whole day.
      summary.count(`fits whose ${name} is outside its range, taken as missing`, `row ${i + 1}`);
      return NaN;
    }
  });
  return { values, unit };
}

/** Of the variables that hold data and are not `used`. */
export function namesBeside(file: CfDataset, used: readonly (string | undefined)[]): string[] {
  return file
    .variables()
    .filter(
      ({ name, dimensions }) => !used.includes(name) && dimensions.join() !== name && !name.startsWith('qc_'),
    )
    .map(({ name }) => name);
}

export function readNetcdfColumns(file: CfDataset, summary: Summary): FileColumns {
  const named = settingsFor('cases').flatMap((name) => variableFor(file, name) ?? []);
  const isBeside = ({ dimensions }: CfVariable): boolean =>
    named.length === 0 || named.some((one) => one.dimensions.join() === dimensions.join());
  const found = settingsFor('cases').flatMap((name) => {
    const standard = STANDARD_NAMES[name] ? file.withStandardName(STANDARD_NAMES[name]) : undefined;
    const variable = variableFor(file, name) ?? (standard && isBeside(standard) ? standard : undefined);
    return variable ? [{ variable, name, column: columnOf(file, name, variable, summary) }] : [];
  });
  const longest = found.find(({ column }) => column.values.length > 1) ?? found.at(0);
  if (!longest)
    throw new InputError(
      `${file.path}: has no variable that is named as a setting, such as Dm or Nw. Rename its variables.`,
    );
  const { length } = longest.column.values;
  const [dimension] = longest.variable.dimensions;
  const isAlong = ({ dimensions, shape }: CfVariable): boolean =>
    dimensions[0] === dimension && shape[0] === length;
  const odd = found.find(({ variable, column }) => column.values.length !== 1 && !isAlong(variable));
  if (odd)
    throw new InputError(
      `${file.path}: ${odd.variable.name} lies along (${odd.variable.dimensions.join(', ')}), and each setting must lie along one and the same dimension. Select or stack the others.`,
    );
  const [label, time] = [file.find('label'), file.find('time')].map((variable) =>
    variable && isAlong(variable) ? variable : undefined,
  );
  const used = [label, time, ...found.map(({ variable }) => variable)].map((variable) => variable?.name);
  // ARM's files have dozens of other quantities, as their users know.
  if (!found.some(({ name, variable }) => variable.name === ARM_NAMES[name])) {
    const leftOut = namesBeside(file, used);
    if (leftOut.length > 0) summary.note(`variables that are no settings, left out: ${listOfNames(leftOut)}`);
  }
  const everywhere = ({ values, unit }: FileColumn): FileColumn => ({
    unit,
    values: values.length === length ? values : Array.from({ length }, () => values[0]),
  });
  return {
    settings: new Map(found.map(({ name, column }) => [name, everywhere(column)])),
    labels: label?.texts(),
    times: time && Array.from(readCfTimes(time)),
  };
}
