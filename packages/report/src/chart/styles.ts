// The colours are Okabe and Ito's, which colour-blind readers tell apart. Dashes do the same in grey print.
import type { Style } from './figure.ts';

const COLORS = ['#D55E00', '#0072B2', '#009E73', '#CC79A7', '#E69F00', '#56B4E9', '#000000'];
const DASHES = [[], [7, 3], [2, 2], [8, 3, 2, 3], [12, 3], [4, 4], [8, 2, 2, 2, 2, 2]];

export function nthStyle(n: number): Style {
  const dash = DASHES[(n + Math.floor(n / COLORS.length)) % DASHES.length];
  return { color: COLORS[n % COLORS.length], dash, width: 1.75 };
}

/** The models look the same in every figure. Other names take the styles that are left, in order. */
export function stylesOf(names: readonly string[]): Style[] {
  const models = names.map((name) => ['inertial', 'convolution', 'inertial3d'].indexOf(name));
  const left = [...names.keys()].filter((n) => !models.includes(n));
  return models.map((model) => nthStyle(model >= 0 ? model : (left.shift() ?? 0)));
}

/** Black, so that a legend tells a difference from the curves that it is taken of. */
export function differenceStyle(n: number): Style {
  return { color: '#000000', dash: nthStyle(n).dash, width: 1.5 };
}

/** What was measured or given, which the coloured curves are set against. */
export const GIVEN: Style = { color: '#000000', dash: [], width: 1 };
export const GUIDE: Style = { color: '#777777', dash: [2, 3], width: 1.25 };
