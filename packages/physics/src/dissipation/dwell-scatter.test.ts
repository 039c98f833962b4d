import { varianceScatter } from './dwell-scatter.ts';

// From an independent calculation with many more points.
test.each([
  [0.3, 700, 30, 10, 0.42],
  [0.3, 1000, 30, 0, 0.46],
  [0.5, 500, 7.5, 5, 0.32],
  [2, 600, 150, 50, 0.41],
])(
  'σ² scatters between the dwells of %p° at %p m, with gates of %p m and a drift of %p m',
  (degrees, range, rangeResolution, drift, scatter) => {
    const beam = { beamwidth: (degrees * Math.PI) / 180, range, rangeResolution, drift };
    expect(Math.abs(varianceScatter(beam) / scatter - 1)).toBeLessThan(0.05);
  },
);
