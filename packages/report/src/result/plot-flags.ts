// The flags of `plot`, checked against the result. One that does not fit the view is refused.
import { InputError } from '@dropspec/common';
import { nearest } from '@dropspec/sweep';
import {
  type PlotSpec,
  completeSpec,
  MOST_CURVES,
  SPECTRUM,
  varyingDimensions,
  type View,
  viewsOf,
} from '../views/plot-spec.ts';
import { type Dimension, HEIGHT } from '../views/plot-data.ts';

export type PlotFlags = Partial<Omit<PlotSpec, 'fixedAxes'>>;

const PARTS = ['x', 'y', 'overlay'] as const;

function checkName(flag: string, name: string | undefined, known: readonly string[], what: string): void {
  if (name === undefined || known.includes(name)) return;
  const meant = nearest(name, known);
  const fix = meant
    ? `Did you mean ${meant}?`
    : known.length > 0
      ? `Choose from ${known.join(', ')}`
      : 'It has none';
  throw new InputError(`--${flag} ${name}: the result has no such ${what}. ${fix}`);
}

function impliedView(dimensions: readonly Dimension[], requested: PlotFlags, isFigure: boolean): View {
  const { variable, x, y, overlay, difference } = requested;
  if (y !== undefined || difference || (x !== undefined && variable === SPECTRUM)) return 'heatmap';
  const isHypercube = ({ axis, settings = [], positions, name }: Dimension): boolean =>
    name !== HEIGHT &&
    axis.scale !== 'utc' &&
    !axis.names &&
    settings.length > 0 &&
    positions.length > MOST_CURVES;
  const isOpen = x === undefined && overlay === undefined;
  if (isOpen && variable === undefined && viewsOf(dimensions).includes('profile')) return 'profile';
  if (isOpen && variable !== SPECTRUM && dimensions.some(isHypercube)) return 'scatter';
  if (x !== undefined || (variable ?? SPECTRUM) !== SPECTRUM) return 'moments';
  // A few spectra would say little of a long record.
  const isLongRecord = dimensions.some(
    ({ axis, positions }) => axis.scale === 'utc' && positions.length > MOST_CURVES,
  );
  return isFigure && isLongRecord && overlay === undefined ? 'heatmap' : 'spectra';
}

export function specFromFlags(
  requested: PlotFlags,
  dimensions: readonly Dimension[],
  moments: readonly string[],
  isFigure: boolean,
): PlotSpec {
  const names = varyingDimensions(dimensions);
  for (const part of PARTS) checkName(part, requested[part], names, 'dimension with several values');
  const view = requested.view ?? impliedView(dimensions, requested, isFigure);
  checkName(
    'variable',
    requested.variable,
    view === 'moments' || view === 'scatter' ? moments : [SPECTRUM, ...moments],
    view === 'moments' ? 'moment' : 'variable',
  );
  if (view !== 'spectra' && names.length === 0) {
    throw new InputError(
      `the ${view} view needs a dimension with several values. Sweep a setting, or keep more with --where`,
    );
  }
  if (!viewsOf(dimensions).includes(view)) {
    const needed = view === 'profile' ? 'several heights' : 'cases whose settings vary';
    throw new InputError(`the ${view} view needs ${needed}. Choose another view, or keep more with --where`);
  }
  const choice = completeSpec(dimensions, view, requested);
  if (requested.difference && !choice.difference) {
    throw new InputError(
      '--difference: needs a heat map of a result with convolution and another model, and model on neither axis. Sweep model: [inertial, convolution]',
    );
  }
  const uses = {
    spectra: 'spectra take --overlay',
    moments: 'moments take --variable, --x and --overlay, each dimension once',
    heatmap: 'a heat map takes a moment with two different dimensions, --x and --y, or the spectrum with --x',
    profile: 'a profile takes only --where and --depth',
    scatter: 'scatter plots take --variable, and a dimension of cases as --x',
  };
  for (const part of ['variable', ...PARTS] as const) {
    if (requested[part] !== undefined && requested[part] !== choice[part]) {
      throw new InputError(`--${part} ${requested[part]}: does not fit this view: ${uses[view]}`);
    }
  }
  return choice;
}
