import {
  airAt,
  dragCoefficient,
  GRAVITY,
  MILLIMETRE,
  square,
  WATER_DENSITY,
  ZERO_CELSIUS,
} from '@dropspec/physics';
import { GIVEN, GUIDE, nthStyle, type Series } from '@dropspec/report';
import { type Finding, listed, verdictOf } from './claim.ts';
import { logSpaced, WHOLE } from './setup.ts';

/** Gunn and Kinzer (1949), Table 2: diameter (mm) and fall speed (m s⁻¹), at 1013 hPa and 20 °C. */
// prettier-ignore
const MEASURED = [
  [0.1, 0.27], [0.2, 0.72], [0.3, 1.17], [0.4, 1.62], [0.5, 2.06], [0.6, 2.47], [0.7, 2.87], [0.8, 3.27], [0.9, 3.67],
  [1, 4.03], [1.2, 4.64], [1.4, 5.17], [1.6, 5.65], [1.8, 6.09], [2, 6.49], [2.2, 6.9], [2.4, 7.27], [2.6, 7.57],
  [2.8, 7.82], [3, 8.06], [3.2, 8.26], [3.4, 8.44], [3.6, 8.6], [3.8, 8.72], [4, 8.83], [4.2, 8.92], [4.4, 8.98],
  [4.6, 9.03], [4.8, 9.07], [5, 9.09], [5.2, 9.12], [5.4, 9.14], [5.6, 9.16], [5.8, 9.17],
];
const LABORATORY = airAt(ZERO_CELSIUS + 20, 101_300);

/** At its fall speed a drop's drag balances its weight less its buoyancy (Eqs. 1 to 4 and 6). */
function measuredPoint([millimetres, speed]: number[]): {
  millimetres: number;
  reynolds: number;
  drag: number;
} {
  const { density, viscosity } = LABORATORY;
  const diameter = millimetres * MILLIMETRE;
  const drag = (4 * GRAVITY * diameter * (WATER_DENSITY - density)) / (3 * density * square(speed));
  return { millimetres, reynolds: (speed * diameter * density) / viscosity, drag };
}

export function dragFinding(): Finding {
  const points = MEASURED.map(measuredPoint);
  const x = logSpaced(1, 4000, 120);
  const series: Series[] = [
    { name: 'Eq. 5', style: nthStyle(0), x, y: x.map(dragCoefficient) },
    { name: 'Stokes’s law', style: GUIDE, x, y: x.map((reynolds) => 24 / reynolds) },
    {
      name: 'from the fall speeds of Gunn and Kinzer (1949)',
      style: { ...GIVEN, marks: 'points' },
      x: points.map(({ reynolds }) => reynolds),
      y: points.map(({ drag }) => drag),
    },
  ];
  const errors = points.map(({ reynolds, drag }) => 100 * Math.abs(dragCoefficient(reynolds) / drag - 1));
  const worst = Math.max(...errors);
  const typical = Math.sqrt(errors.reduce((sum, error) => sum + square(error), 0) / errors.length);
  const axes = {
    x: { title: 'Reynolds number, Re', scale: 'log', range: [1, 10_000] },
    y: { title: 'Drag coefficient, Cd', scale: 'log', range: [0.2, 40] },
  } as const;
  return {
    figure: {
      title: 'Fig. 1. The drag on a falling drop',
      rows: [[{ ...WHOLE, ...axes, series, legend: 'bottom' }]],
    },
    claims: [
      {
        source: 'Fig. 1',
        claim: 'Eq. 5 fits the drag measured from 0.1 to 5.8 mm',
        computed: `Off by ${listed([typical], 1)} % rms, and at most ${listed([worst], 1)} %, at ${points[errors.indexOf(worst)].millimetres} mm`,
        test: 'Within 10 % at each size',
        verdict: verdictOf(...errors.map((error) => error <= 10)),
      },
    ],
  };
}
