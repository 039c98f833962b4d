import { readSample, START } from '../../../../test/support/disdrometers.ts';

const LIMITS = 'diameter_min_mm,diameter_max_mm,concentration_m-3_mm-1\n';
const LONG = `time,${LIMITS}2024-03-14 12:00,0.5,1,1200.5\n2024-03-14 12:00,1,1.5,30\n2024-03-14 12:01,0.5,1,0\n2024-03-14 12:01,1,1.5,4\n`;
const WIDE = 'time,0.5-1,1-1.5\n2024-03-14 12:00,1200.5,30\n2024-03-14 12:01,0,4\n';

test.each([
  ['long', LONG],
  ['long, sorted by class', [0, 1, 3, 2, 4].map((i) => LONG.split('\n')[i]).join('\n')],
  ['long, titled in words', LONG.replace(LIMITS, 'Diameter Min Mm,Diameter Max Mm,Concentration M 3 Mm 1\n')],
  [
    'long, in other units, beside a column Dm',
    'Date;Time;Dm;Diameter (µm);Width [um];N (m⁻⁴)\n14/03/2024;12:00;1;750;500;1200500\n14/03/2024;12:00;1;1250;500;3e4\n14/03/2024;12:01;1;750;500;0\n14/03/2024;12:01;1;1250;500;4000\n',
  ],
  [
    'long, with centres alone',
    `time_s,diameter_mm,N_m3_mm\n${START},0.75,1200.5\n${START},1.25,30\n${START + 60},0.75,0\n${START + 60},1.25,4`,
  ],
  ['wide', WIDE],
  ['wide, titled by centres', WIDE.replace('0.5-1,1-1.5', 'N_0.75_mm,1250 µm')],
  [
    'wide, with spaces for dashes and a row of dashes for units',
    WIDE.replace('0.5-1,1-1.5', '0.5 1,1 1.5\n,-,-'),
  ],
  [
    'wide, with units for its values',
    'time,0.5-1,1-1.5\nUTC,m-4,1/m^4\n2024-03-14 12:00,1200500,3e4\n2024-03-14 12:01,0,4000\n',
  ],
  ['wide, with a unit for its sizes', WIDE.replace('0.5-1,1-1.5', '500-1000,1000-1500\n,µm,')],
  ['wide, with a zone in its title', WIDE.replace('time', 'Time (CET)').replaceAll(' 12:', ' 13:')],
  ['wide, with a zone for a unit', WIDE.replace('\n', '\nUTC-1,,\n').replaceAll(' 12:', ' 11:')],
  ['wide, with decimal commas', WIDE.replaceAll(',', ';').replaceAll('.', ',')],
])('reads a CSV: %s', async (_, text) => {
  const { lower, upper, times = [], records, warnings } = await readSample(text);
  expect([[...lower], [...upper], [...times], records, warnings]).toEqual([
    [0.5, 1],
    [1, 1.5],
    [START, START + 60],
    [
      [1200.5, 30],
      [0, 4],
    ],
    [],
  ]);
});

test('a file without times is one record, whose classes may have gaps', async () => {
  const { times, lower, records } = await readSample(`${LIMITS}2,3,5\n0.5,1,70\n`);
  expect([times, [...lower], records]).toEqual([undefined, [0.5, 2], [[70, 5]]]);
});

test("an instrument's centres get its classes; other uneven centres get a warning", async () => {
  const parsivel = await readSample('diameter_mm,N\n1.062,10\n1.187,1\n1.375,1\n');
  expect([[...parsivel.upper], parsivel.warnings]).toEqual([[1.125, 1.25, 1.5], []]);
  const other = await readSample('diameter_mm,N\n1,10\n2,1\n4,1\n');
  expect([[...other.upper], other.warnings]).toEqual([[1.5, 3, 5], [expect.stringContaining('halfway')]]);
});

test('missing records, large classes and disordered times make one warning', async () => {
  const rows = ['12:01,1,0', '12:01,NaN,0', '12:00,-9999,0', '12:02,2,3'].map((row) => `2024-03-14 ${row}\n`);
  const { records, warnings } = await readSample(`time,1-2,8-9\n${rows.join('')}`);
  expect(records).toEqual([[1], [NaN], [NaN], [2]]);
  expect(warnings).toEqual([
    expect.stringMatching(/repeated times: 1.*missing records: 2.*go backward: 1.*above 8 mm.*: 1/),
  ]);
});

