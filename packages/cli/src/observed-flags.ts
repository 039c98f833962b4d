// The flags that describe the observed spectra of spectra, plot, retrieve and compare.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { SPECTRUM_UNITS, VELOCITY_SIGNS } from '@dropspec/instruments';
import { OPTION_RANGES } from '@dropspec/retrieval';
import { clockFlags } from './reading-flags.ts';

export function numberFlag(flags: string, about: string, least: number, most: number): Option {
  return new Option(flags, about).argParser((text) => {
    if (text.trim() !== '' && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a number from ${least} to ${most}, without a unit.`);
  });
}

export const OBSERVED_FILES =
  'spectra in CSV, NetCDF, RPG, KAZR, MIRA or MRR files: files, folders, globs, or - for standard input';

/** All but `--variable`, which has another meaning in `plot`. */
export function withReadingFlags(command: Command): Command {
  for (const flag of clockFlags()) command.addOption(flag);
  return command
    .addOption(
      numberFlag(
        '--frequency <GHz>',
        "the radar's frequency, if the file does not say",
        ...OPTION_RANGES.frequency,
      ),
    )
    .addOption(
      numberFlag(
        '--averages <count>',
        'how many spectra each is the mean of (default: estimated)',
        ...OPTION_RANGES.averages,
      ),
    )
    .addOption(
      numberFlag(
        '--nyquist <m/s>',
        'the Nyquist velocity, if the file has only some of the bins',
        ...OPTION_RANGES.nyquist,
      ),
    )
    .addOption(
      numberFlag(
        '--k-squared <value>',
        "the |K|² that the radar's reflectivity assumes",
        ...OPTION_RANGES.kSquared,
      ),
    )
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
    .option('--velocity-variable <name>', "the velocities' variable in a NetCDF file, if several could be")
    .addOption(
      numberFlag(
        '--min-velocity <m/s>',
        'leave out the bins below this, positive down',
        ...OPTION_RANGES.minVelocity,
      ),
    )
    .addOption(
      numberFlag('--max-velocity <m/s>', 'leave out the bins above this', ...OPTION_RANGES.maxVelocity),
    )
    .option('--from <time>', 'leave out earlier spectra (UTC, unless the time has a zone)')
    .option('--to <time>', 'leave out later spectra')
    .addOption(numberFlag('--min-height <m>', 'leave out lower spectra', ...OPTION_RANGES.minHeight))
    .addOption(
      numberFlag(
        '--max-height <m>',
        'leave out higher spectra, such as those of snow',
        ...OPTION_RANGES.maxHeight,
      ),
    );
}

export function withObservedFlags(command: Command): Command {
  return withReadingFlags(command.option('--variable <name>', "the spectrum's variable in a NetCDF file"));
}
