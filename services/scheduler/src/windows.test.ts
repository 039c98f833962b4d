import fc from 'fast-check';
import { windowsOf } from './windows.ts';

const sweeps = fc
  .array(
    fc.record({
      jobs: fc.integer({ min: 1, max: 1e7 }),
      partialBytes: fc.oneof(fc.integer({ min: 100, max: 16e6 }), fc.constant(16e6)),
      jobSeconds: fc.option(fc.double({ min: 0, max: 100, noNaN: true }), { nil: undefined }),
    }),
    { minLength: 1, maxLength: 200, size: 'max' },
  )
  .map((all) => all.map((sweep, i) => ({ ...sweep, id: `${i}`, done: 0 })));

test('all windows together fit a third of Redis, and the sweep nearest its end always moves', () => {
  const limits = fc.oneof(fc.constant(Infinity), fc.integer({ min: 50e6, max: 1e9 }));
  fc.assert(
    fc.property(sweeps, fc.nat(5000), limits, (all, threads, limitBytes) => {
      const windows = windowsOf(all, { threads, limitBytes });
      const bytes = all.reduce((sum, { id, partialBytes }) => sum + windows.get(id) * partialBytes, 0);
      expect(bytes).toBeLessThanOrEqual(Math.min(2e9, limitBytes / 3));
      expect([...windows.values()].every((window) => Number.isInteger(window) && window <= 8192)).toBe(true);
      expect(windows.get(all.reduce((a, b) => (b.jobs < a.jobs ? b : a)).id)).toBeGreaterThan(0);
    }),
    { seed: 1 },
  );
});

const windowOf = (sweep, threads) =>
  windowsOf([{ id: 'a', jobs: 1e6, done: 0, ...sweep }], { threads, limitBytes: Infinity }).get('a');

test.each([1e3, 16e6])('with partials of %d bytes every thread has a job and one to come', (partialBytes) => {
  for (const threads of [1, 2, 10, 60]) {
    expect(windowOf({ partialBytes, jobSeconds: 5 }, threads)).toBeGreaterThanOrEqual(2 * threads);
  }
});

test('short jobs get a window of about two seconds for each thread', () => {
  expect(windowOf({ partialBytes: 1e3, jobSeconds: 0.01 }, 2) * 0.01).toBeCloseTo(4, 0);
});

test('the windows of many sweeps have one cap together', () => {
  const sweeps = Array.from({ length: 30 }, (_, i) => ({
    id: `${i}`,
    jobs: 1e6,
    done: 0,
    partialBytes: 100,
    jobSeconds: 0.001,
  }));
  const windows = [...windowsOf(sweeps, { threads: 100, limitBytes: Infinity }).values()];
  expect(windows.reduce((sum, window) => sum + window)).toBeLessThanOrEqual(8192);
  expect(Math.min(...windows)).toBeGreaterThan(200);
});
