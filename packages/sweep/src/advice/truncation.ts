// Whether the range of diameters cuts off much of a gamma distribution.
import { type GammaShape, gammaDistribution } from '@dropspec/physics';
import { gammaShapeAt, interceptAt } from '../compute/distributions.ts';
import type { Sweep } from '../sweep.ts';
import { sampledRains } from './sampled-rains.ts';

const NOTABLE_SHARE = 0.1;

/** The share of the water that is in drops below this diameter, mm. Water goes as D^(μ + 3)·exp(−Λ·D). */
function waterBelow({ mu, slope }: GammaShape, diameter: number): number {
  return gammaDistribution(mu + 4, slope * diameter);
}

export function truncationAdvice(sweep: Sweep): string[] {
  const { min_diameter: smallest, max_diameter: largest } = sweep.settings;
  let worst = { below: 0, above: 0 };
  let rains = 0;
  for (const rain of sweep.inputs.dsd ? [] : sampledRains(sweep)) {
    rains++;
    const shape = gammaShapeAt(rain);
    if (interceptAt(rain) === 0 || shape.logIntercept === -Infinity) continue;
    const lost = { below: waterBelow(shape, smallest), above: 1 - waterBelow(shape, largest) };
    if (lost.below + lost.above > worst.below + worst.above) worst = lost;
  }
  if (worst.below + worst.above < NOTABLE_SHARE) return [];
  const share = `${rains > 1 ? 'up to ' : ''}${Math.round(100 * (worst.below + worst.above))} %`;
  const [key, fix] = worst.above > worst.below ? ['max_diameter', 'Raise'] : ['min_diameter', 'Lower'];
  return [
    `drops.${key}: ${share} of the water is in drops outside ${smallest} to ${largest} mm, and is left out of the spectrum, ` +
      `the rain rate and the water content. ${fix} it, unless you mean a truncated distribution`,
  ];
}
