import { crosswindBroadening, EDR_FORMULAS } from './index.ts';

const beamwidth = (0.3 * Math.PI) / 180;
const paper = {
  beamwidth,
  range: 1000,
  rangeResolution: 30,
  drift: 0,
  outerScale: Infinity,
  wavelength: 3.19e-3,
};

test.each([
  ['kolmogorov', 0.392],
  ['borque2016', 0.2645],
  ['shupe2008', 0.139],
])("%s gives %p m/s for the paper's radar, and goes as the cube root of ε", (name, sigma) => {
  expect(EDR_FORMULAS[name](5e-3, paper)).toBeCloseTo(sigma, 3);
  expect(EDR_FORMULAS[name](27 * 5e-3, paper) / EDR_FORMULAS[name](5e-3, paper)).toBeCloseTo(3, 12);
});

test('a crosswind broadens by 0.3 times its speed and the beamwidth', () => {
  expect(crosswindBroadening(20, beamwidth) / (20 * beamwidth)).toBeCloseTo(0.3, 3);
});
