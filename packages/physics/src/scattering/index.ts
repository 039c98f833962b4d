import { MILLIMETRE, ZERO_CELSIUS } from '../constants.ts';
import { square } from '../maths.ts';
import { CHEBYSHEV_NODES, weightsAt } from './chebyshev.ts';
import { squaredModulus } from './complex.ts';
import { Lattice, type Solver } from './lattice.ts';
import { directSolver, type Optics, wavenumber } from './optics.ts';
import { safeDiameter } from './tmatrix/safe-diameter.ts';

export type { Optics, PermittivityName, ScatteringName } from './optics.ts';

/** m². */
export interface CrossSections {
  backscatter: number;
  extinction: number;
}

/** By the drop's equal-volume diameter, m. */
export type CrossSectionCurve = (diameter: number) => CrossSections;

/** A lattice takes some 15 kB for each of its temperatures at 94 GHz. */
const MAX_CACHED_LATTICES = 1024;

/** In order of last use. */
const lattices = new Map<string, Lattice>();

function latticeFor(optics: Optics, temperatures: readonly number[] = [optics.temperature]): Lattice {
  const key = `${optics.scattering} ${optics.permittivity} ${optics.frequency} ${temperatures[0]} ${temperatures.length}`;
  const lattice =
    lattices.get(key) ??
    new Lattice(...temperatures.map((temperature) => directSolver({ ...optics, temperature })));
  lattices.delete(key);
  lattices.set(key, lattice);
  if (lattices.size > MAX_CACHED_LATTICES) lattices.delete(lattices.keys().next().value!);
  return lattice;
}

function curveOf(optics: Optics, solve: Solver): CrossSectionCurve {
  const area = (4 * Math.PI) / square(wavenumber(optics));
  return (diameter) => {
    const amplitudes = diameter >= 0 && diameter < Infinity ? solve(diameter) : undefined;
    if (!amplitudes) {
      const method = `${optics.scattering} at ${optics.frequency / 1e9} GHz`;
      throw new RangeError(`${method} does not converge for a drop of ${diameter / MILLIMETRE} mm`);
    }
    return { backscatter: area * squaredModulus(amplitudes.back), extinction: area * amplitudes.forward };
  };
}

/**
 * A drop's cross-sections against its equal-volume diameter (m), interpolated to 0.002 dB on nodes that each
 * process computes once. The curve throws where the method does not converge: see `firstDivergentDiameter`.
 */
export function crossSectionCurve(optics: Optics): CrossSectionCurve {
  return curveOf(optics, latticeFor(optics).blended([1]));
}

/** As `crossSectionCurve`, but each drop is solved anew, which pays where few and small ones are wanted. */
export function solvedCrossSectionCurve(optics: Optics): CrossSectionCurve {
  return curveOf(optics, directSolver(optics));
}

/** K. Eight temperatures serve each such band, counted from 0 °C. */
const TEMPERATURE_BAND = 10;

/** As `crossSectionCurve`, but interpolated between fixed temperatures, which pays where many are wanted. */
export function interpolatedCrossSectionCurve(optics: Optics): CrossSectionCurve {
  const half = TEMPERATURE_BAND / 2;
  const band = Math.floor((optics.temperature - ZERO_CELSIUS) / TEMPERATURE_BAND);
  const centre = ZERO_CELSIUS + band * TEMPERATURE_BAND + half;
  const temperatures = CHEBYSHEV_NODES.map((node) => centre + half * node);
  const between = latticeFor(optics, temperatures).blended(weightsAt((optics.temperature - centre) / half));
  // Near its limit, a T-matrix may converge at this temperature and not at all of the band's.
  return curveOf(optics, (diameter) => between(diameter) ?? latticeFor(optics).amplitudes(diameter));
}

/** Undefined when the curve has a value at every diameter up to this one (m), else the diameter from which it fails. */
export function firstDivergentDiameter(optics: Optics, maxDiameter: number): number | undefined {
  if (optics.scattering !== 'tmatrix') return undefined;
  const safe = safeDiameter(optics.frequency, optics.temperature);
  return maxDiameter <= safe ? undefined : latticeFor(optics).firstGap(safe, maxDiameter);
}
