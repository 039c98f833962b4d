import type { Figure, LinePanel, Series } from '../chart/figure.ts';
import { GIVEN, nthStyle } from '../chart/styles.ts';
import { formatNumber } from '../chart/text.ts';
import { thin } from '../thin.ts';
import { figureFormatOf, writePage, writeSvg } from '../write.ts';
import type { Track, Trajectories } from './follow-drops.ts';

const MOST_POINTS = 4000;
const CLOSE_UP_SAMPLES = 160;
const SIZE = { width: 700, height: 220 };

function spread(deviation: number): string {
  return `σ = ${deviation.toFixed(3)} m s⁻¹`;
}

function legendOf({ diameter, deviation, correlation }: Track): string {
  const follows = Number.isNaN(correlation) ? '' : `, r = ${correlation.toFixed(3).replace('-', '−')}`;
  return `${diameter} mm: ${spread(deviation)}${follows}`;
}

function trajectoryFigure(trajectories: Trajectories, setting: string): Figure {
  const { times, firstAveraged, wind, windDeviation, hasGravity, tracks } = trajectories;
  function panel(
    title: string,
    yTitle: string,
    samples: readonly number[],
    lessFallSpeed: boolean,
  ): LinePanel {
    const x = samples.map((t) => times[t]);
    const drops = tracks.map((track, n): Series => {
      const y = samples.map((t) => track.velocities[t] - (lessFallSpeed ? track.fallSpeed : 0));
      return { name: legendOf(track), style: nthStyle(n), x, y };
    });
    const air = { name: `wind: ${spread(windDeviation)}`, style: GIVEN, x, y: samples.map((t) => wind[t]) };
    return {
      title,
      ...SIZE,
      x: { title: 'Time (s)', range: [x[0], x[x.length - 1]] },
      y: { title: yTitle },
      series: [air, ...drops],
    };
  }
  const all = [...times.keys()];
  const whole = thin(all, MOST_POINTS);
  const velocity = 'Velocity, positive down (m s⁻¹)';
  const thinned =
    whole.length < all.length ? ` Panel (a) shows ${whole.length} of ${all.length} samples.` : '';
  return {
    title: `Drops ${hasGravity ? 'falling' : 'without gravity'}: ${setting}`,
    notes: [
      `The standard deviation σ and the correlation r with the wind are from ${formatNumber(times[firstAveraged])} s on.${thinned}`,
    ],
    rows: [
      [panel('(a) From rest', velocity, whole, false)],
      [
        panel(
          '(b) Close-up, after the spin-up',
          hasGravity ? 'Velocity less fall speed (m s⁻¹)' : velocity,
          all.slice(firstAveraged, firstAveraged + CLOSE_UP_SAMPLES + 1),
          true,
        ),
      ],
    ],
  };
}

/** Draws the wind and the drops into an `.svg` or an `.html`. `setting` says which wind it is. */
export async function writeTrajectoryFigure(
  path: string,
  trajectories: Trajectories,
  setting: string,
): Promise<void> {
  const figure = trajectoryFigure(trajectories, setting);
  if (figureFormatOf(path) === 'svg') return writeSvg(path, figure);
  await writePage(path, { title: 'Trajectories', notices: [], body: { kind: 'gallery', figures: [figure] } });
}
