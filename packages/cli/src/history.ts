import { withoutCredentials } from './credentials.ts';

/** The command as it was typed, for the attribute `history` of a file. */
export function history(): string {
  return ['dropspec', ...process.argv.slice(2).map(withoutCredentials)].join(' ');
}
