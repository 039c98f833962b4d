import { cube } from '../maths.ts';
import { doubles } from '../small-arrays.ts';
import type { Amplitudes } from './amplitudes.ts';
import { CHEBYSHEV_NODES, COUNT, fitSeries, seriesTail, TAIL_WEIGHTS, weightsAt } from './chebyshev.ts';
import { complex, modulus } from './complex.ts';
import { LARGEST_SPHERE } from './pruppacher1970.ts';

/** The amplitudes of a drop of this diameter (m), or undefined where the method does not converge. */
export type Solver = (diameter: number) => Amplitudes | undefined;

/** So that the kink where drops begin to flatten lies on an edge. */
const UNIT_WIDTH = LARGEST_SPHERE;
/** In those units. Beyond, panels are as wide as the last: large drops take longest to solve, and differ least. */
const FIRST_EDGES = [0, 1, 3, 5, 9];
/** The tail of a series over its value. The error is several times smaller, which leaves it under 0.002 dB. */
const TOLERANCE = 5e-4;
/** 2 µm, which is exact to rounding even where a notch reaches zero. */
const NARROWEST_PANEL = UNIT_WIDTH / 256;
/** Finds where a method stops converging to 0.06 mm. */
const NARROWEST_AT_LIMIT = UNIT_WIDTH / 8;

/**
 * Three series, one after the other, for the amplitudes over D³. Unlike the cross-sections, these are smooth at a notch
 * and finite at D = 0.
 */
type Fit = Float64Array;
const BACK_RE = 0;
const BACK_IM = COUNT;
const FORWARD = 2 * COUNT;

/** The series of one panel. */
export interface Piece {
  readonly centre: number;
  readonly halfWidth: number;
  readonly fit: Fit;
}

/** The piece for a drop of this diameter (m), or undefined where there is none. */
export type Pieces = (diameter: number) => Piece | undefined;

interface Panel {
  readonly centre: number;
  readonly halfWidth: number;
  /** Filled in on first use: the solvers' fits, interleaved, or two halves, or no values. */
  content?: Float64Array | [Panel, Panel] | 'gap';
}

function unitsAt(edge: number): number {
  const last = FIRST_EDGES.length - 1;
  return edge <= last
    ? FIRST_EDGES[edge]
    : FIRST_EDGES[last] + (edge - last) * (FIRST_EDGES[last] - FIRST_EDGES[last - 1]);
}

function edgeAt(edge: number): number {
  return unitsAt(edge) * UNIT_WIDTH;
}

function fitPanel(solve: Solver, { centre, halfWidth }: Panel): Fit | undefined {
  const [backRe, backIm, forward]: number[][] = [[], [], []];
  for (const node of CHEBYSHEV_NODES) {
    const diameter = centre + halfWidth * node;
    const amplitudes = solve(diameter);
    if (!amplitudes) return undefined;
    backRe.push(amplitudes.back.re / cube(diameter));
    backIm.push(amplitudes.back.im / cube(diameter));
    forward.push(amplitudes.forward / cube(diameter));
  }
  return Float64Array.from([backRe, backIm, forward].flatMap(fitSeries));
}

/** Clenshaw's recurrence. The three run side by side, as each step has to wait for the one before. */
function evaluateFit(fit: Fit, t: number, factor: number): Amplitudes {
  let re = 0;
  let im = 0;
  let forward = 0;
  let lastRe = 0;
  let lastIm = 0;
  let lastForward = 0;
  for (let k = COUNT - 1; k >= 0; k--) {
    const step = k > 0 ? 2 * t : t;
    const nextRe = fit[BACK_RE + k] - lastRe + step * re;
    const nextIm = fit[BACK_IM + k] - lastIm + step * im;
    const nextForward = fit[FORWARD + k] - lastForward + step * forward;
    lastRe = re;
    lastIm = im;
    lastForward = forward;
    re = nextRe;
    im = nextIm;
    forward = nextForward;
  }
  return { back: complex(factor * re, factor * im), forward: factor * forward };
}

/** A diameter on an edge is outside, so that its piece never depends on the one before. */
export function isInside({ centre, halfWidth }: Piece, diameter: number): boolean {
  return Math.abs(diameter - centre) < (1 - 1e-9) * halfWidth;
}

export function amplitudesIn({ centre, halfWidth, fit }: Piece, diameter: number): Amplitudes {
  return evaluateFit(fit, (diameter - centre) / halfWidth, cube(diameter));
}

/** Judged between the nodes too, where the bottom of a notch may lie. */
function isWithinTolerance(fit: Fit, errorAt: (t: number) => { back: number; forward: number }): boolean {
  for (let t = -1; t <= 1; t += 1 / 32) {
    const [allowed, error] = [evaluateFit(fit, t, TOLERANCE), errorAt(t)];
    if (!(error.back <= modulus(allowed.back) && error.forward <= allowed.forward)) return false;
  }
  return true;
}

