// Settings along time and height, against each time run alone.
import { loadSweep } from '@dropspec/results';
import { computeInMemory, decodeSweep, encodeSweep, Plan } from '@dropspec/sweep';
import { choicesOf } from '../support/choices.ts';
import { compute, worstDecibels } from '../support/results.ts';

const BINS = 48;
const BASE = {
  model: 'convolution',
  radar: { bins: BINS, frequency: 35 },
  turbulence: { seeds: 2, duration: 12, spin_up: 6, time_scale: 0.2 },
  drops: { max_diameter: 5 },
};
const START = Date.UTC(2024, 4, 20, 15) / 1000;
const time = [START, START + 60, START + 120];
const height = [900, 300, 600];
const Nw = [8000, 6000, 7000];
const Dm = [
  [1, 1.2, 1.4],
  [1.5, 1.1, 0.9],
  [1.3, 1.6, 1.2],
];
const field = (value) => time.map((_, t) => height.map((__, gate) => value(t, gate)));
const changed = (rows, t, gate, value) => rows.with(t, rows[t].with(gate, value));
const spectrumIn = ({ spectrum }, row) => spectrum.subarray(row * BINS, (row + 1) * BINS);

async function run(sweep): Promise<any> {
  const warnings: string[] = [];
  const loaded = await loadSweep({ ...BASE, ...sweep }, { warn: (text) => warnings.push(text) });
  const encoded = encodeSweep(loaded);
  expect(Buffer.from(encodeSweep(decodeSweep(encoded))).equals(encoded)).toBe(true);
  return { ...computeInMemory(decodeSweep(encoded)), warnings, plan: new Plan(loaded) };
}

const FIELDS = {
  temperature: field((t, gate) => 25 - 8 * t - height[gate] / (100 + 50 * t)),
  pressure: field((t, gate) => 950 + 20 * t - height[gate] / 10),
  relative_humidity: field((t, gate) => 40 + 20 * t + 5 * gate),
  updraft: field((t, gate) => t - gate / 2),
  sigma: field((t, gate) => ((t + gate) % 3) / 4),
  model: field((t, gate) => (t === gate ? 'convolution' : 'inertial')),
  frequency: field((t, gate) => (t + gate > 2 ? 24 : 35)),
  cloud_water: field((t, gate) => ((t + gate) % 2) / 2),
  noise: field((t, gate) => -20 + 5 * t + gate),
  Nw: field((t, gate) => 2000 * (1 + t + 2 * gate)),
  Dm,
};

test.each(Array.from({ length: 16 }, (_, seed) => seed))(
  'each time is that profile alone, for choice %d',
  async (seed) => {
    const { below } = choicesOf(seed);
    const byHeight = { Nw, Dm: Dm[0] };
    const fields = Object.entries(FIELDS).filter((_, i) => i === seed || below(seed < 10 ? 4 : 2) === 0);
    const swept = { dsd: { mu: [0, 2] }, profile: { height, ...byHeight } };
    const all = await run({ ...swept, profile: { ...swept.profile, time, ...Object.fromEntries(fields) } });
    const isTimeFirst = all.plan.axes[0].name === 'time';
    expect(all.plan.axes.at(-1).name).toBe('height');
    const { blocks, jobs } = all.plan;
    expect(Array.from({ length: blocks }, (_, i) => all.plan.block(i).parts).reduce((a, b) => a + b)).toBe(
      jobs,
    );
    for (const t of time.keys()) {
      const own = Object.fromEntries(fields.map(([name, rows]) => [name, rows[t]]));
      const alone = await compute({ ...BASE, ...swept, profile: { ...swept.profile, ...own } });
      for (let row = 0; row < 6; row++) {
        const at = isTimeFirst ? 6 * t + row : 9 * Math.floor(row / 3) + 3 * t + (row % 3);
        expect(worstDecibels(spectrumIn(all, at), spectrumIn(alone, row), 20)).toBeLessThan(0.05);
        expect(all.path_attenuation[at]).toBeCloseTo(alone.path_attenuation[row], 3);
        expect(all.rain_rate[at]).toBeCloseTo(alone.rain_rate[row], 3);
      }
    }
  },
);

test('the air of cases along time is that at the radar, and falls off with each lapse rate', async () => {
  const air = { temperature: [25, 15, 8], pressure: [1000, 900, 800] };
  const rates = [[9], [5], [0]];
  const all = await run({
    cases: { time: { time, ...air } },
    profile: { height, time, Nw, Dm, lapse_rate: rates },
  });
  for (const t of time.keys()) {
    const alone = await run({
      air: { temperature: air.temperature[t], pressure: air.pressure[t] },
      profile: { height, Nw, Dm: Dm[t], lapse_rate: rates[t][0] },
    });
    expect(all.spectrum.subarray(3 * t * BINS, 3 * (t + 1) * BINS)).toEqual(alone.spectrum);
  }
});

