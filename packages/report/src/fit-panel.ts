import { toDecibels } from '@dropspec/physics';
import type { LinePanel, Series } from './chart/figure.ts';
import { decibels, spectrumAxes } from './chart/spectrum-axes.ts';
import { GIVEN, GUIDE, stylesOf } from './chart/styles.ts';

export interface Curve {
  /** m s⁻¹, positive down, ascending. */
  readonly velocities: ArrayLike<number>;
  /** mm⁶ m⁻³ (m s⁻¹)⁻¹. NaN is a missing bin. */
  readonly values: ArrayLike<number>;
}

export interface ModelCurve extends Partial<Curve> {
  /** For the legend. A model's name gets the colour that it has in every figure. */
  readonly name: string;
  /** At the observed velocities, unless it has its own. */
  readonly values: ArrayLike<number>;
}

export interface Fit {
  readonly title: string;
  /** Smaller text under the title, such as the fitted values. */
  readonly subtitle?: string;
  readonly observed: Curve & { readonly name?: string };
  /** In the unit of the spectrum. */
  readonly noise?: number;
  readonly models: readonly ModelCurve[];
}

const DEPTH_DB = 50;

function curve(velocities: ArrayLike<number>, values: ArrayLike<number>): Pick<Series, 'x' | 'y'> {
  // Further digits would only swell a page.
  return {
    x: Array.from(velocities, (velocity) => Number(velocity.toFixed(5))),
    y: decibels(values).map((level) => Number(level.toFixed(3))),
  };
}

export function fitPanel(
  { title, subtitle, observed, noise, models }: Fit,
  width: number,
  height: number,
): LinePanel {
  const { x, y } = curve(observed.velocities, observed.values);
  const styles = stylesOf(models.map(({ name }) => name));
  const series: Series[] = [
    // Once noise is subtracted an observed bin can be zero or less, which makes it a gap.
    {
      name: observed.name ?? 'observed',
      style: GIVEN,
      x,
      y: y.map((level) => (level > -Infinity ? level : NaN)),
    },
    ...models.map(({ name, velocities = x, values }, i) => ({
      name,
      style: styles[i],
      ...curve(velocities, values),
    })),
  ];
  if (noise) series.push({ name: 'noise level', style: GUIDE, x, y: x.map(() => toDecibels(noise)) });
  return {
    title,
    subtitle: subtitle ? [subtitle] : [],
    width,
    height,
    series,
    message: y.some(Number.isFinite) ? undefined : 'The radar recorded no echo here',
    ...spectrumAxes(series, DEPTH_DB),
  };
}
