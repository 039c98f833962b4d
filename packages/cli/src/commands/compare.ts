import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { InputError } from '@dropspec/common';
import {
  altitudeIn,
  FIGURE_ENDINGS,
  placeColumns,
  placeTitle,
  prepareOutput,
  retrievedDataset,
  rounded,
  writeOutput,
} from '@dropspec/results';
import {
  comparedModels,
  loadComparison,
  type ObservedOptions,
  OF_MEAN,
  openObserved,
  pairUp,
} from '@dropspec/retrieval';
import {
  asRetrieved,
  COMPARISON_COLUMNS,
  COMPARISON_FLAGS,
  comparisonFlags,
  comparisonRows,
  comparisonsToDraw,
} from '../comparison-output.ts';
import { setFlag } from '../flags.ts';
import { examples } from '../help.ts';
import { numberFlag, OBSERVED_FILES, withObservedFlags } from '../observed-flags.ts';
import { printRows, type RowOptions, withRowFlags } from '../print-rows.ts';
import { ProgressDisplay } from '../progress.ts';
import { meanOverFlag } from '../reading-flags.ts';
import { overridesOf } from '../sweep-argument.ts';
import { warn } from '../warn.ts';

interface Options extends ObservedOptions, RowOptions {
  readonly set?: string[];
  readonly updraft?: number;
  /** s. */
  readonly meanOver?: number;
  readonly plot?: string;
  readonly output?: string;
}

async function compare(files: string[], options: Options): Promise<void> {
  if (files.length < 2) throw new InputError('compare needs the observed spectra and then a sweep file');
  const sweepPath = files[files.length - 1];
  const { plot, updraft, output, meanOver } = options;
  const inputs = { files: files.slice(0, -1), sweep: sweepPath, overrides: overridesOf(options) };
  if (output !== undefined) await prepareOutput(output, ['.nc', '.csv', '.json'], inputs);
  if (plot !== undefined) await prepareOutput(plot, FIGURE_ENDINGS, inputs);
  const loading = { overrides: inputs.overrides, warn };
  const altitude = await altitudeIn(sweepPath, loading);
  const observed = await openObserved(
    files.slice(0, -1),
    { ...options, altitude, severalRadars: true },
    warn,
  );
  const { name: path, series } = observed;
  let setup, pairs;
  try {
    setup = await loadComparison(sweepPath, observed, loading, meanOver);
    pairs = pairUp(sweepPath, setup.sweep, observed, meanOver, warn);
  } finally {
    series.close();
  }
  const models = comparedModels(setup.sweep);

  const display = new ProgressDisplay('comparisons');
  const comparisons = pairs.map((pair, done) => {
    if (pairs.length > 1) display.update(done, pairs.length);
    return setup.compare(pair, updraft);
  });
  display.clear();

  for (const [flag, meaning] of Object.entries(COMPARISON_FLAGS)) {
    const count = comparisons.filter((comparison) => comparisonFlags(comparison).includes(flag)).length;
    if (count > 0)
      warn(`${path}: ${pairs.length > 1 ? `in ${count} of ${pairs.length} comparisons, ` : ''}${meaning}`);
  }
  const places = placeColumns(pairs.map(({ spectrum }) => spectrum));
  const spread = meanOver === undefined ? [] : [OF_MEAN[0]];
  const rows = pairs.flatMap(({ spectrum, mean }, i) =>
    comparisonRows(comparisons[i], models).map((row) => [
      ...places.map(({ cellOf }) => cellOf(spectrum)),
      ...row,
      mean?.count ?? 1,
      ...spread.map(({ key }) => rounded(mean![key])),
    ]),
  );
  const columns = [...places, ...COMPARISON_COLUMNS, { name: 'spectra' }, ...spread];
  if (output === undefined) await printRows(columns, rows, options);
  else {
    const placeOfRow = pairs.flatMap(({ spectrum }) => models.map(() => spectrum));
    const dataset = retrievedDataset(asRetrieved(columns, rows, placeOfRow));
    await writeOutput(output, { ...dataset, table: () => ({ columns, batches: [rows] }) });
    console.error(`Wrote ${output}`);
  }

  if (plot === undefined) return;
  const fits = comparisons.flatMap((comparison, i) =>
    typeof comparison === 'string'
      ? []
      : comparisonsToDraw(placeTitle(pairs[i].spectrum, basename(path)), comparison),
  );
  if (fits.length === 0) return warn(`${plot}: was not written, as nothing was compared`);
  await (await import('@dropspec/report')).writeFitFigure(plot, fits, (fit) => [fit]);
}

export function register(program: Command): void {
  withObservedFlags(withRowFlags(program.command('compare')))
    .summary('compare an observed spectrum with each model of the measured rain')
    .description(
      'Remove the noise, de-alias, find the air motion, estimate sigma from the width, and report how well ' +
        'the inertial and the convolution model match the spectrum, and inertial3d if the sweep names it',
    )
    .usage('[options] <observed...> <sweep>')
    .argument(
      '<files...>',
      `${OBSERVED_FILES}; and last, a sweep file with the radar, the air and the size distribution`,
    )
    .addOption(
      numberFlag('--updraft <m/s>', 'the air motion, positive up (default: from the spectrum)', -50, 50),
    )
    .addOption(meanOverFlag())
    .addOption(setFlag())
    .addOption(
      new Option('-o, --output <file>', 'write .nc, .csv or .json instead of printing').conflicts([
        'json',
        'csv',
        'table',
      ]),
    )
    .option('--plot <file>', 'draw the spectra, as .svg or .html')
    .addHelpText('after', examples('dropspec compare observed.csv rain.yaml --plot comparison.svg'))
    .action(compare);
}
