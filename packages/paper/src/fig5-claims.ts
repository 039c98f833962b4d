import {
  bisect,
  crossSectionCurve,
  FALL_SPEED_LAWS,
  fromDecibels,
  MILLIMETRE,
  toDecibels,
} from '@dropspec/physics';
import { type Computed, opticsOf } from '@dropspec/sweep';
import { type Claim, listed, verdictOf } from './claim.ts';
import { AIR, BINS, POINT, rightEdge, simulate, VELOCITIES } from './setup.ts';

export interface Case {
  readonly sigma: number;
  readonly inertial: Computed;
  readonly convolution: Computed;
  /** The convolution as the paper prints it, with the fall speeds of Eq. 9. */
  readonly printed: Computed;
}

/** The paper does not say how far below the peak it reads an edge, dB. */
const DEPTHS = [20, 30, 40, 60];
const MOST_SINGLE_SERIES = 31;

export function notchClaims(): Claim[] {
  const curve = crossSectionCurve(opticsOf(POINT));
  const backscatter = (millimetres: number): number => curve(millimetres * MILLIMETRE).backscatter;
  const [diameters, speeds] = [
    [1.66, 2.86],
    [5.83, 7.89],
  ];
  const minima = diameters.map((near) =>
    bisect((at) => backscatter(at + 1e-3) - backscatter(at - 1e-3), near - 0.2, near + 0.2),
  );
  const [byEq9, byEq5] = [FALL_SPEED_LAWS.lhermitte2002, FALL_SPEED_LAWS.drag].map((law) =>
    diameters.map((diameter) => law(diameter * MILLIMETRE, AIR)),
  );
  const near = (values: number[], stated: number[]): boolean[] =>
    values.map((value, i) => Math.abs(value / stated[i] - 1) <= 0.01);
  return [
    {
      source: 'Sect. 3.3',
      claim: 'The Mie notches at 94 GHz are at 1.66 and 2.86 mm',
      computed: `${listed(minima, 2)} mm at 15 °C`,
      test: 'Within 1 %',
      verdict: verdictOf(...near(minima, diameters)),
    },
    {
      source: 'Sect. 3.3',
      claim: 'Those drops fall at 5.83 and 7.89 m s⁻¹',
      computed: `${listed(byEq9, 2)} m s⁻¹ by Eq. 9, but ${listed(byEq5, 2)} m s⁻¹ under the drag of Eq. 5, which the inertial model uses`,
      test: 'Within 1 %',
      verdict: verdictOf(...near(byEq9, speeds), ...near(byEq5, speeds)),
    },
  ];
}

/** The largest difference, in dB, over the bins below `fastest` that are within 30 dB of the peak. */
function worstDifference(
  { spectrum }: Computed,
  { spectrum: other }: Computed,
  fastest: number = Infinity,
): number {
  const floor = Math.max(...other) / fromDecibels(30);
  return Math.max(
    ...VELOCITIES.map((velocity, bin) =>
      velocity < fastest && other[bin] >= floor ? Math.abs(toDecibels(spectrum[bin] / other[bin])) : 0,
    ),
  );
}

function edgeGap(convolution: Computed, inertial: Computed, depth: number = 30): number {
  return rightEdge(convolution.spectrum, depth) - rightEdge(inertial.spectrum, depth);
}

function edgeClaims({ sigma, inertial, convolution, printed }: Case, seeds: number): Claim[] {
  const singles = Array.from({ length: Math.min(seeds, MOST_SINGLE_SERIES) }, (_, seed) =>
    simulate({ turbulence: { sigma, seeds: [seed] } }),
  );
  const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
  const inNoise = simulate({ turbulence: { sigma, time_scale: 1e-4, seeds: Math.ceil(seeds / 8) } });
  const readings: [string, number[]][] = [
    ['with one fall speed', DEPTHS.map((depth) => edgeGap(convolution, inertial, depth))],
    [
      'run as printed, with Eq. 9 and one wind series',
      DEPTHS.map((depth) => median(singles.map((one) => edgeGap(printed, one, depth)))),
    ],
    [
      'with one fall speed, if the wind is white noise',
      DEPTHS.map((depth) => edgeGap(convolution, inNoise, depth)),
    ],
  ];
  return readings.map(([how, gaps]) => ({
    source: 'Fig. 5d',
    claim: `At σ = ${sigma} m s⁻¹ the right edges are over 1 m s⁻¹ apart: ${how}`,
    computed: `${listed(gaps, 2)} m s⁻¹ at ${listed(DEPTHS, 0)} dB below the peak`,
    test: 'Over 1 m s⁻¹',
    verdict: verdictOf(...gaps.map((gap) => gap > 1)),
  }));
}

function drizzleClaim(sigma: number, seeds: number): Claim {
  const drizzle = { turbulence: { sigma, seeds }, dsd: { Nw: 1e6, Dm: 0.15 }, drops: { max_diameter: 0.5 } };
  const [[inertial], [convolution]] = ['inertial', 'convolution'].map(
    (model) => simulate({ ...drizzle, model }).spectrum_width,
  );
  const narrowing = 100 * (1 - inertial / convolution);
  return {
    source: 'Sect. 5',
    claim: 'In drizzle, inertia is negligible',
    computed: `It narrows the spectrum by ${listed([narrowing], 1)} % for Dm = 0.15 mm and σ = ${sigma} m s⁻¹`,
    test: 'Below 5 %',
    verdict: verdictOf(Math.abs(narrowing) < 5),
  };
}

/** `cases` go from the weakest turbulence to the strongest. */
export function spectrumClaims(cases: readonly Case[], seeds: number): Claim[] {
  const [weakest, strongest] = [cases[0], cases[cases.length - 1]];
  const calmGaps = [weakest.convolution, weakest.printed].map((other) => edgeGap(other, weakest.inertial));
  const slowSide = (['convolution', 'printed'] as const).map((other) =>
    Math.max(...cases.map((one) => worstDifference(one.inertial, one[other], 4))),
  );
  const gaps = cases.map(({ convolution, inertial }) => edgeGap(convolution, inertial));
  return [
    {
      source: 'Fig. 5a',
      claim: `At σ = ${weakest.sigma} m s⁻¹ the two models almost overlap`,
      computed: `Their right edges are ${listed([calmGaps[0]], 2)} m s⁻¹ apart with one fall speed, and ${listed([calmGaps[1]], 2)} m s⁻¹ with Eq. 9 for the convolution`,
      test: `Within a bin, ${listed([BINS.width], 3)} m s⁻¹`,
      verdict: verdictOf(...calmGaps.map((gap) => Math.abs(gap) <= BINS.width)),
    },
    {
      source: 'Fig. 5',
      claim: 'Below 4 m s⁻¹ they almost overlap at every σ',
      computed: `At most ${listed([slowSide[0]], 2)} dB apart with one fall speed, and ${listed([slowSide[1]], 2)} dB with Eq. 9, down to 30 dB below the peak`,
      test: 'Within 1 dB',
      verdict: verdictOf(...slowSide.map((difference) => difference <= 1)),
    },
    {
      source: 'Fig. 5',
      claim: 'The convolution’s right edge lies further out, and more so as σ grows',
      computed: `By ${listed(gaps, 2)} m s⁻¹ for σ = ${listed(
        cases.map(({ sigma }) => sigma),
        2,
      )} m s⁻¹`,
      test: 'Positive and rising',
      verdict: verdictOf(...gaps.map((gap, i) => gap > (gaps[i - 1] ?? 0))),
    },
    ...edgeClaims(strongest, seeds),
    drizzleClaim(strongest.sigma, seeds),
  ];
}
