import type { Axis } from './figure.ts';

/** A step in time this many times the usual one is a gap in the record, and stays blank. */
const GAP_STEPS = 2.5;

/** Where each cell begins and ends: halfway to its neighbours, on the axis's own scale. */
export function cellEdges({ scale }: Axis, centres: readonly number[]): [number, number][] {
  const [onto, back] = scale === 'log' ? [Math.log, Math.exp] : [Number, Number];
  const sorted = [...new Set(centres.map(onto))].sort((a, b) => a - b);
  const steps = sorted.slice(1).map((value, i) => value - sorted[i]);
  const usual = steps.toSorted((a, b) => a - b)[(steps.length - 1) >> 1] ?? (scale === 'utc' ? 60_000 : 1);
  const reach = (step: number = usual): number =>
    (scale === 'utc' && step > GAP_STEPS * usual ? usual : step) / 2;
  const places = new Map(sorted.map((value, i) => [value, i]));
  return centres.map(onto).map((centre) => {
    const i = places.get(centre) ?? 0;
    return [back(centre - reach(steps[i - 1] ?? steps[i])), back(centre + reach(steps[i] ?? steps[i - 1]))];
  });
}
