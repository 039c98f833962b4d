// The attenuation between the radar and a gate.
import { gasAttenuation, saturationVapourPressure, ZERO_CELSIUS } from '@dropspec/physics';
import type { Point } from '../settings/settings.ts';

export interface Path {
  /** Two-way, dB. */
  readonly loss: number;
  /** At the gate, one way, dB km⁻¹. */
  readonly gases: number;
}

const CLEAR: Path = { loss: 0, gases: NaN };

/** One way, dB km⁻¹. */
export function gasesAt({
  frequency,
  temperature,
  pressure,
  relative_humidity: humidity = NaN,
}: Point): number {
  const kelvin = temperature + ZERO_CELSIUS;
  const vapour = ((humidity / 100) * saturationVapourPressure(kelvin)) / 100;
  return gasAttenuation(frequency, kelvin, pressure - vapour, vapour);
}

/**
 * Gives the path to each gate, by trapezoids. `column` tells apart the profiles that climb side by side, `drops` is
 * the one-way attenuation by rain and cloud in dB km⁻¹, and gates must come from the lowest up. A lower one starts a new profile.
 */
export function pathTracer(): (column: number, point: Point, drops: number) => Path {
  const below: { height: number; specific: number; loss: number }[] = [];
  let latest = { key: '', gases: NaN };
  return (column, point, drops) => {
    const { height, path_loss: given } = point;
    if (height === undefined) return given === undefined ? CLEAR : { ...CLEAR, loss: given };
    const key = [point.frequency, point.temperature, point.pressure, point.relative_humidity].join();
    if (key !== latest.key) latest = { key, gases: gasesAt(point) };
    const specific = drops + latest.gases;
    // The lowest gate's value holds down to the radar.
    const last = below[column]?.height < height ? below[column] : { height: 0, specific, loss: 0 };
    const loss = last.loss + ((last.specific + specific) * (height - last.height)) / 1000;
    below[column] = { height, specific, loss };
    return { loss: (point.attenuation ? loss : 0) + (given ?? 0), gases: latest.gases };
  };
}
