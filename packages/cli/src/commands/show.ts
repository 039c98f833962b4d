import type { Command } from 'commander';
import {
  type Cell,
  coordinatesOf,
  dimensionColumns,
  openResult,
  parseWhere,
  type Result,
  spectrumRows,
  VELOCITY,
} from '@dropspec/formats';
import { InputError, type Variable } from '@dropspec/sweep';
import { whereFlag } from '../flags.ts';
import { examples } from '../help.ts';
import { printRows, type RowOptions } from '../print-rows.ts';
import { withRowFlags } from '../row-flags.ts';

interface Options extends RowOptions {
  readonly where?: string[];
  readonly spectrum?: boolean;
  readonly columns?: string;
}

function chosenVariables(result: Result, { spectrum = false, columns }: Options): Variable[] {
  const available = result.variables.filter(({ spectral }) => spectral === spectrum);
  if (columns === undefined) return available;
  return columns.split(',').map((wanted) => {
    const variable = available.find(({ name }) => name === wanted.trim());
    if (variable) return variable;
    throw new InputError(
      `--columns: there is no ${wanted}. Choose from ${available.map(({ name }) => name).join(', ')}`,
    );
  });
}

async function show(path: string, options: Options): Promise<void> {
  const result = await openResult(path);
  try {
    const variables = chosenVariables(result, options);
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
    .description("Print a result's moments, or its spectra")
    .argument('<result>', 'a .nc file that run wrote')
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
