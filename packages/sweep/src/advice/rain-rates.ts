import { cube, MILLIMETRE } from '@dropspec/physics';
import { gammaShapeAt, interceptAt } from '../compute/distributions.ts';
import { motionAt } from '../compute/motion.ts';
import { GRAMS_PER_CUBED_DIAMETER, RAIN_RATE_PER_WATER_FLUX } from '../compute/quadrature.ts';
import { firstPoint } from '../plan/points.ts';
import type { Sweep } from '../sweep.ts';
import { sampledRains } from './sampled-rains.ts';

const DIAMETERS = 200;

function* rainRates(sweep: Sweep): Generator<number> {
  const point = firstPoint(sweep);
  const { fallSpeed } = motionAt(sweep, point);
  /** Points that cover `from` to `to` (mm), each with the rain rate that N = 1 brings there. */
  const cover = (from: number, to: number, count: number): { diameter: number; rate: number }[] => {
    const [start, end] = [Math.max(from, point.min_diameter), Math.min(to, point.max_diameter)];
    const logStep = Math.log(end / start) / count;
    return Array.from({ length: end > start ? count : 0 }, (_, i) => {
      const diameter = start * Math.exp((i + 0.5) * logStep);
      const water = GRAMS_PER_CUBED_DIAMETER * cube(diameter) * diameter * logStep;
      return { diameter, rate: RAIN_RATE_PER_WATER_FLUX * water * fallSpeed(diameter * MILLIMETRE) };
    });
  };

  const { dsd } = sweep.inputs;
  if (dsd) {
    const rates = dsd.lower.map((from, c) =>
      cover(from, dsd.upper[c], 16).reduce((sum, { rate }) => sum + rate, 0),
    );
    for (let at = 0; at < dsd.concentrations.length; at += rates.length) {
      yield rates.reduce((sum, rate, c) => sum + rate * dsd.concentrations[at + c], 0);
    }
    return;
  }
  const points = cover(0, Infinity, DIAMETERS);
  for (const rain of sampledRains(sweep)) {
    const { logIntercept, mu, slope } = gammaShapeAt(rain);
    const density = (d: number): number => Math.exp(logIntercept + mu * Math.log(d) - slope * d);
    yield interceptAt(rain) * points.reduce((sum, { diameter, rate }) => sum + rate * density(diameter), 0);
  }
}

/** About the lightest and the heaviest rain of a sweep, mm h⁻¹, in its first air. NaN if every record is missing. */
export function rainRateRange(sweep: Sweep): [lightest: number, heaviest: number] {
  let [lightest, heaviest] = [NaN, NaN];
  for (const rate of rainRates(sweep)) {
    if (rate < lightest || Number.isNaN(lightest)) lightest = rate;
    if (rate > heaviest || Number.isNaN(heaviest)) heaviest = rate;
  }
  return [lightest, heaviest];
}
