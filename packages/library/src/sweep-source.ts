import { loadSweep, type Overrides } from '@dropspec/formats';
import type { Point, SettingName, SETTINGS, Sweep } from '@dropspec/sweep';

type Table = typeof SETTINGS;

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

type Written<Name extends SettingName> = Table[Name] extends { role: string }
  ? Value<Name> extends number
    ? Quantity | readonly Quantity[] | Range
    : Value<Name> | readonly Value<Name>[]
  : Value<Name> extends number
    ? Quantity
    : Value<Name>;

type Section<Title extends string> = {
  readonly [
    Name in SettingName as Table[Name]['path'] extends `${Title}.${infer Key}` ? Key : never
  ]?: Written<Name>;
};

/** A sweep file as an object. Its paths are relative to the working directory. */
export interface SweepDefinition {
  readonly model?: Written<'model'>;
  readonly radar?: Section<'radar'>;
  readonly air?: Section<'air'>;
  readonly turbulence?: Section<'turbulence'>;
  readonly drops?: Section<'drops'>;
  readonly dsd: Section<'dsd'>;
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

export function sweepFrom(source: SweepSource, options: SweepOptions): Promise<Sweep> {
  return loadSweep(source, { overrides: options.set, warn: warnerOf(options) });
}
