// An axis that fits its data would blow the last digits of a result up into an effect.
import { extent } from '../chart/axes.ts';
import type { Axis } from '../chart/figure.ts';

/** Empirical: what should be one value differs by up to this share of it, through float32 and the quadrature. */
const ROUNDING = 2e-5;

/** Of a value on an axis with this title. A level in dB has no natural zero, so its rounding does not vanish there. */
function roundingOf(value: number, title: string): number {
  return ROUNDING * Math.max(Math.abs(value), /\(dBZ?[ )](?!km)/.test(title) ? 10 : 0);
}

/** `value` less `baseline`, or 0 if only their rounding differs. */
export function beyondRounding(value: number, baseline: number, title: string): number {
  return Math.abs(value - baseline) <= roundingOf(baseline, title) ? 0 : value - baseline;
}

/** It fits the values, unless they are one value but for their rounding. */
export function axisOfValues(title: string, values: readonly number[]): Pick<Axis, 'title' | 'range'> {
  const [least, greatest] = extent(values) ?? [NaN, NaN];
  if (least === greatest || beyondRounding(greatest, least, title) !== 0) return { title };
  const margin = 1000 * roundingOf(least, title);
  return { title, range: [least - margin, greatest + margin] };
}

export function whyNoDifference(differences: readonly number[]): string | undefined {
  const span = extent(differences);
  if (!span) return 'Nothing to compare';
  return span[0] === 0 && span[1] === 0 ? 'The models agree to within rounding' : undefined;
}
