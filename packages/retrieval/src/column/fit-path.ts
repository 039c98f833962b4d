// The attenuation along a column and each radar's calibration, as one small least-squares problem.
//
// A gate's fit gives k′ = k·C·T, where k is the true specific attenuation, C the calibration and T the two-way
// transmission. T follows from k below, and cannot fall under 0, so a nearly opaque column fixes C: the rain calibrates
// the radar. Where it does not, the smoothness of k and the prior of C decide, and the errors say how loosely.
import type { Expansion } from '@dropspec/kernel';
import { mean, square, toDecibels } from '@dropspec/physics';
import { type Estimate, findMode, mixed, type Mode } from '../solver/scoring.ts';
import { combined, type Linear, zeros } from '../solver/linear-algebra.ts';
import type { GateOnPath } from './path.ts';

const DECIBELS_PER_LOG = toDecibels(Math.E);

/** Empirical. ln k is a random walk of this much per √km. Rougher rain shows in the data, and gets a multiple. */
const RAIN_WALK = 0.3;
const ROUGHNESSES = [1, 2.5, 6];
/** Empirical: the odds against each step up in roughness, as −2 ln. */
const ROUGHNESS_COST = 4;
/** Empirical, per km. ln k also has a trend, which is small in steady rain, and large where a slanted shaft passes. */
const TRENDS = [
  { deviation: 0.1, odds: 0.97 },
  { deviation: 1, odds: 0.03 },
];
/** Attenuation spares Dm, so a trend in it is the rain's own. For the same number of drops, k goes about as Dm to this power. */
const POWER_OF_SIZE = 4;
/** Empirical. Cloud attenuates and has no useful echo. Its water is a random walk of such steps, in m and g m⁻³. */
const CLOUD = { spacing: 500, step: 0.07 };
/** Empirical: the relative errors of the drops' extinction, and of its ratio between two radars. */
const EXTINCTION_ERROR = { common: 0.04, ratio: 0.1 };
/** Empirical: what a gate's own errors leave out, in ln k′ and in ln of a gain. */
const GATE_ERROR = { attenuation: 0.02, gain: 0.1 / DECIBELS_PER_LOG };
/** Empirical, from a radar at Palaiseau: its lowest gates read low by 5 dB at 112 m, and by a factor e less every 50 m. */
const NEAR_FIELD = { decibels: 5, range: 112, scale: 50 };
/** dB. Nothing is known of a further radar's calibration. */
const FREE_CALIBRATION = 30;
/** Student's t of this many degrees lets a wrong gate, or the edge of a shaft of rain, pass. */
const DEGREES_OF_FREEDOM = 4;

export interface PathProblem {
  /** From the lowest up. At least one has an echo. */
  readonly gates: readonly GateOnPath[];
  /** The range below which there is no rain, m. */
  readonly rainBase: number;
  /** The radar that is attenuated most, whose k is the unknown. */
  readonly reference: number;
  /** The prior of the dB by which the first radar reads too high. */
  readonly calibration: Estimate;
}

/** All in dB. */
export interface PathFit {
  readonly calibration: Estimate;
  /** Two ways, of the first radar. */
  attenuationAt(gate: number): Estimate;
  /** By how much a radar's echo is too high at a gate: its calibration less its attenuation. */
  excessAt(gate: number, radar: number): Estimate;
}

/** Adds a residual of this deviation. A robust one costs as Student's t, and has the weight of its latest size. */
function addResidual(
  expansion: Expansion,
  { value, gradient }: Linear,
  deviation: number,
  isRobust: boolean,
): void {
  const { downhill, information } = expansion;
  const squared = square(value / deviation);
  const nu = DEGREES_OF_FREEDOM;
  const weight = (isRobust ? (nu + 1) / (nu + squared) : 1) / square(deviation);
  expansion.cost += 2 * Math.log(deviation) + (isRobust ? (nu + 1) * Math.log1p(squared / nu) : squared);
  const size = gradient.length;
  const used: number[] = [];
  for (let i = 0; i < size; i++) {
    if (gradient[i] === 0) continue;
    used.push(i);
    const weighted = weight * gradient[i];
    downhill[i] -= weighted * value;
    for (let k = 0; k < used.length; k++) information[i * size + used[k]] += weighted * gradient[used[k]];
  }
}

/** For each gate, the nearest echo's ln of a radar's attenuation over the reference's. */
function logRatiosOf({ gates, reference }: PathProblem, radar: number): number[] {
  const echoes = gates.filter(({ echo }) => echo);
  return gates.map(({ range }) => {
    const { echo } = echoes.reduce((a, b) => (Math.abs(b.range - range) < Math.abs(a.range - range) ? b : a));
    return echo!.logAttenuations[radar].mean - echo!.logAttenuations[reference].mean;
  });
}

