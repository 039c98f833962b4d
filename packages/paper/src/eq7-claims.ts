import { cube } from '@dropspec/physics';
import { firstPoint, sigmaAt } from '@dropspec/sweep';
import { type Claim, listed, verdictOf } from './claim.ts';
import { PAPER_BEAM, paperSweep } from './setup.ts';

export function dissipationClaims(): Claim[] {
  const [printed, integrated] = ['borque2016', 'kolmogorov'].map((formula) =>
    sigmaAt(firstPoint(paperSweep({ radar: PAPER_BEAM, turbulence: { edr: 5e-3, edr_formula: formula } }))),
  );
  return [
    {
      source: 'Eq. 7',
      claim: 'ε = 0.005 m² s⁻³ gives σ = 0.27 m s⁻¹ in a 0.3° beam, with 30 m gates, at 1 km',
      computed: `${listed([printed], 4)} m s⁻¹`,
      test: 'Within 0.01 m s⁻¹',
      verdict: verdictOf(Math.abs(printed - 0.27) <= 0.01),
    },
    {
      source: 'Eq. 7',
      claim: 'That is the spread of the air within the radar’s volume',
      computed:
        `Kolmogorov’s spectrum gives ${listed([integrated], 3)} m s⁻¹ there. Eq. 7 is ${listed([100 * (1 - printed / integrated)], 0)} % lower, ` +
        `so an ε retrieved with it is ${listed([cube(integrated / printed)], 1)} times too high`,
      test: 'σ within 10 %',
      verdict: verdictOf(Math.abs(printed / integrated - 1) <= 0.1),
    },
  ];
}
