import { type Command, Option } from 'commander';
import { prepareOutput, spectraDataset, spectraTable, writeOutput } from '@dropspec/results';
import { type ObservedOptions, openObserved } from '@dropspec/retrieval';
import { examples } from '../help.ts';
import { history } from '../credentials.ts';
import { OBSERVED_FILES, withObservedFlags } from '../observed-flags.ts';
import { printTable, type RowOptions, withRowFlags } from '../print-rows.ts';
import { warn } from '../warn.ts';

interface Options extends ObservedOptions, RowOptions {
  readonly output?: string;
}

const ENDINGS = ['.nc', '.zarr', '.csv', '.json'];

async function spectra(files: string[], options: Options): Promise<void> {
  const output =
    options.output === undefined ? undefined : await prepareOutput(options.output, ENDINGS, { files });
  const observed = await openObserved(files, { ...options, severalRadars: true }, warn);
  try {
    if (output === undefined) return await printTable(spectraTable(observed), options);
    await writeOutput(output, spectraDataset(observed, history()));
    console.error(`Wrote ${output}`);
  } finally {
    observed.series.close();
  }
}

export function register(program: Command): void {
  const command = withRowFlags(program.command('spectra'))
    .summary('show what is read from radar files, or convert them')
    .description(
      'Print one row for each observed spectrum, with its moments and what its file states of the radar. ' +
        'The format is recognized by content.',
    )
    .argument('<files...>', OBSERVED_FILES)
    .addOption(
      new Option(
        '-o, --output <file>',
        'write the calibrated spectra to .nc or .zarr, or the rows to .csv or .json',
      ).conflicts(['json', 'csv', 'table']),
    );
  withObservedFlags(command)
    .addHelpText(
      'after',
      examples(
        'dropspec spectra 0308.ave --max-height 900',
        'dropspec spectra day/*.LV0 --from "2024-05-01 12:00" -o spectra.nc',
      ),
    )
    .action(spectra);
}
