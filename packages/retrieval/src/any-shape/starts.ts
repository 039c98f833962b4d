// Starts that suit all radars at a gate, whatever their order.
import { scoreOf } from '@dropspec/kernel';
import { nearestAlias } from '../radar.ts';
import { firstGuesses } from './first-guess.ts';
import type { Measurement } from './measurement.ts';
import type { RadarAtGate } from './mode-finder.ts';
import type { Channel } from './posterior.ts';
import { LOG_GAIN, placeOf, UPDRAFT } from './spectrum-model.ts';
import { COEFFICIENTS } from './spline.ts';

/** Empirical. A peak that is this many times the noise shows its notch. */
const CLEAR_PEAK = 10;
/** Empirical, m s⁻¹. Radars whose intervals differ by less cannot tell an updraft from its alias. */
const SAME_PERIOD = 0.5;

function shareTheirPeriod(radars: readonly RadarAtGate[]): boolean {
  const periods = radars.map(({ measurement }) => measurement.receiver.period);
  return Math.max(...periods) - Math.min(...periods) < SAME_PERIOD;
}

/** The alias of an updraft that is nearest to 0, if these radars cannot tell them apart. */
export function folded(updraft: number, radars: readonly RadarAtGate[]): number {
  return shareTheirPeriod(radars) ? nearestAlias(updraft, radars[0].measurement.receiver.period) : updraft;
}

/** The radar that tells the updraft best: of those with a clear echo, the one whose notch is at the smallest drops. */
function guideAmong(radars: readonly RadarAtGate[]): RadarAtGate {
  const clarity = ({ measurement: { peak, floor } }: RadarAtGate): number => peak / floor;
  const notch = (radar: RadarAtGate): number =>
    (clarity(radar) > CLEAR_PEAK && radar.gate.notchSpeed) || Infinity;
  return radars.toSorted((a, b) => notch(a) - notch(b) || clarity(b) - clarity(a))[0];
}

function signalIn(values: Float64Array, { upperLimits, floor }: Measurement): number {
  return values.reduce(
    (sum, value, bin) => sum + (upperLimits[bin] ? 0 : Math.max(0, value - floor) || 0),
    1e-3 * floor,
  );
}

/** With the level and the gains at which the start has each radar's power. */
function withGains(
  start: Float64Array,
  radars: readonly RadarAtGate[],
  channels: readonly Channel[],
): Float64Array {
  const logRatios = radars.map(({ measurement }, radar) =>
    Math.log(
      signalIn(measurement.observed, measurement) /
        signalIn(channels[radar].model.valuesAt(start), measurement),
    ),
  );
  const unknowns = start.map((value, k) => (k < COEFFICIENTS ? value + logRatios[0] : value));
  logRatios.forEach((logRatio, radar) => (unknowns[placeOf(LOG_GAIN, radar)] = logRatio - logRatios[0]));
  return unknowns;
}

/** The likeliest first. The unknowns that are not guessed are as in `blank`. */
export function startsFor(
  radars: readonly RadarAtGate[],
  channels: readonly Channel[],
  blank: Float64Array,
  updraft?: number,
): Float64Array[] {
  const { gate, measurement } = guideAmong(radars);
  const guesses = firstGuesses(gate, measurement, blank, updraft);
  if (radars.length === 1) return guesses;
  const folds = updraft !== undefined || shareTheirPeriod(radars) ? [0] : [0, -1, 1];
  return guesses.map((guess) => {
    const aliases = folds.map((fold) => {
      const start = withGains(
        guess.with(UPDRAFT, guess[UPDRAFT] + fold * measurement.receiver.period),
        radars,
        channels,
      );
      const costs = channels.map(({ model, likelihood }) => scoreOf(likelihood, model.valuesAt(start)).cost);
      return { start, cost: costs.reduce((sum, cost) => sum + cost) };
    });
    return aliases.sort((a, b) => a.cost - b.cost)[0].start;
  });
}
