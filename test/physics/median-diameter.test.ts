import { loadSweep } from '@dropspec/results';
import { compute } from '../support/results.ts';

test('D0 halves the water, which is π·ρw·Nw·(D0/3.67)⁴', async () => {
  const rain = { model: 'convolution', dsd: { Nw: 8000, D0: 1.2, mu: 3 } };
  const [whole, below] = [await compute(rain), await compute(rain, { max_diameter: 1.2 })];
  expect(below.lwc[0] / whole.lwc[0]).toBeCloseTo(0.5, 2);
  expect(whole.lwc[0]).toBeCloseTo((Math.PI * 1e-3 * 8000 * 1.2 ** 4) / 3.67 ** 4, 4);
  await expect(loadSweep(rain, { overrides: { Dm: 1 }, warn: () => {} })).rejects.toThrow(
    'does not go with dsd.D0',
  );
});
