// N(time, height, D) in a file, however it is laid out.
import { join } from 'node:path';
import { loadSweep } from '@dropspec/results';
import { netcdf } from '../support/disdrometers.ts';
import { scratchFolder } from '../support/files.ts';

const GRID = `double time(time); time:units = "minutes since 2024-05-20 15:00"; float height(height); height:units = "km";`;
/** Classes of 0.5 to 1 and 1 to 2 mm, at 250 and 500 m, at two times. */
const EXPECTED = [100, 10, 200, 20, 300, 30, 400, 40];

async function load(variables, data, profile = {}, rest = {}) {
  const folder = scratchFolder({
    'model.nc': netcdf(
      `dimensions: time = 2; height = 2; bin = 2; nv = 2; edge = 3; variables: ${GRID} ${variables}
       data: time = 0, 1; height = 0.25, 0.5; ${data}`,
    ),
  });
  const file = join(folder, 'model.nc');
  const warnings: string[] = [];
  const sweep = await loadSweep(
    { profile: { file, ...profile }, ...rest },
    { warn: (text) => warnings.push(text) },
  );
  return { ...sweep, dsd: sweep.inputs.dsd!, warnings: warnings.join('\n') };
}

const PLAIN = [
  'float concentration(time, height, bin); float diameter(bin); float width(bin);',
  `concentration = ${EXPECTED.join()}; diameter = 0.75, 1.5; width = 0.5, 1;`,
] as const;

test.each([
  ['centres and widths', ...PLAIN],
  [
    'SI units and bounds, with the classes first',
    `float N_D(bin, height, time); N_D:units = "m**-4"; float bin(bin); bin:units = "m"; bin:bounds = "ends"; float ends(bin, nv);`,
    'N_D = 1e5, 3e5, 2e5, 4e5, 1e4, 3e4, 2e4, 4e4; bin = 0.00075, 0.0015; ends = 0.0005, 0.001, 0.001, 0.002;',
  ],
  [
    'drops per litre in each class, the largest first',
    `float dsd(time, height, bin); dsd:units = "L-1"; float diameter_min(bin); float diameter_max(bin);`,
    'dsd = 0.01, 0.05, 0.02, 0.1, 0.03, 0.15, 0.04, 0.2; diameter_min = 1, 0.5; diameter_max = 2, 1;',
  ],
  [
    'edges, beside a total and a diagnosed Dm',
    `float N(time, height, bin); float number_concentration(time, height); float Dm(time, height); float bin_edges(edge); bin_edges:units = "um";`,
    `N = ${EXPECTED.join()}; number_concentration = 1, 2, 3, 4; Dm = 1, 1, 1, 1; bin_edges = 500, 1000, 2000;`,
  ],
])('N(D) is read from %s', async (_, variables, data) => {
  const { lower, upper, heights, times, concentrations } = (await load(variables, data)).dsd;
  expect([[...lower], [...upper], heights]).toEqual([
    [0.5, 1],
    [1, 2],
    [250, 500],
  ]);
  expect([...times!]).toEqual([0, 60].map((seconds) => Date.UTC(2024, 4, 20, 15) / 1000 + seconds));
  expect([...concentrations]).toEqual(EXPECTED.map((value) => expect.closeTo(value, 3)));
});

test('it is interpolated to other gates, and not beyond its own', async () => {
  expect([...(await load(...PLAIN, { height: [300] })).dsd.concentrations]).toEqual([120, 12, 320, 32]);
  await expect(load(...PLAIN, { height: [600] })).rejects.toThrow(
    /N\(D\) from 250 to 500 m, .* gate at 600 m/,
  );
});

test('N(height, D) holds at every time of the air, and a fill value is a missing gate', async () => {
  const { dsd, warnings } = await load(
    'float concentration(height, bin); float diameter(bin); float updraft(time, height);',
    'concentration = 100, 10, _, _; diameter = 1, 2; updraft = 0, 1, 2, 3;',
  );
  expect([...dsd.concentrations]).toEqual([100, 10, NaN, NaN, 100, 10, NaN, NaN]);
  expect(warnings).toMatch(/rain is missing at 2 of 4 gates/);
});

test("the sweep's own rain goes first, and N(D) is named as left out", async () => {
  const { dsd, warnings } = await load(...PLAIN, {}, { dsd: { Lambda: 3 } });
  expect(dsd).toBeUndefined();
  expect(warnings).toMatch(/left out: .*concentration/);
});

test.each([
  ['float N(time, height, bin); int bin(bin);', 'bin = 1, 2;', /has no sizes along bin/],
  [
    'float N(time, height, bin); float bin(bin); bin:units = "mm"; bin:long_name = "drop radius";',
    'bin = 1, 2;',
    /by radius/,
  ],
  ['float N(time, height, bin); N:units = "kg-1"; float diameter(bin);', 'diameter = 1, 2;', /kg-1/],
])('what cannot be read is refused: %#', (variables, data, message) =>
  expect(load(variables, `N = ${EXPECTED.join()}; ${data}`)).rejects.toThrow(message),
);
