import { cube } from '../maths.ts';
import { doubles } from '../small-arrays.ts';
import type { Amplitudes } from './amplitudes.ts';
import { CHEBYSHEV_NODES, COUNT, evaluateSeries, fitSeries, seriesTail } from './chebyshev.ts';
import { complex, modulus } from './complex.ts';
import { LARGEST_SPHERE } from './pruppacher1970.ts';

/** The amplitudes of a drop of this diameter (m), or undefined where the method does not converge. */
export type Solver = (diameter: number) => Amplitudes | undefined;

/** So that the kink where drops begin to flatten lies on an edge. */
const PANEL_WIDTH = LARGEST_SPHERE;
/** The tail of a series over its value. The error is several times smaller, which leaves it under 0.002 dB. */
const TOLERANCE = 5e-4;
/** Halvings of a panel. The last is 2 µm wide, and exact to rounding even where a notch reaches zero. */
const MAX_DEPTH = 8;
/** Finds where a method stops converging to 0.06 mm. */
const MAX_DEPTH_AT_LIMIT = 3;

/**
 * Three series, one after the other, for the amplitudes over D³. Unlike the cross-sections, these are smooth at a notch
 * and finite at D = 0.
 */
type Fit = Float64Array;
const BACK_RE = 0;
const BACK_IM = COUNT;
const FORWARD = 2 * COUNT;

interface Panel {
  readonly centre: number;
  readonly halfWidth: number;
  readonly depth: number;
  /** Filled in on first use: the solvers' fits, interleaved, or two halves. */
  content?: Float64Array | [Panel, Panel] | 'divergent';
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

function evaluateFit(fit: Fit, t: number, factor: number): Amplitudes {
  return {
    back: complex(factor * evaluateSeries(fit, BACK_RE, t), factor * evaluateSeries(fit, BACK_IM, t)),
    forward: factor * evaluateSeries(fit, FORWARD, t),
  };
}

/** Judged between the nodes too, where the bottom of a notch may lie. */
function isAccurate(fit: Fit): boolean {
  const backError = modulus(complex(seriesTail(fit, BACK_RE), seriesTail(fit, BACK_IM)));
  const forwardError = seriesTail(fit, FORWARD);
  for (let t = -1; t <= 1; t += 1 / 16) {
    const { back, forward } = evaluateFit(fit, t, TOLERANCE);
    if (!(backError <= modulus(back) && forwardError <= forward)) return false;
  }
  return true;
}

function fill(solvers: readonly Solver[], panel: Panel): NonNullable<Panel['content']> {
  const fits: Fit[] = [];
  for (const solve of solvers) {
    const fit = fitPanel(solve, panel);
    if (!fit && panel.depth >= MAX_DEPTH_AT_LIMIT) return 'divergent';
    if (!fit || (panel.depth < MAX_DEPTH && !isAccurate(fit))) break;
    if (fits.push(fit) === solvers.length) return interleaved(fits);
  }
  const half = { halfWidth: panel.halfWidth / 2, depth: panel.depth + 1 };
  return [
    { ...half, centre: panel.centre - half.halfWidth },
    { ...half, centre: panel.centre + half.halfWidth },
  ];
}

/** The first term of each fit, then the second of each, and so on. */
function interleaved(fits: readonly Fit[]): Float64Array {
  return Float64Array.from(
    { length: fits.length * fits[0].length },
    (_, at) => fits[at % fits.length][Math.floor(at / fits.length)],
  );
}

function blendInto(blend: Fit, terms: Float64Array, weights: readonly number[]): void {
  for (let k = 0, at = 0; k < blend.length; k++) {
    let sum = 0;
    for (let i = 0; i < weights.length; i++) sum += weights[i] * terms[at++];
    blend[k] = sum;
  }
}

/**
 * Interpolates solvers on equal panels of diameter, each halved until all its Chebyshev series are accurate.
 * A panel is fitted when first used and from its own nodes alone, so no value depends on what was asked before.
 */
export class Lattice {
  readonly #solvers: readonly Solver[];
  readonly #panels: Panel[] = [];

  constructor(...solvers: Solver[]) {
    this.#solvers = solvers;
  }

  /** Gives the sum of the solvers' amplitudes, each times its weight. It is fastest for diameters in order. */
  blended(weights: readonly number[]): Solver {
    const blend: Fit = doubles(3 * COUNT);
    let latest: Panel | undefined;
    return (diameter) => {
      let panel = this.#panel(Math.floor(diameter / PANEL_WIDTH));
      for (;;) {
        const content = (panel.content ??= fill(this.#solvers, panel));
        if (content === 'divergent') return undefined;
        if (!Array.isArray(content)) {
          if (panel !== latest) blendInto(blend, content, weights);
          latest = panel;
          return evaluateFit(blend, (diameter - panel.centre) / panel.halfWidth, cube(diameter));
        }
        panel = content[diameter < panel.centre ? 0 : 1];
      }
    };
  }

  /** Those of a lattice with one solver. */
  amplitudes(diameter: number): Amplitudes | undefined {
    return this.blended([1])(diameter);
  }

  /** The lower edge of the first panel without values that reaches into this range of diameters. */
  firstGap(from: number, to: number): number | undefined {
    const search = (panel: Panel): number | undefined => {
      const content = (panel.content ??= fill(this.#solvers, panel));
      if (content === 'divergent') return panel.centre - panel.halfWidth;
      if (!Array.isArray(content)) return undefined;
      return search(content[0]) ?? (to < panel.centre ? undefined : search(content[1]));
    };
    for (let index = Math.floor(from / PANEL_WIDTH); index <= to / PANEL_WIDTH; index++) {
      const gap = search(this.#panel(index));
      if (gap !== undefined) return gap;
    }
    return undefined;
  }

  #panel(index: number): Panel {
    return (this.#panels[index] ??= {
      centre: (index + 0.5) * PANEL_WIDTH,
      halfWidth: PANEL_WIDTH / 2,
      depth: 0,
    });
  }
}
