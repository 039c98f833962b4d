import { join } from 'node:path';
import { scratchFolder } from '../../../../test/support/files.ts';
import { readWindFile } from './read-wind-file.ts';

/** Ten rows, whose cells after the time are `cells(i)`. */
async function read(titles, cells, options = {}) {
  const rows = Array.from({ length: 10 }, (_, i) => `${i},${cells(i)}\n`);
  const path = join(scratchFolder({ wind: `time,${titles}\n${rows.join('')}` }), 'wind');
  const warnings: string[] = [];
  const { updraft } = await readWindFile(path, (text) => warnings.push(text), options);
  return { largest: Math.max(...updraft), warning: warnings.join() };
}

test.each([
  'w_10m',
  'Uz(1)',
  'Uz_2',
  'W_[SONIC-A]',
  'sonic_w',
  'wind_w',
  'CSAT3_Uz',
  'U_z',
  'WindSpeedW',
  'W_1_1_1',
  'vertical velocity (m s-1)',
  'w_10m_m_s',
  'Uz_Avg',
  'w [m/s] at 2.5 m',
  'upward_air_velocity',
])('%s is the updraft', async (title) => {
  const titles = `u_10m,w_std,Rn (W m-2),Load (W),w_ts_cov,W_dir,${title}`;
  expect((await read(titles, () => '1,1,1,1,1,1,2')).largest).toBe(2);
});

test.each([['w_10m (cm/s)'], ['w (cm s-1) top'], ['w_10m\ns,cm/s']])(
  'the unit of %j counts',
  async (title) => {
    expect((await read(title, () => 200)).largest).toBe(2);
  },
);

test.each([
  ['w_2m,w_10m', {}, /any of "w_2m", "w_10m". Name one as turbulence.column/],
  ['u,w_10m (ft/s)', {}, /no header has/],
  ['u,w_10m\ns,m/s,knots', {}, /unit of "w_10m" is not known/],
  ['u,w_10m (m/s)\ns,m/s,cm/s', {}, /differs from the one below/],
  ['u,z_mph', { column: 'z_mph' }, /unit of "z_mph" is not known/],
  ['u,w', { column: 'w3' }, /no header has the columns time_s and "w3"/],
  ['u,w', { flagColumn: 'qc' }, /no column has the title "qc"/],
])('%j with %j is refused', async (titles, options, message) => {
  await expect(read(titles, () => '1,1', options)).rejects.toThrow(message);
});

test('a plain title comes first, with a warning, and a named one before that', async () => {
  expect(await read('Uz,Uz_2', () => '1,2')).toEqual({
    largest: 1,
    warning: expect.stringContaining('from "Uz"'),
  });
  expect(await read('Uz,Ch 3 (cm/s)', () => '1,200', { column: 'ch3' })).toEqual({ largest: 2, warning: '' });
});

const spike = (good, bad) => (i) => (i === 5 ? `9,${bad}` : `1,${good}`);

test.each([
  ...[
    'sonic_diag',
    'diag_csat_1',
    'CSAT3B_diag',
    'Diagnostic word',
    'SonicStatus',
    'flag',
    'qc_w',
    'Uz_flag',
  ].map((title) => [title, spike(0, 1)]),
  ['error', spike('false', 'true')],
  ['status', spike('00', '0A')],
  ['diag_csat', (i) => spike(4032 + ((60 + i) % 64), 4096 + 4033)(i)],
])('a sample that %s flags is a gap', async (title, cells) => {
  expect((await read(`Uz,${title}`, cells)).largest).toBe(1);
});

test.each([
  ['rain_flag', spike(0, 1), /"rain_flag" looks like a flag, but is not used/],
  ['valid', spike(1, 0), /"valid" looks like a flag/],
  ['status', spike(1, 0), /"status" looks like a flag/],
  ['diag_sonic', spike(8, 9), /"diag_sonic" is mostly not 0/],
  ['diag_irga', spike(0, 1), /^$/],
])('%s flags nothing', async (title, cells, warning) => {
  expect(await read(`Uz,${title}`, cells)).toEqual({ largest: 9, warning: expect.stringMatching(warning) });
});

test('each anemometer has its own flag, and a key names another or none', async () => {
  const largest = async (options) =>
    (await read('Uz_1,Uz_2,diag_csat_1,diag_csat_2', (i) => (i === 5 ? '9,9,0,1' : '1,1,0,0'), options))
      .largest;
  expect(await largest({ column: 'Uz_1' })).toBe(9);
  expect(await largest({ column: 'Uz_2' })).toBe(1);
  expect(await largest({ column: 'Uz_1', flagColumn: 'diag_csat_2' })).toBe(1);
  expect(await largest({ column: 'Uz_2', flagColumn: 'none' })).toBe(9);
});

test('a sentence above the header is no header', async () => {
  const path = join(scratchFolder({ wind: 'The vertical wind against time\ntime,w_2m\n0,1\n1,2\n' }), 'wind');
  expect([...(await readWindFile(path, () => {})).updraft]).toEqual([1, 2]);
});

test("a logger's other tables in the folder are passed over", async () => {
  const warnings: string[] = [];
  const folder = scratchFolder({ fast: 'time,w\n0,1\n1,2\n', slow: 'time,battery\n0,12\n' });
  const { updraft } = await readWindFile(folder, (text) => warnings.push(text));
  expect([[...updraft], warnings]).toEqual([[1, 2], [expect.stringContaining('slow')]]);
});
