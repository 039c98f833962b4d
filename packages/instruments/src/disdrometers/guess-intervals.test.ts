import { guessIntervals } from './guess-intervals.ts';

const repeat = (count, value) => Array.from({ length: count }, () => value);

function guessed(steps, stamp: any = 'end') {
  let time = 0;
  return [...guessIntervals([0, ...steps.map((step) => (time += step))], stamp).values()];
}

test.each([
  ['45 s', repeat(4, 45), 45],
  ['31 s', repeat(2, 31), 31],
  ['a minute with jitter', [58, 62, 60, 61, 59, 62], 60],
  ['one step with jitter', [58], 60],
  ['rainy minutes only, none of them consecutive', [120, 180, 300, 120, 420], 60],
  ['rainy minutes with three equal gaps', [60, 120, 120, 120, 300, 60, 180], 60],
  ['a restart of the logger', [...repeat(12, 30), 17, ...repeat(12, 30), 1234, 30], 30],
  ['every other record lost for a while', [...repeat(12, 30), ...repeat(4, 60), ...repeat(12, 30)], 30],
])('%s', (_, steps, interval) => {
  expect(guessed(steps)).toEqual(repeat(steps.length + 1, interval));
});

test.each([
  [60, 30],
  [10, 60],
  [45, 60],
])('a change from %d to %d s is followed', (before, after) => {
  const steps = [...repeat(4, before), ...repeat(4, after)];
  expect(guessed(steps, 'end')).toEqual([...repeat(5, before), ...repeat(4, after)]);
  expect(guessed(steps, 'start')).toEqual([...repeat(4, before), ...repeat(5, after)]);
});

test('one record shows nothing', () => {
  expect(guessed([])).toEqual([NaN]);
});