/** The slope of ln Dm per km, by least squares. */
function sizeTrendOf({ gates }: PathProblem): number {
  const echoes = gates.filter(({ echo }) => echo);
  const middle = mean(echoes.map(({ range }) => range));
  const covariance = mean(echoes.map(({ range, echo }) => (range - middle) * echo!.logSize));
  return (1000 * covariance) / mean(echoes.map(({ range }) => square(range - middle))) || 0;
}

/** The prior's standard deviations of ln k: of its walk per √km, and of its trend per km. */
interface RainPrior {
  readonly walk: number;
  readonly trend: number;
}

/** One radar's ln C, and at each gate its −ln T and its ln(C·T). */
interface RadarPath {
  readonly calibration: Linear;
  readonly losses: readonly Linear[];
  readonly levels: readonly Linear[];
}

/**
 * The unknowns are ln k at the rain's base and at each gate, the cloud water, two for each radar, and the trend.
 * A radar's level ln(C·T) at the lowest echo stands in for its C. The data are linear in that, whereas with C they would
 * confine the fit to a narrow, bent valley.
 */
class PathModel {
  readonly size: number;
  readonly #problem: PathProblem;
  readonly #radars: readonly number[];
  readonly #logRatios: readonly number[][];
  readonly #lowestEcho: number;
  readonly #firstCloud: number;
  readonly #firstRadar: number;

  constructor(problem: PathProblem) {
    const { gates } = problem;
    this.#problem = problem;
    this.#radars = [...gates[0].absorptions.keys()];
    this.#logRatios = this.#radars.map((radar) => logRatiosOf(problem, radar));
    this.#lowestEcho = gates.findIndex(({ echo }) => echo);
    this.#firstCloud = gates.length + 1;
    this.#firstRadar = this.#firstCloud + Math.floor(gates.at(-1)!.range / CLOUD.spacing) + 1;
    this.size = this.#firstRadar + 2 * this.#radars.length + 1;
  }

