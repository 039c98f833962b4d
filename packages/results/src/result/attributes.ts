// The CF attributes of the files that dropspec writes.
import { TIME_UNIT } from '@dropspec/sweep';
import manifest from '../../../../package.json' with { type: 'json' };
import { ATTRIBUTE } from './layout.ts';

export interface Described {
  readonly name: string;
  readonly about: string;
  readonly unit?: string;
  readonly positive?: 'up' | 'down';
  /** The names of its auxiliary coordinates (CF, section 5). */
  readonly auxiliaries?: readonly string[];
  /** If it is a sum of flags, their names in the order of their bits (CF, section 3.5). */
  readonly flags?: readonly string[];
}

/** Which work made a file, and by which numerics. Files of earlier releases have no id. */
export interface Stamp {
  readonly id?: string;
  readonly numerics: number;
}

/** An empty one is not written. */
export type Texts = Readonly<Record<string, string | undefined>>;

export function attributesOf({ about, unit, positive, auxiliaries, flags }: Described): Texts {
  return {
    long_name: about,
    units: unit,
    positive,
    flag_meanings: flags?.join(' '),
    coordinates: auxiliaries?.join(' '),
    ...(unit === TIME_UNIT && { standard_name: 'time', calendar: 'standard' }),
  };
}

export function fileAttributes(title: string, comment: string): Texts {
  return {
    Conventions: 'CF-1.8',
    title,
    source: `dropspec ${manifest.version}`,
    references: 'Zhu, Kollias and Yang (2023), https://doi.org/10.5194/amt-16-3727-2023',
    comment,
    [ATTRIBUTE.version]: manifest.version,
  };
}

export function isSameStamp(found: Stamp | undefined, { id, numerics }: Stamp): boolean {
  return found?.id === id && found?.numerics === numerics;
}
