import { MILLIMETRE, ZERO_CELSIUS } from '../constants.ts';
import { square } from '../maths.ts';
import type { Amplitudes } from './amplitudes.ts';
import { CHEBYSHEV_NODES, weightsAt } from './chebyshev.ts';
import { squaredModulus } from './complex.ts';
import { amplitudesIn, isInside, Lattice, type Piece, type Pieces } from './lattice.ts';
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

function crossSectionsOf({ back, forward }: Amplitudes, area: number): CrossSections {
  return { backscatter: area * squaredModulus(back), extinction: area * forward };
}

/** m². It turns amplitudes into cross-sections. */
function areaOf(optics: Optics): number {
  return (4 * Math.PI) / square(wavenumber(optics));
}

function converged<T>(optics: Optics, solve: (diameter: number) => T | undefined, diameter: number): T {
  const solution = diameter >= 0 && diameter < Infinity ? solve(diameter) : undefined;
  if (solution) return solution;
  const method = `${optics.scattering} at ${optics.frequency / 1e9} GHz`;
  throw new RangeError(`${method} does not converge for a drop of ${diameter / MILLIMETRE} mm`);
}

/** It is fastest for diameters in order. */
function curveOf(optics: Optics, pieceAt: Pieces): CrossSectionCurve {
  const area = areaOf(optics);
  let piece: Piece | undefined;
  return (diameter) => {
    if (!piece || !isInside(piece, diameter)) piece = converged(optics, pieceAt, diameter);
    return crossSectionsOf(amplitudesIn(piece, diameter), area);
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
  const [solve, area] = [directSolver(optics), areaOf(optics)];
  return (diameter) => crossSectionsOf(converged(optics, solve, diameter), area);
}

/** °C. Eight temperatures serve each band between these, and one band holds most rain. */
const BAND_EDGES = [-40, -20, -2, 32, 50];
/** Of a band, where its drops change too fast with the temperature. */
const MOST_HALVINGS = 3;

/** Within a band that has this centre and half-width, K. */
function bandPieces(optics: Optics, centre: number, half: number, halvings: number): Pieces {
  const temperatures = CHEBYSHEV_NODES.map((node) => centre + half * node);
  const between = latticeFor(optics, temperatures).blended(weightsAt((optics.temperature - centre) / half));
  let finer: Pieces | undefined;
  // Near its limit, a T-matrix may converge at this temperature and not at all of any band's.
  const finerPieces = (): Pieces =>
    halvings < MOST_HALVINGS
      ? bandPieces(optics, centre + (optics.temperature < centre ? -half : half) / 2, half / 2, halvings + 1)
      : latticeFor(optics).blended([1]);
  return (diameter) => between(diameter) ?? (finer ??= finerPieces())(diameter);
}

/** As `crossSectionCurve`, but interpolated between fixed temperatures, which pays where many are wanted. */
export function interpolatedCrossSectionCurve(optics: Optics): CrossSectionCurve {
  const above = BAND_EDGES.findIndex((edge) => optics.temperature < ZERO_CELSIUS + edge);
  if (above < 1) return crossSectionCurve(optics);
  const half = (BAND_EDGES[above] - BAND_EDGES[above - 1]) / 2;
  return curveOf(optics, bandPieces(optics, ZERO_CELSIUS + BAND_EDGES[above] - half, half, 0));
}

/** Undefined when the curve has a value at every diameter up to this one (m), else the diameter from which it fails. */
export function firstDivergentDiameter(optics: Optics, maxDiameter: number): number | undefined {
  if (optics.scattering !== 'tmatrix') return undefined;
  const safe = safeDiameter(optics.frequency, optics.temperature);
  return maxDiameter <= safe ? undefined : latticeFor(optics).firstGap(safe, maxDiameter);
}
