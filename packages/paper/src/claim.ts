import type { Figure } from '@dropspec/report';

export type Verdict = 'holds' | 'holds in part' | 'does not hold';

export interface Claim {
  /** The figure, equation or section of the paper. */
  readonly source: string;
  readonly claim: string;
  readonly computed: string;
  /** What the computed values must meet. */
  readonly test: string;
  readonly verdict: Verdict;
}

/** A figure, with the claims that its numbers bear on. */
export interface Finding {
  readonly figure: Figure;
  readonly claims: readonly Claim[];
}

/** From whether each of a claim's computed values passes its test. */
export function verdictOf(...passes: boolean[]): Verdict {
  return passes.every(Boolean) ? 'holds' : passes.some(Boolean) ? 'holds in part' : 'does not hold';
}

/** As `0.15, 0.30 and 0.52`. */
export function listed(values: readonly number[], decimals: number): string {
  const texts = values.map((value) =>
    value
      .toFixed(decimals)
      .replace(/^-(?=[0.]+$)/, '')
      .replace('-', '−'),
  );
  return texts.length > 1 ? `${texts.slice(0, -1).join(', ')} and ${texts.at(-1)}` : texts[0];
}

export function claimsMarkdown(claims: readonly Claim[]): string {
  const rows = claims.map(({ source, claim, computed, test, verdict }) => [
    source,
    claim,
    computed,
    test,
    verdict === 'holds' ? verdict : `**${verdict}**`,
  ]);
  const heading = ['Where', 'The paper says', 'dropspec computes', 'Test', 'Verdict'];
  return [heading, heading.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}
