// What all files of RPG's FMCW radars share: from the stored bins of a chirp's gate to a spectrum.
import { ForeignFileError, formatTime } from '@dropspec/datasets';
import { fromDecibels, SPEED_OF_LIGHT, toDecibels } from '@dropspec/physics';
import { LIMITS } from '@dropspec/sweep';
import { MIN_BINS } from '../even-grid.ts';
import type { ReadingContext } from '../format.ts';
import { positive } from '../gate-records.ts';
import type { MomentCheck, OwnMoments } from '../moment-check.ts';
import { decimal } from '../netcdf-radar.ts';
import { MAX_DECIBELS, type RadarProperties } from '../observations.ts';

/** 2001-01-01, in seconds since 1970. */
const EPOCH = 978_307_200;
export const MISSING = -999;
const HIGHEST_VALUE = fromDecibels(MAX_DECIBELS);
/** m s⁻¹. Far beyond the Nyquist velocity of any cloud radar. */
const HIGHEST_VELOCITY = 200;
/** From this version, × 100, the main spectrum in STSR mode is (V + H + 2·Re)/4. Before, it is twice that. */
const QUARTERING_SOFTWARE = 540;

export const POLARIZATIONS = ['single', 'LDR', 'STSR'] as const;

export interface Chirp {
  /** Counted from 0. The chirp's gates end where the next one's begin. */
  readonly firstGate: number;
  readonly bins: number;
  readonly repetitions?: number;
  /** m s⁻¹. */
  readonly nyquist: number;
  /** m. */
  readonly gateLength?: number;
}

export interface Setup {
  /** GHz. */
  readonly frequency?: number;
  /** Degrees. */
  readonly beamwidth?: number;
  readonly polarization?: (typeof POLARIZATIONS)[number];
  /** The version, × 100. */
  readonly software?: number;
  readonly isCompressed?: boolean;
  /** Whether each gate has its own first velocity. */
  readonly isAntiAliased: boolean;
  /** From the antenna, in m. */
  readonly ranges: readonly number[];
  readonly chirps: readonly Chirp[];
}

export interface StoredGate {
  readonly gate: number;
  /** mm⁶ m⁻³ in each bin, by rising upward velocity. */
  readonly bins: ArrayLike<number>;
  /** mm⁶ m⁻³ over all bins, of the V channel alone. */
  readonly noise?: number;
  /** With anti-aliasing: whether it was unfolded, and the first bin's velocity in m s⁻¹, positive up. */
  readonly isUnfolded?: boolean;
  readonly firstVelocity?: number;
  readonly own?: OwnMoments;
}

/** In seconds since 1970. */
export function timeOf(seconds: number, milliseconds: number): number {
  return EPOCH + seconds + milliseconds / 1000;
}

export function momentsOnly(path: string, kind: string): ForeignFileError {
  return new ForeignFileError(
    `${path}: is ${kind}, which holds moments and no spectra. Use the LV0 file of the same hour.`,
  );
}

/** What no radar could have been set to, if anything. */
export function setupProblem({ frequency, ranges, chirps }: Setup): string | undefined {
  if (frequency !== undefined && !(frequency >= 1 && frequency <= 1000))
    return `a frequency of ${frequency} GHz`;
  if (!ranges.every((range) => range >= 0 && range < 1e6)) return 'impossible ranges';
  if (chirps.length === 0) return 'no chirps';
  for (const [i, { firstGate, bins, nyquist }] of chirps.entries()) {
    const follows = i === 0 ? firstGate === 0 : firstGate >= chirps[i - 1].firstGate;
    if (!follows || firstGate > ranges.length) return `a first gate of ${firstGate} in chirp ${i + 1}`;
    if (!(Number.isInteger(bins) && bins >= MIN_BINS && bins <= LIMITS.observedBins))
      return `${bins} bins in chirp ${i + 1}`;
    if (!(nyquist > 0.01 && nyquist < HIGHEST_VELOCITY))
      return `a Nyquist velocity of ${nyquist} m/s in chirp ${i + 1}`;
  }
  return undefined;
}

