import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { filesNamedBy, parseWhere } from '@dropspec/formats';
import { checkTable, FLAGS, loadTable, type Retrieval, retrieveAll } from '@dropspec/retrieval';
import { prepareOutput } from '@dropspec/runner';
import { InputError } from '@dropspec/sweep';
import { threadsFlag, whereFlag } from '../flags.ts';
import { examples } from '../help.ts';
import {
  OBSERVED_FILES,
  type ObservedOptions,
  readObservedArgument,
  withObservedFlags,
} from '../observed-argument.ts';
import { printRows } from '../print-rows.ts';
import { counted, ProgressDisplay } from '../progress.ts';
import { asRows, fitsToDraw, OUTPUT_EXTENSIONS, retrievedOf, writeOutput } from '../retrieved-output.ts';
import { warn } from '../warn.ts';

interface Options extends ObservedOptions {
  readonly table: string;
  readonly where?: string[];
  readonly output?: string;
  readonly plot?: string;
  readonly threads?: number;
  readonly json?: boolean;
  readonly csv?: boolean;
}

function checkOutput(output: string, inputs: readonly string[]): void {
  if (inputs.some((input) => resolve(input) === resolve(output)))
    throw new InputError(
      `${output}: is an input of this retrieval, and would be overwritten. Give another name with -o`,
    );
  prepareOutput(output, OUTPUT_EXTENSIONS);
}

function summaryOf(retrievals: readonly Retrieval[]): string {
  const counts = [
    ['ok', retrievals.filter(({ flags }) => flags.length === 0).length] as const,
    ...FLAGS.map((flag) => [flag, retrievals.filter(({ flags }) => flags.includes(flag)).length] as const),
  ];
  const listed = counts.filter(([, count]) => count > 0).map(([flag, count]) => `${count} ${flag}`);
  return `${counted(retrievals.length, 'spectrum', 'spectra')}: ${listed.join(', ')}`;
}

async function retrieve(paths: string[], options: Options): Promise<void> {
  const { output, plot, threads, json, csv, where = [] } = options;
  if (output !== undefined) checkOutput(output, [...(await filesNamedBy(paths)), options.table]);
  if (plot !== undefined) (await import('@dropspec/report')).prepareFigureFile(plot);
  const { name, spectra, radar, frequency } = await readObservedArgument(paths, options);
  const table = await loadTable(options.table, { where: parseWhere(where), frequency });
  checkTable(table, spectra, radar, warn);

  const display = new ProgressDisplay('spectra');
  const onProgress = (done: number, total: number): void => {
    if (done < total) display.update(done, total);
  };
  const retrievals = await retrieveAll(table, spectra, radar, { threads, onProgress }).finally(() =>
    display.clear(),
  );

  const retrieved = retrievedOf(table, spectra, retrievals, {
    history: ['dropspec', ...process.argv.slice(2)].join(' '),
    table_sweep: table.sweep,
  });
  if (output === undefined) await printRows(...asRows(retrieved), { json, csv });
  else await writeOutput(output, retrieved);
  if (output !== undefined || spectra.length > 1)
    console.error(`${output === undefined ? 'Retrieved' : `Wrote ${output},`} ${summaryOf(retrievals)}`);

  if (plot === undefined) return;
  const fits = fitsToDraw(name, table, spectra, retrievals);
  if (fits.length === 0) return warn(`${plot}: was not written, as no spectrum was fitted`);
  await (await import('@dropspec/report')).writeFitFigure(plot, fits);
}

export function register(program: Command): void {
  const where = whereFlag();
  where.description = 'choose a model, or fix a parameter, the updraft or the noise (repeatable)';
  const command = program
    .command('retrieve')
    .summary('fit observed spectra to a table')
    .description('Fit each observed spectrum to a table, for its rain, turbulence and air motion')
    .requiredOption('--table <result>', 'a .nc file that run wrote')
    .addOption(where)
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
        'dropspec retrieve observed.csv --table table.nc --plot fit.svg',
        'dropspec retrieve 0308.ave --table mrr.nc --max-height 900 --where updraft=0 -o rain.nc',
      ),
    )
    .action(retrieve);
}
