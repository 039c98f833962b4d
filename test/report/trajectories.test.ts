import { join } from 'node:path';
import { dropspec, dropspecOk } from '../support/command.ts';
import { referenceRows, scratchFolder } from '../support/files.ts';
import { textsIn } from './svg.ts';

const OMEGA = 2 * Math.PI;
const gusts = Array.from(
  { length: 2000 },
  (_, t) => `${t / 100},${0.01 + 0.01 * Math.sin((OMEGA * t) / 100)}\n`,
);
const air = { density: 1.22, viscosity: 1.81e-5 };
const cwd = scratchFolder({
  'wind.csv': `time_s,updraft_m_s\n${gusts.join('')}`,
  'sine.yaml': JSON.stringify({
    air,
    turbulence: { file: 'wind.csv', spin_up: 5 },
    drops: { fall_speed: 'drag' },
    dsd: { N0: 8000 },
  }),
  'calm.yaml': JSON.stringify({ air: { temperature: 20, pressure: 1013, updraft: 1 }, dsd: { N0: 8000 } }),
  'swept.yaml': JSON.stringify({ turbulence: { sigma: [0.2, 0.6] }, dsd: { N0: 8000 } }),
});

async function trajectories(line) {
  const { stdout, stderr } = await dropspecOk(['trajectories', ...line.split(' '), '--json'], { cwd });
  return { rows: JSON.parse(stdout), stderr };
}

test('a Stokes drop whose slip crosses zero is the first-order filter of theory', async () => {
  const tau = (1000 * 0.2e-3 ** 2) / (18 * air.viscosity);
  const gain = 1 / Math.hypot(1, OMEGA * tau);
  const { rows } = await trajectories('sine.yaml --diameters 0.2 --no-gravity');
  expect(rows).toHaveLength(2000);
  for (const { time, wind, velocity } of rows.slice(500)) {
    expect(wind).toBeCloseTo(-0.01 - 0.01 * Math.sin(OMEGA * time), 9);
    expect(velocity).toBeCloseTo(-0.01 - 0.01 * gain * Math.sin(OMEGA * time - Math.atan(OMEGA * tau)), 5);
  }
  const [summary] = (await trajectories('sine.yaml --diameters 0.2 --no-gravity --summary')).rows;
  expect(summary.correlation).toBeCloseTo(gain, 3);
  expect(summary.standard_deviation).toBeCloseTo((0.01 * gain) / Math.SQRT2, 5);
});

test('drops start at rest, and settle at their measured fall speeds less the updraft', async () => {
  const { rows, stderr } = await trajectories('calm.yaml --diameters 0.5,2,4');
  for (const size of [0.5, 2, 4]) {
    const track = rows.filter(({ diameter }) => diameter === size);
    const measured = referenceRows('gunn-kinzer.csv').find(({ diameter_mm }) => diameter_mm === size);
    expect(track[0]).toEqual({ time: 0, diameter: size, wind: -1, velocity: 0 });
    expect(Math.abs(track.at(-1).velocity + 1 - measured.velocity_m_s)).toBeLessThan(0.05);
  }
  expect(stderr).toMatch(/the wind is steady.*correlation +standard_deviation/s);
});

test('it says which point of a sweep it takes, and --set picks another', async () => {
  const first = await trajectories('swept.yaml --summary');
  const other = await trajectories('swept.yaml --summary --set turbulence.sigma=0.6 -o drops.svg');
  expect(first.stderr).toContain('sigma=0.2. --set picks another');
  expect(other.rows[0].wind_standard_deviation / first.rows[0].wind_standard_deviation).toBeCloseTo(3, 9);
  expect(textsIn(join(cwd, 'drops.svg'))).toContain(
    'Drops falling: σ = 0.6 m s⁻¹, time scale = 1.75 s, seed 0',
  );
});

test.each(['0.5,,2', '500', 'big'])('--diameters %s is refused', async (list) => {
  const { code, stderr } = await dropspec(['trajectories', 'calm.yaml', '--diameters', list], { cwd });
  expect([code, stderr]).toEqual([2, expect.stringContaining('diameters in mm, from 0.001 to 10')]);
});
