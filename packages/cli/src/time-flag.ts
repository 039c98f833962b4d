import { parseTime, timeProblem } from '@dropspec/formats';
import { InputError } from '@dropspec/sweep';

/** Seconds since 1970. */
export function timeFlag(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const time = parseTime(text);
  if (time === undefined) throw new InputError(`${flag}: ${timeProblem(text)}`);
  return time;
}
