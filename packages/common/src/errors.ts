/** A mistake that the user can mend. The message names the file, the line or key, the cause and the fix. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** Receives what the user should know but what stops nothing. */
export type Warn = (message: string) => void;
