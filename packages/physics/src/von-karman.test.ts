import { meanAndDeviation, unitWindGenerator, unitWindGust } from './index.ts';

const recipe = { timeScale: 1.75, samplingRate: 20, samples: 2048 };

/** By the definition of the Fourier transform, not by the library that made the series. */
function powerAt(series, harmonic) {
  const phase = (t) => (2 * Math.PI * harmonic * t) / series.length;
  const real = series.reduce((sum, w, t) => sum + w * Math.cos(phase(t)), 0);
  const imaginary = series.reduce((sum, w, t) => sum + w * Math.sin(phase(t)), 0);
  return real ** 2 + imaginary ** 2;
}

test.each([0.01, 1.75, 50])(
  'the whole period has no mean and unit variance at a time scale of %p s',
  (timeScale) => {
    const { mean, deviation } = meanAndDeviation(unitWindGenerator({ ...recipe, timeScale })(3));
    expect(mean).toBeCloseTo(0, 12);
    expect(deviation).toBeCloseTo(1, 12);
  },
);

test('the inertial subrange falls with a slope of −5/3', () => {
  const series = unitWindGenerator(recipe)(0);
  expect(Math.log(powerAt(series, 1000) / powerAt(series, 100)) / Math.log(10)).toBeCloseTo(-5 / 3, 2);
});

test('a seed always gives its own series, which a shorter duration only cuts', () => {
  const wind = unitWindGenerator(recipe);
  const [first, other, again] = [wind(5), wind(6), wind(5)];
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
  expect(unitWindGenerator({ ...recipe, samples: 2000 })(5)).toEqual(first.slice(0, 2000));
});

test('the predicted change between samples is that of a series', () => {
  const series = unitWindGenerator(recipe)(1);
  const changes = series.map((w, t) => w - series.at(t - 1));
  expect(unitWindGust(recipe)).toBeCloseTo(meanAndDeviation(changes).deviation, 10);
});
