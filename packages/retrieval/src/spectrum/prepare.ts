// An observed spectrum with its own radar, as the table, the free fit and `compare` all start from it.
import { periodOf } from '@dropspec/instruments';
import { fromDecibels } from '@dropspec/physics';
import { isInWindow, isTilted, type Receiver } from '../radar.ts';
import type { Observation } from '../retrieval.ts';
import { clutterBins } from './clutter.ts';

export interface Prepared extends Observation {
  /** The observed bins. */
  readonly receiver: Receiver;
  /** NaN outside the velocity window, and in the clutter. Where the instrument subtracts the noise, an empty bin is no gap, but 0. */
  readonly values: Float64Array;
  /** The bins of a line at 0 m/s, and whether there is or was one. */
  readonly clutter: readonly number[];
  readonly hadClutter: boolean;
  /** The two-way loss that the user or the instrument states, dB. */
  readonly loss?: number;
  /** From the observed values to those of the model's radar, without that loss. */
  readonly gain: number;
  readonly isTilted: boolean;
}

/** The two-way loss to divide out, dB. Undefined where neither the user nor the instrument tells. */
export function knownLoss({ spectrum, radar }: Observation): number | undefined {
  if (radar.pathLoss !== undefined) return radar.pathLoss;
  if (radar.attenuationCorrected === undefined) return undefined;
  if (radar.attenuationCorrected) return 0;
  const stated = spectrum.instrument?.pathAttenuation;
  return Number.isFinite(stated) ? stated : undefined;
}

/** `kSquared` is the model's: reflectivity is backscatter over the |K|² that its maker assumed. */
export function prepare(observation: Observation, kSquared: number): Prepared {
  const { spectrum, radar } = observation;
  const { firstVelocity: firstCentre, velocityStep: width } = spectrum;
  const loss = knownLoss(observation);
  const clutter = isInWindow(0, radar) ? clutterBins(spectrum, radar) : [];
  return {
    spectrum,
    radar,
    receiver: { firstCentre, width, bins: spectrum.values.length, period: periodOf(spectrum, radar) },
    values: spectrum.values.map((value, bin) => {
      if (!isInWindow(firstCentre + bin * width, radar) || clutter.includes(bin)) return NaN;
      return radar.noiseSubtracted ? value || 0 : value;
    }),
    mean: observation.mean,
    clutter,
    hadClutter: clutter.length > 0 || observation.hadClutter === true,
    loss,
    gain:
      fromDecibels((loss ?? 0) + (observation.levelChange ?? 0)) * ((radar.kSquared ?? kSquared) / kSquared),
    isTilted: isTilted(radar),
  };
}
