// Which variable of a NetCDF file holds what. The spectrum, its unit and its sign are stated, never guessed.
import { InputError } from '@dropspec/common';
import { ForeignFileError, type CfDataset, type CfVariable, product, quote } from '@dropspec/datasets';
import { unitsAllowedBy } from './csv-units.ts';
import { frequencyAmong, heightAmong } from './netcdf-radar.ts';
import {
  type ObservationOptions,
  SPECTRUM_UNITS,
  type SpectrumUnit,
  VELOCITY_SIGNS,
  type VelocitySign,
} from './observations.ts';

/** As in velocity, doppler_velocity, Doppler and vel, but not mean_velocity or nyquist_velocity. */
const VELOCITY_NAME = /^(?!.*(?:mean|nyquist|unambiguous)).*(?:vel|doppler)/i;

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

/** The top of the file or the one group that has the spectrum, and its name there. `wanted` may start with a group. */
export function placeOfSpectrum(top: CfDataset, wanted: string | undefined): [CfDataset, name: string] {
  const path = (wanted ?? 'spectrum').replace(/^\//, '');
  if (top.find(path)) return [top, path];
  const cut = path.lastIndexOf('/');
  const [prefix, name] = [path.slice(0, Math.max(0, cut)), path.slice(cut + 1)];
  const groups = [...top.groups()];
  const having = groups.filter(([own, group]) => (cut < 0 || own === prefix) && group.find(name));
  // A group also sees the variables of those around it.
  const outermost = having.filter(([inner]) => !having.some(([outer]) => inner.startsWith(`${outer}/`)));
  if (outermost.length === 1) return [outermost[0][1], name];

  const variables = [
    ...top.variables().map((one) => ({ ...one, named: one.name })),
    ...groups.flatMap(([own, group]) =>
      group.variables().flatMap((one) => (top.find(one.name) ? [] : { ...one, named: `${own}/${one.name}` })),
    ),
  ];
  const rank = Math.max(...variables.map(({ shape }) => shape.length));
  const candidates = variables
    .filter(({ shape }) => shape.length === rank)
    .slice(0, 12)
    .map(({ named }) => quote(named));
  const cause =
    outermost.length > 1
      ? `has ${quote(name)} in ${outermost.length} groups`
      : wanted === undefined
        ? `is ${top.isZarr ? 'a Zarr store' : 'NetCDF'} of no known layout`
        : `has no variable ${quote(wanted)}`;
  throw new (outermost.length > 1 ? InputError : ForeignFileError)(
    `${top.path}: ${cause}. Name its spectrum with --variable; it has ${candidates.join(', ') || 'none'}.`,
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
  const stated = VELOCITY_SIGNS.find((sign) => velocity.sign(sign) === 1);
  if (stated && option && stated !== option)
    throw new InputError(
      `${velocity.path}: ${velocity.name} is positive ${stated}, but --velocity-positive says ${option}. Correct one of them.`,
    );
  if (stated ?? option) return (stated ?? option)!;
  throw new InputError(
    `${velocity.path}: ${velocity.name} does not say which way is positive. Give --velocity-positive down or up.`,
  );
}

export function layoutOf(file: CfDataset, spectrumName: string, options: ObservationOptions): NetcdfLayout {
  const spectrum = file.require(spectrumName);
  const others = file.variables().filter((one) => one !== spectrum && !one.textDimensions);
  const liesBeside = ({ dimensions }: CfVariable): boolean =>
    dimensions.every((one) => spectrum.dimensions.includes(one));
  const beside = others.filter(liesBeside);
  const time =
    beside.find(({ name }) => name.toLowerCase() === 'time') ??
    beside.find((one) => one.dimensions.join() === one.name && one.attribute('units')?.includes(' since ')) ??
    beside.find((one) => one.attribute('standard_name') === 'time');
  const height = heightAmong(beside, time);
  // CF/Radial gives the frequency a dimension of its own.
  const frequency = frequencyAmong(others.filter((one) => liesBeside(one) || product(one.shape) === 1));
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
