import fc from 'fast-check';
import { referenceRows } from '../../../../test/support/files.ts';
import { CHEBYSHEV_NODES, weightsAt } from './chebyshev.ts';
import {
  crossSectionCurve,
  firstDivergentDiameter,
  interpolatedCrossSectionCurve,
  type Optics,
} from './index.ts';
import { Lattice } from './lattice.ts';
import { directSolver, wavenumber } from './optics.ts';
import { safeDiameter } from './tmatrix/safe-diameter.ts';

function opticsAt(gigahertz, scattering, celsius = 15, permittivity: any = 'turner2016'): Optics {
  return { frequency: gigahertz * 1e9, temperature: 273.15 + celsius, scattering, permittivity };
}

const logUniform = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((i) => min * (max / min) ** (i / 1e6));
const anyOptics = (scattering, maxGigahertz) =>
  fc
    .tuple(
      logUniform(0.5, maxGigahertz),
      fc.integer({ min: -40, max: 50 }),
      fc.constantFrom('turner2016', 'liebe1991'),
    )
    .map(([gigahertz, celsius, permittivity]) => opticsAt(gigahertz, scattering, celsius, permittivity));

function expectDirectValue(optics, diameter, curveOf = crossSectionCurve) {
  const { back, forward } = directSolver(optics)(diameter)!;
  const area = (4 * Math.PI) / wavenumber(optics) ** 2;
  const { backscatter, extinction } = curveOf(optics)(diameter);
  expect(Math.abs(10 * Math.log10(backscatter / (area * (back.re ** 2 + back.im ** 2))))).toBeLessThan(0.002);
  expect(Math.abs(10 * Math.log10(extinction / (area * forward)))).toBeLessThan(0.002);
}

/** The local minima of the backscatter, to 0.5 µm. */
function notches(optics, maxDiameter) {
  const curve = crossSectionCurve(optics);
  const values = Array.from({ length: maxDiameter / 5e-7 }, (_, i) => curve(i * 5e-7).backscatter);
  return values.flatMap((value, i) => (value < values[i - 1] && value < values[i + 1] ? [i * 5e-7] : []));
}

test.each(referenceRows('minima-94ghz.csv'))(
  'notch $minimum_number of a $shape at $temperature_c °C',
  (row) => {
    const optics = opticsAt(94, row.shape === 'sphere' ? 'mie' : 'tmatrix', row.temperature_c);
    const diameter = notches(optics, 3.2e-3)[row.minimum_number - 1];
    expect(Math.abs(diameter * 1e3 - row.diameter_mm)).toBeLessThan(0.002);
    const { backscatter } = crossSectionCurve(optics)(row.diameter_mm / 1e3);
    expect(Math.abs((backscatter * 1e6) / row.sigma_back_mm2 - 1)).toBeLessThan(1e-3);
  },
);

test.each([
  ['mie', 1000, 60],
  ['rayleigh', 1000, 10],
  ['tmatrix', 240, 12],
])('the %s curve is within 0.002 dB of direct values', (scattering, maxGigahertz, numRuns) => {
  const shares = fc.tuple(logUniform(1e-5, 1), logUniform(0.05, 1), logUniform(0.3, 1));
  const property = fc.property(anyOptics(scattering, maxGigahertz), shares, (optics, drawn) => {
    const largest = scattering === 'tmatrix' ? safeDiameter(optics.frequency, optics.temperature) : 10e-3;
    for (const share of [...drawn, 1e-7 / largest]) expectDirectValue(optics, share * largest);
  });
  fc.assert(property, { seed: 2, numRuns });
});

test('the bottom of each notch is within 0.002 dB too', () => {
  const property = fc.property(anyOptics('mie', 1000), (optics) => {
    for (const diameter of notches(optics, 10e-3)) expectDirectValue(optics, diameter);
  });
  fc.assert(property, { seed: 3, numRuns: 15 });
});

test('between fixed temperatures it is within 0.002 dB too, notches included', () => {
  const property = fc.property(
    anyOptics('mie', 1000),
    fc.integer({ min: 0, max: 99 }),
    (whole, hundredths) => {
      const optics = { ...whole, temperature: Math.min(323.15, whole.temperature + hundredths / 100) };
      for (const diameter of [1e-5, 7e-4, 6.1e-3, ...notches(optics, 10e-3)])
        expectDirectValue(optics, diameter, interpolatedCrossSectionCurve);
    },
  );
  fc.assert(property, { seed: 4, numRuns: 15 });
  expectDirectValue(opticsAt(94, 'tmatrix', 12.34), 2.8e-3, interpolatedCrossSectionCurve);
});

