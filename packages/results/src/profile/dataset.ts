// A profile from NetCDF or Zarr: settings by height and time, a sonde's flight, or a model's column.
import { InputError } from '@dropspec/common';
import {
  type CfDataset,
  type CfVariable,
  datumIn,
  isAboveSeaLevel,
  product,
  readCfTimes,
  stridesOf,
  type Summary,
  withoutDatum,
} from '@dropspec/datasets';
import { airQuantityNamed, griddedDsdIn } from '@dropspec/instruments';
import { GRAVITY } from '@dropspec/physics';
import { type CaseValue, isOfRain, settingNamed } from '@dropspec/sweep';
import { settingsFor } from '../cases/columns.ts';
import { conversionOf, namesBeside, numbersOf, variableFor } from '../cases/netcdf.ts';
import {
  type FileLevels,
  isSettingName,
  type LevelColumn,
  type LevelName,
  levelValue,
} from './file-levels.ts';

interface Found {
  readonly name: LevelName;
  readonly variable: CfVariable;
  readonly isSetting: boolean;
  /** Asked for only if the variable is used, as it refuses an unknown unit. */
  readonly conversion: () => (value: number) => number;
}

/** Its dimensions that are longer than 1. */
function longDimensions({ dimensions, shape }: CfVariable): string[] {
  return dimensions.filter((_, i) => shape[i] !== 1);
}

/** Every variable that could serve, the likeliest first: by a setting's name, by its standard name, by a usual name. */
function candidatesIn(file: CfDataset): Found[] {
  const settings = settingsFor('profile').flatMap((name): Found[] => {
    const variable = variableFor(file, name);
    // A model's vertical coordinate may be called sigma.
    if (!variable || variable.attribute('standard_name')?.endsWith('_coordinate')) return [];
    return [{ name, variable, isSetting: true, conversion: () => conversionOf(name, variable) }];
  });
  const others = file
    .variables()
    .filter(({ name }) => !settings.some(({ variable }) => variable.name === name));
  const named = (nameOf: (variable: CfVariable) => string | undefined): Found[] =>
    others.flatMap((variable) => {
      const unit = withoutDatum(variable.attribute('units') ?? '');
      const found = airQuantityNamed(nameOf(variable) ?? '', unit);
      if (!found) return [];
      const sign = found.name === 'updraft' ? (variable.sign('up') ?? 1) : 1;
      const convert = (value: number): number => Number((sign * found.convert(value)).toPrecision(12));
      return [{ name: found.name, variable, isSetting: false, conversion: () => convert }];
    });
  return [
    ...settings,
    ...named((variable) => variable.attribute('standard_name')),
    ...named(({ name }) => withoutDatum(name)),
  ];
}

function timeIn(file: CfDataset): CfVariable | undefined {
  // In a forecast, `time` is its start.
  const time = file.find('valid_time', 'time', 'Time') ?? file.withStandardName('time');
  const isCounter = time && longDimensions(time).length === 0 && !time.attribute('units')?.includes('since');
  return isCounter ? undefined : time;
}

/** The altitude of the file's own ground or site, m. */
function groundIn(file: CfDataset, level: string | undefined): number | undefined {
  const variable = [
    file.withStandardName('surface_altitude'),
    ...['sfc_height_amsl', 'sfc_geopotential', 'altitude', 'alt'].map((name) => file.find(name)),
  ].find((one) => one && !one.dimensions.includes(level ?? ''));
  const found =
    variable &&
    airQuantityNamed(
      variable.name === 'sfc_geopotential' ? 'geopotential' : 'altitude',
      withoutDatum(variable.attribute('units') ?? ''),
    );
  const value = found?.convert(variable!.read().find((one) => !Number.isNaN(one)) ?? NaN);
  if (value === undefined || !(Math.abs(value) < 1e5) || value < -500) return undefined;
  return found!.name === 'geopotential' ? value / GRAVITY : value;
}

