import { crosswindBroadening, sigmaFromDissipation } from './index.ts';

const beamwidth = (0.3 * Math.PI) / 180;

test("Eq. 7 gives 0.2645 m/s for the paper's radar", () => {
  expect(sigmaFromDissipation(5e-3, { beamwidth, range: 1000, rangeResolution: 30 })).toBeCloseTo(0.2645, 4);
});

test('a crosswind broadens by 0.3 times its speed and the beamwidth', () => {
  expect(crosswindBroadening(20, beamwidth) / (20 * beamwidth)).toBeCloseTo(0.3, 3);
});
