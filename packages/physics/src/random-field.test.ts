import { randomField, square, unitSpread, verticalSpectrum, volumeDepth, volumeWidth } from './index.ts';

const FIELDS = 100;

/** The variance within the volume, averaged over the waves' phases. B(k) is that of docs/physics.md. */
function expectedVariance({ waves, smallEddies }, beam, distance) {
  return waves.reduce((sum, { k: [kx, ky, kz], amplitude }) => {
    const a = (kx * beam.drift) / 2;
    const exponent = square(volumeWidth(beam)) * (kx * kx + ky * ky) + square(volumeDepth(beam) * kz);
    const hidden = Math.exp(-exponent) * (a === 0 ? 1 : square(Math.sin(a) / a));
    return sum + ((square(amplitude) / 2) * (1 - hidden)) / (1 + square(kz * distance));
  }, smallEddies(distance));
}

test.each([
  [0.3, 700, 30, 10, 200],
  [0.3, 1000, 30, 0, Infinity],
  [2, 600, 150, 50, Infinity],
  [0.2, 50, 0.5, 0, Infinity],
  [2, 5000, 4, 0, 30],
  [0.3, 500, 30, 3000, Infinity],
  [1, 3000, 100, 10, 0.1],
])(
  'at %p°, %p m, gates of %p m, a drift of %p m and L = %p m, the fields hold the σ of the integral within 0.5 %%',
  (degrees, range, rangeResolution, drift, outerScale) => {
    const beam = { beamwidth: (degrees * Math.PI) / 180, range, rangeResolution, drift };
    const fields = Array.from({ length: FIELDS }, (_, seed) => randomField(seed, beam, outerScale));
    for (const distance of [0, 0.87, 3.23]) {
      const variance =
        fields.reduce((sum, field) => sum + expectedVariance(field, beam, distance), 0) / FIELDS;
      const expected = unitSpread(verticalSpectrum(beam, outerScale), distance);
      expect(Math.abs(Math.sqrt(variance) / expected - 1)).toBeLessThan(0.005);
    }
  },
);
