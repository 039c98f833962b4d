import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { InputError } from '@dropspec/common';
import { FIGURE_ENDINGS, formatOf, parseWhere, prepareOutput, retrievedTable } from '@dropspec/results';
import type { WorkRecord } from '@dropspec/queue';
import { ATTENUATIONS, type MeanOptions, type ObservedOptions, OPTION_RANGES } from '@dropspec/retrieval';
import { loadRetrievals, type PlannedRetrieval } from '@dropspec/work';
import { type EngineOptions, runAsAsked, withEngineFlags } from '../engine-flags.ts';
import { formatFlag, setFlag, whereFlag } from '../flags.ts';
import { examples } from '../help.ts';
import { history } from '../credentials.ts';
import { numberFlag, OBSERVED_FILES, withObservedFlags } from '../observed-flags.ts';
import { printTable } from '../print-rows.ts';
import { meanOverFlag } from '../reading-flags.ts';
import { report, reportFile } from '../retrieval-report.ts';
import { overridesOf } from '../sweep-argument.ts';
import { warn } from '../warn.ts';

interface Options extends ObservedOptions, MeanOptions, EngineOptions {
  readonly table?: string;
  readonly tableHeight?: number;
  readonly sweep?: string;
  readonly set?: string[];
  readonly where?: string[];
  readonly output?: string;
  readonly plot?: string;
  readonly fits: boolean;
  readonly submit?: boolean;
  readonly format?: WorkRecord['output'];
  readonly json?: boolean;
  readonly csv?: boolean;
}

/** So few spectra take a second or so. */
const QUIET_SPECTRA = 32;

async function submit(planned: PlannedRetrieval, options: Options): Promise<void> {
  const { withRedis } = await import('../cluster/redis-flag.ts');
  const { submitWork } = await import('../cluster/submit-work.ts');
  const { source, name, gates, inputOf } = planned;
  const { format, redis = process.env.DROPSPEC_REDIS_URL } = options;
  const submission = {
    source,
    name: basename(name),
    spectra: gates.count,
    format,
    inputOf,
    inform: console.error,
    warn,
  };
  console.log(await withRedis({ redis }, (connection) => submitWork(connection, submission)));
}

async function retrieve(paths: string[], options: Options): Promise<void> {
  const { plot, json, csv, shard } = options;
  if (shard && options.output === undefined)
    throw new InputError('--shard: needs -o, beside which the shards keep their work');
  if (options.format && !options.submit)
    throw new InputError('--format: goes with --submit. Otherwise the ending of -o chooses the format');
  if (options.submit && (options.redis ?? process.env.DROPSPEC_REDIS_URL) === undefined)
    throw new InputError(
      '--submit: no Redis is named. Give --redis redis://HOST:6379, or set DROPSPEC_REDIS_URL',
    );
  if (plot !== undefined && !options.fits)
    throw new InputError('--plot: draws the fits, which --no-fits leaves out');
  const overrides = overridesOf(options);
  if (plot !== undefined)
    await prepareOutput(plot, FIGURE_ENDINGS, {
      files: [paths, options.table ?? []].flat(),
      sweep: options.sweep,
      overrides,
    });
  const { withRetrieval, runRetrieval } = await loadRetrievals();
  // Rows that are only printed need no spectra beside them.
  const fits = options.fits && [options.output, plot, options.submit].some((use) => use !== undefined);
  const request = {
    ...options,
    where: parseWhere(options.where ?? []),
    overrides,
    fits,
    history: history(),
    warn,
  };
  await withRetrieval(paths, request, async (planned, output) => {
    if (options.submit) return submit(planned, options);
    const { name, method } = planned;
    const shown = 'table' in method ? method.table.axes.map((axis) => axis.name) : ['sigma', 'rain_rate'];
    const reporting = { name, output: output?.location, plot, shown };
    // A file that has the rows can be read even if another run of the same retrieval has written it.
    const isReadBack = output && ['netcdf', 'zarr'].includes(formatOf(output.location));
    const running = {
      name: basename(name),
      output: output?.location,
      unit: ['spectrum', 'spectra'],
      quietUpTo: QUIET_SPECTRA,
    } as const;
    await runAsAsked(options, running, (asked) =>
      runRetrieval(planned, output, {
        ...asked,
        withRows:
          isReadBack || shard
            ? undefined
            : async (retrieved) => {
                if (!output) await printTable(retrievedTable(retrieved), { json, csv });
                await report(retrieved, reporting);
              },
      }),
    );
    if (isReadBack && !shard) await reportFile(output.location, reporting);
  });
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
    .addOption(meanOverFlag())
    .addOption(
      numberFlag('--path-loss <dB>', 'divide out this two-way attenuation', ...OPTION_RANGES.pathLoss),
    )
    .addOption(
      new Option(
        '--attenuation <how>',
        "retrieve it along each time's gates, or leave it (default: column for a radar's own files)",
      ).choices(ATTENUATIONS),
    )
    .addOption(
      numberFlag(
        '--calibration-sd <dB>',
        "how well the first radar's calibration is known (default: 4)",
        ...OPTION_RANGES.calibrationSd,
      ),
    )
    .option('-o, --output <file>', 'write .nc, .zarr, .csv or .json instead of printing')
    .addOption(new Option('--json', 'print one JSON array of objects').conflicts(['csv', 'output']))
    .addOption(new Option('--csv', 'print CSV (the default in a pipe)').conflicts('output'))
    .option('--plot <file>', 'draw the fits, as .svg or .html')
    .option('--no-fits', 'leave the observed and fitted spectra out of the output')
    .addOption(
      new Option('--submit', 'hand it to the services, and print its id').conflicts([
        'output',
        'plot',
        'shard',
        'json',
        'csv',
      ]),
    )
    .addOption(formatFlag());
  withObservedFlags(withEngineFlags(command))
    .argument('<observed...>', OBSERVED_FILES)
    .addHelpText(
      'after',
      examples(
        'dropspec retrieve w-band.csv ka-band.csv --sweep radar.yaml -o rain.nc',
        'dropspec retrieve 0308.ave --sweep mrr.yaml --max-height 900 --where updraft=0 -o rain.nc',
        'dropspec retrieve hour.LV0 --sweep radar.yaml --mean-over "1 min" -o rain.nc',
        'dropspec retrieve observed.csv --table table.nc --plot fit.svg',
        'dropspec retrieve day/ --sweep radar.yaml --no-fits -o rain.zarr --shard 0/100',
      ),
    )
    .action(retrieve);
}
