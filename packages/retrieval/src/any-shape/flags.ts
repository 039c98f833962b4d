// Reasons not to trust a fit of any shape. The limits are empirical.
import { type Flag, flagsWhere } from '../flags.ts';
import { spansNotch } from '../notch.ts';
import type { RainFit } from './fit-rain.ts';
import { SIGMA_RANGE } from './marginalize.ts';

/** Empirical. A fit is poor above this χ², which stays below 2 for a perfect model. */
const POOR_MISFIT = 3;
/** Empirical. A fit is ambiguous if the standard deviation of σ is above both this share of σ and this many m s⁻¹. */
const UNCONSTRAINED_SIGMA = { share: 0.25, speed: 0.06 };
/** Empirical, m s⁻¹. A fit is also ambiguous if the standard deviation of the updraft is above this. */
const UNCONSTRAINED_UPDRAFT = 0.25;

export function flagsOf(
  fit: RainFit,
  values: Readonly<Record<string, number>>,
  doubts: Partial<Record<Flag, boolean>>,
): Flag[] {
  const { seen, known } = fit;
  const showsNotch = seen.some(
    ({ gate: { notchSpeed }, measurement: { receiver, floor, observed, upperLimits } }, radar) => {
      const isMeasured = (bin: number): boolean => observed[bin] > 0 && !upperLimits[bin];
      return (
        notchSpeed !== undefined &&
        spansNotch(notchSpeed - values.updraft, {
          receiver,
          floor,
          fitted: fit.radars[radar].fitted,
          isMeasured,
        })
      );
    },
  );
  return flagsWhere({
    poor_fit: fit.radars.some(({ misfit }) => !(misfit < POOR_MISFIT)),
    at_edge: known.sigma === undefined && values.sigma + 2 * values.sigma_sd > SIGMA_RANGE[1],
    ambiguous:
      fit.hasAlternative ||
      values.updraft_sd > UNCONSTRAINED_UPDRAFT ||
      values.sigma_sd > Math.max(UNCONSTRAINED_SIGMA.share * values.sigma, UNCONSTRAINED_SIGMA.speed),
    no_notch: !showsNotch && (known.sigma === undefined || known.updraft === undefined),
    ...doubts,
  });
}
