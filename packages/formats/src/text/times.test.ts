import fc from 'fast-check';
import { columnTimeParser, parseTime, timeProblem } from './times.ts';

test.each([
  '2024-03-14T13:05:00Z',
  '2024-03-14 13:05',
  '2024/3/14 13:05:00.000',
  '2024-03-14T18:35:00+05:30',
  '2024-03-14 09:05:00 -0400',
  '2024-03-14 13:05:00 UTC',
  '20240314130500',
  '20240314T1305Z',
  '14.03.2024 13:05',
  '14.03.24 13:05:00',
  '14/03/2024 13:05',
  '3/14/2024 1:05 PM',
  '14-Mar-2024 13:05:00',
  'March 14, 2024, 1:05 pm',
  'Thu, 14 Mar 2024 13:05:00 GMT',
])('reads %s', (text) => {
  expect(parseTime(text)).toBe(Date.UTC(2024, 2, 14, 13, 5) / 1000);
});

test('reads what Date writes', () => {
  const dates = fc.date({ min: new Date('1900-01-01'), max: new Date('2200-01-01'), noInvalidDate: true });
  const property = fc.property(dates, (date) => {
    expect(parseTime(date.toISOString())).toBeCloseTo(date.getTime() / 1000, 4);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  '',
  '13:05',
  '2023-02-29',
  '2024-03-14 25:00',
  '2024-03-14 12:60',
  '14 Foo 2024',
  '24/03/14',
  '1710421500',
])('refuses %j', (text) => {
  expect([parseTime(text), timeProblem(text)]).toEqual([undefined, expect.stringContaining('not a date')]);
});

test('01/02/2024 is ambiguous, unless its column shows the order', () => {
  const among = (...others) => columnTimeParser(() => others)('01/02/2024');
  expect(timeProblem('01/02/2024')).toMatch('ambiguous');
  expect([parseTime('01/02/2024'), among('02/02/2024'), among('13/02/2024', '02/13/2024')]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect([among('13/02/2024'), among('01/13/2024')]).toEqual([
    Date.UTC(2024, 1, 1) / 1000,
    Date.UTC(2024, 0, 2) / 1000,
  ]);
});
