import { referenceRows } from '../../../../test/support/files.ts';
import { airAt, dragOn, FALL_SPEED_LAWS, GRAVITY, unscaledDrop } from '../index.ts';

const { beard1976, lhermitte2002, drag } = FALL_SPEED_LAWS;
const paperAir = airAt(288.15, 1e5, { density: 1.22, viscosity: 1.81e-5 });

test("Beard's law and the air's properties match the reference table", () => {
  for (const row of referenceRows('beard.csv')) {
    const air = airAt(row.temperature_c + 273.15, row.pressure_hpa * 100);
    expect(air.density / row.air_density_kg_m3).toBeCloseTo(1, 6);
    expect(Math.abs(air.viscosity / row.air_viscosity_pa_s - 1)).toBeLessThan(0.005);
    const speed = beard1976(row.diameter_mm / 1000, air);
    expect(Math.abs(speed / row.velocity_with_slip_m_s - 1)).toBeLessThan(0.005);
  }
});

test("Beard's law is within 0.05 m/s of Gunn and Kinzer's measurements", () => {
  for (const row of referenceRows('gunn-kinzer.csv')) {
    const speed = beard1976(row.diameter_mm / 1000, airAt(293.15, 101_300));
    expect(Math.abs(speed - row.velocity_m_s)).toBeLessThan(0.05);
  }
});

test("Eq. 9 gives the paper's speeds at the Mie notches", () => {
  expect(lhermitte2002(1.66e-3, paperAir)).toBeCloseTo(5.83, 1);
  expect(lhermitte2002(2.86e-3, paperAir)).toBeCloseTo(7.89, 2);
});

test('the drag law balances gravity, and is Stokes’s law for a cloud droplet', () => {
  for (const diameter of [1e-6, 6e-5, 1e-3, 8e-3]) {
    const { acceleration } = dragOn(unscaledDrop(diameter, paperAir), drag(diameter, paperAir));
    expect(acceleration).toBeCloseTo(GRAVITY, 9);
  }
  expect(drag(1e-5, paperAir)).toBeCloseTo((1000 * GRAVITY * 1e-10) / (18 * 1.81e-5), 12);
  expect(drag(2.86e-3, paperAir)).toBeCloseTo(7.67, 2);
});
