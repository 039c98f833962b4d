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

export function messageOf(error: unknown): string {
  // A host with several addresses fails with an error for each, and no message of its own.
  if (error instanceof AggregateError) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
