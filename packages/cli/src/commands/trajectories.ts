import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Cell, textOf } from '@dropspec/datasets';
import { FIGURE_ENDINGS, prepareOutput } from '@dropspec/results';
import { followDrops, type Trajectories, windLabel, writeTrajectoryFigure } from '@dropspec/report';
import { axesOf, type Sweep, valuesOf } from '@dropspec/sweep';
import { setFlag } from '../flags.ts';
import { examples } from '../help.ts';
import { ALIGNED, printRows, type RowOptions, withRowFlags } from '../print-rows.ts';
import { loadSweepArgument, overridesOf, SWEEP_ARGUMENT } from '../sweep-argument.ts';
import { warn } from '../warn.ts';

interface Options extends RowOptions {
  readonly diameters: number[];
  readonly gravity: boolean;
  readonly summary?: boolean;
  readonly output?: string;
  readonly set?: string[];
}

/** mm, as in the sweep file. */
const [SMALLEST, LARGEST] = [0.001, 10];

/** These broaden a spectrum, and move no drop. */
const IDLE_SETTINGS = ['model', 'realization', 'broadening', 'nyquist', 'bins', 'velocity_start'];
/** These move a drop only through the σ that `edr` gives. */
const IDLE_WITHOUT_EDR = [
  'horizontal_wind',
  'dwell',
  'outer_scale',
  'edr_formula',
  'beamwidth',
  'range',
  'range_resolution',
];

const DIAMETER = { name: 'diameter', unit: 'mm' };
const speed = (name: string): { name: string; unit: string } => ({ name, unit: 'm s-1' });
const SAMPLE_COLUMNS = [{ name: 'time', unit: 's' }, DIAMETER, speed('wind'), speed('velocity')];
const SUMMARY_COLUMNS = [
  DIAMETER,
  { name: 'correlation' },
  ...['standard_deviation', 'wind_standard_deviation', 'mean_velocity'].map(speed),
];

function diameterList(text: string): number[] {
  const diameters = text.split(',').map(Number);
  if (diameters.every((diameter) => diameter >= SMALLEST && diameter <= LARGEST))
    return [...new Set(diameters)];
  throw new InvalidArgumentError(`Expected diameters in mm, from ${SMALLEST} to ${LARGEST}, as in 0.5,1,2.`);
}

function* sampleRows({ times, wind, tracks }: Trajectories): Generator<Cell[]> {
  for (const { diameter, velocities } of tracks) {
    for (let t = 0; t < times.length; t++) yield [times[t], diameter, wind[t], velocities[t]];
  }
}

function summaryRows({ tracks, windDeviation }: Trajectories): Cell[][] {
  return tracks.map(({ diameter, correlation, deviation, mean }) => [
    diameter,
    correlation,
    deviation,
    windDeviation,
    mean,
  ]);
}

function sayWhichPoint(sweep: Sweep): void {
  const idle = [...IDLE_SETTINGS, ...(sweep.settings.edr === undefined ? IDLE_WITHOUT_EDR : [])];
  const swept = axesOf(sweep)
    .flatMap(({ columns }) => columns)
    .filter(({ name, role, values }) => role === 'motion' && values.length > 1 && !idle.includes(name));
  if (swept.length === 0) return;
  const taken = swept.map(({ name, values }) => `${name}=${values[0]}`);
  console.error(`Taking the sweep's first point, ${taken.join(', ')}. --set picks another`);
}

async function trajectories(path: string, options: Options): Promise<void> {
  const sweep = await loadSweepArgument(path, options);
  if (options.output !== undefined)
    await prepareOutput(options.output, FIGURE_ENDINGS, { sweep: path, overrides: overridesOf(options) });
  sayWhichPoint(sweep);
  const models = valuesOf(sweep.settings.model);
  if (models.includes('inertial3d') && !models.includes('inertial'))
    warn(
      'inertial3d has no wind series, so these drops follow that of the model inertial. plan prints the time_scale that matches',
    );
  const followed = followDrops(sweep, options.diameters, options.gravity);
  if (Number.isNaN(followed.tracks[0].correlation))
    warn('the wind is steady, so nothing correlates with it. Set turbulence.sigma');
  // The figure comes first, as a reader such as `head` may end the command while it prints.
  if (options.output !== undefined) {
    await writeTrajectoryFigure(options.output, followed, windLabel(sweep));
    console.error(`Wrote ${options.output}`);
  }
  if (options.summary) return printRows(SUMMARY_COLUMNS, summaryRows(followed), options);
  await printRows(SAMPLE_COLUMNS, sampleRows(followed), options);
  for await (const text of textOf(ALIGNED, { columns: SUMMARY_COLUMNS, batches: [summaryRows(followed)] }))
    process.stderr.write(text);
}

export function register(program: Command): void {
  withRowFlags(program.command('trajectories'))
    .description("Follow single drops through a sweep's wind. Velocities are positive down")
    .argument(...SWEEP_ARGUMENT)
    .addOption(
      new Option('--diameters <list>', 'in mm, separated by commas')
        .argParser(diameterList)
        .default([0.5, 1, 2, 3], '0.5,1,2,3'),
    )
    .option('--no-gravity', 'let the wind alone move the drops')
    .option('--summary', "print only each size's correlation with the wind and standard deviation")
    .option('-o, --output <file>', 'draw them too, into an .svg or an .html')
    .addOption(setFlag())
    .addHelpText(
      'after',
      examples(
        'dropspec trajectories sweep.yaml --diameters 0.5,1,2 > velocities.csv',
        'dropspec trajectories sweep.yaml --set turbulence.sigma=0.45 --no-gravity --summary -o drops.svg',
      ),
    )
    .action(trajectories);
}
