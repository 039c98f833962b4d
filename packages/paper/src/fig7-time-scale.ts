// The figure that the paper lacks: it states no time scale, and the size of the effect depends on it.
import { followDrops, GIVEN, GUIDE, type LinePanel, nthStyle, type Series } from '@dropspec/report';
import { BRIDGE_DIAMETER, bridgeOf } from '@dropspec/sweep';
import { type Finding, listed } from './claim.ts';
import { HALF, PAPER_BEAM, paperSweep, POINT, simulate, sizeName } from './setup.ts';

/** s. */
const TIME_SCALES = [0.01, 0.03, 0.1, 0.3, 0.7, POINT.time_scale, 4, 10];
/** m s⁻¹. */
const SIGMA = 0.45;
/** mm. */
const DIAMETERS = [4, 1, 0.5, 0.2];

const TIME_SCALES_PER_SERIES = 160;

function marked(name: string, n: number, y: readonly number[]): Series {
  return { name, style: { ...nthStyle(n), marks: 'line and points' }, x: TIME_SCALES, y };
}

/**
 * A series of few eddies has lighter tails than a Gaussian, which would pass for inertia: over the paper's
 * 100 s at a time scale of 10 s, it draws the right edge in by 0.1 m s⁻¹.
 */
function windOf(timeScale: number): object {
  return {
    sigma: SIGMA,
    time_scale: timeScale,
    duration: Math.max(POINT.duration, TIME_SCALES_PER_SERIES * timeScale),
  };
}

function keptShares(): Series[] {
  const runs = TIME_SCALES.map((timeScale) =>
    followDrops(paperSweep({ turbulence: windOf(timeScale) }), DIAMETERS, true),
  );
  return DIAMETERS.map((diameter, n) =>
    marked(
      sizeName(diameter),
      n,
      runs.map(({ tracks, windDeviation }) => tracks[n].deviation / windDeviation),
    ),
  );
}

function edgeGaps(seeds: number): Series {
  const [convolution] = simulate({ model: 'convolution', turbulence: { sigma: SIGMA } }).right_edge;
  const runs = TIME_SCALES.map((timeScale) =>
    simulate({ turbulence: { ...windOf(timeScale), seeds }, output: { standard_error: true } }),
  );
  const gaps = (sign: number): number[] =>
    runs.map((run) => convolution - run.right_edge[0] + sign * run.right_edge_standard_error[0]);
  return { ...marked('30 dB below the peak', 0, gaps(0)), band: { low: gaps(-1), high: gaps(1) } };
}

export function timeScaleFinding(allSeeds: number): Finding {
  const seeds = Math.max(2, Math.ceil(allSeeds / 8));
  const [matching] = bridgeOf(paperSweep({ radar: PAPER_BEAM }))!.timeScale;
  const paperRadar = (y: readonly number[]): Series => ({
    name: 'the paper’s radar',
    style: GIVEN,
    x: [matching, matching],
    y,
  });
  const frame = { ...HALF, x: { title: 'Time scale of the turbulence (s)', scale: 'log' } } as const;
  const panels: LinePanel[] = [
    {
      ...frame,
      title: '(a) How much of the wind a falling drop keeps',
      y: { title: 'Standard deviation, drop over wind', range: [0, 1.03] },
      legend: 'bottom',
      series: [...keptShares(), paperRadar([0, 1.03])],
    },
    {
      ...frame,
      title: '(b) How far apart the models’ right edges are',
      y: { title: 'Convolution − inertial (m s⁻¹)', range: [-0.05, 1] },
      legend: 'bottom',
      series: [
        edgeGaps(seeds),
        {
          name: 'default time scale',
          style: GUIDE,
          x: [POINT.time_scale, POINT.time_scale],
          y: [-0.05, 1],
        },
        paperRadar([-0.05, 1]),
      ],
    },
  ];
  const notes = [
    `The rain and radar of Fig. 5 at σ = ${SIGMA} m s⁻¹, in winds at least ${TIME_SCALES_PER_SERIES} time scales long. ` +
      `(a) One seed. (b) ${seeds} seeds; shading is ±1 standard error. ` +
      `At ${listed([matching], 2)} s, a ${BRIDGE_DIAMETER} mm drop keeps the share that three-dimensional turbulence gives it in the paper’s radar.`,
  ];
  return {
    figure: {
      title: 'The inertia effect depends on the time scale of the turbulence',
      notes,
      rows: [panels],
    },
    claims: [],
  };
}
