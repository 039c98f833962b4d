// Which variable of a NetCDF file holds what. The spectrum, its unit and its sign are stated, never guessed.
import { InputError } from '@dropspec/common';
import { ForeignFileError, type CfDataset, type CfVariable, quote } from '@dropspec/datasets';
import { unitsAllowedBy } from './csv-units.ts';
import {
  type ObservationOptions,
  SPECTRUM_UNITS,
  type SpectrumUnit,
  VELOCITY_SIGNS,
  type VelocitySign,
} from './observations.ts';

/** As in velocity, doppler_velocity, Doppler and vel. */
const VELOCITY_NAME = /vel|doppler/i;
const HEIGHT_NAMES = ['height', 'range'];

export interface NetcdfLayout {
  readonly spectrum: CfVariable;
  readonly unit: SpectrumUnit;
  readonly velocity: CfVariable;
  readonly sign: VelocitySign;
  /** The spectrum's dimension along which the velocity runs. */
  readonly binDimension: string;
  readonly time?: CfVariable;
  readonly height?: CfVariable;
  readonly frequency?: CfVariable;
}

function spectrumIn(file: CfDataset, name: string | undefined): CfVariable {
  const named = file.find(name ?? 'spectrum');
  if (named) return named;
  const variables = file.names().flatMap((other) => file.find(other) ?? []);
  const rank = Math.max(...variables.map(({ shape }) => shape.length));
  const candidates = variables
    .filter(({ shape }) => shape.length === rank)
    .slice(0, 12)
    .map((one) => quote(one.name));
  const cause = name === undefined ? 'is NetCDF of no known layout' : `has no variable ${quote(name)}`;
  throw new ForeignFileError(
    `${file.path}: ${cause}. Name its spectrum with --variable; it has ${candidates.join(', ') || 'none'}.`,
  );
}

function unitOf(spectrum: CfVariable, option: SpectrumUnit | undefined): SpectrumUnit {
  const stated = spectrum.attribute('units') ?? '';
  const allowed = unitsAllowedBy(stated);
  if (option ? allowed.includes(option) : allowed.length === 1) return option ?? allowed[0];
  const problem = option
    ? `is in ${quote(stated)}, but --spectrum-unit says ${option}. Correct one of them.`
    : `${stated ? `has the unit ${quote(stated)}, which leaves it open` : 'has no unit'}. Give --spectrum-unit as one of ${(stated ? allowed : SPECTRUM_UNITS).join(', ')} (linear is mm⁶ m⁻³ per m/s).`;
  throw new InputError(`${spectrum.path}: ${spectrum.name} ${problem}`);
}

function signOf(velocity: CfVariable, option: VelocitySign | undefined): VelocitySign {
  const stated = VELOCITY_SIGNS.find(
    (sign) =>
      velocity.attribute('positive')?.toLowerCase() === sign ||
      velocity.attribute('long_name')?.toLowerCase().includes(`positive ${sign}`),
  );
  if (stated && option && stated !== option)
    throw new InputError(
      `${velocity.path}: ${velocity.name} is positive ${stated}, but --velocity-positive says ${option}. Correct one of them.`,
    );
  if (stated ?? option) return (stated ?? option)!;
  throw new InputError(
    `${velocity.path}: ${velocity.name} does not say which way is positive. Give --velocity-positive down or up.`,
  );
}

export function layoutOf(file: CfDataset, options: ObservationOptions): NetcdfLayout {
  const spectrum = spectrumIn(file, options.variable);
  const beside = file
    .names()
    .flatMap((name) => file.find(name) ?? [])
    .filter(
      ({ name, dimensions }) =>
        name !== spectrum.name && dimensions.every((one) => spectrum.dimensions.includes(one)),
    );
  const named = (...names: string[]): CfVariable | undefined =>
    names.map((wanted) => beside.find(({ name }) => name.toLowerCase() === wanted)).find(Boolean);
  const time =
    named('time') ??
    beside.find((one) => one.dimensions.join() === one.name && one.attribute('units')?.includes(' since '));
  const [height, frequency] = [named(...HEIGHT_NAMES), named('frequency')];
  const taken = [time, height, frequency].flatMap((one) => one?.dimensions ?? []);
  const binsOf = ({ dimensions }: CfVariable): string | undefined =>
    dimensions.findLast((one) => !taken.includes(one));

  const { velocityVariable: wanted } = options;
  const [velocity, other] = beside.filter(
    (one) => binsOf(one) && (wanted === undefined ? VELOCITY_NAME.test(one.name) : one.name === wanted),
  );
  if (!velocity || other) {
    const cause = other ? `${velocity.name} and ${other.name} may both be` : 'no variable was found to be';
    throw new InputError(
      `${file.path}: ${cause} the velocities of ${spectrum.name} (${spectrum.dimensions.join(', ')}). Name one with --velocity-variable.`,
    );
  }
  const unit = unitOf(spectrum, options.spectrumUnit);
  return {
    spectrum,
    unit,
    velocity,
    sign: signOf(velocity, options.velocityPositive),
    binDimension: binsOf(velocity)!,
    time,
    height,
    frequency,
  };
}
