import { join } from 'node:path';
import { referenceRows, scratchFolder } from '../support/files.ts';
import { compute } from '../support/results.ts';

const notchOf = (overrides, dsd = {}) =>
  compute({ model: 'convolution', dsd, output: { notch: true } }, overrides);

/** The reference's fall speed of the reference's first minimum. 5 °C lies between two of its rows. */
function expectedSpeed(shape, pressure, temperature) {
  const minima = referenceRows('minima-94ghz.csv').filter(
    (row) =>
      row.shape === shape && row.minimum_number === 1 && Math.abs(row.temperature_c - temperature) <= 5,
  );
  const diameter =
    minima.find((row) => row.temperature_c === temperature)?.diameter_mm ??
    (minima[0].diameter_mm + minima[1].diameter_mm) / 2;
  const speeds = referenceRows('beard.csv').filter((row) => row.pressure_hpa === pressure);
  const above = speeds.findIndex((row) => row.diameter_mm > diameter);
  const [a, b] = speeds.slice(above - 1);
  const share = (diameter - a.diameter_mm) / (b.diameter_mm - a.diameter_mm);
  return a.velocity_m_s + share * (b.velocity_m_s - a.velocity_m_s);
}

// With this slope, N(D)·dD/dv is level at the notch, so the spectrum's minimum is the backscatter's.
const LEVEL = { Lambda: 0.42, max_diameter: 4 };

describe.each([
  ['mie', 'sphere'],
  ['tmatrix', 'spheroid'],
])('by %s', (scattering, shape) => {
  test.each([
    [1000, 15],
    [850, 5],
    [700, 0],
  ])(
    'at %d hPa and %d °C it is the fall speed less the updraft, folded or not',
    async (pressure, temperature) => {
      // Whole bins of both radars, so that the depth stays the same.
      const updrafts = [-3, 0, 1.25, 8];
      const { notch_velocity: velocities, notch_depth: depths } = await compute(
        {
          model: 'convolution',
          dsd: {},
          cases: { grid: { nyquist: [2.5, 8], bins: [160, 512] } },
          output: { notch: true },
        },
        {
          ...LEVEL,
          scattering,
          pressure,
          temperature,
          updraft: updrafts,
        },
      );
      expect(velocities).toHaveLength(8);
      velocities.forEach((velocity, row) => {
        expect(velocity).toBeCloseTo(expectedSpeed(shape, pressure, temperature) - updrafts[row >> 1], 1.7);
        expect(depths[row]).toBeCloseTo(depths[0], 2);
      });
    },
  );
});

test('its depth is that of the spectrum below the lower maximum beside it', async () => {
  const { spectrum, velocity, notch_depth: depth } = await notchOf({ Lambda: 2.5, sigma: 0.2 });
  const between = (from, to) => spectrum.filter((_, bin) => velocity[bin] > from && velocity[bin] < to);
  const rim = Math.min(Math.max(...between(3, 5.8)), Math.max(...between(6, 7.5)));
  expect(depth[0]).toBeCloseTo(10 * Math.log10(rim / Math.min(...between(5, 6.5))), 4);
});

test('turbulence fills it, and less so where drops have inertia', async () => {
  const { notch_depth: depths } = await notchOf({
    model: ['convolution', 'inertial'],
    sigma: [0, 0.2, 0.4, 1.5],
    seeds: 16,
    time_scale: 0.5,
    bins: 256,
    Lambda: 2,
  });
  expect([depths[0] > depths[1], depths[1] > depths[2], depths[6] > depths[2]]).toEqual([true, true, true]);
  expect([depths[3], depths[7]]).toEqual([NaN, NaN]);
});

test('updrafts that share an integration each move it, and cloud does not', async () => {
  const updrafts = [-2, -1, 0, 1, 2];
  const { notch_velocity: velocities } = await notchOf({
    model: 'inertial',
    sigma: 0.3,
    seeds: 32,
    bins: 256,
    max_diameter: 3,
    updraft: updrafts,
    cloud_water: [0, 1],
  });
  velocities.forEach((velocity, row) => expect(velocity + updrafts[row >> 1]).toBeCloseTo(5.85, 1));
});

test('it follows the frequency and the height', async () => {
  const { notch_velocity: velocities } = await compute({
    model: 'convolution',
    radar: { frequency: [35, 94, 200] },
    dsd: { Lambda: 2 },
    profile: { height: [100, 4000] },
    output: { notch: true },
  });
  expect([...velocities.subarray(0, 2)]).toEqual([NaN, NaN]);
  // Fall speeds grow about as the density to the power of −0.4, and the notch's drop has 0.8 mm at 200 GHz.
  expect(velocities[3] / velocities[2]).toBeCloseTo(1.18, 1);
  expect(velocities[4]).toBeCloseTo(3.3, 0);
});

test.each([
  ['Rayleigh scattering', { scattering: 'rayleigh' }],
  ['light rain', { Lambda: 9 }],
  ['drops that end before it', { max_diameter: 1.5, sigma: 0.2 }],
  ['cloud alone', { N0: 0, cloud_water: 0.5 }],
  ['no drops', { N0: 0 }],
  ['an echo that meets the noise before it', { Lambda: 5, noise: 10 }],
])('there is none with %s', async (_, overrides) => {
  const { notch_velocity: velocity, notch_depth: depth } = await notchOf(overrides);
  expect([velocity[0], depth[0]]).toEqual([NaN, NaN]);
});

test('a gap in measured rain is no notch', async () => {
  const rows = ['300,90,40,20,8', '300,90,0,20,8', 'NaN,NaN,NaN,NaN,NaN'];
  const csv = `time,1-1.25,1.25-1.5,1.5-1.9,1.9-2.2,2.2-2.6\n${rows.map((row, i) => `2024-03-14 12:0${i},${row}\n`).join('')}`;
  const file = join(scratchFolder({ 'n.csv': csv }), 'n.csv');
  const { notch_velocity: velocities } = await notchOf({ sigma: 0.2 }, { file });
  expect([...velocities]).toEqual([expect.closeTo(5.87, 1), NaN, NaN]);
});
