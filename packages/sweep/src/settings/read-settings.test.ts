import fc from 'fast-check';
import { checkSweep, readSettings, sweepDocument } from '../index.ts';

const RAIN = { dsd: { N0: 8000, Lambda: 1.5 } };

function mistakesIn(document) {
  const { settings, mistakes } = readSettings({ ...RAIN, ...document });
  return checkSweep({ settings, inputs: {} }, mistakes).map(({ path, message }) => `${path}: ${message}`);
}

function settingsOf(document) {
  expect(mistakesIn(document)).toEqual([]);
  return readSettings({ ...RAIN, ...document }).settings;
}

test.each([
  ['dsd', 'N0', '0.08 cm-4', 8000],
  ['dsd', 'N0', '8e6 m^-4', 8000],
  ['dsd', 'N0', '8000 m⁻³ mm⁻¹', 8000],
  ['dsd', 'Lambda', '15 cm-1', 1.5],
  ['dsd', 'Lambda', '1,5 1/mm', 1.5],
  ['dsd', 'marshall_palmer', '5 mm/hr', 5],
  ['drops', 'min_diameter', '10 um', 0.01],
  ['drops', 'min_diameter', '10µm', 0.01],
  ['air', 'temperature', '288.15 K', 15],
  ['air', 'temperature', '−5 °C', -5],
  ['air', 'pressure', '85000 Pa', 850],
  ['air', 'viscosity', '1.8e-5 Pa·s', 1.8e-5],
  ['air', 'viscosity', '1.8e-5 kg/(m s)', 1.8e-5],
  ['radar', 'frequency', '9400 MHz', 9.4],
  ['turbulence', 'sigma', '45 cm/s', 0.45],
  ['turbulence', 'sigma', '0,45', 0.45],
])('%s.%s: %p is %p', (section, key, written, expected) => {
  expect(settingsOf({ [section]: { [key]: written } })[key]).toBe(expected);
});

test.each([
  [{ from: 0.05, to: 0.45, step: 0.1 }, [0.05, 0.15, 0.25, 0.35, 0.45]],
  [{ from: -0.3, to: 0.1, step: 0.1 }, [-0.3, -0.2, -0.1, 0, 0.1]],
  [{ from: 2, to: 0, step: 1 }, [2, 1, 0]],
  [{ from: 0, to: 1, count: 4 }, [0, 0.333333333333, 0.666666666667, 1]],
  [{ from: 0.01, to: 10, count: 4, scale: 'log' }, [0.01, 0.1, 1, 10]],
  [{ From: '273.15 K', To: '283.15 K', Step: '5 K' }, [0, 5, 10]],
  [[3], [3]],
])('the range %j is %j', (temperature, expected) => {
  expect(settingsOf({ air: { temperature } }).temperature).toEqual(expected);
});

test('any decimal range has the very numbers that a user would type', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -2000, max: 2000 }),
      fc.integer({ min: 1, max: 30 }),
      fc.integer({ min: 1, max: 90 }),
      (from, step, steps) => {
        const range = { from: from / 100, to: (from + step * steps) / 100, step: step / 100 };
        expect(settingsOf({ air: { updraft: range } }).updraft).toEqual(
          Array.from({ length: steps + 1 }, (_, i) => (from + i * step) / 100),
        );
      },
    ),
    { seed: 1 },
  );
});

test('keys and names may have any letter case', () => {
  const settings = settingsOf({
    Model: 'Convolution',
    TURBULENCE: { 'Time Scale': 2 },
    dsd: { n0: 1, lambda: 30 },
  });
  expect(settings).toMatchObject({ model: 'convolution', time_scale: 2, N0: 1, Lambda: 30 });
});

