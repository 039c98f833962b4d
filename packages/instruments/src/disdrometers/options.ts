import type { Settings } from '@dropspec/sweep';
import type { ClockOptions } from '@dropspec/datasets';

export type Filter = NonNullable<Settings['filter']>;
export type Stamp = NonNullable<Settings['stamp']>;

export interface DsdOptions extends ClockOptions {
  /** Seconds since 1970 (UTC), both included. */
  readonly from?: number;
  readonly to?: number;
  readonly filter?: Filter;
  /** The length of the windows to average over, s. */
  readonly meanOver?: number;
  /** These two replace what the files say: a record's length in s, and which end of it its time marks. */
  readonly interval?: number;
  readonly stamp?: Stamp;
  /** A Thies's sampling area, cm². It replaces what the files say. */
  readonly area?: number;
}

export function dsdOptionsOf(settings: Partial<Settings>): DsdOptions {
  const {
    filter,
    mean_over: meanOver,
    interval,
    stamp,
    area,
    time_zone: timeZone,
    date_order: dateOrder,
  } = settings;
  return { filter, meanOver, interval, stamp, area, timeZone, dateOrder };
}