export function readDatasetLevels(file: CfDataset, takesDsd: boolean, summary: Summary): FileLevels {
  const { path } = file;
  const candidates = candidatesIn(file);
  const time = timeIn(file);
  const [timeDimension] = time ? longDimensions(time) : [];
  const besideTime = (variable: CfVariable): string[] =>
    longDimensions(variable).filter((dimension) => dimension !== timeDimension);
  const verticals = candidates.filter(({ name }) => /^(?:height|altitude|geopotential)$/.test(name));
  const vertical =
    verticals.find(({ variable }) => besideTime(variable).length > 0) ??
    verticals.find(({ variable }) => longDimensions(variable).length > 0) ??
    verticals.at(0);
  if (!vertical) return { path, columns: new Map(), leftOut: [], placeOf: String };

  const tooMany = ({ name, dimensions }: CfVariable): InputError =>
    new InputError(
      `${path}: ${name} lies along (${dimensions.join(', ')}), and a profile has only heights and times. Select one place, as with ds.sel(latitude=…, longitude=…).`,
    );
  const [level, ...extra] = besideTime(vertical.variable);
  if (extra.length > 0) throw tooMany(vertical.variable);
  // A sonde's levels lie along its time.
  const grid = [timeDimension, level].filter((dimension) => dimension !== undefined);
  const sizeOf = (dimension: string): number =>
    [vertical.variable, time].flatMap((one) => one?.shape[one.dimensions.indexOf(dimension)] ?? [])[0];
  const shape = grid.map(sizeOf);
  const strides = stridesOf(shape);
  const indicesAt = (row: number): number[] => shape.map((size, i) => Math.floor(row / strides[i]) % size);
  function onGrid<T>(variable: CfVariable, values: ArrayLike<T>): T[] {
    const own = stridesOf(variable.shape).map((stride) => stride / (product(variable.shape) / values.length));
    const steps = grid.map((dimension) => own[variable.dimensions.indexOf(dimension)] ?? 0);
    return Array.from({ length: product(shape) }, (_, row) => {
      let at = 0;
      for (let i = 0; i < shape.length; i++) at += (Math.floor(row / strides[i]) % shape[i]) * steps[i];
      return values[at];
    });
  }

  function valuesOf({ name, variable, conversion }: Found): CaseValue[] {
    if (isSettingName(name) && !settingNamed(name).field.fits) return onGrid(variable, variable.texts());
    const convert = conversion();
    return onGrid(
      variable,
      numbersOf(file, variable).map((value) => levelValue(name, value, convert(value))),
    );
  }

  const dsd = takesDsd && level ? griddedDsdIn(file, grid, summary) : undefined;
  const columns = new Map<LevelName, LevelColumn>();
  const alongLevels = ({ variable }: Found): boolean => variable.dimensions.includes(level ?? timeDimension);
  for (const found of [vertical, ...candidates]) {
    const { name, variable, isSetting } = found;
    if (dsd && isSettingName(name) && isOfRain(name)) continue;
    const isText = isSettingName(name) && !settingNamed(name).field.fits;
    const strange = longDimensions(variable).filter(
      (one) => !grid.includes(one) && !(isText && one === variable.dimensions.at(-1)),
    );
    // What a model has for its surface, or on other levels, is not the air's.
    const isForUs = alongLevels(found) || grid.length === 0 || (isSetting && strange.length === 0);
    if (columns.has(name) || !isForUs || (found !== vertical && verticals.includes(found))) continue;
    if (strange.length > 0) throw tooMany(variable);
    const unit = variable.attribute('units')?.trim() ?? '';
    columns.set(name, { titles: [variable.name], values: valuesOf(found), unit, isSetting });
  }

  const { variable: heights } = vertical;
  const about = ['long_name', 'units'].map((key) => heights.attribute(key) ?? '').join(' ');
  const isAboveGround = datumIn(`${heights.name} ${about}`) === 'ground';
  const isAboveSea = !isAboveGround && (isAboveSeaLevel(heights) || /geopotential/i.test(about));
  const isHeight = isAboveGround || heights.attribute('standard_name') === 'height';
  const used = [time?.name, ...(dsd?.names ?? []), ...[...columns.values()].flatMap(({ titles }) => titles)];
  return {
    path,
    columns,
    datum: isAboveSea ? 'sea' : isHeight ? 'ground' : undefined,
    ground: groundIn(file, level ?? timeDimension),
    times: time && onGrid(time, readCfTimes(time)),
    dsd: dsd && { classes: dsd.classes, at: (row) => dsd.at(indicesAt(row)) },
    leftOut: namesBeside(file, used),
    placeOf: (row) =>
      indicesAt(row)
        .map((index, i) => `${grid[i]} ${index}`)
        .join(', ') || 'its only level',
  };
}
