import { InputError } from '@dropspec/common';
import { formatTime } from '@dropspec/datasets';
import type { ObservationOptions } from './observations.ts';

/** A range that the user may have limited. It remembers what it was offered, to explain an empty result. */
class Range {
  readonly #path: string;
  readonly #name: string;
  readonly #flags: string;
  readonly #format: (value: number) => string;
  readonly #limits: readonly [number, number] | undefined;
  #lowest = Infinity;
  #highest = -Infinity;
  #hasMatched = false;

  constructor(
    path: string,
    name: string,
    flags: string,
    format: (value: number) => string,
    from?: number,
    to?: number,
  ) {
    this.#path = path;
    this.#name = name;
    this.#flags = flags;
    this.#format = format;
    this.#limits = from === undefined && to === undefined ? undefined : [from ?? -Infinity, to ?? Infinity];
  }

  includes(value: number | undefined): boolean {
    if (!this.#limits) return true;
    if (value === undefined) {
      throw new InputError(`${this.#path}: has no ${this.#name}s to select by. Leave out ${this.#flags}.`);
    }
    this.#lowest = Math.min(this.#lowest, value);
    this.#highest = Math.max(this.#highest, value);
    const matches = value >= this.#limits[0] && value <= this.#limits[1];
    this.#hasMatched ||= matches;
    return matches;
  }

  /** Undefined unless this range turned down all that it was offered. */
  emptyError(): InputError | undefined {
    if (this.#hasMatched || this.#lowest > this.#highest) return undefined;
    const span = `${this.#format(this.#lowest)} to ${this.#format(this.#highest)}`;
    return new InputError(
      `${this.#path}: no spectrum is at the ${this.#name}s asked for; the file's run from ${span}. Change ${this.#flags}.`,
    );
  }
}

export interface TimeHeightFilter {
  readonly times: Range;
  readonly heights: Range;
}

export function timeHeightFilter(
  path: string,
  { from, to, minHeight, maxHeight }: ObservationOptions,
): TimeHeightFilter {
  return {
    times: new Range(path, 'time', '--from and --to', formatTime, from, to),
    heights: new Range(
      path,
      'height',
      '--min-height and --max-height',
      (m) => `${m} m`,
      minHeight,
      maxHeight,
    ),
  };
}
