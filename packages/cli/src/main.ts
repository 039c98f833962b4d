import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { InputError, printableLines } from '@dropspec/common';
import { onOutage } from '@dropspec/store';
import { COMMANDS } from './commands/index.ts';
import { HIDING_CREDENTIALS } from './credentials.ts';
import { Interrupted } from './interruption.ts';
import { tuneV8 } from './tune-v8.ts';
import { warn, withoutRepeats } from './warn.ts';

const EXIT_FAILURE = 1;
const EXIT_BAD_INPUT = 2;

function exitCodeOf(error: unknown): number {
  // Commander has already printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  if (error instanceof Interrupted) {
    console.error(error.message);
    return error.exitCode;
  }
  console.error(`error: ${printableLines(error instanceof Error ? error.message : String(error))}`);
  if (process.env.DROPSPEC_DEBUG) console.error(error);
  return error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILURE;
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  process.exit(error.code === 'EPIPE' ? 0 : exitCodeOf(error));
});

const program = new Command('dropspec')
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError('Add --help to see the options and an example.')
  .configureOutput(HIDING_CREDENTIALS)
  .exitOverride();

async function main(): Promise<void> {
  // Only the command that is named gets loaded, and with it only the libraries that it uses.
  const named = COMMANDS.get(process.argv[2]);
  for (const load of named ? [named] : COMMANDS.values()) (await load()).register(program);

  tuneV8();
  onOutage(withoutRepeats(warn));
  await program.parseAsync();
}

// Should nothing be left to wait for before the command has ended, that is no success.
process.exitCode = EXIT_FAILURE;
main().then(
  () => (process.exitCode = 0),
  (error: unknown) => (process.exitCode = exitCodeOf(error)),
);
