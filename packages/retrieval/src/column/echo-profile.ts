// How one radar's echo changes along a column, by its moments and without any fit.
import { signalOf } from '@dropspec/instruments';
import { curveMoments, square, toDecibels } from '@dropspec/physics';
import type { Observation } from '../retrieval.ts';
import { prepare } from '../spectrum/prepare.ts';

export interface EchoAtHeight {
  /** m. */
  readonly height: number;
  /** dBZ. */
  readonly reflectivity: number;
  /** The mean and the width of the squared spectrum, which what is left of the noise hardly moves. m s⁻¹, positive down. */
  readonly velocity: number;
  readonly width: number;
}

/** From the lowest up, with each height once. A gate without a signal is left out. */
export function echoProfile(observations: readonly (Observation | undefined)[]): EchoAtHeight[] {
  const byHeight = new Map(observations.map((one) => [one?.ownHeight ?? one?.spectrum.height, one]));
  const echoes = [...byHeight].flatMap(([height, observation]) => {
    if (height === undefined) return [];
    const { spectrum, radar, values } = prepare(observation!, 1);
    const signal = signalOf({ ...spectrum, values }, radar);
    if (!signal) return [];
    const { mean, width } = curveMoments({ ...signal, values: signal.values.map(square) });
    const reflectivity = toDecibels(curveMoments(signal).total * signal.width);
    return [{ height, reflectivity, velocity: mean, width }];
  });
  return echoes.sort((a, b) => a.height - b.height);
}

/** The dB that the echo gains from one of its gates to a height nearby, by its slope towards the neighbour on that side. */
export function levelChange(profile: readonly EchoAtHeight[], from: number, to: number): number {
  const at = profile.findIndex(({ height }) => height === from);
  if (at < 0 || to === from) return 0;
  const side = Math.sign(to - from);
  const [own, other] = [profile[at], profile[at + side] ?? profile[at - side]];
  return other ? ((other.reflectivity - own.reflectivity) * (to - from)) / (other.height - from) : 0;
}
