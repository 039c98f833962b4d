import type { Command } from 'commander';
import type { Cell } from '@dropspec/datasets';
import { coordinatesOf, dimensionColumns, openOutput, parseWhere, spectrumRows } from '@dropspec/results';
import { VELOCITY } from '@dropspec/sweep';
import { whereFlag } from '../flags.ts';
import { examples } from '../help.ts';
import { chosenColumns, printRows, type ShowOptions, withRowFlags } from '../print-rows.ts';
import { showRetrieval } from '../show-retrieval.ts';

async function show(path: string, options: ShowOptions): Promise<void> {
  const file = await openOutput(path);
  if ('retrieved' in file) return showRetrieval(file, options).finally(() => file.close());
  const result = file;
  try {
    const variables = chosenColumns(
      result.variables.filter(({ spectral }) => spectral === (options.spectrum ?? false)),
      options,
    );
    const selected = result.rows(parseWhere(options.where ?? []));
    function* rows(): Generator<Cell[]> {
      for (const row of selected) {
        const coordinates = coordinatesOf(result.dimensions, row);
        const values = variables.map(({ name }) => result.at(name, row));
        if (options.spectrum) yield* spectrumRows(coordinates, result.velocityAt(row), values);
        else yield [...coordinates, ...values.map(([value]) => value)];
      }
    }
    const columns = [
      ...dimensionColumns(result.dimensions),
      ...(options.spectrum ? [VELOCITY] : []),
      ...variables,
    ];
    await printRows(columns, rows(), options);
  } finally {
    result.close();
  }
}

export function register(program: Command): void {
  withRowFlags(program.command('show'))
    .description("Print a result's moments or a retrieval's rows, or their spectra")
    .argument('<result>', 'a .nc or .zarr that run or retrieve wrote, on a disk or at s3://')
    .addOption(whereFlag())
    .option('--spectrum', 'print the spectra, a row for each bin')
    .option('--columns <names>', 'print only these variables, separated by commas')
    .addHelpText(
      'after',
      examples(
        'dropspec show result.nc --columns mean_velocity,right_edge',
        'dropspec show result.nc --where sigma=0.45 --spectrum --csv',
      ),
    )
    .action(show);
}
