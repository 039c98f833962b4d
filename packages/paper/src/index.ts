import type { Finding } from './claim.ts';
import { dragFinding } from './fig1-drag.ts';
import { stepResponseFinding } from './fig2-step-response.ts';
import { windFinding } from './fig3-wind.ts';
import { followingFinding } from './fig4-following.ts';
import { spectraFinding } from './fig5-spectra.ts';
import { comparisonFinding } from './fig6-comparison.ts';
import { timeScaleFinding } from './fig7-time-scale.ts';
import { shareFinding } from './fig8-share.ts';

export { type Claim, claimsMarkdown } from './claim.ts';

/** Each figure by the name of its file. `seeds` is how many wind series Fig. 5 averages. */
export const FINDINGS: Readonly<Record<string, (seeds: number) => Finding>> = {
  'fig1-drag.svg': dragFinding,
  'fig2-step-response.svg': stepResponseFinding,
  'fig3-wind.svg': windFinding,
  'fig4-following.svg': followingFinding,
  'fig5-spectra.svg': spectraFinding,
  'fig6-simulated-comparison.svg': comparisonFinding,
  'fig7-time-scale.svg': timeScaleFinding,
  'fig8-share.svg': shareFinding,
};