test("one value in a row holds at every gate, and replaces the sweep's", async () => {
  const series = { temperature: [[25], [15], [8]], updraft: [[0], [1], [2]] };
  const spread = Object.entries(series).map(([name, rows]) => [name, field((t) => rows[t][0])]);
  const short = await run({ air: { updraft: 5 }, profile: { height, time, Nw, Dm, ...series } });
  const long = await run({ profile: { height, time, Nw, Dm, ...Object.fromEntries(spread) } });
  expect(short.spectrum).toEqual(long.spectrum);
  expect(short.warnings).toEqual([expect.stringMatching(/temperature is the same at every height/)]);
});

test('times that differ only in their rain share their integrations', async () => {
  const { plan } = await run({
    model: 'inertial',
    profile: { height, time, Nw, Dm, sigma: [0.2, 0.3, 0.4] },
  });
  expect(plan.integrations).toBe(height.length);
});

describe('gaps', () => {
  const whole = { height, time, Nw: FIELDS.Nw, Dm, temperature: FIELDS.temperature };

  test.each([null, NaN, 0])(
    'a gate whose Dm is %s is missing, and adds no rain to the path',
    async (value) => {
      const dry = await run({ profile: { ...whole, Nw: changed(FIELDS.Nw, 1, 2, 0) } });
      const lacking = await run({ profile: { ...whole, Dm: changed(Dm, 1, 2, value) } });
      expect(spectrumIn(dry, 5).every((power) => power === 0)).toBe(true);
      expect(spectrumIn(lacking, 5).every(Number.isNaN)).toBe(true);
      expect([...lacking.attenuated_reflectivity]).toEqual([...dry.attenuated_reflectivity].with(5, NaN));
      expect(lacking.warnings).toEqual([expect.stringMatching(/rain is missing at 1 of 9 gates/)]);
      const alone = await run({
        profile: { height, Nw: FIELDS.Nw[1], Dm: Dm[1].with(2, value), temperature: FIELDS.temperature[1] },
      });
      expect(alone.path_attenuation).toEqual(lacking.path_attenuation.subarray(3, 6));
    },
  );

  test('the cloud at a gate without rain still dims those above', async () => {
    const cloudy = { ...whole, cloud_water: [0, 0, 1] };
    const dry = await run({ profile: { ...cloudy, Nw: changed(FIELDS.Nw, 1, 2, 0) } });
    const lacking = await run({ profile: { ...cloudy, Dm: changed(Dm, 1, 2, null) } });
    expect(lacking.path_attenuation[3]).toBe(dry.path_attenuation[3]);
  });

  test('missing air costs its own gate or time, and the rain there still dims the gates above', async () => {
    const full = await run({ profile: whole });
    const temperature = changed(FIELDS.temperature, 0, 2, null).with(2, [null, null, null]);
    const lacking = await run({ profile: { ...whole, temperature } });
    const missing = [...lacking.reflectivity.keys()].filter((row) => Number.isNaN(lacking.reflectivity[row]));
    expect(missing).toEqual([2, 6, 7, 8]);
    expect(lacking.path_attenuation[0]).toBeCloseTo(full.path_attenuation[0], 6);
    expect(lacking.warnings).toEqual([expect.stringMatching(/at 1 of 9 gates; .* at 1 of 3 times/)]);
  });
});