  #levelPlace(radar: number): number {
    return this.#firstRadar + 2 * radar;
  }

  /** Of ln of the error in the extinction: that of all radars for the reference, and of the ratio for another. */
  #extinctionPlace(radar: number): number {
    return this.#levelPlace(radar) + 1;
  }

  /** Uniform rain, as the lowest echo has it. */
  start(): Float64Array {
    const { gates, reference, calibration } = this.#problem;
    const { logAttenuations, logGains } = gates[this.#lowestEcho].echo!;
    const start = new Float64Array(this.size);
    start.fill(logAttenuations[reference].mean - calibration.mean / DECIBELS_PER_LOG, 0, this.#firstCloud);
    for (const radar of this.#radars)
      start[this.#levelPlace(radar)] = calibration.mean / DECIBELS_PER_LOG + (logGains[radar]?.mean ?? 0);
    return start;
  }

  /** A radar's −ln T at each gate, by trapezoids. */
  #lossesOf(radar: number, unknowns: Float64Array): Linear[] {
    const { gates, reference, rainBase } = this.#problem;
    const errors = [...new Set([reference, radar])].map((one) => this.#extinctionPlace(one));
    const logError = errors.reduce((sum, place) => sum + unknowns[place], 0);
    const gradient = zeros(this.size);
    let value = 0;
    const perKilometre = 2 / 1000 / DECIBELS_PER_LOG;
    return gates.map(({ range, absorptions }, gate) => {
      const below = gates[gate - 1]?.range ?? 0;
      const rainyDepth = Math.max(0, range - Math.max(below, rainBase));
      for (const node of [gate, gate + 1]) {
        const specific = Math.exp(unknowns[node] + this.#logRatios[radar][Math.max(0, node - 1)] + logError);
        const rain = (perKilometre * rainyDepth * specific) / 2;
        value += rain;
        for (const place of [node, ...errors]) gradient[place] += rain;
      }
      const [under, own] = [(gates[gate - 1] ?? gates[0]).absorptions[radar], absorptions[radar]];
      value += (perKilometre * (range - below) * (under.known + own.known)) / 2;
      // The cloud's nodes lie above the radar, where there is none. Each holds a triangle of it.
      for (let place = this.#firstCloud; place < this.#firstRadar; place++) {
        const centre = (place - this.#firstCloud + 1) * CLOUD.spacing;
        const depth =
          CLOUD.spacing *
          (triangleBelow((range - centre) / CLOUD.spacing) - triangleBelow((below - centre) / CLOUD.spacing));
        gradient[place] += perKilometre * depth * own.perCloudWater;
        value += perKilometre * depth * own.perCloudWater * unknowns[place];
      }
      return { value, gradient: gradient.slice() };
    });
  }

  pathsAt(unknowns: Float64Array): RadarPath[] {
    return this.#radars.map((radar) => {
      const losses = this.#lossesOf(radar, unknowns);
      const calibration = combined(
        this.#unknown(this.#levelPlace(radar), unknowns),
        1,
        losses[this.#lowestEcho],
      );
      return { calibration, losses, levels: losses.map((loss) => combined(calibration, -1, loss)) };
    });
  }

  #unknown(place: number, unknowns: Float64Array, less: number = 0): Linear {
    const gradient = zeros(this.size);
    gradient[place] = 1;
    return { value: unknowns[place] - less, gradient };
  }

  expand(unknowns: Float64Array, prior: RainPrior, expansion: Expansion): Expansion {
    const { gates, reference, rainBase, calibration } = this.#problem;
    expansion.cost = 0;
    expansion.downhill.fill(0);
    expansion.information.fill(0);
    const at = (place: number, less?: number): Linear => this.#unknown(place, unknowns, less);
    const paths = this.pathsAt(unknowns);
    const trend = at(this.size - 1);
    addResidual(expansion, trend, prior.trend, false);
    gates.forEach(({ range, echo }, gate) => {
      const depth = Math.max(1, range - (gates[gate - 1]?.range ?? rainBase)) / 1000;
      const step = combined(combined(at(gate + 1), -1, at(gate)), -depth, trend);
      addResidual(expansion, step, prior.walk * Math.sqrt(depth), false);
      if (!echo) return;
      const nearField =
        (NEAR_FIELD.decibels / DECIBELS_PER_LOG) *
        Math.exp((NEAR_FIELD.range - Math.max(range, NEAR_FIELD.range)) / NEAR_FIELD.scale);
      const [own, level] = [echo.logAttenuations[reference], paths[echo.lead].levels[gate]];
      const deviation = Math.hypot(own.deviation, GATE_ERROR.attenuation, nearField);
      addResidual(expansion, combined(at(gate + 1, own.mean), 1, level), deviation, true);
      echo.logGains.forEach((gain, radar) => {
        if (!gain) return;
        const { value, gradient } = combined(paths[radar].levels[gate], -1, level);
        const error = Math.hypot(gain.deviation, GATE_ERROR.gain, nearField);
        addResidual(expansion, { value: value - gain.mean, gradient }, error, true);
      });
    });
    for (let place = this.#firstCloud; place < this.#firstRadar; place++)
      addResidual(
        expansion,
        place > this.#firstCloud ? combined(at(place), -1, at(place - 1)) : at(place),
        CLOUD.step,
        false,
      );
    for (const radar of this.#radars) {
      const expected = radar === 0 ? calibration : { mean: 0, deviation: FREE_CALIBRATION };
      const { value, gradient } = paths[radar].calibration;
      addResidual(
        expansion,
        { value: value - expected.mean / DECIBELS_PER_LOG, gradient },
        expected.deviation / DECIBELS_PER_LOG,
        false,
      );
      addResidual(
        expansion,
        at(this.#extinctionPlace(radar)),
        EXTINCTION_ERROR[radar === reference ? 'common' : 'ratio'],
        false,
      );
    }
    return expansion;
  }
}

/** The area of a unit triangle about 0 that lies below x. */
function triangleBelow(x: number): number {
  const rest = square(Math.max(0, 1 - Math.abs(x))) / 2;
  return x < 0 ? rest : 1 - rest;
}

/** The fit under the roughness that the data favour. `score` is −2 ln of its evidence. */
function fitWithTrend(model: PathModel, trend: number): Mode & { score: number } {
  const options = { fixed: [], tolerance: 1e-3, reach: new Float64Array(model.size).fill(1) };
  let best: (Mode & { score: number }) | undefined;
  for (const [i, roughness] of ROUGHNESSES.entries()) {
    const prior = { walk: roughness * RAIN_WALK, trend };
    const mode = findMode(
      (unknowns, room) => model.expand(unknowns, prior, room),
      best?.unknowns ?? model.start(),
      options,
    );
    const score = mode.cost + mode.factors.logDeterminant + i * ROUGHNESS_COST;
    if (best && !(score < best.score)) break;
    best = { ...mode, score };
  }
  return best!;
}

export function fitPath(problem: PathProblem): PathFit {
  const model = new PathModel(problem);
  const bySize = POWER_OF_SIZE * sizeTrendOf(problem);
  const modes = TRENDS.map(({ deviation }) => fitWithTrend(model, Math.hypot(deviation, bySize)));
  const least = Math.min(...modes.map(({ score }) => score));
  const fits = modes.map(({ unknowns, factors, score }, i) => ({
    factors,
    weight: TRENDS[i].odds * Math.exp((least - score) / 2),
    paths: model.pathsAt(unknowns),
  }));
  function inDecibels(quantity: (fit: (typeof fits)[number]) => Linear): Estimate {
    const { mean: value, deviation } = mixed(fits, quantity);
    return { mean: DECIBELS_PER_LOG * value, deviation: DECIBELS_PER_LOG * deviation };
  }
  return {
    calibration: inDecibels(({ paths }) => paths[0].calibration),
    attenuationAt: (gate) => inDecibels(({ paths }) => paths[0].losses[gate]),
    excessAt: (gate, radar) => inDecibels(({ paths }) => paths[radar].levels[gate]),
  };
}
