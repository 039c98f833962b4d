import {
  followDrops,
  GIVEN,
  GUIDE,
  type LinePanel,
  nthStyle,
  type Series,
  type Track,
  type Trajectories,
} from '@dropspec/report';
import { type Claim, type Finding, listed, verdictOf } from './claim.ts';
import { illustrativeWind } from './fig3-wind.ts';
import { HALF, POINT, sizeName } from './setup.ts';

/** mm. */
const DIAMETERS = [0.01, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.75, 1, 1.5, 2, 2.5, 3];
const DRAWN = [0.5, 1, 2, 3];

/** s. So short that the wind is white noise, to which drops respond least. */
const WHITE_NOISE = 1e-4;

function trackOf({ tracks }: Trajectories, diameter: number): Track {
  return tracks[DIAMETERS.indexOf(diameter)];
}

function velocityPanel(floating: Trajectories): LinePanel {
  const [from, to] = [10, 110];
  const within = (values: Float64Array): number[] =>
    Array.from(values).filter((_, t) => floating.times[t] >= from && floating.times[t] <= to);
  const x = within(floating.times);
  const drops = DRAWN.map((diameter, n) => ({
    name: sizeName(diameter),
    style: nthStyle(n),
    x,
    y: within(trackOf(floating, diameter).velocities),
  }));
  return {
    ...HALF,
    width: 480,
    title: '(a) Velocities, without gravity',
    x: { title: 'Time (s)', range: [from, to] },
    y: { title: 'Velocity (m s⁻¹)' },
    legend: 'bottom',
    series: [{ name: 'wind', style: { ...GIVEN, width: 0.75 }, x, y: within(floating.wind) }, ...drops],
  };
}

function claimsOf(floating: Trajectories, falling: Trajectories): Claim[] {
  const both = (diameter: number, statistic: 'correlation' | 'deviation'): number[] =>
    [floating, falling].map((run) => trackOf(run, diameter)[statistic]);
  const text = ([without, withGravity]: number[], decimals: number, unit: string = ''): string =>
    `${listed([without], decimals)}${unit} without gravity, ${listed([withGravity], decimals)}${unit} with it`;
  const [small, spread, large] = [both(0.05, 'correlation'), both(0.3, 'deviation'), both(2, 'correlation')];
  const [inNoise] = followDrops(illustrativeWind(WHITE_NOISE), [2], false).tracks;
  return [
    {
      source: 'Fig. 4',
      claim: 'Up to 50 µm, a drop’s correlation with the wind is close to 1',
      computed: `At 50 µm, ${text(small, 4)}`,
      test: 'At least 0.99',
      verdict: verdictOf(...small.map((correlation) => correlation >= 0.99)),
    },
    {
      source: 'Fig. 4',
      claim: 'Up to 300 µm, a drop’s standard deviation is 0.29 m s⁻¹',
      computed: `At 300 µm, ${text(spread, 3, ' m s⁻¹')}`,
      test: 'Within 0.01 m s⁻¹',
      verdict: verdictOf(...spread.map((deviation) => Math.abs(deviation - 0.29) <= 0.01)),
    },
    {
      source: 'Fig. 4',
      claim: 'At 2 mm, the correlation has fallen to 0',
      computed: `${text(large, 2)}; ${listed([inNoise.correlation], 2)} in white noise without gravity`,
      test: 'Below 0.1',
      verdict: verdictOf(...[...large, inNoise.correlation].map((correlation) => correlation < 0.1)),
    },
  ];
}

export function followingFinding(): Finding {
  const [floating, falling] = [false, true].map((hasGravity) =>
    followDrops(illustrativeWind(), DIAMETERS, hasGravity),
  );
  const bySize = (statistic: 'correlation' | 'deviation'): Series[] =>
    [floating, falling].map(({ hasGravity, tracks }, n) => ({
      name: hasGravity ? 'falling' : 'without gravity',
      style: { ...nthStyle(n), marks: 'line and points' },
      x: DIAMETERS,
      y: tracks.map((track) => track[statistic]),
    }));
  const frame = {
    ...HALF,
    width: 250,
    x: { title: 'Diameter (mm)', range: [0, 3.1] },
    legend: 'bottom-left',
  } as const;
  const wind = { name: 'wind', style: GUIDE, x: [0, 3.1], y: [falling.windDeviation, falling.windDeviation] };
  const panels: LinePanel[] = [
    velocityPanel(floating),
    {
      ...frame,
      title: '(b) Correlation with the wind',
      y: { title: 'Correlation', range: [0, 1.05] },
      series: bySize('correlation'),
    },
    {
      ...frame,
      title: '(c) Standard deviation',
      y: { title: 'Standard deviation (m s⁻¹)', range: [0, 0.32] },
      series: [wind, ...bySize('deviation')],
    },
  ];
  const notes = [
    `The wind of Fig. 3, with a time scale of ${POINT.time_scale} s. Statistics are from ${POINT.spin_up} s on.`,
  ];
  return {
    figure: { title: 'Fig. 4. How drops follow the wind', notes, rows: [panels] },
    claims: claimsOf(floating, falling),
  };
}