/** Each gate's chirp. */
export function chirpsByGate({ ranges, chirps }: Setup): Chirp[] {
  return ranges.map((_, gate) => chirps.findLast(({ firstGate }) => firstGate <= gate)!);
}

function radarOf({ bins, repetitions, nyquist, gateLength }: Chirp, frequency?: number): RadarProperties {
  const count = positive(repetitions);
  return {
    nyquist: decimal(nyquist),
    averages: count && count / bins,
    rangeResolution: positive(gateLength),
    // A chirp lasts λ/(4·V). The header's integration time is not the dwell.
    dwell: count && frequency && (count * SPEED_OF_LIGHT) / (4 * nyquist * frequency * 1e9),
  };
}

/** From the main spectrum to Ze. */
function levelOf({ polarization, software }: Setup, { summary }: ReadingContext): number {
  if (polarization !== 'STSR') return 1;
  const isHalved = (software ?? 0) < QUARTERING_SOFTWARE;
  const version = software ? `software ${(software / 100).toFixed(2)}` : 'software of unstated version';
  summary.note(
    `in STSR mode the reflectivity is uncertain by 3 dB, as readers differ: for ${version}, it is taken as ${isHalved ? 'half the' : 'the whole'} sum of the stored spectrum`,
  );
  return isHalved ? 0.5 : 1;
}

export interface SpectrumKeeper {
  /** What holds for all of the file's spectra. */
  readonly radar: RadarProperties;
  /** Of each gate, in m. */
  readonly heights: Float64Array;
  /** Passes on a gate's spectrum. The elevation is in degrees. */
  readonly keep: (time: number, elevation: number, stored: StoredGate) => void;
}

/** `setup` has no problem. */
export function spectrumKeeper(
  path: string,
  setup: Setup,
  reading: ReadingContext,
  check?: MomentCheck,
): SpectrumKeeper {
  const [frequency, beamwidth] = [positive(setup.frequency), positive(setup.beamwidth)];
  const level = levelOf(setup, reading);
  const heights = Float64Array.from(setup.ranges, decimal);
  const chirps = chirpsByGate(setup);
  const radars = chirps.map((chirp) => radarOf(chirp, frequency));

  function keep(time: number, elevation: number, stored: StoredGate): void {
    const { gate, bins, noise = NaN, isUnfolded } = stored;
    const nyquist = radars[gate].nyquist!;
    const velocityStep = (2 * nyquist) / bins.length;
    const lowest = stored.firstVelocity || (isUnfolded ? 0 : -nyquist);
    const values = new Float64Array(bins.length);
    let [hasSignal, isDamaged] = [false, !(Math.abs(lowest) < HIGHEST_VELOCITY)];
    for (let bin = 0; bin < bins.length; bin++) {
      const value = bins[bins.length - 1 - bin];
      const isMissing = Number.isNaN(value) || value === 0 || value === MISSING;
      values[bin] = isMissing ? NaN : (level * value) / velocityStep;
      hasSignal ||= value > 0;
      isDamaged ||= Math.abs(values[bin]) > HIGHEST_VALUE;
    }
    if (isDamaged) {
      const where = `${formatTime(time)} and ${heights[gate]} m in ${path}`;
      reading.summary.count('spectra with impossible values, left out', where);
    } else if (hasSignal) {
      const spectrum = {
        time,
        height: heights[gate],
        frequency,
        firstVelocity: -(lowest + (bins.length - 1) * velocityStep),
        velocityStep,
        values,
        noise: noise > 0 && noise < HIGHEST_VALUE ? toDecibels(noise) : undefined,
      };
      const noiseSubtracted = setup.isCompressed ?? values.includes(NaN);
      if (stored.own) check?.add(spectrum, { ...radars[gate], noiseSubtracted }, stored.own);
      const degrees = Math.abs(elevation) <= 180 ? decimal(elevation) : undefined;
      reading.keep(spectrum, { ...radars[gate], beamwidth, elevation: degrees });
    }
  }

  return {
    radar: {
      frequency,
      beamwidth,
      noiseSubtracted: setup.isCompressed,
      attenuationCorrected: false,
      foldsIntoNextGate: !setup.isAntiAliased,
    },
    heights,
    keep,
  };
}
