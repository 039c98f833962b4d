// The observed spectra that retrieve and compare read, and the flags that describe them.
import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  type ObservationOptions,
  type ObservationSeries,
  type ObservedSpectrum,
  openObservations,
  seriesName,
  SPECTRUM_UNITS,
  VELOCITY_SIGNS,
} from '@dropspec/formats';
import { isSameFrequency, type Radar } from '@dropspec/retrieval';
import { InputError } from '@dropspec/sweep';
import { clockFlags } from './reading-flags.ts';
import { timeFlag } from './time-flag.ts';
import { warn } from './warn.ts';

export interface ObservedOptions extends Omit<ObservationOptions, 'from' | 'to'> {
  readonly from?: string;
  readonly to?: string;
  readonly frequency?: number;
  readonly averages?: number;
  readonly nyquist?: number;
  readonly kSquared?: number;
  readonly minVelocity?: number;
  readonly maxVelocity?: number;
  readonly pathLoss?: number;
}

export interface Observed {
  /** For messages and titles. */
  readonly name: string;
  /** The caller closes it. */
  readonly series: ObservationSeries;
  /** What the flags say of the radar, which overrides the files. */
  readonly stated: Radar;
  /** What holds for all spectra. */
  readonly radar: Radar;
  /** GHz, if it is known. */
  readonly frequency?: number;
}

export function numberFlag(flags: string, about: string, least: number, most: number): Option {
  return new Option(flags, about).argParser((text) => {
    if (text.trim() !== '' && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a number from ${least} to ${most}, without a unit.`);
  });
}

export const OBSERVED_FILES =
  'spectra in CSV, NetCDF or MRR files: files, folders, globs, or - for standard input';

export function withObservedFlags(command: Command): Command {
  for (const flag of clockFlags()) command.addOption(flag);
  return command
    .addOption(numberFlag('--frequency <GHz>', "the radar's frequency, if the file does not say", 0.5, 1000))
    .addOption(
      numberFlag('--averages <count>', 'how many spectra each is the mean of (default: estimated)', 1, 1e9),
    )
    .addOption(
      numberFlag('--nyquist <m/s>', 'the Nyquist velocity, if the file has only some of the bins', 0.1, 200),
    )
    .addOption(numberFlag('--k-squared <value>', "the |K|² that the radar's reflectivity assumes", 0.01, 1))
    .addOption(
      new Option('--spectrum-unit <unit>', "the spectra's unit, if the file does not say").choices(
        SPECTRUM_UNITS,
      ),
    )
    .addOption(
      new Option('--velocity-positive <way>', 'the sign of the velocities, if the file does not say').choices(
        VELOCITY_SIGNS,
      ),
    )
    .option('--variable <name>', "the spectrum's variable in a NetCDF file")
    .option('--velocity-variable <name>', 'that of its velocities, if several could be')
    .addOption(numberFlag('--min-velocity <m/s>', 'leave out the bins below this, positive down', -400, 400))
    .addOption(numberFlag('--max-velocity <m/s>', 'leave out the bins above this', -400, 400))
    .option('--from <time>', 'leave out earlier spectra (UTC, unless the time has a zone)')
    .option('--to <time>', 'leave out later spectra')
    .addOption(numberFlag('--min-height <m>', 'leave out lower spectra', -1e5, 1e6))
    .addOption(numberFlag('--max-height <m>', 'leave out higher spectra, such as those of snow', -1e5, 1e6));
}

export async function openObservedArgument(
  paths: readonly string[],
  options: ObservedOptions,
): Promise<Observed> {
  const name = seriesName(paths);
  const { averages, kSquared, nyquist, minVelocity, maxVelocity, pathLoss } = options;
  if ((minVelocity ?? -Infinity) >= (maxVelocity ?? Infinity))
    throw new InputError(
      `--min-velocity ${minVelocity}: is not below --max-velocity ${maxVelocity}. Velocities are positive down`,
    );
  const window = { from: timeFlag('--from', options.from), to: timeFlag('--to', options.to) };
  const series = await openObservations(paths, { ...options, ...window }, warn);
  const { frequency = series.radar.frequency } = options;
  if (frequency && series.radar.frequency && !isSameFrequency(frequency, series.radar.frequency)) {
    throw new InputError(
      `--frequency ${frequency}: ${name} was observed at ${series.radar.frequency} GHz. Leave the flag out`,
    );
  }
  const flags = Object.entries({ averages, kSquared, nyquist, minVelocity, maxVelocity, pathLoss });
  const stated: Radar = Object.fromEntries(flags.filter(([, value]) => value !== undefined));
  return { name, series, stated, frequency, radar: { ...series.radar, ...stated } };
}

export function* spectraIn(series: ObservationSeries): Generator<ObservedSpectrum> {
  for (let index = 0; index < series.count; index++) yield series.at(index);
}