test.each([
  [{ turbulence: { sigam: 0.3 } }, /turbulence.sigam: unknown key. Did you mean turbulence.sigma\?/],
  [{ turbulance: {} }, /Did you mean turbulence\?/],
  [{ radar: { temperature: 5 } }, /Did you mean air.temperature\?/],
  [
    { turbulence: { sigma: { from: 0, to: 1, stepp: 0.5 } } },
    /sigma.stepp: unknown key. Did you mean step\?/,
  ],
  [{ turbulence: { sigma: { from: 0, step: 0.5 } } }, /sigma.to: expected one number/],
  [{ turbulence: { sigma: '3 mm' } }, /"mm" is not a unit of this setting. Use m s-1/],
  [{ turbulence: { sigma: -0.1 } }, /-0.1 m s-1 is outside 0 to 10/],
  [{ turbulence: { sigma: null } }, /has no value/],
  [{ turbulence: { sigma: [] } }, /list is empty/],
  [{ turbulence: { sigma: [0, 2, 0, 4] } }, /0 occurs twice \(in a list, write decimals with a point\)/],
  [{ turbulence: { sigma: '0.2, 0.4' } }, /several as \[0.25, 0.45\]/],
  [{ turbulence: { sigma: { from: 0, to: 1, step: 0 } } }, /step is zero/],
  [{ turbulence: { sigma: { from: 0, to: 1, step: 0.3 } } }, /does not divide 0 to 1. End at 0.9/],
  [{ turbulence: { sigma: { from: 0, to: 1, step: 1e-9 } } }, /limit is 100000/],
  [{ turbulence: { sigma: { from: 0, to: 1, count: 3, scale: 'log' } } }, /both ends above zero/],
  [{ turbulence: { spin_up: 100 } }, /spin_up: 100 s leaves nothing to average/],
  [{ turbulence: { duration: 1e6 } }, /duration: the wind has 20000000 samples/],
  [{ turbulence: { sigma: 0.3, edr: 0.01 } }, /sigma: does not go with turbulence.edr/],
  [{ turbulence: { file: 'wind.csv', seeds: 4 } }, /seeds: does not go with turbulence.file/],
  [
    { turbulence: { edr: 0.01 }, radar: { range: 1000 } },
    /also needs radar.beamwidth, radar.range_resolution/,
  ],
  [{ turbulence: { seeds: 2e6 } }, /outside 1 to 1000000/],
  [{ turbulence: { seeds: [1, 1] } }, /occurs twice/],
  [{ turbulence: { seeds: 1 }, output: { standard_error: true } }, /two or more seeds/],
  [{ air: { temperature: 288.15 } }, /write "288.15 K"/],
  [{ air: { pressure: 101325 } }, /write "101325 Pa"/],
  [{ air: { horizontal_wind: 5 } }, /also needs radar.beamwidth/],
  [{ drops: { max_diameter: 4000 } }, /write "4000 um"/],
  [{ drops: { min_diameter: 10 } }, /write "10 um"/],
  [{ drops: { min_diameter: 5, max_diameter: 4 } }, /not below max_diameter/],
  [{ drops: { fall_speed: 'beard' } }, /one of beard1976, lhermitte2002, drag/],
  [
    { drops: { scattering: 'tmatrix' }, radar: { frequency: 240 } },
    /not converge at 240 GHz.*Set drops.max_diameter to 7\.\d/,
  ],
  [{ radar: { frequency: 700 } }, /turner2016 holds up to 500 GHz/],
  [{ turbulence: { duration: [60, 90] } }, /duration: cannot be swept/],
  [{ radar: { bins: 100.5 } }, /whole number/],
  [{ radar: { bins: 16_384, nyquist: 0.5 } }, /would cover \d+ bins/],
  [{ dsd: { N0: '8,000' } }, /could mean 8000 or 8.000/],
  [{ dsd: { N0: '0.08 cm-4', mu: 2 } }, /only for mu = 0/],
  [{ dsd: { N0: 8000, Dm: 1, Nw: 8000 } }, /N0: does not go with dsd.Nw/],
  [{ dsd: { Nw: 8000 } }, /also needs dsd.Dm/],
  [{ dsd: { Lambda: 2, interpolation: 'step' } }, /interpolation: does not go with dsd.Lambda/],
  [
    { dsd: { Lambda: { from: 1, to: 2, count: 1e5 }, mu: { from: 1, to: 2, count: 1e5 }, N0: [1, 2, 3] } },
    /result would take .* TB/,
  ],
  [{ dsd: null }, /dsd: is missing/],
])('%j is refused with its cause', (document, message) => {
  expect(mistakesIn(document).join('\n')).toMatch(message);
});

test('all mistakes are reported at once, and none that only follows from another', () => {
  const mistakes = mistakesIn({
    radar: { bnis: 1 },
    air: { temperature: 288 },
    turbulence: { spin_up: 200 },
    drops: { min_diameter: 8.5, max_diameter: 'x' },
  });
  expect(mistakes.map((text) => text.split(':')[0])).toEqual([
    'radar.bnis',
    'air.temperature',
    'drops.max_diameter',
    'turbulence.spin_up',
  ]);
});

test.each([
  RAIN,
  { dsd: { Nw: [1e3, 1e4], Dm: '900 um' }, turbulence: { edr: 1e-3, seeds: [4, 2] } },
  { dsd: { file: 'a.csv', from: '2024-01-01' }, turbulence: { file: 'w.csv' } },
  { dsd: { marshall_palmer: { from: 1, to: 100, count: 7, scale: 'log' } } },
])('the resolved form of %j reads back as itself', (document) => {
  const { settings } = readSettings(document);
  expect(readSettings(JSON.parse(JSON.stringify(sweepDocument(settings))))).toEqual({
    settings,
    mistakes: [],
    isGiven: expect.any(Function),
  });
});

test('no value of any key crashes the reader', () => {
  const paths = Object.entries(sweepDocument(readSettings(RAIN).settings)).flatMap(([section, keys]) =>
    Object.keys(keys).map((key) => [section, key]),
  );
  const range = fc.record(
    { from: fc.anything(), to: fc.double(), step: fc.double(), count: fc.nat(50) },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...paths),
      fc.oneof(fc.anything(), fc.double(), range),
      ([section, key], value) => {
        expect(mistakesIn({ [section]: { [key]: value } })).toBeInstanceOf(Array);
      },
    ),
    { seed: 1, numRuns: 600 },
  );
});
