import type { OutputConfiguration } from 'commander';

/** As in `redis://user:password@`. */
const URL_CREDENTIALS = /(rediss?:\/\/).*@/gi;

export function withoutCredentials(text: string): string {
  return text.replace(URL_CREDENTIALS, '$1…@');
}

/** Commander quotes a misspelt flag with its value, which may be a Redis URL. */
export const HIDING_CREDENTIALS: OutputConfiguration = {
  outputError: (text, write) => write(withoutCredentials(text)),
};
