import { createHash } from 'node:crypto';
import * as z from 'zod';
import { DamagedDataError, seal, sharedBytes, unseal } from '@dropspec/common';
import { checkSweep } from '../check-sweep.ts';
import type { MeasuredDsd, Sweep, SweepInputs, WindSeries } from '../sweep.ts';
import { mistakesError } from '../settings/mistake.ts';
import { readSettings } from '../settings/read-settings.ts';
import { sweepDocument } from '../settings/sweep-document.ts';

const header = z.object({
  document: z.unknown(),
  samplingRate: z.number().positive().optional(),
  heights: z.array(z.number()).optional(),
});

/** The same sweep gives the same bytes, however its file was written. Threads can share them. */
export function encodeSweep({ settings, inputs: { wind, dsd } }: Sweep): Uint8Array {
  const arrays = [wind?.updraft, dsd?.lower, dsd?.upper, dsd?.times, dsd?.concentrations];
  return seal(
    'sweep',
    { document: sweepDocument(settings), samplingRate: wind?.samplingRate, heights: dsd?.heights },
    arrays.map((array) => array ?? new Float64Array()),
    sharedBytes,
  );
}

function hashOf(...parts: (string | ArrayBufferView)[]): string {
  return parts
    .reduce((hash, part) => hash.update(part as Uint8Array), createHash('sha256'))
    .digest('hex')
    .slice(0, 16);
}

/** Names a sweep by its content: 16 hexadecimal digits. What its input files hold counts, and their paths do not. */
export function sweepId(encoded: Uint8Array): string {
  const opened = unseal('sweep', encoded);
  const { document, samplingRate } = opened.content as {
    document: Record<string, { file?: unknown }>;
    samplingRate?: number;
  };
  const sections = ['turbulence', 'dsd'].filter((section) => document[section]?.file !== undefined);
  if (sections.length === 0) return hashOf(encoded);
  const pathless = {
    ...document,
    ...Object.fromEntries(sections.map((section) => [section, { ...document[section], file: '' }])),
  };
  const arrays = [0, 1, 2, 3, 4].map((i) => opened.doubles(i));
  return hashOf(JSON.stringify([pathless, samplingRate, arrays.map(({ length }) => length)]), ...arrays);
}

/** The id that counted the paths too. Work that is stored under it is still found. */
export function formerSweepId(encoded: Uint8Array): string {
  return hashOf(encoded);
}

export function hasId(encoded: Uint8Array, id: string): boolean {
  try {
    return formerSweepId(encoded) === id || sweepId(encoded) === id;
  } catch {
    return false;
  }
}

function isSoundWind({ samplingRate, updraft }: WindSeries): boolean {
  return samplingRate > 0 && updraft.length > 1 && updraft.every((speed) => Math.abs(speed) < 1e3);
}

function isSoundDsd({ lower, upper, times, heights, concentrations }: MeasuredDsd): boolean {
  return (
    lower.length > 0 &&
    lower.every((from, i) => from >= (lower[i - 1] ?? 0) && upper[i] > from) &&
    concentrations.length === lower.length * (times?.length ?? 1) * (heights?.length ?? 1) &&
    concentrations.every((value) => !(value < 0) && value !== Infinity)
  );
}

/** A stored sweep, validated like a new one. It opens no file that its settings name. */
export function restoreSweep(document: unknown, inputs: SweepInputs): Sweep {
  const { settings, mistakes } = readSettings(document, inputs.dsd?.times);
  const { wind, dsd } = inputs;
  const windFits = settings.wind_file === undefined ? !wind : wind && isSoundWind(wind);
  const dsdFits = settings.dsd_file === undefined ? !dsd : dsd && isSoundDsd(dsd);
  if (!windFits || !dsdFits) throw new DamagedDataError("The stored sweep's inputs do not fit its settings");
  const all = checkSweep({ settings, inputs }, mistakes);
  if (all.length > 0) throw new DamagedDataError(mistakesError(all, () => 'the stored sweep').message);
  return { settings, inputs };
}

export function decodeSweep(encoded: Uint8Array): Sweep {
  const opened = unseal('sweep', encoded);
  const parsed = header.safeParse(opened.content);
  if (!parsed.success) throw new DamagedDataError('The stored sweep has a damaged header');
  const { document, samplingRate, heights } = parsed.data;
  const [updraft, lower, upper, times, concentrations] = [0, 1, 2, 3, 4].map((i) => opened.doubles(i));
  return restoreSweep(document, {
    wind: samplingRate === undefined ? undefined : { samplingRate, updraft },
    dsd:
      lower.length === 0
        ? undefined
        : { lower, upper, times: times.length > 0 ? times : undefined, heights, concentrations },
  });
}
