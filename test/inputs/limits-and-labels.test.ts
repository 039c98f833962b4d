import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dropspec, dropspecOk, startDropspec } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';

const RADAR = 'model: convolution\nradar: { frequency: 94 }\ndsd: { Lambda: 2 }\n';

function spectrumRows(bins, label = '') {
  return Array.from({ length: bins }, (_, bin) => {
    const velocity = -8 + (16 * bin) / bins;
    return `${velocity},${0.01 + 50 * Math.exp(-((velocity - 4) ** 2) / 2)}${label}\n`;
  }).join('');
}

test('a spectrum of 140,000 bins meets a stated limit, and one at the limit is fitted', async () => {
  const titles = 'velocity_m_s,spectrum_mm6_m-3_per_m_s\n';
  const cwd = scratchFolder({
    'over.csv': titles + spectrumRows(140_000),
    'most.csv': titles + spectrumRows(100_000),
    'radar.yaml': RADAR,
  });
  for (const args of [
    ['retrieve', 'over.csv', '--sweep'],
    ['compare', 'over.csv'],
  ]) {
    expect(await dropspec([...args, 'radar.yaml'], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('over.csv: has a spectrum of 140000 bins, and the limit is 100000'),
    });
  }
  const { stdout } = await dropspecOk(['retrieve', 'most.csv', '--sweep', 'radar.yaml', '--json'], { cwd });
  // The Gaussian holds 50·√(2π) mm⁶ m⁻³.
  expect(JSON.parse(stdout)[0].reflectivity).toBeCloseTo(20.98, 0);
});

test('control characters in a label reach neither the terminal nor an SVG', async () => {
  const label = 'a\x1b]0;title\x07\u009b2Jz';
  const cwd = scratchFolder({
    'labelled.csv': `velocity_m_s,spectrum_mm6_m-3_per_m_s,id\n${spectrumRows(64, `,${label}`)}${spectrumRows(64, ',b')}`,
    'radar.yaml': RADAR,
    'cases.csv': `label,Lambda\n${label},2\nb,3\n`,
    'cases.yaml': 'cases: { rain: cases.csv }',
  });
  const retrieve = ['retrieve', 'labelled.csv', '--sweep', 'radar.yaml'];
  const commands = [
    [...retrieve, '--plot', 'fits.svg'],
    [...retrieve, '--json'],
    [...retrieve, '-o', 'rain.nc'],
    ['show', 'rain.nc', '--table'],
    ['plan', 'cases.yaml'],
    ['run', 'cases.yaml'],
    ['plot', 'cases.nc', '-o', 'cases.svg'],
  ];
  let shown = (await dropspec(['run', `${label}.yaml`], { cwd })).stderr;
  for (const args of commands) shown += Object.values(await dropspecOk(args, { cwd })).join('');
  for (const figure of ['fits.svg', 'cases.svg']) shown += readFileSync(join(cwd, figure), 'utf8');
  expect(shown.match(/]0;title/g)!.length).toBeGreaterThan(6);
  expect(shown.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
});

describe('a sweep on standard input', () => {
  const piped = (text, args, cwd = scratchFolder()) => {
    const { child, finished } = startDropspec(args, { cwd });
    child.stdin.end(text);
    return finished;
  };

  test('is run, with its paths from the working directory', async () => {
    const cwd = scratchFolder({ 'rain.csv': 'Lambda\n2\n3\n' });
    expect((await piped('cases:\n  rain: rain.csv\n', ['run', '-'], cwd)).stderr).toMatch(
      /Wrote 2 spectra to sweep.nc/,
    );
  });

  test.each([
    ['', /standard input: is empty/],
    ['radar: {}\ndsd:\n  Lamda: 2\n', /standard input, line 3: dsd.Lamda/],
    ['{"dsd": {"Lamda": 2}}', /^error: dsd.Lamda/],
  ])('is refused with the cause: %j', async (text, message) => {
    expect(await piped(text, ['plan', '-'])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
