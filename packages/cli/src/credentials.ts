import type { OutputConfiguration } from 'commander';

/** As in `redis://user:password@` and `s3://key:secret@`, but not `s3://bucket/me@home`. */
const URL_CREDENTIALS = /(rediss?:\/\/|[a-z\d]:\/\/(?=[^/]*[:@])).*@/gi;

export function withoutCredentials(text: string): string {
  return text.replace(URL_CREDENTIALS, '$1…@');
}

/** Commander quotes a misspelt flag with its value, which may be a URL with a password. */
export const HIDING_CREDENTIALS: OutputConfiguration = {
  outputError: (text, write) => write(withoutCredentials(text)),
};

/** The command as it was typed, for the attribute `history` of a file. */
export function history(): string {
  return ['dropspec', ...process.argv.slice(2).map(withoutCredentials)].join(' ');
}
