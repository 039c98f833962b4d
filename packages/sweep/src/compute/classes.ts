// Diameter classes. They depend on the motion alone, so that one response serves every distribution.
import { bisect, clamp, GRAVITY, square } from '@dropspec/physics';
import type { Motion } from './motion.ts';
import { WIND_FILE_FINENESS } from './resolution.ts';

/** Where the fall speed is flat, classes are this wide, m: narrow enough for the ripple of Mie scattering. */
const WIDEST_CLASS = 0.05e-3;
const WIDEST_IN_LOG_DIAMETER = 0.1;

/** In still air, the narrowest features are the Mie notches, m s⁻¹, and the peak of a narrow distribution. */
const NOTCH_WIDTH = 0.25;
const PEAK_WIDTH_PER_SPEED = 0.2;

/** A formula's classes cost almost nothing. */
const FORMULA_FINENESS = 1.5;

/** Bins count as within this range, m s⁻¹. Wider ones hide no more, and narrower ones show no more. */
const BIN_WIDTHS = [0.008, 0.06] as const;

/** The widest that a class may be in fall speed, m s⁻¹. Each limit keeps one kind of error near 0.03 dB. */
function widestInSpeed(speed: number, gaussianWidth: number, { turbulence, grid }: Motion): number {
  const bin = clamp(grid.width, ...BIN_WIDTHS);
  const blur = Math.sqrt(square(turbulence?.sigma ?? 0) + square(gaussianWidth));
  const featureAt = (peakSpeed: number): number => Math.min(NOTCH_WIDTH, PEAK_WIDTH_PER_SPEED * peakSpeed);
  // To drizzle, an accelerating wind is a stronger gravity, which pulls a class's edges apart.
  const stretch = 1 + (turbulence ? (turbulence.gust * turbulence.samplingRate) / GRAVITY : 0);
  return Math.min(
    // Spreading a class evenly adds a variance of its width²/6, which shows in the tails of a blurred feature.
    Math.sqrt(square(featureAt(speed)) + square(blur)) / 14,
    // A rare gust puts the feature into a tail bin unblurred. The error there goes with width²/(feature·bin).
    Math.sqrt(0.1 * featureAt(speed / stretch) * bin),
    // The largest drops end the spectrum with a step.
    0.7 * Math.max(bin, blur),
  );
}

interface Spacing {
  /** The range of diameters is probed at this many, evenly in ln D. */
  readonly probes: number;
  /** All limits on a class's width are divided by this. */
  readonly fineness: number;
  /** m. */
  readonly widest: number;
  /** m s⁻¹. */
  readonly widestAt: (diameter: number, fallSpeed: number) => number;
}

function spacedEdges(
  { diameters: [smallest, largest], fallSpeed }: Motion,
  { probes, fineness, widest, widestAt }: Spacing,
): number[] {
  const logStep = Math.log(largest / smallest) / probes;
  const diameterAt = (probe: number): number => smallest * Math.exp(probe * logStep);

  // Count the classes that each stretch needs, then place the edges at whole counts.
  const counts = [0];
  for (let probe = 0, diameter = smallest, speed = fallSpeed(smallest); probe < probes; probe++) {
    const next = diameterAt(probe + 1);
    const nextSpeed = fallSpeed(next);
    const needed = Math.max(
      Math.abs(nextSpeed - speed) / widestAt(diameter, speed),
      (next - diameter) / widest,
      logStep / WIDEST_IN_LOG_DIAMETER,
    );
    counts.push(counts[probe] + fineness * needed);
    diameter = next;
    speed = nextSpeed;
  }
  const classes = Math.max(16, Math.ceil(counts[probes]));
  const edges: number[] = [];
  for (let i = 1, probe = 0; i < classes; i++) {
    const count = (i * counts[probes]) / classes;
    while (counts[probe + 1] < count) probe++;
    edges.push(diameterAt(probe + (count - counts[probe]) / (counts[probe + 1] - counts[probe])));
  }
  return edges;
}

