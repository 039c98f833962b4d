// Where to start. A local search would settle on whichever Mie notch it met first, so every updraft is tried against
// the spectra of a few gamma distributions.
import { modulo } from '@dropspec/physics';
import { nearestAlias } from '../radar.ts';
import type { Gate } from './gate.ts';
import type { Measurement } from './measurement.ts';
import { COLUMNS, LOG_FLOOR, LOG_SIGMA, SpectrumModel, UPDRAFT } from './spectrum-model.ts';
import { COEFFICIENTS } from './spline.ts';

/** Dm in mm, from drizzle to a storm, for broad rain and for the narrow rain that size sorting makes. */
const GAMMAS = [
  { shape: 2, sizes: [0.25, 0.45, 0.7, 1, 1.35, 1.8, 2.5] },
  { shape: 9, sizes: [0.6, 0.8, 1, 1.25, 1.5, 1.8, 2.1, 2.5, 3] },
  { shape: 22, sizes: [0.7, 0.85, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.25, 2.5, 2.8, 3.2] },
].flatMap(({ shape, sizes }) => sizes.map((size) => ({ shape, size })));
/** m s⁻¹. */
const SIGMA = 0.3;
/** Empirical, mm. The gammas are shifted by this, which keeps their smallest drops within a fit's reach. */
const SHIFT = 0.2;
/** The spacing of the updrafts that are tried, m s⁻¹. */
const CELL_WIDTH = 0.2;
/** Empirical. Spectra are compared down to this share of their peaks, which is 25 dB. */
const DEPTH = 0.003;
/** mm. */
const LARGEST_DRIZZLE = 0.5;
const MOST_STARTS = 3;
/** Empirical, m s⁻¹. Starts that are nearer than this would end in the same minimum. */
const START_SPACING = 0.7;
/** Empirical. A start is fitted only if its squared distance in ln S is within this many times the best one's. */
const START_THRESHOLD = 3;

/** The mean signal in each cell around the circle of velocities. NaN where nothing is known. */
function inCells({ observed, upperLimits, floor, receiver }: Measurement, cells: number): Float64Array {
  const [sums, counts] = [new Float64Array(cells), new Float64Array(cells)];
  observed.forEach((value, bin) => {
    const cell = modulo(
      Math.round(((receiver.firstCentre + bin * receiver.width) / receiver.period) * cells),
      cells,
    );
    if (Number.isNaN(value)) return;
    sums[cell] += upperLimits[bin] ? 0 : value - floor;
    counts[cell]++;
  });
  return sums.map((sum, cell) => Math.max(0, sum / counts[cell]));
}

/** No gamma distribution has a mode of cloud or drizzle, and a fit would not grow one from nothing. */
function withDrizzle(
  start: Float64Array,
  gate: Gate,
  signal: Float64Array,
  { receiver, floor }: Measurement,
): Float64Array {
  const { spline, diameters, fallSpeeds, reflectivities } = gate;
  const cellOf = (speed: number): number =>
    modulo(Math.round(((speed - start[UPDRAFT]) / receiver.period) * signal.length), signal.length);
  const echoes = fallSpeeds.map((speed) => signal[cellOf(speed)]);
  const drizzle = echoes.filter((_, drop) => diameters[drop] < LARGEST_DRIZZLE);
  // The tail of the rain only rises with the fall speed.
  const hasMode = drizzle.some(
    (echo, drop) => echo > floor && drizzle.subarray(drop).some((later) => later < 0.7 * echo),
  );
  return start.map((value, k) => {
    if (!hasMode || k >= COEFFICIENTS || spline.diameterOf(k) > LARGEST_DRIZZLE) return value;
    const drop = Math.max(
      1,
      diameters.findIndex((diameter) => diameter >= spline.diameterOf(k)),
    );
    const density = (2 * reflectivities[drop]) / (fallSpeeds[drop + 1] - fallSpeeds[drop - 1]);
    return Math.max(value, Math.log(Math.max(echoes[drop] || 0, floor) / density));
  });
}

/** A gamma distribution, and its spectrum in still air around the circle of cells. Both are for a sum of 1. */
interface Template {
  readonly coefficients: Float64Array;
  readonly values: Float64Array;
}

