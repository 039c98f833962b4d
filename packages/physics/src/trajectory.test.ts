import {
  airAt,
  dropFallingAt,
  FALL_SPEED_LAWS,
  GRAVITY,
  meanAndDeviation,
  responseTime,
  trajectory,
  unitWindGenerator,
  unscaledDrop,
} from './index.ts';

const paperAir = airAt(288.15, 1e5, { density: 1.22, viscosity: 1.81e-5 });
const air = airAt(288.15, 1e5);
const falling = (diameter) => dropFallingAt(FALL_SPEED_LAWS.beard1976(diameter, air), diameter, air);

// The paper reads 0.002, 5 and 50 s off its figure. These are an independent prototype's times to 99 %.
test.each([
  [1e-5, 0.0013, 0.00005],
  [1e-3, 4.3, 0.05],
  [5e-3, 50.5, 0.05],
])('Fig. 2: a drop of %p m takes %p s to follow a wind of 10 m/s', (diameter, seconds, lastDigit) => {
  const interval = seconds / 10_000;
  const wind = new Float64Array(20_000).fill(10);
  const velocities = trajectory(unscaledDrop(diameter, paperAir), wind, {
    interval,
    steps: 1,
    gravity: 0,
    initialSlip: -10,
  });
  expect(Math.abs(interval * velocities.findIndex((v) => v >= 9.9) - seconds)).toBeLessThan(lastDigit);
});

test.each([
  [1e-3, 0.25],
  [4e-3, 0.38],
])('a falling drop of %p m responds in %p s', (diameter, seconds) => {
  const drop = dropFallingAt(FALL_SPEED_LAWS.drag(diameter, air), diameter, air);
  expect(responseTime(drop)).toBeCloseTo(seconds, 2);
});

test.each([
  [3e-4, 1.75],
  [1e-3, 0.5],
  [4e-3, 0.2],
])(
  'in a weak wind, a drop of %p m has the variance of a linear filter (time scale %p s)',
  (diameter, timeScale) => {
    const [samplingRate, samples, sigma] = [100, 8192, 0.01];
    const drop = falling(diameter);
    const period = unitWindGenerator({ timeScale, samplingRate, samples })(0).map((w) => sigma * w);
    const options = { interval: 1 / samplingRate, steps: 1, gravity: GRAVITY, initialSlip: drop.fallSpeed };
    const secondPeriod = trajectory(drop, Float64Array.from([...period, ...period]), options).subarray(
      samples,
    );

    const tau = responseTime(drop);
    let [all, kept] = [0, 0];
    for (let k = 1; k < samples / 2; k++) {
      const f = (k * samplingRate) / samples;
      const spectrum = (1 + 755 * (f * timeScale) ** 2) / (1 + 283 * (f * timeScale) ** 2) ** (11 / 6);
      all += spectrum;
      kept += spectrum / (1 + (2 * Math.PI * f * tau) ** 2);
    }
    expect((meanAndDeviation(secondPeriod).deviation / sigma) ** 2 / (kept / all)).toBeCloseTo(1, 2);
  },
);

test('a cloud droplet is stable at a step 160 times its response time', () => {
  const drop = falling(1e-5);
  const wind = unitWindGenerator({ timeScale: 0.2, samplingRate: 20, samples: 200 })(0);
  const velocities = trajectory(drop, wind, { interval: 0.05, steps: 1, gravity: GRAVITY, initialSlip: 0 });
  expect(Math.max(...velocities.map((v, t) => Math.abs(v - wind[t])))).toBeLessThan(0.02);
});
