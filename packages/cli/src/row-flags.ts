import { type Command, Option } from 'commander';

/** Adds the flags that `printRows` understands. */
export function withRowFlags(command: Command): Command {
  return command
    .addOption(new Option('--json', 'print one JSON array of objects').conflicts(['csv', 'table']))
    .addOption(new Option('--csv', 'print CSV (the default in a pipe)').conflicts('table'))
    .option('--table', 'print an aligned table (the default on a terminal)');
}
