// What the drops at one range gate are to one radar: how fast each size falls, how it scatters, and how it is spread.
import { packClasses } from '@dropspec/kernel';
import { crossSectionCurve, MILLIMETRE, square } from '@dropspec/physics';
import {
  cloudAt,
  DECIBELS_PER_KILOMETRE,
  type EdrScatter,
  edrScatterAt,
  gasesAt,
  hasBeamGeometry,
  motionAt,
  notchFallSpeed,
  opticsOf,
  type Point,
  reflectivityPerBackscatter,
  shareInBeam,
  sigmaAt,
} from '@dropspec/sweep';
import type { Absorption } from '../column/path.ts';
import { type Basis, ORDER, SMALLEST_DIAMETER, Spline } from './spline.ts';

/** Classes are at most this far apart in fall speed, m s⁻¹, and in diameter, mm. */
const SPEED_STEP = 0.06;
const DIAMETER_STEP = 0.1;
/** Gaussians that are this many of their spacings wide add up to a curve with a ripple of 0.007 dB. */
const LEAST_WIDTH = 0.6;
/** At this width the ripple is 0.00001 dB, so a wide spread needs only every second or third class. */
const SMOOTH_WIDTH = 0.85;
const STRIDES = [1, 2, 3];

export interface Packing {
  readonly classes: Float64Array;
  /** The least variance of the spread that it serves, m² s⁻². */
  readonly leastVariance: number;
}

/** The classes of drops, which all radars at a gate share. */
export interface DropClasses {
  readonly spline: Spline;
  readonly basis: Basis;
  /** mm. */
  readonly diameters: Float64Array;
  readonly widths: Float64Array;
  /** In still air, m s⁻¹. */
  readonly fallSpeeds: Float64Array;
}

export interface Gate extends DropClasses {
  /** The equivalent reflectivity of each class for N = 1 m⁻³ mm⁻¹, mm⁶ m⁻³. */
  readonly reflectivities: Float64Array;
  /** The one-way attenuation by each class for that N, dB km⁻¹. */
  readonly attenuations: Float64Array;
  /** All that the kernel needs of the classes: of all, and then of ever fewer. */
  readonly packings: readonly Packing[];
  /** By the beam and by shear, for every size alike, m s⁻¹. */
  readonly broadening: number;
  /** The air's σ at a dissipation rate of 1 m² s⁻³. NaN without the beam's geometry. */
  readonly unitSigma: number;
  readonly edrScatter?: EdrScatter;
  /** The fall speed of the drop at the first Mie notch, if the radar has one. */
  readonly notchSpeed?: number;
  readonly absorption: Absorption;
}

/** The steps follow the slope of the fall speed smoothly, which makes the trapezoidal sum over them exact. */
function classDiameters(fallSpeed: (diameter: number) => number, largest: number): Float64Array {
  const diameters = [];
  for (let diameter = SMALLEST_DIAMETER; diameter < largest;) {
    diameters.push(diameter);
    const slope = (fallSpeed(1.05 * diameter) - fallSpeed(0.95 * diameter)) / (0.1 * diameter);
    diameter += 1 / Math.hypot(slope / SPEED_STEP, 1 / DIAMETER_STEP);
  }
  return Float64Array.from(diameters);
}

/** Half the distance between each value's neighbours. */
function spacings(values: Float64Array): Float64Array {
  return values.map((value, i) => Math.abs((values[i + 1] ?? value) - (values[i - 1] ?? value)) / 2);
}

/** The last class reaches to the largest diameter. */
function widthsOf(diameters: Float64Array, largest: number): Float64Array {
  const widths = spacings(diameters);
  return widths.with(-1, widths.at(-1)! + largest - diameters.at(-1)!);
}

export function gateAt(point: Point): Gate {
  const sweep = { settings: point, inputs: {} };
  const still = motionAt(sweep, { ...point, model: 'convolution', sigma: 0, edr: undefined });
  const fallSpeed = (diameter: number): number => still.fallSpeed(diameter * MILLIMETRE);
  const spline = new Spline(point.max_diameter);
  const diameters = classDiameters(fallSpeed, point.max_diameter);
  const [widths, fallSpeeds] = [widthsOf(diameters, point.max_diameter), diameters.map(fallSpeed)];

  // Half a degree changes a cross-section by under 0.05 dB, and gates can then share their T-matrices.
  const rounded = { ...point, temperature: Math.round(point.temperature) };
  const curve = crossSectionCurve(opticsOf(rounded));
  const sections = Array.from(diameters, (diameter) => curve(diameter * MILLIMETRE));
  const shareOf = point.model === 'inertial3d' ? shareInBeam(point) : (): number => 1;
  const basis = spline.basisAt(diameters);
  const perBackscatter = reflectivityPerBackscatter(point);
  const shares = diameters.map((diameter) => shareOf(still.dropAt(diameter * MILLIMETRE)));
  function packing(stride: number): Packing {
    const thinned = (values: Float64Array): Float64Array => values.filter((_, i) => i % stride === 0);
    const [ownWidths, steps] = [
      widthsOf(thinned(diameters), point.max_diameter),
      spacings(thinned(fallSpeeds)),
    ];
    const classes = Array.from(steps, (step, own) => {
      const i = stride * own;
      return {
        weights: basis.weights.subarray(ORDER * i, ORDER * (i + 1)),
        first: basis.firsts[i],
        reflectivity: perBackscatter * sections[i].backscatter * ownWidths[own],
        fallSpeed: fallSpeeds[i],
        share: shares[i],
        leastWidth: LEAST_WIDTH * step,
      };
    });
    const widest = Math.max(...classes.map(({ share }, own) => steps[own] / share));
    return { classes: packClasses(classes), leastVariance: stride > 1 ? square(SMOOTH_WIDTH * widest) : 0 };
  }
  return {
    spline,
    basis,
    diameters,
    widths,
    fallSpeeds,
    reflectivities: widths.map((width, i) => perBackscatter * sections[i].backscatter * width),
    attenuations: widths.map((width, i) => DECIBELS_PER_KILOMETRE * sections[i].extinction * width),
    packings: STRIDES.map(packing),
    broadening: still.gaussianWidth,
    unitSigma: hasBeamGeometry(point) ? sigmaAt({ ...point, edr: 1 }) : NaN,
    edrScatter: edrScatterAt(point),
    notchSpeed: notchFallSpeed(sweep, { ...rounded, model: 'convolution' }),
    absorption: {
      known: gasesAt(point) + cloudAt(point),
      perCloudWater: cloudAt({ ...rounded, cloud_water: 1 }),
    },
  };
}
