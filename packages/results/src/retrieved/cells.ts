// Cells that the rows of retrieve and compare share.
import type { ObservedSpectrum } from '@dropspec/instruments';
import { type Cell, type Column, formatTime } from '@dropspec/datasets';
import type { Retrieved } from './retrieved.ts';

type Gate = Pick<ObservedSpectrum, 'time' | 'height' | 'label'>;

interface PlaceColumn extends Column {
  readonly cellOf: (place: Gate) => Cell;
}

const PLACE_COLUMNS: readonly (PlaceColumn & { name: keyof Gate })[] = [
  { name: 'time', cellOf: ({ time }) => (time === undefined ? NaN : formatTime(time)) },
  { name: 'height', unit: 'm', cellOf: ({ height }) => height ?? NaN },
  { name: 'label', cellOf: ({ label }) => label ?? NaN },
];

/** The columns that tell these spectra apart. */
export function placeColumns(places: readonly Gate[]): PlaceColumn[] {
  return PLACE_COLUMNS.filter(({ name }) => places.some((place) => place[name] !== undefined));
}

export function placeColumnsOf({ times, heights, labels }: Retrieved): PlaceColumn[] {
  return placeColumns([
    {
      time: times.find(Number.isFinite),
      height: heights.find(Number.isFinite),
      label: labels?.[0],
    },
  ]);
}

/** For a figure. */
export function placeTitle({ time, height, label }: Gate, fallback: string): string {
  const parts = [time !== undefined && formatTime(time), height !== undefined && `${height} m`, label];
  return parts.filter(Boolean).join(', ') || fallback;
}

/** Further digits would only be noise. */
export function rounded(value: number): number {
  return Number.isFinite(value) ? Number(value.toPrecision(6)) : NaN;
}

export function flagText(flags: readonly string[]): string {
  return flags.join('+') || 'ok';
}
