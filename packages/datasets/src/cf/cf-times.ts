import { InputError, unitFactor } from '@dropspec/common';
import { quote } from '../text/text-file.ts';
import { parseTime } from '../time/times.ts';
import type { CfVariable } from './variable.ts';

/** As in `0:0:0`. */
const SINGLE_DIGIT = /:(\d)(?!\d)/g;

/** As ARM writes it, in `00:00:00 0:00`. */
const UNSIGNED_ZONE = /(:\d\d?(?:\.\d*)?) (\d\d?:\d\d)$/;

const REAL_CALENDAR = /^(?:standard|gregorian|proleptic_gregorian)$/i;
/** The start of the year 10000. */
const LATEST = 253_402_300_800;

type TimeVariable = Pick<CfVariable, 'path' | 'name' | 'attribute' | 'read'>;

/** The relative spacing of float32 values, at its widest. */
const FLOAT32_SPACING = 1.2e-7;

/** A CF time variable in seconds since 1970 (UTC), to the millisecond. NaN where a time is missing. */
export function readCfTimes(variable: TimeVariable): Float64Array {
  const units = variable.attribute('units') ?? '';
  const [unit, since = ''] = units.trim().toLowerCase().split(' since ');
  const seconds = unitFactor(unit, 's');
  // UDUNITS allows one-digit minutes, and a zone without a sign, as in ARM's "00:00:00 0:00".
  const epoch = parseTime(since.replace(UNSIGNED_ZONE, '$1 +$2').replace(SINGLE_DIGIT, ':0$1'));
  const calendar = variable.attribute('calendar') ?? 'standard';
  if (seconds === undefined || epoch === undefined || !REAL_CALENDAR.test(calendar)) {
    throw new InputError(
      `${variable.path}: ${variable.name} has the units ${quote(units, 60)} in the calendar ${quote(calendar)}. ` +
        'Give it units such as "seconds since 1970-01-01" in the standard calendar.',
    );
  }
  return variable.read().map((value) => {
    const exact = epoch + value * seconds;
    // Hours in float32 miss a whole second by some milliseconds.
    const slack =
      seconds > 1 && Math.fround(value) === value ? FLOAT32_SPACING * Math.abs(value) * seconds : 0;
    const time =
      Math.abs(exact - Math.round(exact)) <= slack ? Math.round(exact) : Math.round(exact * 1000) / 1000;
    return Math.abs(time) < LATEST ? time : NaN;
  });
}
