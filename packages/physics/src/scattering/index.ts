import { MILLIMETRE } from '../constants.ts';
import { square } from '../maths.ts';
import { squaredModulus } from './complex.ts';
import { Lattice } from './lattice.ts';
import { directSolver, type Optics, wavenumber } from './optics.ts';
import { safeDiameter } from './tmatrix/safe-diameter.ts';

export type { Optics, PermittivityName, ScatteringName } from './optics.ts';

/** m². */
export interface CrossSections {
  backscatter: number;
  extinction: number;
}

/** A lattice takes some 15 kB at 94 GHz. */
const MAX_CACHED_LATTICES = 1024;

/** In order of last use. */
const lattices = new Map<string, Lattice>();

function latticeFor(optics: Optics): Lattice {
  const key = `${optics.scattering} ${optics.permittivity} ${optics.frequency} ${optics.temperature}`;
  const lattice = lattices.get(key) ?? new Lattice(directSolver(optics));
  lattices.delete(key);
  lattices.set(key, lattice);
  if (lattices.size > MAX_CACHED_LATTICES) lattices.delete(lattices.keys().next().value!);
  return lattice;
}

/**
 * A drop's cross-sections against its equal-volume diameter (m), interpolated to 0.002 dB on nodes that each
 * process computes once. The curve throws where the method does not converge: see `firstDivergentDiameter`.
 */
export function crossSectionCurve(optics: Optics): (diameter: number) => CrossSections {
  const lattice = latticeFor(optics);
  const area = (4 * Math.PI) / square(wavenumber(optics));
  const method = `${optics.scattering} at ${optics.frequency / 1e9} GHz`;
  return (diameter) => {
    const amplitudes = diameter >= 0 && diameter < Infinity ? lattice.amplitudes(diameter) : undefined;
    if (!amplitudes)
      throw new RangeError(`${method} does not converge for a drop of ${diameter / MILLIMETRE} mm`);
    return { backscatter: area * squaredModulus(amplitudes.back), extinction: area * amplitudes.forward };
  };
}

/** Undefined when the curve has a value at every diameter up to this one (m), else the diameter from which it fails. */
export function firstDivergentDiameter(optics: Optics, maxDiameter: number): number | undefined {
  if (optics.scattering !== 'tmatrix') return undefined;
  const safe = safeDiameter(optics.frequency, optics.temperature);
  return maxDiameter <= safe ? undefined : latticeFor(optics).firstGap(safe, maxDiameter);
}
