import { InputError } from '@dropspec/sweep';
import type { LinePanel, Series } from './chart/figure.ts';
import { decibels, spectrumAxes } from './chart/spectrum-axes.ts';
import { GIVEN, GUIDE, styleOf } from './chart/styles.ts';
import { thin } from './thin.ts';
import { prepareFigureFile, writePage, writeSvg } from './write.ts';

export interface Curve {
  /** m s⁻¹, positive down, ascending. */
  readonly velocities: ArrayLike<number>;
  /** mm⁶ m⁻³ (m s⁻¹)⁻¹. NaN is a missing bin. */
  readonly values: ArrayLike<number>;
}

export interface ModelCurve extends Partial<Curve> {
  /** For the legend. `inertial` and `convolution` get the colours that they have in every figure. */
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

const MOST_PANELS = 12;
const MOST_PAGE_VALUES = 400_000;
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
  const seen = curve(observed.velocities, observed.values);
  const spectra = [
    // What is left of an observed bin once noise is subtracted can be zero or less: it is a gap.
    {
      name: observed.name ?? 'observed',
      style: GIVEN,
      x: seen.x,
      y: seen.y.map((level, i) => (observed.values[i] > 0 ? level : NaN)),
    },
    ...models.map(({ name, velocities = observed.velocities, values }, i) => ({
      name,
      style: styleOf(name, i - (models.some((model) => /^(inertial|convolution)$/.test(model.name)) ? 0 : 2)),
      ...curve(velocities, values),
    })),
  ];
  const floor =
    noise !== undefined && noise > 0
      ? [
          {
            name: 'noise level',
            style: GUIDE,
            ...curve(
              seen.x,
              seen.x.map(() => noise),
            ),
          },
        ]
      : [];
  const series = [...spectra, ...floor];
  return {
    title,
    subtitle: subtitle ? [subtitle] : [],
    width,
    height,
    series,
    ...spectrumAxes(series, DEPTH_DB),
  };
}

/** Draws observed spectra with their fits: a grid of panels in an `.svg`, or one at a time in an `.html`. */
export async function writeFitFigure(path: string, fits: readonly Fit[]): Promise<void> {
  const format = prepareFigureFile(path);
  if (fits.length === 0) throw new InputError(`${path}: there is no fitted spectrum to draw`);
  const valuesEach = fits[0].observed.values.length * (fits[0].models.length + 2);
  const shown = thin(fits, format === 'svg' ? MOST_PANELS : Math.ceil(MOST_PAGE_VALUES / valuesEach));
  const notices =
    shown.length < fits.length ? [`Showing ${shown.length} of ${fits.length} spectra, evenly spread.`] : [];
  const title = 'Observed and fitted spectra';
  if (format === 'html') {
    const figures = shown.map((fit) => ({ columns: 1, panels: [fitPanel(fit, 760, 420)] }));
    return writePage(path, { title, notices, body: { kind: 'gallery', figures } });
  }
  const panels = shown.map((fit) => (shown.length === 1 ? fitPanel(fit, 520, 320) : fitPanel(fit, 340, 240)));
  const columns = shown.length > 4 ? 3 : 2;
  await writeSvg(path, { ...(notices.length > 0 && { title, notes: notices }), columns, panels });
}
