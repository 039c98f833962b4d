import { RateMeter } from './rate-meter.ts';

test('the rate leaves out the wait for the first job, follows a change, and falls to zero', () => {
  const meter = new RateMeter();
  const rates = [];
  let count = 50;
  for (let second = 0; second < 400; second++) {
    count += second < 100 ? 0 : second < 200 ? 10 : second < 300 ? 2 : 0;
    rates.push(meter.rateAt(second, count));
  }
  expect([rates[99], rates[105], rates[299], rates[399]]).toEqual([0, 10, 2, 0]);
});