test.each([LONG.replace(/[^\n]*\n$/, ''), LONG.slice(0, -8), WIDE.slice(0, -4)])(
  'a half-written last time costs that time: %j',
  async (text) => {
    const { records, warnings } = await readSample(text);
    expect([records, warnings]).toEqual([[[1200.5, 30]], [expect.stringContaining('cut off, left out: 1')]]);
  },
);

test.each([
  ['3.2,2.7,1.9,0.8', /look like logarithms/],
  ['9e5,9e5,9e5,9e5', /impossible as rain: 2024-03-14T12:00:00Z/],
])('the concentrations %s draw a warning', async (values, message) => {
  const { warnings } = await readSample(`time,0.5-1,1-1.5,1.5-2,2-2.5\n2024-03-14 12:00,${values}\n`);
  expect(warnings).toEqual([expect.stringMatching(message)]);
});

test('a long record that comes twice is kept twice', async () => {
  const { records, warnings } = await readSample(LONG.replaceAll('12:01', '12:00'));
  expect([records, warnings]).toEqual([
    [
      [1200.5, 30],
      [0, 4],
    ],
    [expect.stringContaining('repeated times')],
  ]);
});

test('from and to are both included, and an empty selection gives the span of the file', async () => {
  expect((await readSample(WIDE, { from: START + 60, to: START + 60 })).records).toEqual([[0, 4]]);
  await expect(readSample(WIDE, { to: START - 1 })).rejects.toThrow(
    'from 2024-03-14T12:00:00Z to 2024-03-14T12:01:00Z',
  );
  await expect(readSample(`${LIMITS}1,2,3\n`, { from: START })).rejects.toThrow('has no times');
});

test.each([
  [`${LIMITS}1,2,3\n2,3,-0.5\n`, /line 3: .*negative.*log10/],
  [`${LIMITS}1,2,3\n1.5,3,1\n`, /line 3: the class 1.5 to 3 mm overlaps the class 1 to 2 mm/],
  [`${LIMITS}1,2,3\n1,2,3\n`, /line 3: repeats the class of line 2/],
  [`${LIMITS}2,1,3\n`, /line 2: .*must ascend/],
  [`${LIMITS}250,500,3\n`, /line 2: .*micrometres/],
  [`${LIMITS}0.001,0.002,3\n`, /line 2: .*metres/],
  [`${LIMITS}1,2,\n`, /line 2: the concentration is missing/],
  [`${LIMITS}1,2,1e30\n`, /impossibly large/],
  [`${LIMITS}#DIV/0!,2,3\n2,3,1\n`, /line 2: "#DIV\/0!" .* not a number/],
  [`${LIMITS}1,2,3\n2,3`, /line 3: .*cut off/],
  [WIDE.replace('\n', '\nUTC,counts,counts\n'), /has the unit "counts" below it/],
  [WIDE.replace('\n', '\nUTC,log10(m-3 mm-1),\n'), /has the unit "log10.* below it/],
  [WIDE.replace('time', 'local time'), /"LOCAL" is unknown.*time_zone/],
  ['diameter_mm,concentration_m-3\n1,2\n2,3\n', /line 1: .*lacks concentration_m-3_mm-1/],
  ['diameter_inch,concentration\n1,2\n2,3\n', /line 1: .*lacks diameter_min_mm/],
  [
    'time,diameter_mm,N\n2024-03-14,1,1\n2024-03-14,2,1\n2024-03-15,1.1,1\n2024-03-15,2.1,1\n',
    /other diameters/,
  ],
  [WIDE.replace('0.5-1,1-1.5', 'N1,N2'), /number the classes/],
  [WIDE.replaceAll('2024-03-14', '01/02/2024'), /line 2: .*ambiguous/],
  [WIDE.replace('2024-03-14 12:00', '45365.5'), /line 2: .*spreadsheet's count of days/],
  ['Dear colleague,\nhere is the rain.\n', /not in a known layout/],
])('refuses %j', async (text, message) => {
  await expect(readSample(text)).rejects.toThrow(message);
});
