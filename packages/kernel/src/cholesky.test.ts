import fc from 'fast-check';
import { Cholesky } from './cholesky.ts';

test('Cholesky factors solve, and give the determinant and a variance', () => {
  const factors = new Cholesky(2).factorize(Float64Array.of(3, 0, 2, 1), [1, 2]);
  expect([...factors.solve([8, 8])]).toEqual([expect.closeTo(1, 12), expect.closeTo(2, 12)]);
  expect(factors.logDeterminant).toBeCloseTo(Math.log(8), 12);
  expect(factors.variance(Float64Array.of(1, 0))).toBeCloseTo(3 / 8, 12);
});

test('of any size, they undo the matrix', () => {
  const entries = fc.array(fc.double({ min: -1, max: 1, noNaN: true }), { minLength: 144, maxLength: 144 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 12 }), entries, (size, values) => {
      const places = [...Array(size).keys()];
      const at = (i, j) => values[12 * Math.max(i, j) + Math.min(i, j)] + (i === j ? 13 : 0);
      const matrix = Float64Array.from(places.flatMap((i) => places.map((j) => (j <= i ? at(i, j) : NaN))));
      const factors = new Cholesky(size).factorize(matrix);
      const inverse = factors.inverse();
      for (const j of places) {
        const column = factors.solve(places.map((i) => Number(i === j)));
        const product = places.map((i) => places.reduce((sum, k) => sum + at(i, k) * column[k], 0));
        expect(product).toEqual(places.map((i) => expect.closeTo(Number(i === j), 12)));
        expect(places.slice(j).map((i) => inverse[i * size + j] - column[i])).toEqual(
          places.slice(j).map(() => expect.closeTo(0, 12)),
        );
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});
