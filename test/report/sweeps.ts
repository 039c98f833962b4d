export const HOSTILE = '<img src=x onerror=alert(1)> &amp; <!--<script>';

export const SWEPT = {
  model: ['inertial', 'convolution'],
  radar: { bins: 128 },
  turbulence: { sigma: [0.8, 0.2, 0.4], time_scale: [0.1, 1, 10], seeds: 4, duration: 20, spin_up: 5 },
  dsd: { N0: 8000 },
  output: { standard_error: true },
};

/** Ten minutes of rain. The second is dry, the third missing and the fourth the heaviest. */
const records = [100, 0, 'NaN', 900, 300, 200, 100, 50, 20, 10].flatMap((concentration, minute) =>
  [0.5, 1, 1.5].map((from) => `2021-06-01T12:0${minute}:00Z,${from},${from + 0.5},${concentration}\n`),
);

export const STORM = {
  [`${HOSTILE}.csv`]: `time,diameter_min_mm,diameter_max_mm,concentration_m-3_mm-1\n${records.join('')}`,
  'storm.yaml': JSON.stringify({
    model: 'convolution',
    turbulence: { sigma: 0.3 },
    // A file's name cannot hold a closing tag, but its path can.
    dsd: { file: `</script>/../../${HOSTILE}.csv` },
  }),
};

export const THREE_MODELS = {
  ...SWEPT,
  model: ['inertial3d', 'convolution', 'inertial'],
  radar: { ...SWEPT.radar, beamwidth: 0.3, range: 1000, range_resolution: 30 },
  turbulence: { ...SWEPT.turbulence, time_scale: 0.5 },
};