describe('size distributions at each gate', () => {
  const classes = { diameter: [0.75, 1.5], width: [0.5, 1] };
  const concentration = field((t, gate) => [900 + 100 * t, 20 + 30 * gate + 10 * t]);

  test('each gate is its own distribution in its own air, behind the loss of those below', async () => {
    const { temperature, pressure, updraft } = FIELDS;
    const all = await run({
      profile: { height, time, ...classes, concentration, temperature, pressure, updraft },
    });
    for (let row = 0; row < 9; row++) {
      const at = (rows) => rows[Math.floor(row / 3)][row % 3];
      const alone = await run({
        radar: { ...BASE.radar, path_loss: all.path_attenuation[row] },
        air: { temperature: at(temperature), pressure: at(pressure), updraft: at(updraft) },
        dsd: { ...classes, concentration: at(concentration) },
      });
      expect(worstDecibels(spectrumIn(all, row), alone.spectrum)).toBeLessThan(1e-4);
    }
  });

  test('they need no times, and a missing one adds no rain to the path', async () => {
    const dry = await run({
      profile: { height, time, ...classes, concentration: changed(concentration, 1, 2, [0, 0]) },
    });
    const lacking = await run({
      profile: { height, ...classes, concentration: concentration[1].with(2, [5, null]) },
    });
    expect([...lacking.path_attenuation]).toEqual([...dry.path_attenuation.subarray(3, 6)].with(2, NaN));
    expect(lacking.warnings).toEqual([expect.stringMatching(/rain is missing at 1 of 3 gates/)]);
  });

  test('those without times hold at every time of the air', async () => {
    const profile = { height, time, ...classes, updraft: FIELDS.updraft };
    const steady = await run({ profile: { ...profile, concentration: concentration[0] } });
    const repeated = await run({ profile: { ...profile, concentration: time.map(() => concentration[0]) } });
    expect(steady.spectrum).toEqual(repeated.spectrum);
  });

  test.each([
    [{ time: undefined }, /has lists for 3 times, and the profile has 0/],
    [{ concentration: [900, 20] }, /must have a list of N\(D\) for each of the 3 heights/],
    [{ concentration: changed(concentration, 1, 0, [1]) }, /at 900 m, time 2, has 1 values, and there are 2/],
    [{ concentration: changed(concentration, 2, 1, [1, -3]) }, /-3 at 300 m, time 3, is negative/],
    [{ Dm }, /profile.Dm: does not go with the profile's size distributions/],
  ])('a mistake in them is refused: %#', (change, message) => {
    const profile = JSON.parse(JSON.stringify({ height, time, ...classes, concentration, ...change }));
    return expect(run({ profile })).rejects.toThrow(message);
  });
});

describe('one dimension time', () => {
  const classes = { diameter_min: [0.5, 1], diameter_max: [1, 2] };
  const records = [-120, -30, 0, 45, 120, 180, 240].map((seconds) => START + seconds);
  const dsd = { ...classes, time: records, concentration: records.map((_, i) => [900, 40 + i]) };
  const alone = (record, rest) =>
    run({ dsd: { ...classes, concentration: dsd.concentration[record] }, ...rest });

  test("cases are taken to a disdrometer's records, and hold for one step beyond their ends", async () => {
    const all = await run({ dsd, cases: { time: { time, sigma: [0.2, 0.6, 0.3] } } });
    expect(all.plan.axes.map(({ name, values }) => [name, values])).toEqual([['time', records]]);
    expect(all.warnings).toEqual([
      expect.stringMatching(/cases.time: 2 of the 7 times of dsd.file lie outside/),
    ]);
    expect([all.reflectivity[0], all.reflectivity[6]]).toEqual([NaN, NaN]);
    for (const [i, sigma] of [0.2, 0.2, 0.5, 0.3, 0.3].entries())
      expect(spectrumIn(all, i + 1)).toEqual((await alone(i + 1, { turbulence: { sigma } })).spectrum);
  });

  test("so are a profile's fields", async () => {
    const all = await run({ dsd, profile: { height, time, updraft: FIELDS.updraft } });
    const between = await alone(3, { profile: { height, updraft: [0.75, 0.25, -0.25] } });
    expect(all.spectrum.subarray(9 * BINS, 12 * BINS)).toEqual(between.spectrum);
    expect(all.warnings).toEqual([expect.stringMatching(/profile: 2 of the 7 times/)]);
  });

  test('of cases and a profile, the one with the rain keeps its times', async () => {
    const two = [START + 30, START + 90];
    const timesOf = async (sweep) => (await run(sweep)).plan.axes[0].values;
    const air = { height, time, updraft: FIELDS.updraft };
    expect(await timesOf({ cases: { time: { time: two, Lambda: [2, 3] } }, profile: air })).toEqual(two);
    const cases = { time: { time: two, sigma: [0.2, 0.3] } };
    expect(await timesOf({ cases, profile: { ...air, Nw, Dm } })).toEqual(time);
  });

  test('times of another day are refused', () =>
    expect(
      run({ dsd, cases: { time: { time: time.map((t) => t + 86_400), sigma: [0, 1, 2] } } }),
    ).rejects.toThrow(/its times, 2024-05-21T15:00:00Z to .* are far from those of dsd.file/));
});

test.each([
  [{ Dm }, /Dm: has a list for each time, so the profile also needs time/],
  [{ time, Dm: Dm.slice(1) }, /Dm: has 2 lists, and there are 3 times/],
  [{ time, Dm: Dm.with(1, [1, 2]) }, /Dm, time 2: expected a list with a value for each of the 3 heights/],
  [{ time, Dm: changed(Dm, 2, 1, 40) }, /Dm, time 3 at 300 m: 40 mm is outside/],
  [{ time, Dm, updraft: field(() => null) }, /updraft has no value at any time/],
  [{ time: time.with(1, null), Dm }, /time 2: expected a date and time/],
])('a profile with a mistake is refused: %#', (profile, message) =>
  expect(run({ profile: { height, Nw, ...profile } })).rejects.toThrow(message),
);
