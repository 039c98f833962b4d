// The observed spectra that retrieve and compare read, and the flags that describe them.
import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  type ObservationOptions,
  type ObservedSpectrum,
  readObservations,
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
}

export interface Observed {
  /** For messages and titles. */
  readonly name: string;
  readonly spectra: readonly ObservedSpectrum[];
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
  'spectra in CSV, MRR-2 or MRR-PRO files: files, folders, globs, or - for standard input';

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
      new Option('--spectrum-unit <unit>', "a CSV's unit, if its header does not say").choices(
        SPECTRUM_UNITS,
      ),
    )
    .addOption(
      new Option('--velocity-positive <way>', "the sign of a CSV's velocities").choices(VELOCITY_SIGNS),
    )
    .option('--from <time>', 'leave out earlier spectra (UTC, unless the time has a zone)')
    .option('--to <time>', 'leave out later spectra')
    .addOption(numberFlag('--min-height <m>', 'leave out lower spectra', -1e5, 1e6))
    .addOption(numberFlag('--max-height <m>', 'leave out higher spectra, such as those of snow', -1e5, 1e6));
}

export async function readObservedArgument(
  paths: readonly string[],
  options: ObservedOptions,
): Promise<Observed> {
  const name = seriesName(paths);
  const window = { from: timeFlag('--from', options.from), to: timeFlag('--to', options.to) };
  const { spectra, ...stated } = await readObservations(paths, { ...options, ...window }, warn);
  const {
    frequency = stated.frequency,
    averages = stated.averages,
    kSquared = stated.kSquared,
    nyquist,
  } = options;
  if (frequency && stated.frequency && !isSameFrequency(frequency, stated.frequency)) {
    throw new InputError(
      `--frequency ${frequency}: ${name} was observed at ${stated.frequency} GHz. Leave the flag out`,
    );
  }
  return { name, spectra, frequency, radar: { ...stated, averages, kSquared, nyquist } };
}
