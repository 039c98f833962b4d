import { add, cubic, exp2, log2, mul, ONE, quintic, splat, sub } from './vector';

// Four drops make a group, which holds one vector of each of these, at these byte offsets.
const STOKES_RATE = 0;
const REYNOLDS_PER_SPEED = 16;
const FALL_SPEED = 32;
const SLIP = 48;
// These pass between the stages of a step.
const LOG_REYNOLDS = 64;
const RATE = 80;
const JACOBIAN = 96;
const GROUP_BYTES = 112;

// The drag law: log₂ φ and d ln φ / d ln Re as quintics in log₂ Re, then the limit of Stokes's law.
const LOG_FACTOR = 0;
const SLOPE = 24;
const STOKES_LIMIT = 48;

const EXPM1_OVER_X = memory.data<f32>([1, 1.0 / 2, 1.0 / 6, 1.0 / 24]);

/**
 * (1 − e^(−J·h))/J with no exponential and no cancellation. Writing e^y = 1 + y·q, for y = J·h/2 and a
 * cubic q, keeps both limits: h for a heavy drop, and 1/J for a stiff one.
 */
function effectiveStep(jacobian: v128, halfStep: v128): v128 {
  const y = mul(jacobian, halfStep);
  const q = cubic(EXPM1_OVER_X, y);
  const decay = f32x4.div(splat(ONE), add(splat(ONE), mul(y, q)));
  return mul(mul(mul(halfStep, q), decay), add(splat(ONE), decay));
}

function reynoldsOf(group: usize): v128 {
  return mul(f32x4.abs(v128.load(group, SLIP)), v128.load(group, REYNOLDS_PER_SPEED));
}

/**
 * One exponential step of du/dt = force − s·A(u). It is stable at any length, and of second order. It is one long chain
 * of dependent operations, so it is taken in short stages over all groups, which the processor can overlap.
 */
function step(drops: usize, end: usize, law: usize, force: v128, halfStep: v128): void {
  const limit = law + STOKES_LIMIT;
  // The smallest drops come first, and mostly obey Stokes's law, which needs no logarithm.
  let beyondStokes = drops;
  for (; beyondStokes < end; beyondStokes += GROUP_BYTES) {
    if (i32x4.bitmask(f32x4.gt(reynoldsOf(beyondStokes), splat(limit)))) break;
    v128.store(beyondStokes, v128.load(beyondStokes, STOKES_RATE), RATE);
    v128.store(beyondStokes, v128.load(beyondStokes, STOKES_RATE), JACOBIAN);
  }
  for (let group = beyondStokes; group < end; group += GROUP_BYTES) {
    v128.store(group, log2(f32x4.pmax(reynoldsOf(group), splat(limit))), LOG_REYNOLDS);
  }
  for (let group = beyondStokes; group < end; group += GROUP_BYTES) {
    const x = v128.load(group, LOG_REYNOLDS);
    const rate = mul(v128.load(group, STOKES_RATE), exp2(quintic(law + LOG_FACTOR, x)));
    const slope = v128.and(quintic(law + SLOPE, x), f32x4.gt(reynoldsOf(group), splat(limit)));
    v128.store(group, rate, RATE);
    v128.store(group, mul(rate, add(splat(ONE), slope)), JACOBIAN);
  }
  for (let group = drops; group < end; group += GROUP_BYTES) {
    const slip = v128.load(group, SLIP);
    const acceleration = sub(force, mul(v128.load(group, RATE), slip));
    v128.store(
      group,
      add(slip, mul(acceleration, effectiveStep(v128.load(group, JACOBIAN), halfStep))),
      SLIP,
    );
  }
}

/**
 * Advances the drops from wind[0] to wind[samples] (positive down, linear between samples). After each
 * sample it writes a row of `departures`: every drop's velocity less its still-air fall speed.
 */
export function integrate(
  drops: usize,
  groups: i32,
  law: usize,
  gravity: f32,
  wind: usize,
  samples: i32,
  interval: f32,
  steps: i32,
  departures: usize,
): void {
  const end = drops + <usize>groups * GROUP_BYTES;
  const halfStep = f32x4.splat(interval / (2 * <f32>steps));
  for (let t = 0; t < samples; t++, wind += 4) {
    const force = f32x4.splat(gravity - (load<f32>(wind, 4) - load<f32>(wind)) / interval);
    for (let i = 0; i < steps; i++) step(drops, end, law, force, halfStep);
    for (let group = drops; group < end; group += GROUP_BYTES, departures += 16) {
      v128.store(departures, add(sub(v128.load(group, SLIP), v128.load(group, FALL_SPEED)), splat(wind + 4)));
    }
  }
}
