import { withClock } from './clock.ts';

async function read(stamps, options = {}) {
  const warnings: string[] = [];
  const times = await withClock(
    options,
    (text) => warnings.push(text),
    (clock) => stamps.map(clock.reader('log')),
  );
  const texts = times.map((time) =>
    typeof time === 'number' ? new Date(1000 * time).toISOString().slice(0, 16) : time,
  );
  return [...texts, ...warnings];
}

test.each([
  [['01/02/2024', '13/02/2024'], '2024-02-01T00:00'],
  [['01/02/2024', '01/13/2024'], '2024-01-02T00:00'],
  [['01/02/2024 23:59', '02/02/2024 00:00'], '2024-02-01T23:59'],
  [['01/02/2024 23:59', '01/03/2024 00:00'], '2024-01-02T23:59'],
  [['24/05/20 23:59', '24/05/21 00:00'], '2024-05-20T23:59'],
  [['01.02.24 10:00'], '2024-02-01T10:00'],
])('the series %j settles the order of its dates', async (stamps, first) => {
  const times = await read(stamps);
  expect([times[0], times.length]).toEqual([first, stamps.length]);
});

test.each([
  [['01/02/2024 10:00', '02/02/2024 10:00'], /no other date settles it.*date_order/],
  [['01/02/2024', '13/02/2024', '02/13/2024'], /contradict/],
])('%j is refused', (stamps, message) => expect(read(stamps)).rejects.toThrow(message));

test('date_order settles it too, and a short year that could come first is said aloud', async () => {
  expect(await read(['01/02/2024'], { dateOrder: 'mdy' })).toEqual(['2024-01-02T00:00']);
  expect(await read(['20/05/24'])).toEqual(['2024-05-20T00:00', expect.stringContaining('read day first')]);
});

test('a zone follows its summer time, through the hour that comes twice', async () => {
  const stamps = ['01:30', '02:00', '02:30', '02:00', '02:30', '03:00'].map((time) => `2024-10-27 ${time}`);
  expect(await read(stamps, { timeZone: 'Europe/Rome' })).toEqual(
    ['26T23:30', '27T00:00', '27T00:30', '27T01:00', '27T01:30', '27T02:00'].map((time) => `2024-10-${time}`),
  );
  expect(await read(['2024-03-31 02:30'], { timeZone: 'Europe/Rome' })).toEqual([
    expect.stringContaining('skipped'),
  ]);
});

test("a stamp's own zone wins, and an ambiguous one takes the user's", async () => {
  expect(await read(['2024-05-20 15:00Z'], { timeZone: '+2' })).toEqual([
    '2024-05-20T15:00',
    expect.stringContaining('not used'),
  ]);
  expect(await read(['2024-05-20 15:00 CST'], { timeZone: '-06:00' })).toEqual(['2024-05-20T21:00']);
  await expect(read([], { timeZone: 'Europe/Nowhere' })).rejects.toThrow('is unknown');
});
