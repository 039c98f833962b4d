import type { Command } from 'commander';
import { type Cell, type Column, formatTime, timeFlag } from '@dropspec/datasets';
import { dsdMoments, type DsdOptions, readDsdFiles } from '@dropspec/instruments';
import { type MeasuredDsd } from '@dropspec/sweep';
import { examples } from '../help.ts';
import { printRows, type RowOptions, withRowFlags } from '../print-rows.ts';
import { dsdFlags } from '../reading-flags.ts';
import { warn } from '../warn.ts';

const COLUMNS: readonly Column[] = [
  { name: 'time' },
  { name: 'Nt', unit: 'm-3' },
  { name: 'Z', unit: 'dBZ' },
  { name: 'Dm', unit: 'mm' },
  { name: 'lwc', unit: 'g m-3' },
  { name: 'rain_rate', unit: 'mm h-1' },
];

interface Options extends RowOptions, Omit<DsdOptions, 'from' | 'to'> {
  readonly from?: string;
  readonly to?: string;
}

function* rows(dsd: MeasuredDsd): Generator<Cell[]> {
  let record = 0;
  for (const { totalConcentration, reflectivity, massWeightedDiameter, waterContent, rainRate } of dsdMoments(
    dsd,
  )) {
    const values = [totalConcentration, reflectivity, massWeightedDiameter, waterContent, rainRate];
    yield [
      dsd.times ? formatTime(dsd.times[record++]) : NaN,
      ...values.map((value) => Number(value.toPrecision(8))),
    ];
  }
}

export function register(program: Command): void {
  const command = withRowFlags(program.command('dsd'))
    .summary('show what is read from disdrometer files')
    .description(
      "Print one row for each record of a disdrometer's files or of a size-distribution CSV. The format is recognized " +
        'by content: RD-80, Parsivel, Thies, ARM, DISDRODB, Cloudnet, disdroDL, NASA GV or plain CSV, gzipped or not.',
    )
    .argument('<files...>', 'files, folders or globs that make one series, or - for standard input')
    .option('--from <time>', 'leave out earlier records (UTC, unless the time has a zone)')
    .option('--to <time>', 'leave out later records');
  for (const flag of dsdFlags()) command.addOption(flag);
  command
    .addHelpText(
      'after',
      examples(
        'dropspec dsd parsivel.txt.gz --from "2015-06-10 16:30" --to "2015-06-10 17:00"',
        'dropspec dsd logs/2024-05 --time-zone Europe/Rome --mean-over "5 min"',
      ),
    )
    .action(async (paths: string[], options: Options) => {
      const window = { from: timeFlag('--from', options.from), to: timeFlag('--to', options.to) };
      await printRows(COLUMNS, rows(await readDsdFiles(paths, warn, { ...options, ...window })), options);
    });
}
