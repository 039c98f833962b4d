// Flags that several commands share.
import { InvalidArgumentError, Option } from 'commander';

/** As in `16`. */
const DIGITS = /^\d+$/;

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Parses a flag's value as a whole number from `least` to `most`. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (DIGITS.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

export function threadsFlag(): Option {
  return new Option('--threads <count>', 'threads to use (default: one for each core)').argParser(
    wholeNumber(1, 1024),
  );
}

export function setFlag(): Option {
  const about = "replace one of the sweep's settings, or with key= remove it (repeatable)";
  return new Option('--set <key=value>', about).argParser(collect);
}

export function whereFlag(): Option {
  return new Option('--where <name=value>', 'keep this value of a dimension (repeatable)').argParser(collect);
}

export function formatFlag(): Option {
  return new Option('--format <format>', 'how the aggregator keeps the result (default: netcdf)').choices([
    'netcdf',
    'zarr',
  ]);
}
