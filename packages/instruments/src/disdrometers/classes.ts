import { InputError } from '@dropspec/common';
import type { SizeClasses } from './source.ts';

const MAX_CLASSES = 10_000;
/** mm. A Parsivel's classes end at 26. */
const LARGEST_PARTICLE = 40;
/** mm. Classes that all lie below this were given in metres. */
const SMALLEST_TOP = 0.04;
/** Of the narrower class: the overlap or gap that rounded centres and widths can explain. */
const ROUNDING = 0.05;

const tidy = (diameter: number): number => Number(diameter.toPrecision(10));

export function classesFromEdges(edges: readonly number[]): SizeClasses {
  return { lower: edges.slice(0, -1), upper: edges.slice(1) };
}

export function centresOf({
  lower,
  upper,
}: {
  lower: ArrayLike<number>;
  upper: ArrayLike<number>;
}): number[] {
  return Array.from(lower, (limit, i) => (limit + upper[i]) / 2);
}

/** Classes about ascending centres. Rounding leaves neighbours a little apart or overlapping: those are joined. */
export function classesFromWidths(centres: readonly number[], widths: readonly number[]): SizeClasses {
  const lower = centres.map((centre, i) => centre - widths[i] / 2);
  const upper = centres.map((centre, i) => centre + widths[i] / 2);
  if (lower[0] < 0 && lower[0] > -ROUNDING * widths[0]) lower[0] = 0;
  for (let i = 1; i < centres.length; i++) {
    if (Math.abs(lower[i] - upper[i - 1]) <= ROUNDING * Math.min(widths[i - 1], widths[i]))
      lower[i] = upper[i - 1] = (lower[i] + upper[i - 1]) / 2;
  }
  return { lower: lower.map(tidy), upper: upper.map(tidy) };
}

/** Classes that meet halfway between two or more ascending centres. */
export function classesFromCentres(centres: readonly number[]): SizeClasses {
  const inner = centres.slice(1).map((centre, i) => (centre + centres[i]) / 2);
  const first = Math.max(0, 2 * centres[0] - inner[0]);
  const last = 2 * centres[centres.length - 1] - inner[inner.length - 1];
  return classesFromEdges([first, ...inner, last].map(tidy));
}

export function checkClassCount(path: string, count: number): void {
  if (count >= 1 && count <= MAX_CLASSES) return;
  throw new InputError(
    `${path}: has ${count < 1 ? 'no size classes' : `more size classes than the limit of ${MAX_CLASSES}`}. ` +
      'Give every record the same classes.',
  );
}

/** Refuses classes that cannot be raindrops'. `where` names the file and the place of a class in it. */
export function checkClasses({ lower, upper }: SizeClasses, where: (index: number) => string): void {
  const span = (i: number): string => `${tidy(lower[i])} to ${tidy(upper[i])} mm`;
  const refuse = (i: number, problem: string): InputError =>
    new InputError(`${where(i)}: the class ${span(i)} ${problem}`);
  lower.forEach((limit, i) => {
    if (!(limit >= 0 && upper[i] > limit))
      throw refuse(i, 'is not a range of sizes. Its limits must ascend from 0 or more.');
    if (upper[i] > LARGEST_PARTICLE)
      throw refuse(
        i,
        'is far larger than a raindrop. If the sizes are in micrometres, say so, as in diameter_um.',
      );
    if (i > 0 && limit < upper[i - 1])
      throw refuse(
        i,
        `overlaps the class ${span(i - 1)}. Correct the limits, so that each size is in one class.`,
      );
  });
  if (upper[upper.length - 1] < SMALLEST_TOP)
    throw refuse(
      upper.length - 1,
      'is the largest, yet too small for rain. If the sizes are in metres, convert them to mm.',
    );
}
