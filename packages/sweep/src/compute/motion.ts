import type { VelocityGrid } from '@dropspec/kernel';
import {
  type Air,
  airAt,
  crosswindBroadening,
  dropFallingAt,
  FALL_SPEED_LAWS,
  type FallingDrop,
  interpolatedInLog,
  MILLIMETRE,
  square,
  ZERO_CELSIUS,
} from '@dropspec/physics';
import { radarGrid } from '../plan/radar-grid.ts';
import type { Point } from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';
import { shareInBeam } from './beam.ts';
import { isIntegrated, type Turbulence, turbulenceAt } from './turbulence.ts';

/** All that a response matrix depends on, in SI units. */
export interface Motion {
  readonly diameters: readonly [smallest: number, largest: number];
  /** Diameters at which a measured distribution jumps or bends. No class straddles one. */
  readonly breaks: readonly number[];
  /** The width of even classes, if the sweep asks for those. */
  readonly step?: number;
  readonly fallSpeed: (diameter: number) => number;
  readonly dropAt: (diameter: number) => FallingDrop;
  /** The radar's bins as seen from the mean wind, which accounts for the updraft. */
  readonly grid: VelocityGrid;
  /** The wind that drops are integrated in. The other models and still air have none. */
  readonly turbulence?: Turbulence;
  /** The Gaussian that the broadening and the crosswind give every size, m s⁻¹. */
  readonly commonWidth: number;
  /** The Gaussian that spreads a drop which follows the air, m s⁻¹. Unless drops are integrated, σ is part of it. */
  readonly gaussianWidth: number;
  /** The Gaussian's standard deviation for a drop of this diameter, m s⁻¹. Only under `inertial3d` is it narrower. */
  readonly gaussianWidthAt: (diameter: number) => number;
  /** Where one integration serves several updrafts or broadenings: its bins for each of the radar's. */
  readonly refinement?: number;
}

/** In ln D. Cubics through nodes this far apart give the width of a drop's Gaussian to 2e-4. */
const WIDTH_STEP = 0.12;

export function airOf(point: Point): Air {
  return airAt(point.temperature + ZERO_CELSIUS, point.pressure * 100, point);
}

export function motionAt(sweep: Sweep, point: Point): Motion {
  const air = airOf(point);
  const law = FALL_SPEED_LAWS[point.fall_speed];
  const fallSpeed = (diameter: number): number => law(diameter, air);
  const dropAt = (diameter: number): FallingDrop => dropFallingAt(fallSpeed(diameter), diameter, air);
  const { dsd } = sweep.inputs;
  const measuredEdges = dsd ? [...dsd.lower, ...dsd.upper] : [];
  const smallest = Math.max(point.min_diameter, dsd?.lower[0] ?? 0);
  const largest = Math.min(point.max_diameter, dsd?.upper.at(-1) ?? Infinity);

  const turbulence = turbulenceAt(sweep, point);
  const integrated = isIntegrated(sweep, point);
  const crosswind = crosswindBroadening(point.horizontal_wind, ((point.beamwidth ?? 0) * Math.PI) / 180);
  const commonVariance = square(point.broadening) + square(crosswind);
  const widthWith = (sigma: number): number => Math.sqrt(commonVariance + square(sigma));
  const gaussianWidth = widthWith(integrated ? 0 : turbulence.sigma);
  const shareOf = point.model === 'inertial3d' ? shareInBeam(point) : undefined;
  const { start, width } = radarGrid(point);
  return {
    diameters: [smallest * MILLIMETRE, largest * MILLIMETRE],
    breaks: measuredEdges.map((edge) => edge * MILLIMETRE),
    step: point.step && point.step * MILLIMETRE,
    fallSpeed,
    dropAt,
    grid: { start: start + point.updraft + turbulence.meanUpdraft, width },
    turbulence: integrated ? turbulence : undefined,
    commonWidth: widthWith(0),
    gaussianWidth,
    gaussianWidthAt: shareOf
      ? interpolatedInLog(
          (diameter) => widthWith(turbulence.sigma * shareOf(dropAt(diameter))),
          smallest * MILLIMETRE,
          WIDTH_STEP,
        )
      : () => gaussianWidth,
  };
}
