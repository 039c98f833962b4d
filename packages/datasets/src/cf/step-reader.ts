import { InputError } from '@dropspec/common';
import { product, type Values } from './stored.ts';
import type { CfVariable } from './variable.ts';

/** Every read unpacks whole chunks, which often span many steps. */
const HELD_VALUES = 2e6;

/** Gives a variable's values at one step along the first dimension of `order`. It reads many steps at once, and holds them. */
export function stepReader(
  variable: CfVariable,
  order: readonly string[] = variable.dimensions,
): (step: number) => Values {
  const steps = variable.shape[variable.dimensions.indexOf(order[0])];
  const size = product(variable.shape) / steps;
  // A name that stands twice cannot select along one of the two.
  const isWhole = order.lastIndexOf(order[0]) > 0;
  const length = isWhole ? steps : Math.max(1, Math.floor(HELD_VALUES / size));
  const read = (first: number, count: number): Values =>
    variable.readCompact({
      order,
      ranges: isWhole ? {} : { [order[0]]: [first, Math.min(first + count, steps)] },
    });
  let held: { first: number; values?: Values } | undefined;
  return (step) => {
    const first = step - (step % length);
    try {
      if (held?.first !== first) held = { first, values: read(first, length) };
    } catch (error) {
      if (isWhole || !(error instanceof InputError)) throw error;
      // Where some are damaged, reading a step at a time saves the sound ones.
      held = { first };
    }
    return held.values?.subarray((step - first) * size, (step - first + 1) * size) ?? read(step, 1);
  };
}
