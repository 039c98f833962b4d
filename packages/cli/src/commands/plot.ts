import { parse } from 'node:path';
import { type Command, Option } from 'commander';
import { FIGURE_ENDINGS, openOutput, parseWhere, prepareOutput } from '@dropspec/results';
import { DEFAULT_DEPTH, plotResult, plotRetrieval, VIEWS, type PlotFlags } from '@dropspec/report';
import { whereFlag, wholeNumber } from '../flags.ts';
import { examples } from '../help.ts';
import { warn } from '../warn.ts';

interface Options extends PlotFlags {
  readonly output?: string;
  readonly where?: string[];
}

async function plot(
  path: string,
  { output = `${parse(path).name}.html`, where = [], ...requested }: Options,
): Promise<void> {
  await prepareOutput(output, FIGURE_ENDINGS, { files: [path] });
  const result = await openOutput(path);
  try {
    const flags = { ...requested, where: parseWhere(where), warn };
    await ('retrieved' in result ? plotRetrieval(output, result, flags) : plotResult(output, result, flags));
    console.error(`Wrote ${output}`);
  } finally {
    result.close();
  }
}

export function register(program: Command): void {
  program
    .command('plot')
    .description('Draw a result or a retrieval: a page to explore offline, or a figure for a paper')
    .argument('<result>', 'a .nc or .zarr that run or retrieve wrote, on a disk or at s3://')
    .option(
      '-o, --output <file>',
      "the page, .html, or the figure, .svg (default: the result's name with .html)",
    )
    .addOption(whereFlag())
    .addOption(new Option('--view <view>', 'what the figure shows, or the page opens with').choices(VIEWS))
    .option('--variable <name>', 'the moment to draw, such as right_edge')
    .option('--x <dimension>', 'the horizontal axis of moments or of a heat map')
    .option('--y <dimension>', 'the vertical axis of a heat map of a moment')
    .option('--overlay <dimension>', 'draw a curve for each of its values (default: model)')
    .option('--difference', 'colour a heat map by each model less the convolution model')
    .option(
      '--depth <dB>',
      `how far below the peak spectra are drawn (default: ${DEFAULT_DEPTH})`,
      wholeNumber(5, 300),
    )
    .addHelpText(
      'after',
      examples(
        'dropspec plot result.nc -o report.html',
        'dropspec plot result.nc --where sigma=0.45 -o spectra.svg',
        'dropspec plot column.nc --view profile -o column.svg',
        'dropspec plot result.nc --variable right_edge --x time_scale -o edge.svg',
      ),
    )
    .action(plot);
}
