import { join } from 'node:path';
import type { Command } from 'commander';
import { prepareOutput } from '@dropspec/results';
import { type Claim, claimsMarkdown, FINDINGS } from '@dropspec/paper';
import { writeSvg } from '@dropspec/report';
import { putFile, refuseBucket } from '@dropspec/store';
import { wholeNumber } from '../flags.ts';
import { examples } from '../help.ts';
import { printRows, type RowOptions, withRowFlags } from '../print-rows.ts';

interface Options extends RowOptions {
  readonly output: string;
  readonly seeds: number;
}

const CLAIMS_FILE = 'claims.md';

async function paper({ output, seeds, ...format }: Options): Promise<void> {
  refuseBucket(output);
  await prepareOutput(join(output, CLAIMS_FILE), ['.md'], {});
  const claims: Claim[] = [];
  for (const [name, find] of Object.entries(FINDINGS)) {
    const finding = find(seeds);
    claims.push(...finding.claims);
    await writeSvg(join(output, name), finding.figure);
    console.error(`Wrote ${join(output, name)}`);
  }
  const heading = `# The claims of Zhu, Kollias and Yang (2023)\n\nComputed by \`dropspec paper --seeds ${seeds}\`.\n\n`;
  await putFile(join(output, CLAIMS_FILE), [heading, claimsMarkdown(claims)]);
  console.error(`Wrote ${join(output, CLAIMS_FILE)}`);

  // Sentences are too long for an aligned table.
  if (process.stdout.isTTY && !format.json && !format.csv && !format.table) {
    for (const { source, claim, computed, verdict } of claims)
      console.log(`\n${source}: ${claim}\n  ${verdict.toUpperCase()}. ${computed}`);
    return;
  }
  const names = ['source', 'claim', 'computed', 'test', 'verdict'] as const;
  await printRows(
    names.map((name) => ({ name })),
    claims.map((claim) => names.map((name) => claim[name])),
    format,
  );
}

export function register(program: Command): void {
  withRowFlags(program.command('paper'))
    .description('Compute the figures of Zhu, Kollias and Yang (2023), and test its claims')
    .option('-o, --output <folder>', 'where the figures and the table of claims go', 'paper')
    .option(
      '--seeds <count>',
      'wind series to average in Fig. 5; fewer are quicker and noisier',
      wholeNumber(8, 100_000),
      512,
    )
    .addHelpText('after', examples('dropspec paper -o figures'))
    .action(paper);
}
