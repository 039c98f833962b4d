import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '@dropspec/common';
import { ForeignFileError, STANDARD_INPUT } from '@dropspec/datasets';
import { FIGURE_ENDINGS, openOutput, parseWhere, prepareOutput } from '@dropspec/results';
import {
  checkObservedFlags,
  DEFAULT_DEPTH,
  plotObserved,
  plotResult,
  plotRetrieval,
  VIEWS,
  type PlotFlags,
} from '@dropspec/report';
import { FLAG_MEANINGS, FLAGS, type ObservedOptions, openObserved } from '@dropspec/retrieval';
import { whereFlag, wholeNumber } from '../flags.ts';
import { examples } from '../help.ts';
import { withReadingFlags } from '../observed-flags.ts';
import { warn } from '../warn.ts';

interface Options extends PlotFlags, ObservedOptions {
  readonly output?: string;
  readonly where?: string[];
  readonly accept?: string[];
}

/** Of `--accept`, which may be repeated. */
function flagNames(text: string, earlier: readonly string[] = []): string[] {
  const names = text === 'all' ? FLAGS : text === 'none' ? [] : text.split(/[,+ ]+/);
  if (names.every((name) => Object.hasOwn(FLAG_MEANINGS, name))) return [...earlier, ...names];
  throw new InvalidArgumentError(`Give all, none, or some of ${FLAGS.join(', ')}.`);
}

/** As standard input and a glob are. */
function isNameless(path: string): boolean {
  return path === STANDARD_INPUT || (/[*?[{]/.test(path) && !existsSync(path));
}

/** Undefined unless this is one file that `run` or `retrieve` wrote. */
async function outputAmong([path, ...others]: readonly string[]): Promise<
  Awaited<ReturnType<typeof openOutput>> | undefined
> {
  if (others.length > 0 || isNameless(path)) return undefined;
  try {
    return await openOutput(path);
  } catch (error) {
    if (error instanceof ForeignFileError) return undefined;
    throw error;
  }
}

async function plot(files: string[], options: Options): Promise<void> {
  const name = isNameless(files[0]) ? 'spectra' : parse(files[0]).name;
  const { output = `${name}.html`, where = [], accept, ...rest } = options;
  const { view, variable, x, y, overlay, difference, depth, ...reading } = rest;
  const requested: PlotFlags = Object.fromEntries(
    Object.entries({ view, variable, x, y, overlay, difference, depth }).filter(
      ([, value]) => value !== undefined,
    ),
  );
  const flags = { ...requested, where: parseWhere(where), warn };
  await prepareOutput(output, FIGURE_ENDINGS, { files });
  const result = await outputAmong(files);
  if (accept && !(result && 'retrieved' in result)) {
    result?.close();
    throw new InputError(`--accept: is for the flags of a retrieval, and ${files[0]} is none`);
  }
  if (result) {
    try {
      const [unfit] = Object.keys(reading);
      if (unfit)
        throw new InputError(
          `--${unfit.replace(/[A-Z]/g, '-$&').toLowerCase()}: is for observed spectra. Choose a part of ${files[0]} with --where`,
        );
      await ('retrieved' in result
        ? plotRetrieval(output, result, { ...flags, accept }, FLAG_MEANINGS)
        : plotResult(output, result, flags));
    } finally {
      result.close();
    }
  } else {
    checkObservedFlags(requested);
    const observed = await openObserved(files, { ...reading, severalRadars: true }, warn);
    await plotObserved(output, observed, flags).finally(() => observed.series.close());
  }
  console.error(`Wrote ${output}`);
}

export function register(program: Command): void {
  const command = program
    .command('plot')
    .description(
      'Draw a result, a retrieval or observed spectra: a page to explore offline, or a figure for a paper',
    )
    .argument(
      '<files...>',
      'a .nc or .zarr that run or retrieve wrote, or files of observed spectra, on a disk or at s3://',
    )
    .option(
      '-o, --output <file>',
      "the page, .html, or the figure, .svg (default: the first file's name with .html)",
    )
    .addOption(whereFlag())
    .addOption(new Option('--view <view>', 'what the figure shows, or the page opens with').choices(VIEWS))
    .option('--variable <name>', 'the moment to draw, such as right_edge')
    .option('--x <dimension>', 'the horizontal axis of moments or of a heat map')
    .option('--y <dimension>', 'the vertical axis of a heat map of a moment')
    .option('--overlay <dimension>', 'draw a curve for each of its values (default: model)')
    .option('--difference', 'colour a heat map by each model less the convolution model')
    .option(
      '--accept <flags>',
      'of a retrieval, also draw the rows with these flags, as in no_notch,ambiguous, or all',
      flagNames,
    )
    .option(
      '--depth <dB>',
      `how far below the peak spectra are drawn (default: ${DEFAULT_DEPTH})`,
      wholeNumber(5, 300),
    );
  withReadingFlags(command.optionsGroup('For observed spectra:'))
    .addHelpText(
      'after',
      examples(
        'dropspec plot result.nc -o report.html',
        'dropspec plot result.nc --where sigma=0.45 -o spectra.svg',
        'dropspec plot column.nc --view profile -o column.svg',
        'dropspec plot result.nc --variable right_edge --x time_scale -o edge.svg',
        'dropspec plot day/*.LV0 --max-height 2000 -o day.html',
        'dropspec plot spectra.nc --where "time=2024-05-01 12:00" -o spectrogram.svg',
      ),
    )
    .action(plot);
}
