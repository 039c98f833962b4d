import { worstDecibels } from './results.ts';

test('worstDecibels compares the bins near the peak', () => {
  expect(worstDecibels([2, 100, 5], [1, 100, 0.01])).toBeCloseTo(3.01, 2);
});

test.each([
  [
    [1, 1],
    [1, NaN],
  ],
  [
    [1, 1],
    [0, 0],
  ],
  [
    [1, NaN],
    [1, 1],
  ],
  [[], [1]],
  [[], []],
])('it fails for %j against %j, where it has compared too little', (actual, expected) => {
  expect(() => worstDecibels(actual, expected)).toThrow(/compare|empty/);
});
