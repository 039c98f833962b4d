import { type Command, Option } from 'commander';
import { asRows, parseOverride, parseWhere } from '@dropspec/formats';
import {
  BATCH,
  type FinishedRetrieval,
  type ObservedOptions,
  OPTION_RANGES,
  runRetrieval,
} from '@dropspec/retrieval';
import { defaultThreads } from '@dropspec/runner';
import { drawFits } from '../draw-fits.ts';
import { setFlag, threadsFlag, whereFlag } from '../flags.ts';
import { examples } from '../help.ts';
import { history } from '../history.ts';
import { abortOnInterruption } from '../interruption.ts';
import { numberFlag, OBSERVED_FILES, withObservedFlags } from '../observed-flags.ts';
import { printRows } from '../print-rows.ts';
import { ProgressDisplay } from '../progress.ts';
import { warn } from '../warn.ts';

interface Options extends ObservedOptions {
  readonly table?: string;
  readonly tableHeight?: number;
  readonly sweep?: string;
  readonly set?: string[];
  readonly where?: string[];
  readonly output?: string;
  readonly plot?: string;
  readonly threads?: number;
  readonly json?: boolean;
  readonly csv?: boolean;
}

async function report(finished: FinishedRetrieval, { output, plot, json, csv }: Options): Promise<void> {
  const { name, retrieved, summary } = finished;
  if (output === undefined) await printRows(...asRows(retrieved), { json, csv });
  for (const warning of summary.warnings) warn(`${name}: ${warning}`);
  if (output !== undefined || retrieved.times.length > 1)
    console.error(`${output === undefined ? 'Retrieved' : `Wrote ${output},`} ${summary.counts}`);
  if (plot !== undefined) await drawFits(plot, finished);
}

async function retrieve(paths: string[], options: Options): Promise<void> {
  if (options.plot !== undefined) (await import('@dropspec/report')).prepareFigureFile(options.plot);
  const display = new ProgressDisplay('spectra');
  const advice =
    options.output === undefined
      ? 'With -o, a retrieval would resume.'
      : 'Finished work is kept: the same command resumes.';
  await runRetrieval(
    paths,
    {
      ...options,
      where: parseWhere(options.where ?? []),
      overrides: Object.fromEntries((options.set ?? []).map(parseOverride)),
      threads: options.threads ?? defaultThreads(),
      history: history(),
      warn,
      onResume: (done, total) => console.error(`Resuming: ${done} of ${total} already done`),
      onProgress: (done, total) =>
        done < total && total > 2 * BATCH ? display.update(done, total) : display.clear(),
      // Until the fits begin, Ctrl-C ends the process at once.
      signalForFits: () => abortOnInterruption(advice),
    },
    (finished) => report(finished, options),
  ).finally(() => display.clear());
}

export function register(program: Command): void {
  const where = whereFlag();
  where.description = 'choose a model, or fix a parameter, the updraft or the noise (repeatable)';
  const command = program
    .command('retrieve')
    .summary('retrieve rain, turbulence and air motion from observed spectra')
    .description(
      'Fit each observed spectrum for its rain, turbulence and air motion. With -o, an interrupted retrieval resumes',
    )
    .addOption(
      new Option(
        '--sweep <file>',
        'fit rain of any shape, with the radar and the air of this sweep file',
      ).conflicts('table'),
    )
    .addOption(setFlag().conflicts('table'))
    .option('--table <result>', 'or fit to a lookup table: a .nc file that run wrote')
    .addOption(
      numberFlag(
        '--table-height <m>',
        "the height whose air the table has (default: the radar's)",
        ...OPTION_RANGES.tableHeight,
      ).conflicts('sweep'),
    )
    .addOption(where)
    .addOption(
      numberFlag('--path-loss <dB>', 'divide out this two-way attenuation', ...OPTION_RANGES.pathLoss),
    )
    .option('-o, --output <file>', 'write .nc, .csv or .json instead of printing')
    .addOption(new Option('--json', 'print one JSON array of objects').conflicts(['csv', 'output']))
    .addOption(new Option('--csv', 'print CSV (the default in a pipe)').conflicts('output'))
    .option('--plot <file>', 'draw the fits, as .svg or .html')
    .addOption(threadsFlag());
  withObservedFlags(command)
    .argument('<observed...>', OBSERVED_FILES)
    .addHelpText(
      'after',
      examples(
        'dropspec retrieve w-band.csv ka-band.csv --sweep radar.yaml -o rain.nc',
        'dropspec retrieve 0308.ave --sweep mrr.yaml --max-height 900 --where updraft=0 -o rain.nc',
        'dropspec retrieve observed.csv --table table.nc --plot fit.svg',
      ),
    )
    .action(retrieve);
}