/** A gate keeps those of its latest cells. */
const knownTemplates = new WeakMap<Gate, { key: string; templates: Template[] }>();

function templatesFor(gate: Gate, cells: number, period: number): Template[] {
  const key = `${cells} ${period}`;
  if (knownTemplates.get(gate)?.key === key) return knownTemplates.get(gate)!.templates;
  const model = new SpectrumModel(gate, { firstCentre: 0, width: period / cells, bins: cells, period });
  const templates = GAMMAS.map(({ shape, size }) => {
    const unknowns = new Float64Array(COLUMNS).with(LOG_SIGMA, Math.log(SIGMA)).with(LOG_FLOOR, -60);
    for (let k = 0; k < COEFFICIENTS; k++) {
      const ratio = (gate.spline.diameterOf(k) + SHIFT) / (size + SHIFT);
      unknowns[k] = shape * Math.log(ratio) - (4 + shape) * (ratio - 1);
    }
    const values = model.valuesAt(unknowns);
    const sum = values.reduce((all, value) => all + value);
    return {
      coefficients: unknowns.slice(0, COEFFICIENTS).map((value) => value - Math.log(sum)),
      values: values.map((value) => value / sum),
    };
  });
  knownTemplates.set(gate, { key, templates });
  return templates;
}

/** Over the cells that are known. Infinite as soon as it exceeds `limit`. */
function squaredDistance(logs: Float64Array, others: Float64Array, shift: number, limit: number): number {
  let sum = 0;
  for (let cell = 0; cell < logs.length; cell++) {
    const difference = logs[cell] - others[cell + shift];
    if (!Number.isNaN(difference)) sum += difference * difference;
    if (sum > limit) return Infinity;
  }
  return sum;
}

/** Starts for the coefficients, the updraft and σ, likeliest first. The other unknowns are as in `blank`. */
export function firstGuesses(
  gate: Gate,
  measurement: Measurement,
  blank: Float64Array,
  updraft?: number,
): Float64Array[] {
  const { period } = measurement.receiver;
  const cells = Math.round(period / Math.max(CELL_WIDTH, measurement.receiver.width));
  const width = period / cells;
  const signal = inCells(measurement, cells);
  const base = Math.max(measurement.floor, DEPTH * measurement.peak);
  const logs = signal.map((value) => Math.log(value + base));
  const total = Math.max(
    base,
    signal.reduce((sum, value) => sum + (value || 0), 0),
  );
  const templates = templatesFor(gate, cells, period);
  const shifts = updraft === undefined ? [...signal.keys()] : [modulo(Math.round(updraft / width), cells)];

  // For each updraft, the nearest gamma.
  const trials = shifts.map((shift) => ({
    shift,
    at: updraft ?? nearestAlias(shift * width, period),
    distance: Infinity,
    template: templates[0],
  }));
  let least = Infinity;
  const twice = new Float64Array(2 * cells);
  for (const template of templates) {
    for (let cell = 0; cell < cells; cell++)
      twice[cell] = twice[cell + cells] = Math.log(total * template.values[cell] + base);
    for (const trial of trials) {
      const distance = squaredDistance(
        logs,
        twice,
        trial.shift,
        Math.min(trial.distance, START_THRESHOLD * least),
      );
      least = Math.min(least, distance);
      if (distance < trial.distance) [trial.distance, trial.template] = [distance, template];
    }
  }
  trials.sort((a, b) => a.distance - b.distance);
  const chosen: typeof trials = [];
  for (const trial of trials) {
    if (chosen.length === MOST_STARTS || trial.distance > START_THRESHOLD * trials[0].distance) break;
    if (chosen.every(({ at }) => Math.abs(nearestAlias(at - trial.at, period)) > START_SPACING))
      chosen.push(trial);
  }
  return chosen.map(({ template, at }) => {
    const start = blank.with(UPDRAFT, at).with(LOG_SIGMA, Math.log(SIGMA));
    start.set(template.coefficients.map((value) => value + Math.log(total)));
    return withDrizzle(start, gate, signal, measurement);
  });
}
