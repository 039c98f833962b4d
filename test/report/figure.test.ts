import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFitFigure } from '@dropspec/report';
import { dropspec, dropspecOk } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { textsIn } from './svg.ts';
import { HOSTILE, STORM, SWEPT, THREE_MODELS } from './sweeps.ts';

const cwd = scratchFolder({
  'swept.yaml': JSON.stringify(SWEPT),
  'three.yaml': JSON.stringify(THREE_MODELS),
  'pair.yaml': JSON.stringify({
    model: 'convolution',
    radar: { frequency: [35, 94] },
    dsd: { Lambda: 3 },
    profile: { height: [200, 600] },
  }),
  ...STORM,
});
beforeAll(() =>
  Promise.all(
    ['swept.yaml', 'three.yaml', 'pair.yaml', 'storm.yaml'].map((sweep) =>
      dropspecOk(['run', sweep, '--threads', '1'], { cwd }),
    ),
  ),
);

test.each([
  [
    'swept.nc --where sigma=0.4 --where time_scale=1',
    '',
    [
      'σ = 0.4 m s⁻¹, time scale = 1 s, 94 GHz',
      'Spectral reflectivity (dBZ (m s⁻¹)⁻¹)',
      'Difference (dB)',
      'inertial',
      'convolution',
    ],
  ],
  [
    'swept.nc',
    'warning: Showing 1 of 3 values of time_scale. Choose others with --where.\n',
    ['time scale = 1 s, 94 GHz', '(a) σ = 0.2 m s⁻¹', '(c) σ = 0.8 m s⁻¹'],
  ],
  [
    'swept.nc --variable right_slope --x time_scale --where sigma=0.8',
    '',
    ['Right slope (dB (m s⁻¹)⁻¹)', 'Time scale of the turbulence (s)', '0.1', '10'],
  ],
  [
    'swept.nc --variable reflectivity --x time_scale --y sigma --difference',
    '',
    ['Reflectivity, inertial − convolution (dB)'],
  ],
  ['three.nc --where sigma=0.4', '', ['inertial3d', 'inertial3d − convolution', 'inertial − convolution']],
  ['three.nc --variable right_edge --x sigma', '', ['inertial3d − convolution', 'inertial − convolution']],
  [
    'three.nc --variable spectrum --x sigma --difference',
    '',
    ['inertial3d − convolution', 'inertial − convolution', 'Spectrum, model − convolution (dB)'],
  ],
  ['pair.nc --view profile', '', ['Reflectivity (dBZ)', 'Spectral reflectivity (dBZ (m s⁻¹)⁻¹)']],
  ['storm.nc', '', ['Time (UTC), from 2021-06-01', '12:04', 'Doppler velocity, positive down (m s⁻¹)']],
])('plot %s', async (line, warning, texts) => {
  const { stderr } = await dropspecOk(['plot', ...line.split(' '), '-o', 'new/figure.svg'], {
    cwd,
    env: { TZ: 'Asia/Kolkata' },
  });
  expect(stderr).toBe(`${warning}Wrote new/figure.svg\n`);
  expect(textsIn(join(cwd, 'new/figure.svg'))).toEqual(expect.arrayContaining(texts));
  expect(readFileSync(join(cwd, 'new/figure.svg'), 'utf8')).not.toMatch(/NaN|undefined|Infinity/);
});

test.each([
  ['swept.nc -o bad.png', 'Use .html or .svg'],
  ['swept.nc -o bad.svg --where sigma=0.5', 'It has 0.8, 0.2, 0.4'],
  ['swept.nc -o bad.svg --variable right_egde', 'Did you mean right_edge?'],
  ['swept.nc -o bad.svg --max-height 300', '--max-height: is for observed spectra'],
  ['swept.nc -o bad.svg --x sigma --y sigma', 'two different dimensions'],
  ['swept.nc -o bad.svg --view spectra --x sigma', 'spectra take --overlay'],
  ['storm.nc -o bad.svg --difference', 'convolution and another model'],
  [
    'three.nc -o bad.svg --difference --where model=inertial --where model=inertial3d',
    'convolution and another model',
  ],
  [
    'storm.nc -o bad.svg --view moments --where time=2021-06-01T12:00',
    'needs a dimension with several values',
  ],
])('plot %s is refused', async (line, message) => {
  const { code, stderr } = await dropspec(['plot', ...line.split(' ')], { cwd });
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(existsSync(join(cwd, 'bad.svg'))).toBe(false);
});

test('many fits are thinned with a notice, and their titles stay text', async () => {
  const observed = { velocities: [1, 2, 3, 4, 5], values: [1, 10, NaN, 10, -1] };
  const models = [{ name: '<b>"fit\'\\', values: [0, 10, 100, 10, 1] }];
  const fits = Array.from({ length: 30 }, (_, i) => ({
    title: `${i}\0`,
    subtitle: HOSTILE,
    observed,
    noise: 0.5,
    models,
  }));
  await writeFitFigure(join(cwd, 'fits.svg'), fits, (fit) => [fit]);
  expect(textsIn(join(cwd, 'fits.svg'))).toEqual(
    expect.arrayContaining([
      'Showing 12 of 30 spectra, evenly spread.',
      '29',
      '&lt;img src=x onerror=alert(1)&gt; &amp;amp; &lt;!--&lt;script&gt;',
      '&lt;b&gt;"fit\'\\',
      'noise level',
    ]),
  );
});
