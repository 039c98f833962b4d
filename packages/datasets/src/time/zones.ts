// Time zones by offset, abbreviation or IANA name. The rules of the last come from the platform's Intl.

/** As in `gmt+02:00`. */
const GMT_OFFSET = /gmt(?:[+-]\d\d:\d\d)?/;

/** Hours east of Greenwich. Abbreviations with two common meanings, such as CST and IST, are left out. */
// prettier-ignore
const ABBREVIATIONS: Readonly<Record<string, number>> = {
  z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, west: 1, bst: 1, cet: 1, cest: 2, mez: 1, mesz: 2,
  eet: 2, eest: 3, msk: 3, hkt: 8, sgt: 8, jst: 9, kst: 9, awst: 8, acst: 9.5, aest: 10, aedt: 11,
  nzst: 12, nzdt: 13, est: -5, edt: -4, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7,
  akst: -9, akdt: -8, hst: -10,
};

/** As in +02:00, -0400 and UTC+1. */
const OFFSET = /^(?:utc|gmt|ut)? ?([+-])(\d\d?)(?::?(\d\d))?$/;
const REGIONS = 'africa|america|antarctica|arctic|asia|atlantic|australia|europe|indian|pacific|us';

/** A pattern for whatever is meant as the name of a zone, known or not: CEST, XYZT, local, Europe/Rome. */
export const ZONE_NAME = String.raw`(?:(?:${REGIONS})(?:/[a-z_-]+)+|${Object.keys(ABBREVIATIONS).join('|')}|[a-z]{1,3}t|local)(?![a-z])`;
/** A pattern for an offset. The sign of a value such as -9.999 is none. */
export const ZONE_OFFSET = String.raw`(?:utc|gmt|ut)? ?[+-]\d\d?(?::?\d\d)?(?!\.?\d)`;

/** Gives the instants at which a zone's clocks show a time: none or two when they are changed. All in seconds. */
export type Zone = (shown: number) => number[];

const DAY = 86_400;

function offsetIn(text: string): number | undefined {
  if (Object.hasOwn(ABBREVIATIONS, text)) return 3600 * ABBREVIATIONS[text];
  const [, sign, hours, minutes = '0'] = OFFSET.exec(text) ?? [];
  if (!sign || Number(hours) > 14 || Number(minutes) > 59) return undefined;
  return (sign === '-' ? -1 : 1) * (3600 * Number(hours) + 60 * Number(minutes));
}

function ianaZone(timeZone: string): Zone | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  const offsetAt = (instant: number): number =>
    offsetIn(GMT_OFFSET.exec(format.format(1000 * instant).toLowerCase())?.[0] ?? '') ?? 0;
  // Intl is slow, so it is asked for each time only on the days around a change.
  let near = { day: NaN, offsets: [0] };
  return (shown) => {
    const day = Math.floor(shown / DAY);
    if (day !== near.day)
      near = { day, offsets: [...new Set([day - 1, day + 2].map((d) => offsetAt(d * DAY)))] };
    const { offsets } = near;
    const fitting = offsets.filter((offset) => offsets.length === 1 || offsetAt(shown - offset) === offset);
    return fitting.map((offset) => shown - offset).sort((a, b) => a - b);
  };
}

const known = new Map<string, Zone | undefined>();

/** Undefined for a name that is unknown, or that has several meanings. */
export function zoneNamed(name: string): Zone | undefined {
  const text = name.trim().toLowerCase();
  if (!known.has(text)) {
    const offset = offsetIn(text);
    known.set(
      text,
      offset === undefined ? (text.includes('/') ? ianaZone(text) : undefined) : (shown) => [shown - offset],
    );
  }
  return known.get(text);
}