function accurateEdges(motion: Motion): number[] {
  const { turbulence, gaussianWidthAt } = motion;
  return spacedEdges(motion, {
    probes: 128,
    fineness: !turbulence ? FORMULA_FINENESS : turbulence.fromFile ? WIND_FILE_FINENESS : 1,
    widest: WIDEST_CLASS,
    widestAt: (diameter, speed) => widestInSpeed(speed, gaussianWidthAt(diameter), motion),
  });
}

function evenEdges([smallest, largest]: Motion['diameters'], step: number): number[] {
  return Array.from({ length: Math.floor((largest - smallest) / step) }, (_, i) => smallest + (i + 1) * step);
}

/** The diameters whose fall speed is on the boundary of two bins. With those as edges, still air is exact. */
function binCrossings(edges: readonly number[], { fallSpeed, grid }: Motion): number[] {
  const positionOf = (diameter: number): number => (fallSpeed(diameter) - grid.start) / grid.width;
  const bins = edges.map((edge) => Math.floor(positionOf(edge)));
  return edges.slice(1).flatMap((upper, i) =>
    Array.from({ length: Math.abs(bins[i + 1] - bins[i]) }, (_, k) => {
      const boundary = Math.min(bins[i], bins[i + 1]) + 1 + k;
      return bisect((diameter) => positionOf(diameter) - boundary, edges[i], upper);
    }),
  );
}

/** The range's ends and the diameters inside it, ascending, each once. */
function within([smallest, largest]: Motion['diameters'], diameters: readonly number[]): number[] {
  const apart = (a: number, b: number): boolean => b > a * (1 + 1e-9);
  const inside = diameters.filter((d) => apart(smallest, d) && apart(d, largest)).sort((a, b) => a - b);
  return [smallest, ...inside.filter((d, i) => i === 0 || apart(inside[i - 1], d)), largest];
}

/** The edges of the classes, ascending, m. */
export function classEdges(motion: Motion): Float64Array {
  const { diameters, step, breaks } = motion;
  const edges = within(diameters, [
    ...(step ? evenEdges(diameters, step) : accurateEdges(motion)),
    ...breaks,
  ]);
  const isSharp = !step && !motion.turbulence && motion.gaussianWidthAt(diameters[1]) < motion.grid.width;
  return Float64Array.from(isSharp ? within(diameters, [...edges, ...binCrossings(edges, motion)]) : edges);
}

/** Empirical: with these limits, three Gauss–Legendre points in each panel give a spectrum to 0.005 dB. */
const PANELS = { fineness: 0.75, perGaussian: 0.6, perWavelength: 1 / 20, widest: 0.15e-3 };

/** m. The wavelength, m, sets the ripple of the cross-sections. It is the same for all radars up to 99 GHz. */
export function widestPanel(wavelength: number): number {
  return clamp(PANELS.perWavelength * wavelength, WIDEST_CLASS / 2, PANELS.widest);
}

/** The edges of the panels of an integral over Gaussians, ascending, m. `narrowest` is their least width, m s⁻¹. */
export function panelEdges(motion: Motion, narrowest: number, widest: number): number[] {
  const { diameters, breaks } = motion;
  const edges = spacedEdges(motion, {
    probes: 32,
    fineness: PANELS.fineness,
    widest,
    widestAt: () => PANELS.perGaussian * narrowest,
  });
  // A limit may cut a distribution where it is steep, so the panels at both ends are cut in three.
  const thirds = (from: number, to: number): number[] => [(2 * from + to) / 3, (from + 2 * to) / 3];
  const [smallest, largest] = diameters;
  const all = [
    smallest,
    ...thirds(smallest, edges[0]),
    ...edges,
    ...thirds(edges[edges.length - 1], largest),
    largest,
  ];
  return breaks.length > 0 ? within(diameters, [...all, ...breaks]) : all;
}
