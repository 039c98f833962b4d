import { bisect, MILLIMETRE, unscaledDrop } from '@dropspec/physics';
import { convergedTrajectory, formatNumber, nthStyle } from '@dropspec/report';
import { type Finding, verdictOf } from './claim.ts';
import { AIR, logSpaced, sizeName, WHOLE } from './setup.ts';

/** m s⁻¹. */
const WIND = 10;
/** mm. */
const DIAMETERS = [0.01, 0.05, 0.1, 0.5, 1, 2, 5];
/** Diameter (mm), and the time (s) that the paper gives it. */
const STATED = [
  [0.01, 0.002],
  [1, 5],
  [5, 50],
];
const TIMES = logSpaced(1e-5, 100, 141);

/** The velocity of a drop after `interval` in the steady wind, without gravity. */
function after(diameter: number, velocity: number, interval: number): number {
  const options = { interval, gravity: 0, initialSlip: velocity - WIND };
  return convergedTrajectory(
    unscaledDrop(diameter * MILLIMETRE, AIR),
    Float64Array.of(WIND, WIND),
    options,
  )[1];
}

function velocitiesOf(diameter: number): number[] {
  let velocity = 0;
  return TIMES.map((time, i) => (velocity = after(diameter, velocity, time - (TIMES[i - 1] ?? 0))));
}

function adjustmentTime(diameter: number): number {
  const velocities = velocitiesOf(diameter);
  const last = velocities.findLastIndex((velocity) => velocity < 0.99 * WIND);
  const shortfall = (interval: number): number => after(diameter, velocities[last], interval) - 0.99 * WIND;
  return TIMES[last] + bisect(shortfall, 1e-12, TIMES[last + 1] - TIMES[last]);
}

export function stepResponseFinding(): Finding {
  const series = DIAMETERS.map((diameter, n) => ({
    name: sizeName(diameter),
    style: nthStyle(n),
    x: TIMES,
    y: velocitiesOf(diameter),
  }));
  const times = STATED.map(([diameter]) => adjustmentTime(diameter));
  const axes = {
    x: { title: 'Time (s)', scale: 'log', range: [1e-5, 100] },
    y: { title: 'Velocity of the drop (m s⁻¹)', range: [0, 10.5] },
  } as const;
  return {
    figure: {
      title: 'Fig. 2. Drops take up a sudden wind of 10 m s⁻¹',
      notes: ['From rest, without gravity.'],
      rows: [[{ ...WHOLE, ...axes, series }]],
    },
    claims: [
      {
        source: 'Fig. 2',
        claim: 'Drops of 10 µm, 1 mm and 5 mm take up a wind of 10 m s⁻¹ in 0.002, 5 and 50 s',
        computed: `${times.map((time) => formatNumber(time, 3)).join(', ')} s to reach 99 % of it`,
        test: 'Within a factor of 2',
        verdict: verdictOf(...times.map((time, i) => Math.abs(Math.log2(time / STATED[i][1])) <= 1)),
      },
    ],
  };
}
