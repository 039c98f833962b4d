import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { filesNamedBy, parseOverride, parseWhere, type Retrieved } from '@dropspec/formats';
import {
  BATCH,
  checkTable,
  eachAlone,
  joinedByGate,
  Journal,
  loadSetup,
  loadTable,
  type Method,
  retrievalId,
  retrieveAll,
  type Tasks,
} from '@dropspec/retrieval';
import { defaultThreads } from '@dropspec/runner';
import { InputError } from '@dropspec/sweep';
import { setFlag, threadsFlag, whereFlag } from '../flags.ts';
import { examples } from '../help.ts';
import { abortOnInterruption } from '../interruption.ts';
import {
  numberFlag,
  type Observed,
  OBSERVED_FILES,
  type ObservedOptions,
  openObservedArgument,
  spectraIn,
  withObservedFlags,
} from '../observed-argument.ts';
import { printRows } from '../print-rows.ts';
import { ProgressDisplay } from '../progress.ts';
import { summaryOf } from '../retrieval-summary.ts';
import { asRows, checkOutput, fitsOf, retrievedOf, writeOutput } from '../retrieved-output.ts';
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

async function methodFor({ name, series, radar, frequency }: Observed, options: Options): Promise<Method> {
  const where = parseWhere(options.where ?? []);
  if (options.table !== undefined) {
    const table = await loadTable(options.table, { where, frequency, height: options.tableHeight });
    checkTable(table, spectraIn(series), radar, warn);
    return { table, radar };
  }
  const overrides = Object.fromEntries((options.set ?? []).map(parseOverride));
  const frequencies = series.frequencies.map((own) => own ?? frequency);
  const setup = await loadSetup(options.sweep!, { frequencies, where, overrides, warn });
  const needsRange = setup.radars.some(
    ({ model, range }) => range === undefined && (model === 'inertial3d' || setup.fixed.edr !== undefined),
  );
  if (needsRange && series.heights.some(Number.isNaN))
    throw new InputError(
      `${name}: has spectra without a height. Add a column height_m, or give radar.range in ${options.sweep}`,
    );
  return { setup };
}

async function fitAll(
  method: Method,
  tasks: Tasks,
  journal: Journal,
  { output, threads = defaultThreads() }: Options,
): Promise<void> {
  if (journal.wasReplaced)
    warn(`${output}.partial: held the work of other numerics or of another retrieval, which was discarded`);
  if (journal.batches > 0)
    console.error(
      `Resuming: ${Math.min(journal.batches * BATCH, tasks.count)} of ${tasks.count} already done`,
    );
  const display = new ProgressDisplay('spectra');
  const onProgress = (done: number, total: number): void => {
    if (done < total && total > 2 * BATCH) display.update(done, total);
  };
  const signal = abortOnInterruption(
    output === undefined
      ? 'With -o, a retrieval would resume.'
      : 'Finished work is kept: the same command resumes.',
  );
  await retrieveAll(method, tasks, journal, { threads, onProgress, signal }).finally(() => display.clear());
}

async function drawFits(
  plot: string,
  name: string,
  method: Method,
  retrieved: Retrieved,
  rows: readonly number[],
): Promise<void> {
  if (rows.length === 0) return warn(`${plot}: was not written, as no spectrum was fitted`);
  const shown = [
    ...('table' in method ? method.table.axes.map((axis) => axis.name) : ['sigma', 'rain_rate']),
    'updraft',
  ];
  const { writeFitFigure } = await import('@dropspec/report');
  await writeFitFigure(plot, rows, (row) => fitsOf(name, retrieved, retrieved.rowAt(row), shown));
}

async function retrieve(paths: string[], options: Options): Promise<void> {
  const { output, plot, json, csv } = options;
  const source = options.table ?? options.sweep;
  if (source === undefined)
    throw new InputError('retrieve needs --sweep with a sweep file, or --table with a result');
  if (output !== undefined) checkOutput(output, [...(await filesNamedBy(paths)), source]);
  if (plot !== undefined) (await import('@dropspec/report')).prepareFigureFile(plot);
  const observed = await openObservedArgument(paths, {
    ...options,
    severalRadars: options.sweep !== undefined,
  });
  const { name, series, stated } = observed;
  const method = await methodFor(observed, options);
  const tasks = ('table' in method ? eachAlone : joinedByGate)(series, stated);

  const work = output === undefined ? mkdtempSync(join(tmpdir(), 'dropspec-')) : `${output}.partial`;
  mkdirSync(work, { recursive: true });
  const journal = new Journal(join(work, 'rows.bin'), retrievalId(method, [series.digest, stated]));
  // Without an output there is nothing to resume, and the open file lives on without its name.
  if (output === undefined) rmSync(work, { recursive: true });
  await fitAll(method, tasks, journal, options);

  const retrieved = retrievedOf(method, series, tasks, journal);
  const { counts, warnings, fitted } = summaryOf(method, journal, tasks.count);
  if (output === undefined) await printRows(...asRows(retrieved), { json, csv });
  else await writeOutput(output, retrieved);
  for (const warning of warnings) warn(`${name}: ${warning}`);
  if (output !== undefined || tasks.count > 1)
    console.error(`${output === undefined ? 'Retrieved' : `Wrote ${output},`} ${counts}`);
  if (plot !== undefined) await drawFits(plot, name, method, retrieved, fitted);
  journal.close();
  series.close();
  rmSync(work, { recursive: true, force: true });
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
        0,
        1e5,
      ).conflicts('sweep'),
    )
    .addOption(where)
    .addOption(numberFlag('--path-loss <dB>', 'divide out this two-way attenuation', 0, 300))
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
