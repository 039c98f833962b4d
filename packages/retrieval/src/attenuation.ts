// Attenuation spares σ, the updraft and Dm, but lowers N(D), the water content and the rain rate by its whole amount.
import { bisect, fromDecibels, square, toDecibels } from '@dropspec/physics';
import type { Observation, Quantity } from './retrieval.ts';

export const UNCORRECTED: Quantity = {
  name: 'uncorrected_attenuation',
  about: 'rough estimate of the two-way attenuation that was not divided out',
  unit: 'dB',
};

/** Empirical: rain seldom has a normalized intercept below this, m⁻³ mm⁻¹. */
const LEAST_INTERCEPT = 300;

/** The two-way loss to divide out, dB. Undefined where neither the user nor the instrument tells. */
export function knownLoss({ spectrum, radar }: Observation): number | undefined {
  if (radar.pathLoss !== undefined) return radar.pathLoss;
  if (radar.attenuationCorrected === undefined) return undefined;
  if (radar.attenuationCorrected) return 0;
  const stated = spectrum.instrument?.pathAttenuation;
  return Number.isFinite(stated) ? stated : undefined;
}

/** As retrieved: dB km⁻¹, g m⁻³ and mm. */
type Rain = Readonly<Record<string, number>>;

/**
 * The two-way loss L, dB, if the gate's rain and gases reach down to the radar. The true rain is 10^(L/10) times the
 * retrieved, so L = 2h·(k·10^(L/10) + gases). That has two roots: light rain that is seen nearly whole, and heavy rain
 * that hides itself. The first is taken unless it leaves implausibly few drops.
 */
export function estimatedLoss(rain: Rain, gases: number, height: number = NaN): number {
  const [ofRain, ofGases] = [rain.specific_attenuation, gases].map(
    (specific) => (2 * height * specific) / 1000,
  );
  if (!(ofRain > 0)) return ofRain + ofGases;
  const excess = (loss: number): number => ofRain * fromDecibels(loss) + ofGases - loss;
  const turningPoint = toDecibels(toDecibels(Math.E) / ofRain);
  if (excess(turningPoint) >= 0) return Math.max(turningPoint, ofRain + ofGases);
  const light = bisect(excess, 0, turningPoint);
  const intercept = ((256 / (Math.PI * 1e-3)) * rain.lwc) / square(square(rain.mass_weighted_diameter));
  return intercept * fromDecibels(light) > LEAST_INTERCEPT
    ? light
    : bisect(excess, turningPoint, turningPoint + 40);
}
