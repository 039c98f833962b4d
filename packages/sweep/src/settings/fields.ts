// The kinds of value that a setting can take, each as a zod schema from what is written to what is meant.
import * as z from 'zod';
import { LIMITS } from '../limits.ts';
import { expandRange, tidy } from './ranges.ts';
import { inUnit, likelyUnit, splitUnit, ValueError } from './units.ts';

export interface Field<T> {
  /** The unit of a bare number, as CF writes it. */
  readonly unit?: string;
  readonly single: z.ZodType<T>;
  /** Also takes a list or a range, and gives an array for those. */
  readonly swept?: z.ZodType<T | T[]>;
  /** Whether a bare number is a value. For long columns, it is far quicker than the schema. */
  readonly fits?: (value: number) => boolean;
  readonly isInteger?: boolean;
}

/** A zod transform that reports a ValueError as an issue. */
function reporting<In, Out>(interpret: (input: In) => Out): (input: In, context: z.RefinementCtx) => Out {
  return (input, context) => {
    try {
      return interpret(input);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      context.addIssue({ code: 'custom', message: error.message });
      return z.NEVER;
    }
  };
}

function distinct<T>(values: T[], limit: number = LIMITS.axisLength): T[] {
  if (values.length === 0) throw new ValueError('the list is empty. Give at least one value');
  if (values.length > limit)
    throw new ValueError(`the list has ${values.length} values, and the limit is ${limit}`);
  const seen = new Set<T>();
  const repeated = values.find((value) => seen.size === seen.add(value).size);
  if (repeated === undefined) return values;
  const hint = repeated === 0 ? ' (in a list, write decimals with a point)' : '';
  throw new ValueError(`${String(repeated)} occurs twice${hint}. Give each value once`);
}

const written = z
  .union([z.number(), z.string()], { error: 'expected one number, with or without a unit' })
  .meta({ id: 'quantity' });

export const RANGE_KEYS = ['from', 'to', 'step', 'count', 'scale'] as const;

const range = z
  .strictObject({
    from: written,
    to: written,
    step: written.optional(),
    count: z.int({ error: 'expected a whole number' }).min(1, 'must be 1 or more').optional(),
    scale: z.enum(['linear', 'log'], { error: 'expected linear or log' }).optional(),
  })
  .meta({ id: 'range' });

/** A number in `unit`, from `least` to `most`. */
export function quantity(unit: string, least: number, most: number): Field<number> {
  const fits = (value: number): boolean => value >= least && value <= most;
  const suffix = unit === '1' ? '' : ` ${unit}`;

  function one(input: number | string): number {
    const given = splitUnit(input);
    const value = tidy(inUnit(given, unit));
    if (fits(value)) return value;
    const meant = given.unit === '' && given.value > 0 && likelyUnit(given.value, unit, fits);
    const fix = meant
      ? `If you mean ${meant}, write "${given.value} ${meant}"`
      : 'Give a value in that range';
    throw new ValueError(`${value}${suffix} is outside ${least} to ${most}${suffix}. ${fix}`);
  }

  function any(input: number | string | (number | string)[] | z.infer<typeof range>): number | number[] {
    if (Array.isArray(input)) return distinct(input.map(one));
    if (typeof input !== 'object') return one(input);
    const step = input.step === undefined ? undefined : inUnit(splitUnit(input.step), unit, true);
    return distinct(expandRange({ ...input, from: one(input.from), to: one(input.to), step }));
  }

  const error = 'expected a number, a list of numbers, {from, to, step} or {from, to, count}';
  return {
    unit,
    fits,
    single: written.transform(reporting(one)),
    swept: z.union([written, z.array(written), range], { error }).transform(reporting(any)),
  };
}

export function integer(least: number, most: number): Field<number> {
  const { single, swept, fits } = quantity('1', least, most);
  const areWhole = (values: number | number[]): boolean => [values].flat().every(Number.isInteger);
  return {
    single: single.refine(areWhole, 'expected a whole number'),
    swept: swept?.refine(areWhole, 'expected whole numbers'),
    fits: (value) => Number.isInteger(value) && fits!(value),
    isInteger: true,
  };
}

export function choice<const T extends string>(options: readonly T[]): Field<T> {
  const error = ({ input }: { input?: unknown }): string =>
    `expected one of ${options.join(', ')}${typeof input === 'string' ? `, not ${JSON.stringify(input)}` : ''}`;
  const loosely = (input: unknown): unknown =>
    Array.isArray(input)
      ? input.map(loosely)
      : typeof input === 'string'
        ? input.trim().toLowerCase()
        : input;
  const one = z.enum(options, { error });
  const any = z
    .union([one, z.array(one)], { error })
    .transform(reporting((input: T | T[]) => (Array.isArray(input) ? distinct(input) : input)));
  return { single: z.preprocess(loosely, one), swept: z.preprocess(loosely, any) };
}

export const text: Field<string> = {
  single: z.union([z.string().trim().min(1, 'is empty'), z.number().transform(String)], {
    error: 'expected text',
  }),
};

export const paths: Field<string | string[]> = {
  single: z.union([text.single, z.array(text.single).min(1, 'the list is empty')], {
    error: 'expected a path, or a list of paths',
  }),
};

/** YAML reads +1 and -5 as numbers. */
export const timeZone: Field<string> = {
  single: z.union(
    [z.int().transform((hours) => `${hours < 0 ? '' : '+'}${hours}`), z.string().trim().min(1, 'is empty')],
    {
      error: 'expected a zone, such as +01:00 or Europe/Rome',
    },
  ),
};

export const flag: Field<boolean> = {
  single: z.union([z.boolean(), z.stringbool()], { error: 'expected true or false' }),
};

export const seed: Field<number> = integer(0, 0xffff_ffff);

/** A count, which stands for the seeds 0 to n − 1, or a list. */
export const seeds: Field<number | number[]> = {
  single: z.union([written, z.array(written)], { error: 'expected a count or a list of seeds' }).transform(
    reporting((input: number | string | (number | string)[]) => {
      const read = (field: Field<number>, value: unknown): number => {
        const result = field.single.safeParse(value);
        if (!result.success) throw new ValueError(result.error.issues[0].message);
        return result.data;
      };
      if (!Array.isArray(input)) return read(integer(1, LIMITS.seeds), input);
      return distinct(
        input.map((value) => read(seed, value)),
        LIMITS.seeds,
      );
    }),
  ),
};