function isAccurate(fit: Fit): boolean {
  const error = {
    back: modulus(complex(seriesTail(fit, BACK_RE), seriesTail(fit, BACK_IM))),
    forward: seriesTail(fit, FORWARD),
  };
  return isWithinTolerance(fit, () => error);
}

/** Whether the series that runs across the solvers has converged. */
function isAccurateAcross(terms: Float64Array): boolean {
  const blend = (weights: readonly number[]): Fit => blendInto(doubles(3 * COUNT), terms, weights);
  const tails = TAIL_WEIGHTS.map(blend);
  const errorAt = (t: number): { back: number; forward: number } => {
    const [a, b] = tails.map((tail) => evaluateFit(tail, t, 1));
    return { back: modulus(a.back) + modulus(b.back), forward: Math.abs(a.forward) + Math.abs(b.forward) };
  };
  for (let across = -1; across <= 1; across += 1 / 8)
    if (!isWithinTolerance(blend(weightsAt(across)), errorAt)) return false;
  return true;
}

function fill(solvers: readonly Solver[], panel: Panel): NonNullable<Panel['content']> {
  const width = 2 * panel.halfWidth;
  const fits: Fit[] = [];
  for (const solve of solvers) {
    const fit = fitPanel(solve, panel);
    if (!fit && width <= NARROWEST_AT_LIMIT) return 'gap';
    if (!fit || (width > NARROWEST_PANEL && !isAccurate(fit))) break;
    if (fits.push(fit) < solvers.length) continue;
    const terms = interleaved(fits);
    return solvers.length === 1 || isAccurateAcross(terms) ? terms : 'gap';
  }
  const halfWidth = panel.halfWidth / 2;
  return [
    { halfWidth, centre: panel.centre - halfWidth, content: undefined },
    { halfWidth, centre: panel.centre + halfWidth, content: undefined },
  ];
}

/** The first term of each fit, then the second of each, and so on. */
function interleaved(fits: readonly Fit[]): Float64Array {
  return Float64Array.from(
    { length: fits.length * fits[0].length },
    (_, at) => fits[at % fits.length][Math.floor(at / fits.length)],
  );
}

function blendInto(blend: Fit, terms: Float64Array, weights: readonly number[]): Fit {
  for (let k = 0, at = 0; k < blend.length; k++) {
    let sum = 0;
    for (let i = 0; i < weights.length; i++) sum += weights[i] * terms[at++];
    blend[k] = sum;
  }
  return blend;
}

/**
 * Interpolates solvers on panels of diameter, each halved until all its Chebyshev series are accurate. Several
 * solvers stand at the Chebyshev nodes of another quantity, and a panel has values only if it is smooth in that too.
 * A panel is fitted when first used and from its own nodes alone, so no value depends on what was asked before.
 */
export class Lattice {
  readonly #solvers: readonly Solver[];
  readonly #panels: Panel[] = [];

  constructor(...solvers: Solver[]) {
    this.#solvers = solvers;
  }

  /** Gives the sum of the solvers' series, each times its weight. A piece lasts until the next is asked for. */
  blended(weights: readonly number[]): Pieces {
    const piece = { centre: NaN, halfWidth: NaN, fit: doubles(3 * COUNT) };
    return (diameter) => {
      const { centre, halfWidth, content } = this.#leafAt(diameter);
      if (!(content instanceof Float64Array)) return undefined;
      blendInto(piece.fit, content, weights);
      piece.centre = centre;
      piece.halfWidth = halfWidth;
      return piece;
    };
  }

  /** Those of a lattice with one solver. */
  amplitudes(diameter: number): Amplitudes | undefined {
    const piece = this.blended([1])(diameter);
    return piece && amplitudesIn(piece, diameter);
  }

  /** The lower edge of the first panel without values that reaches into this range of diameters. */
  firstGap(from: number, to: number): number | undefined {
    const search = (panel: Panel): number | undefined => {
      const content = (panel.content ??= fill(this.#solvers, panel));
      if (content === 'gap') return panel.centre - panel.halfWidth;
      if (!Array.isArray(content)) return undefined;
      const below = from < panel.centre ? search(content[0]) : undefined;
      return below ?? (to < panel.centre ? undefined : search(content[1]));
    };
    for (let index = 0; edgeAt(index) <= to; index++) {
      const gap = edgeAt(index + 1) > from ? search(this.#panel(index)) : undefined;
      if (gap !== undefined) return gap;
    }
    return undefined;
  }

  #leafAt(diameter: number): Panel {
    let index = 0;
    while (edgeAt(index + 1) <= diameter) index++;
    for (let panel = this.#panel(index); ;) {
      const content = (panel.content ??= fill(this.#solvers, panel));
      if (!Array.isArray(content)) return panel;
      panel = content[diameter < panel.centre ? 0 : 1];
    }
  }

  #panel(index: number): Panel {
    if (this.#panels[index]) return this.#panels[index];
    const halfWidth = (unitsAt(index + 1) - unitsAt(index)) * (UNIT_WIDTH / 2);
    return (this.#panels[index] = { halfWidth, centre: edgeAt(index) + halfWidth, content: undefined });
  }
}
