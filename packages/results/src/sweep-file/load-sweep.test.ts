import { join } from 'node:path';
import fc from 'fast-check';
import { InputError } from '@dropspec/common';
import { loadSweep, parseOverride } from '@dropspec/results';
import { scratchFolder } from '../../../../test/support/files.ts';

const SWEEP = `# Drizzle at 5 °C
air:
  temperature: 5 °C
turbulence:
  sigma: [0.25, 0.45]
drops:
  min_diameter: "20 µm"
dsd:
  N0: 8000
  Lambda: 2.5
`;

async function load(content, { files = {}, set = [] } = {}) {
  const warnings = [];
  const path = join(scratchFolder({ 'sweep.yaml': content, ...files }), 'sweep.yaml');
  const overrides = Object.fromEntries(set.map(parseOverride));
  return { ...(await loadSweep(path, { overrides, warn: (message) => warnings.push(message) })), warnings };
}

test.each([
  ['UTF-8', SWEEP],
  ['a byte-order mark', `\ufeff${SWEEP}`],
  ['UTF-16', Buffer.from(`\ufeff${SWEEP}`, 'utf16le')],
  ['Latin-1', Buffer.from(SWEEP, 'latin1')],
  ['CRLF', SWEEP.replaceAll('\n', '\r\n')],
  ['tabs', SWEEP.replaceAll('  ', '\t')],
  ['no-break spaces and curly quotes', SWEEP.replaceAll('  ', '\u00a0\u00a0').replace('"20 µm"', '“20 µm”')],
  ['one tab among spaces', SWEEP.replace('  N0', '\tN0')],
  ['a code fence and a // comment', `\`\`\`yaml\n// rain\n${SWEEP}\`\`\`\n`],
  ['a decimal comma', SWEEP.replace('2.5', '2,5')],
  ['capitals', SWEEP.replace(/^ *\w+:/gm, (key) => key.toUpperCase())],
  [
    'JSON',
    JSON.stringify(
      {
        $schema: 'x',
        air: { temperature: 5 },
        turbulence: { sigma: [0.25, 0.45] },
        drops: { min_diameter: 0.02 },
        dsd: { Lambda: 2.5 },
      },
      null,
      '\t',
    ),
  ],
])('a sweep file is read with %s', async (_, content) => {
  const { settings, warnings } = await load(content);
  expect(settings).toMatchObject({
    temperature: 5,
    sigma: [0.25, 0.45],
    min_diameter: 0.02,
    N0: 8000,
    Lambda: 2.5,
  });
  expect(warnings).toEqual([]);
});

test('all mistakes come at once with their lines, those of the input files too', async () => {
  const text = 'air:\n  temperature: 288\nturbulence:\n  file: wind.csv\ndsd:\n  Lamda: 2\n';
  await expect(load(text, { set: ['bins=0'] })).rejects.toThrow(
    /4 mistakes:\n.*line 2: air.temperature.*\n.*line 4: turbulence.file: .*wind.csv.*\n.*line 6: dsd.Lamda.*\n {2}--set: radar.bins/,
  );
});

test.each([
  ['', /dsd: is missing|is empty/],
  ['a,b\n1,2\n', /is not a sweep/],
  ['dsd:\n  Lambda: [1, 2\n', /line \d: is not valid YAML or JSON.*cut off/],
  ['dsd: {Lambda: 1}\ndsd: {Lambda: 2}\n', /line 2: dsd is given twice/],
  ['dsd: {Lambda: 1}\n---\ndsd: {Lambda: 2}\n', /second document/],
  ['dsd: {Lambda: 1,5}\n', /write decimals with a point/],
  [`dsd: ${'['.repeat(50)}${']'.repeat(50)}`, /nests deeper/],
  [`dsd: ${'['.repeat(100_000)}`, /nests deeper/],
  [`a: &a [${'1,'.repeat(50)}]\nb: &b [${'*a,'.repeat(50)}]\nc: [${'*b,'.repeat(50)}]`, /aliases/],
  ['dsd: &a {Lambda: *a}', /aliases|Lambda/],
  [`#${'x'.repeat(3e6)}`, /limit/],
])('bad file %# is refused with its cause', async (content, message) => {
  await expect(load(content)).rejects.toThrow(message);
});

test('a wind file that ends within the spin-up is too short', async () => {
  const files = { 'wind.csv': 'time_s,updraft_m_s\n0,0.1\n1,0.2\n2,0\n' };
  await expect(load('turbulence: {file: wind.csv}\ndsd: {Lambda: 2}', { files })).rejects.toThrow(
    /wind file is too short \(3 s\)/,
  );
});

test('from and to select times, and a date alone takes in its whole day', async () => {
  const rows = ['2024-05-01 23:00', '2024-05-02 00:00', '2024-05-02 23:59', '2024-05-03 00:00'].map(
    (time) => `${time},1,2,50`,
  );
  const files = {
    'dsd.csv': ['time,diameter_min_mm,diameter_max_mm,concentration_m-3_mm-1', ...rows, ''].join('\n'),
  };
  const { inputs } = await load('dsd: {file: dsd.csv, from: 2024-05-02, to: 2024-05-02}', { files });
  expect([...inputs.dsd.times]).toEqual([Date.UTC(2024, 4, 2) / 1000, Date.UTC(2024, 4, 2, 23, 59) / 1000]);
});

test('--set replaces, adds and removes settings, by path or by key', async () => {
  const { settings } = await load(SWEEP, {
    set: ['dsd.lambda={from: 2, to: 3, count: 2}', 'frequency=35 GHz', 'air.temperature='],
  });
  expect(settings).toMatchObject({ Lambda: [2, 3], frequency: 35, temperature: 15 });
});

test.each([
  ['dsd: {N0: 0.08, Lambda: 15}', /implausible.*"0.08 cm-4"/],
  ['dsd: {N0: 8e6, Lambda: 1.5}', /reaches \d+ mm\/h/],
  ['dsd: {Lambda: 2}\nturbulence: {sigma: 0.3, spin_up: 0}', /forget how they started/],
  ['dsd: {Lambda: 2}\nturbulence: {sigma: 0.3, time_scale: 10}', /looks like inertia.*take 1600 s/],
  ['dsd: {Lambda: 2}\ndrops: {scattering: rayleigh}', /rayleigh is far off/],
])('%j is legal, but gets a warning', async (content, warning) => {
  expect((await load(content)).warnings).toEqual([expect.stringMatching(warning)]);
});

test('a cut or corrupted sweep file ends in a sweep or a clear error', async () => {
  const edits = fc.array(
    fc.tuple(fc.nat(SWEEP.length), fc.constantFrom(...Buffer.from('\0\n\t :-[]{},&*!?|>%#"e0'), 0xff)),
    { maxLength: 4 },
  );
  await fc.assert(
    fc.asyncProperty(edits, fc.nat(2 * SWEEP.length), async (changes, length) => {
      const bytes = Buffer.from(SWEEP);
      for (const [at, byte] of changes) bytes[at] = byte;
      const outcome = await load(bytes.subarray(0, length)).then(
        () => 'read',
        (error) => (error instanceof InputError ? 'refused' : error),
      );
      expect(['read', 'refused']).toContain(outcome);
    }),
    { seed: 1, numRuns: 400 },
  );
});
