// Coordinates that follow from the settings: the air at a profile's gates, and velocities that differ between spectra.
import {
  isGivenAtGates,
  type Point,
  PROFILE,
  profileOf,
  type SettingName,
  settingNamed,
} from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';
import { type Axis, type Column, type Coordinate, indicesAt, sizeOf } from './axes.ts';
import { pointAt } from './points.ts';
import { hasSeveralGrids, OF_GRID, velocitiesOf } from './radar-grid.ts';
import { mostBins } from './variables.ts';

export const VELOCITY = {
  name: 'velocity',
  about: 'Doppler velocity, positive down',
  unit: 'm s-1',
};

/** The last dimension of spectra whose velocities differ. */
export const BIN = { name: 'bin', about: 'number of the velocity bin' };

export interface DerivedCoordinate extends Omit<Coordinate, 'values'> {
  /** Those that it depends on. A spectral one runs along the bins too. */
  readonly axes: readonly Axis[];
  readonly spectral: boolean;
  /** In C order, a piece at a time. */
  pieces(): Iterable<Float64Array>;
}

const AIR_DEPENDS_ON = {
  temperature: ['temperature', 'lapse_rate', 'height'],
  pressure: ['pressure', 'temperature', 'lapse_rate', 'height'],
} as const;

export function gateName(name: string): string {
  return `gate_${name}`;
}

export function derivedCoordinatesOf(
  { settings }: Pick<Sweep, 'settings'>,
  all: readonly Axis[],
): DerivedCoordinate[] {
  function over(
    names: readonly SettingName[],
    valuesAt: (point: Point) => Float64Array,
  ): Pick<DerivedCoordinate, 'axes' | 'pieces'> {
    const isWanted = ({ name }: Column): boolean => names.some((wanted) => wanted === name);
    const hasField = all.some(({ columns }) => columns.some((column) => column.gates && isWanted(column)));
    const axes = all.filter(({ name, columns }) => columns.some(isWanted) || (hasField && name === PROFILE));
    function* pieces(): Generator<Float64Array> {
      for (let index = 0; index < sizeOf(axes); index++)
        yield valuesAt(pointAt(settings, axes, indicesAt(axes, index)));
    }
    return { axes, pieces };
  }
  const profile = profileOf(settings);
  const air = (['temperature', 'pressure'] as const).flatMap((name) => {
    if (!profile || isGivenAtGates(profile, name)) return [];
    const { about, field } = settingNamed(name);
    // Where the air at the radar varies too, it has the plain name.
    const described = {
      name: Array.isArray(settings[name]) ? gateName(name) : name,
      about: `${about} at the gate`,
      unit: field.unit,
    };
    return [
      {
        ...described,
        spectral: false,
        ...over(AIR_DEPENDS_ON[name], (point) => Float64Array.of(point[name])),
      },
    ];
  });
  if (!hasSeveralGrids(settings)) return air;
  const bins = mostBins(settings);
  const padded = (point: Point): Float64Array => {
    const velocities = new Float64Array(bins).fill(NaN);
    velocities.set(velocitiesOf(point));
    return velocities;
  };
  return [...air, { ...VELOCITY, spectral: true, ...over(OF_GRID, padded) }];
}
