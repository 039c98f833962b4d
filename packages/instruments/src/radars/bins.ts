// From lists of velocities and values to a spectrum in our unit, on an even grid.
import { InputError } from '@dropspec/common';
import { isFillValue } from '@dropspec/datasets';
import { fromDecibels } from '@dropspec/physics';
import { lineThrough, MIN_BINS } from './even-grid.ts';
import { MAX_DECIBELS, MIN_DECIBELS, type ObservedSpectrum, type SpectrumUnit } from './observations.ts';

/** In m s⁻¹. Below it, −999 is no velocity but a fill value. */
const LOWEST_VELOCITY = -90;

export interface StoredBins {
  /** The factor from the velocities to m s⁻¹, positive down. */
  readonly toDownward: number;
  readonly unit: SpectrumUnit;
  /** For messages. */
  readonly velocityName: string;
  readonly spectrumName: string;
}

/** Bins without a velocity pad a gate that has fewer. Undefined if it has next to none. */
export function binsOf(
  velocities: Float64Array,
  stored: Float64Array,
  { toDownward: scale, unit, velocityName, spectrumName }: StoredBins,
): Pick<ObservedSpectrum, 'firstVelocity' | 'velocityStep' | 'values'> | undefined {
  const lowest = LOWEST_VELOCITY / Math.abs(scale);
  const bins: number[] = [];
  for (let bin = 0; bin < velocities.length; bin++)
    if (!Number.isNaN(velocities[bin]) && !isFillValue(velocities[bin], lowest)) bins.push(bin);
  bins.sort((a, b) => scale * (velocities[a] - velocities[b]));
  if (bins.length < MIN_BINS) return undefined;
  const { stray, ...grid } = lineThrough(bins.map((bin) => scale * velocities[bin]));
  if (stray >= 0 || !(grid.velocityStep > 0))
    throw new InputError(`${velocityName} is not evenly spaced. Interpolate the spectra onto an even grid.`);
  const [inDecibels, greatest] = [unit.startsWith('db'), fromDecibels(MAX_DECIBELS)];
  const values = new Float64Array(bins.length).map((_, i) => {
    const value = stored[bins[i]];
    if (isFillValue(value, MIN_DECIBELS)) return NaN;
    return inDecibels ? fromDecibels(value) : value;
  });
  if (values.some((value) => Math.abs(value) > greatest))
    throw new InputError(
      `${spectrumName} has values beyond ${MAX_DECIBELS} dBZ. Check that its unit is ${unit}, and that missing values are NaN or a _FillValue.`,
    );
  return {
    ...grid,
    values: unit.endsWith('bin') ? values.map((value) => value / grid.velocityStep) : values,
  };
}