test.each([-1.99, 31.99])(
  'spheroids at %f °C, the edge of a band of temperatures, are within it',
  (celsius) => {
    for (const diameter of [0.3e-3, 1.2e-3, 1.66e-3, 2.8e-3])
      expectDirectValue(opticsAt(94, 'tmatrix', celsius), diameter, interpolatedCrossSectionCurve);
  },
);

describe('a lattice', () => {
  const solve = directSolver(opticsAt(200, 'mie'));

  test('gives the same bits whatever was asked before', () => {
    const property = fc.property(fc.array(logUniform(1e-7, 1e-2), { minLength: 1 }), (diameters) => {
      const used = new Lattice(solve);
      for (const diameter of diameters)
        expect(used.amplitudes(diameter)).toEqual(new Lattice(solve).amplitudes(diameter));
    });
    fc.assert(property, { seed: 4, numRuns: 10 });
  });

  test('has no values where its solvers differ too much to be interpolated', () => {
    const across = (gigahertz) =>
      new Lattice(...CHEBYSHEV_NODES.map((node) => directSolver(opticsAt(200 + gigahertz * node, 'mie'))));
    expect(across(1).blended(weightsAt(0))(3e-3)).toBeDefined();
    expect(across(150).blended(weightsAt(0))(3e-3)).toBeUndefined();
  });

  test('solves each node once, and only near the diameters asked for', () => {
    const solved: number[] = [];
    const solve = directSolver(opticsAt(94, 'mie'));
    const lattice = new Lattice((diameter) => (solved.push(diameter), solve(diameter)));
    for (let i = 1; i <= 1000; i++) lattice.amplitudes(i * 1e-6);
    expect(new Set(solved).size).toBe(solved.length);
    expect(solved.length).toBeLessThan(100);
    expect(Math.max(...solved)).toBeLessThan(1.5e-3);
  });

  test('has values right up to the gap that it reports, and none there', () => {
    const property = fc.property(logUniform(1e-3, 8e-3), (limit) => {
      const lattice = new Lattice((diameter) => (diameter < limit ? solve(diameter) : undefined));
      const gap = lattice.firstGap(0, 10e-3)!;
      expect(Math.abs(gap - limit)).toBeLessThan(0.07e-3);
      expect(lattice.firstGap(0, gap - 1e-12)).toBeUndefined();
      expect(lattice.amplitudes(gap - 1e-12)).toBeDefined();
      expect(lattice.amplitudes(gap + 1e-12)).toBeUndefined();
    });
    fc.assert(property, { seed: 5, numRuns: 10 });
  });
});

describe('convergence', () => {
  test.each([0.5, 9.4, 24, 35, 94, 140, 240])(
    'the T-matrix reaches its safe diameter at %f GHz',
    (gigahertz) => {
      // Warm water has the largest refractive index, and so fails first.
      const optics = opticsAt(gigahertz, 'tmatrix', 50);
      const safe = safeDiameter(optics.frequency, optics.temperature);
      expect(safe).toBeGreaterThan(gigahertz <= 94 ? 8e-3 : 6.5e-3);
      expectDirectValue(optics, safe);
    },
  );

  test('a limit is reported, with values below it and an error above', () => {
    const optics = opticsAt(200, 'tmatrix');
    const limit = firstDivergentDiameter(optics, 10e-3)!;
    expect(limit).toBeGreaterThan(7.3e-3);
    expect(firstDivergentDiameter(optics, limit - 1e-9)).toBeUndefined();
    expect(crossSectionCurve(optics)(limit - 1e-9).backscatter).toBeGreaterThan(0);
    expect(() => crossSectionCurve(optics)(limit + 1e-9)).toThrow(
      /tmatrix at 200 GHz does not converge .* 7\.\d+ mm/,
    );
  });

  test('spheres have no limit', () => {
    const optics = opticsAt(1000, 'mie', 50);
    expect(firstDivergentDiameter(optics, 10e-3)).toBeUndefined();
    expectDirectValue(optics, 10e-3);
  });
});
