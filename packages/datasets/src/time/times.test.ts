import fc from 'fast-check';
import { parseTime, timeProblem } from './times.ts';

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
  'Thu Mar 14 14:05:00 CET 2024',
  '14/03/2024 13.05.00',
  '14.3.2024 13.05',
  '2024-03-14_13-05-00',
  '2024-03-14 13h05',
  '2024-03-14 130500',
  '03/14/24 01:05:00 p.m.',
  '14Mar24 13:05',
  '2024-Mar-14 13:05',
  '13:05:00 14.03.2024',
  '202403141305',
  '240314130500',
  '20240314130500000',
  '1710421500',
  '1710421500.0',
  '1710421500000',
  '2024-03-14 09:05 EDT',
  '2024-03-14 14:05 UTC+1',
  '2024-03-14 14:05 Europe/Rome',
  '2024-03-14 09:05 America/New_York',
  '2024-03-14T14:05:00+01:00[Europe/Rome]',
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
  '2024-03-14 13:05 PM',
])('refuses %j', (text) => {
  expect([parseTime(text), timeProblem(text)]).toEqual([undefined, expect.stringContaining('not a date')]);
});

test.each([
  ['01/02/2024', 'ambiguous'],
  ['24/03/14', 'ambiguous'],
  ['2024-03-14 13:05 CST', 'several meanings'],
])('%s alone is refused', (text, cause) => {
  expect([parseTime(text), timeProblem(text)]).toEqual([undefined, expect.stringContaining(cause)]);
});
