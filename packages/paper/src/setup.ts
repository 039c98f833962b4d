// The paper's settings (Sects. 2.1 and 3.3), and what the figures share.
import { edgesOf, fromDecibels, momentsOf, power } from '@dropspec/physics';
import {
  airOf,
  type Computed,
  computeInMemory,
  firstPoint,
  radarGrid,
  restoreSweep,
  type Sweep,
  type SweepInputs,
  velocitiesOf,
} from '@dropspec/sweep';

type Changes = Readonly<Record<string, object | string>>;

const SETTINGS: Readonly<Record<string, object>> = {
  radar: { frequency: 94, nyquist: 12, bins: 512 },
  air: { temperature: 15, pressure: 1000, density: 1.22, viscosity: 1.81e-5 },
  // Eq. 5 sets the fall speed in both models, so that they agree in still air.
  drops: { min_diameter: 0.01, max_diameter: 4, fall_speed: 'drag' },
};

/** The paper's sweep. A section of `changes` adds to the paper's, except `dsd`, which replaces it. */
export function paperSweep(changes: Changes = {}, inputs: SweepInputs = {}): Sweep {
  const merged = Object.entries(SETTINGS).map(([name, section]) => [
    name,
    Object.assign({}, section, changes[name]),
  ]);
  return restoreSweep({ dsd: { N0: 8000, Lambda: 1.5 }, ...changes, ...Object.fromEntries(merged) }, inputs);
}

/** The radar of Sect. 2.2: degrees and metres. */
export const PAPER_BEAM = { beamwidth: 0.3, range: 1000, range_resolution: 30 };

const PAPER = paperSweep();
export const POINT = firstPoint(PAPER);
export const AIR = airOf(POINT);
export const VELOCITIES = Array.from(velocitiesOf(firstPoint(PAPER)));
export const BINS = { firstCentre: VELOCITIES[0], width: radarGrid(POINT).width };

export function simulate(changes: Changes): Computed {
  return computeInMemory(paperSweep(changes));
}

/** The fastest velocity at which a spectrum is `depth` dB below its peak, m s⁻¹. */
export function rightEdge(spectrum: ArrayLike<number>, depth: number): number {
  const { peak } = momentsOf(spectrum, BINS);
  return edgesOf(spectrum, BINS, peak, spectrum[peak] / fromDecibels(depth)).rightEdge;
}

export function logSpaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => from * power(to / from, i / (count - 1)));
}

export function sizeName(millimetres: number): string {
  return millimetres < 1 ? `${Math.round(1000 * millimetres)} µm` : `${millimetres} mm`;
}

/** Of the plotting area, in px: a figure's only panel, and one of two side by side. */
export const WHOLE = { width: 520, height: 320 };
export const HALF = { width: 360, height: 260 };
