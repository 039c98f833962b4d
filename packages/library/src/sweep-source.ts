import { InputError } from '@dropspec/common';
import type { DsdArrays } from '@dropspec/instruments';
import { loadSweep, type Overrides } from '@dropspec/results';
import type { NumberList } from '@dropspec/datasets';
import type { Point, SettingName, SETTINGS, Sweep } from '@dropspec/sweep';

type SettingsByName = typeof SETTINGS;

/** A bare number is in the setting's own unit, and a string carries its unit. */
type Quantity = number | string;

interface Range {
  readonly from: Quantity;
  readonly to: Quantity;
  readonly step?: Quantity;
  readonly count?: number;
  readonly scale?: 'linear' | 'log';
}

type Value<Name extends SettingName> = NonNullable<Point[Name]>;

type Written<Name extends SettingName> = SettingsByName[Name] extends { role: string }
  ? Value<Name> extends number
    ? Quantity | readonly Quantity[] | NumberList | Range
    : Value<Name> | readonly Value<Name>[]
  : Value<Name> extends number
    ? Quantity
    : Name extends 'seeds'
      ? Value<Name> | NumberList
      : Value<Name>;

type Section<Title extends string> = {
  readonly [
    Name in SettingName as SettingsByName[Name]['path'] extends `${Title}.${infer Key}` ? Key : never
  ]?: Written<Name>;
};

type Varying = {
  [Name in SettingName]: SettingsByName[Name] extends { role: string } ? Name : never;
}[SettingName];

/** Null is a missing value. */
type Case = { readonly [Name in Varying | 'label' | 'time']?: Quantity | null };

type Columns<Name extends string> = {
  readonly [Key in Name]?: readonly (Quantity | Date | null)[] | NumberList;
};

type Hypercube = { readonly latin_hypercube: number; readonly seed?: number } & {
  readonly [Name in Varying]?: Pick<Range, 'from' | 'to' | 'scale'>;
};

/** A sweep file as an object. Its paths are relative to the working directory. */
export interface SweepDefinition {
  readonly model?: Written<'model'>;
  readonly radar?: Section<'radar'>;
  readonly air?: Section<'air'>;
  readonly turbulence?: Section<'turbulence'>;
  readonly drops?: Section<'drops'>;
  /** May be left out where the cases or the profile describe the rain. */
  readonly dsd?: Section<'dsd'> & Partial<DsdArrays>;
  /** Each key is a dimension: a list of cases, a list for each setting, a file, or a Latin hypercube. */
  readonly cases?: Readonly<Record<string, readonly Case[] | Columns<keyof Case> | string | Hypercube>>;
  /** Besides its own keys, a list by height for any setting. */
  readonly profile?: Section<'profile'> & Columns<Exclude<Varying, 'height' | 'lapse_rate'>>;
  readonly output?: Section<'output'>;
}

/** A sweep, or the path of a sweep file or of a result to make again. */
export type SweepSource = SweepDefinition | string;

export interface SweepOptions {
  /** Replaces settings, as `--set` does: `{ 'turbulence.sigma': 0.45 }`. */
  readonly set?: Overrides;
  /** By default, warnings go to `process.emitWarning`. */
  readonly onWarning?: (message: string) => void;
}

export function warnerOf({ onWarning }: SweepOptions): (message: string) => void {
  return onWarning ?? ((message) => process.emitWarning(message, 'DropspecWarning'));
}

export function checkThreads(threads: number | undefined): void {
  if (threads !== undefined && !(Number.isInteger(threads) && threads > 0))
    throw new InputError(`threads: expected a whole number from 1, not ${threads}`);
}

export function sweepFrom(source: SweepSource, options: SweepOptions): Promise<Sweep> {
  return loadSweep(source, { overrides: options.set, warn: warnerOf(options) });
}
