// The retrieval's model of a spectrum, and the normal equations of its fit. See assembly/spline-spectrum.ts.
import { type Likelihood, scoreIn, SPARE_BINS } from './likelihood.ts';
import { type Pointer, roundUp, Workspace } from './wasm.ts';

/** The cost near some unknowns, as a quadratic. */
export interface Expansion {
  /** −2 ln of the posterior, but for a constant. */
  cost: number;
  /** Minus half the cost's gradient. */
  readonly downhill: Float64Array;
  /** Fisher's information, which stands for half the cost's Hessian. Row by row, with the lower triangle filled. */
  readonly information: Float64Array;
}

export function emptyExpansion(size: number): Expansion {
  return { cost: 0, downhill: new Float64Array(size), information: new Float64Array(size * size) };
}

export interface SplineClass {
  /** Of four coefficients, from the first on. */
  readonly weights: ArrayLike<number>;
  readonly first: number;
  /** For N = 1. */
  readonly reflectivity: number;
  readonly fallSpeed: number;
  /** Of the air's σ. */
  readonly share: number;
  readonly leastWidth: number;
}

const CLASS_VALUES = 9;

export function packClasses(classes: readonly SplineClass[]): Float64Array {
  const packed = new Float64Array(CLASS_VALUES * classes.length);
  classes.forEach(({ weights, first, reflectivity, fallSpeed, share, leastWidth }, i) => {
    packed.set(weights, CLASS_VALUES * i);
    packed.set(
      [first, Math.log(reflectivity), fallSpeed, share, leastWidth],
      CLASS_VALUES * i + weights.length,
    );
  });
  return packed;
}

/** One radar's spectrum at some values of the unknowns. Velocities are in m s⁻¹. */
export interface SplineSpectrum {
  readonly classes: Float64Array;
  /** An even number. The unknowns start with them, the updraft and ln σ. */
  readonly coefficients: number;
  /** Each class is spread by a sum of Gaussians. Each has a factor, and a variance that the class's squared share lessens. */
  readonly gaussians: readonly { readonly gain: number; readonly turbulent: number }[];
  /** The variance that all classes have beside that. */
  readonly steady: number;
  /** From a fall speed to its distance from the first bin. */
  readonly shift: number;
  readonly receiver: { readonly width: number; readonly bins: number; readonly period: number };
  /** In each bin, and the place of its logarithm among the unknowns. */
  readonly floor: number;
  readonly floorPlace: number;
  /** Whether ln of a gain and an offset in velocity follow that as unknowns. */
  readonly isRelative: boolean;
}

/** A Gaussian is followed out to where it is this share of the floor. */
const NEGLIGIBLE = 1e-3;

function evaluate(
  space: Workspace,
  spectrum: SplineSpectrum,
  unknowns: Float64Array,
): { values: Pointer; jacobian: Pointer; stride: number } {
  const { coefficients, steady, shift, floor, floorPlace, isRelative } = spectrum;
  const { width, bins, period } = spectrum.receiver;
  const [classes, count] = [space.putDoubles(spectrum.classes), spectrum.classes.length / CLASS_VALUES];
  const [at, columns] = [space.putDoubles(unknowns), roundUp(unknowns.length, 2)];
  const [jacobian, values] = [
    space.reserveDoubles(columns * (bins + SPARE_BINS)),
    space.reserveDoubles(bins + SPARE_BINS),
  ];
  const stride = columns * Float64Array.BYTES_PER_ELEMENT;
  for (const { gain, turbulent } of spectrum.gaussians)
    space.kernel.spreadClasses(
      classes,
      count,
      at,
      coefficients,
      gain,
      turbulent,
      steady,
      shift,
      NEGLIGIBLE * floor,
      width,
      bins,
      period,
      jacobian,
      stride,
    );
  space.kernel.finishSpectrum(
    jacobian,
    stride,
    bins,
    coefficients,
    floor,
    floorPlace,
    Number(isRelative),
    values,
  );
  return { values, jacobian, stride };
}

export function splineSpectrum(spectrum: SplineSpectrum, unknowns: Float64Array): Float64Array {
  const space = new Workspace();
  return space.copyOfDoubles(evaluate(space, spectrum, unknowns).values, spectrum.receiver.bins);
}

/** Summed over the radars. It overwrites `expansion`. */
export function normalEquations(
  radars: readonly { readonly spectrum: SplineSpectrum; readonly likelihood: Likelihood }[],
  unknowns: Float64Array,
  expansion: Expansion = emptyExpansion(unknowns.length),
): Expansion {
  const [space, size] = [new Workspace(), unknowns.length];
  const [downhill, information] = [space.reserveDoubles(size + 1), space.reserveDoubles(size * size + 1)];
  expansion.cost = 0;
  for (const { spectrum, likelihood } of radars) {
    const { bins } = spectrum.receiver;
    const { values, jacobian, stride } = evaluate(space, spectrum, unknowns);
    const score = scoreIn(space, likelihood, values);
    expansion.cost += score.cost;
    space.kernel.addNormalEquations(
      jacobian,
      stride,
      bins,
      spectrum.coefficients,
      values,
      score.precisions,
      score.weightedResiduals,
      size,
      downhill,
      information,
    );
  }
  expansion.downhill.set(space.doubles(downhill, size));
  expansion.information.set(space.doubles(information, size * size));
  return expansion;
}
