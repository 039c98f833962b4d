import type { Command } from 'commander';
import { sweepJsonSchema } from '@dropspec/sweep';
import { examples } from '../help.ts';

export function register(program: Command): void {
  program
    .command('schema')
    .description('Print the JSON Schema of the sweep file, for editors')
    .addHelpText('after', examples('dropspec schema > sweep.schema.json'))
    .action(() => console.log(JSON.stringify(sweepJsonSchema(), undefined, 2)));
}
