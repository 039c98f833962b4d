/** A mistake that the user can mend. The message names the file, the line or key, the cause and the fix. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** Receives what the user should know but what stops nothing. */
export type Warn = (message: string) => void;

/** Bytes that are cut off, altered, or not what they should be. */
export class DamagedDataError extends Error {
  override readonly name: string = 'DamagedDataError';
}

/** A server that holds our bytes does not answer. The same request may succeed later. */
export class UnavailableError extends Error {
  override readonly name: string = 'UnavailableError';
}

const OUR_ERRORS = { InputError, DamagedDataError, UnavailableError };

/** Errors lose their class between threads, so they travel as values. */
export interface Failure {
  readonly name: string;
  readonly message: string;
}

export function failureOf(error: unknown): Failure {
  const name = Object.entries(OUR_ERRORS).find(([, type]) => error instanceof type)?.[0];
  return { name: name ?? 'Error', message: messageOf(error) };
}

export function errorOf({ name, message }: Failure): Error {
  return new (OUR_ERRORS[name as keyof typeof OUR_ERRORS] ?? Error)(message);
}

export function messageOf(error: unknown): string {
  // A host with several addresses fails with an error for each, and no message of its own.
  if (error instanceof AggregateError) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
