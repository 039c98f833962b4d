import { InputError } from '@dropspec/common';
import { parseEndTime, parseTime, timeProblem } from './times.ts';

/** Seconds since 1970. */
export function timeFlag(flag: '--from' | '--to', text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const time = flag === '--to' ? parseEndTime(text) : parseTime(text);
  if (time === undefined) throw new InputError(`${flag}: ${timeProblem(text)}`);
  return time;
}
