import type { OutputConfiguration } from 'commander';

export function withoutCredentials(text: string): string {
  return text.replace(/(rediss?:\/\/).*@/gi, '$1…@');
}

/** Commander quotes a misspelt flag with its value, which may be a Redis URL. */
export const HIDING_CREDENTIALS: OutputConfiguration = {
  outputError: (text, write) => write(withoutCredentials(text)),
};
