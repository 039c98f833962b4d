import { GIVEN, type LinePanel, type Series, spectrumAxes, spectrumCurve, stylesOf } from '@dropspec/report';
import type { Finding } from './claim.ts';
import { type Case, notchClaims, spectrumClaims } from './fig5-claims.ts';
import { POINT, simulate, VELOCITIES } from './setup.ts';

const SIGMAS = [0.05, 0.25, 0.35, 0.45];
const DEPTH_DB = 60;
const PANEL = { width: 270, height: 170 };
/** m s⁻¹, and dB. */
const RIGHT_EDGE = [8.2, 10.8] as const;
const DIFFERENCES = [-4, 8] as const;

export function spectraFinding(seeds: number): Finding {
  const cases = SIGMAS.map((sigma): Case => ({
    sigma,
    inertial: simulate({ turbulence: { sigma, seeds }, output: { standard_error: true } }),
    convolution: simulate({ model: 'convolution', turbulence: { sigma } }),
    printed: simulate({
      model: 'convolution',
      turbulence: { sigma },
      drops: { fall_speed: 'lhermitte2002' },
    }),
  }));
  const still = { name: 'still air', style: GIVEN, ...spectrumCurve(VELOCITIES, simulate({}).spectrum) };
  const styles = stylesOf(['inertial', 'convolution', 'printed']);
  const curves = cases.map(({ inertial, convolution, printed }): Series[] => [
    still,
    {
      name: 'inertial',
      style: styles[0],
      ...spectrumCurve(VELOCITIES, inertial.spectrum, inertial.spectrum_standard_error),
    },
    { name: 'convolution', style: styles[1], ...spectrumCurve(VELOCITIES, convolution.spectrum) },
    { name: 'convolution with Eq. 9', style: styles[2], ...spectrumCurve(VELOCITIES, printed.spectrum) },
  ]);
  const axes = spectrumAxes(curves.flat(), DEPTH_DB);
  const rows = curves.map((series, i): LinePanel[] => {
    const [, inertial, convolution, printed] = series;
    const lessInertial = (other: Series): Series => ({
      ...other,
      y: other.y.map((level, bin) =>
        Math.min(level, inertial.y[bin]) >= axes.y.range[0] ? level - inertial.y[bin] : NaN,
      ),
    });
    const isLast = i === SIGMAS.length - 1;
    const x = { title: 'Velocity, positive down (m s⁻¹)', isUntitled: !isLast };
    const y = { ...axes.y, title: 'dBZ (m s⁻¹)⁻¹' };
    return [
      { ...PANEL, x: { ...axes.x, ...x }, y, title: `(${'abcd'[i]}) σ = ${SIGMAS[i]} m s⁻¹`, series },
      { ...PANEL, x: { ...x, range: RIGHT_EDGE }, y, title: 'The right edge', series },
      {
        ...PANEL,
        x: { ...axes.x, ...x },
        y: { title: 'dB', range: DIFFERENCES },
        title: 'Convolution − inertial',
        series: [convolution, printed].map(lessInertial),
        zeroLine: true,
      },
    ];
  });
  const notes = [
    `Time scale ${POINT.time_scale} s, ${seeds} seeds; shading is ±1 standard error. Fall speeds follow from Eq. 5, ` +
      'except in the dotted curve, which takes Eq. 9 as the paper’s convolution does.',
  ];
  return {
    figure: { title: 'Fig. 5. Spectra of rain at 94 GHz under both models', notes, rows },
    claims: [...notchClaims(), ...spectrumClaims(cases, seeds)],
  };
}
