// The spectra of one file or of several, as one series.
import { basename } from 'node:path';
import { InputError } from '@dropspec/common';
import { formatTime, type Summary } from '@dropspec/datasets';
import type { ObservedSpectrum, RadarProperties, SpectrumOutline } from './observations.ts';
import type { Spool } from './spool.ts';

export interface ObservedFile {
  readonly path: string;
  readonly radar: RadarProperties;
  /** Its spectra's places in the spool: from the first up to, but without, the end. */
  readonly first: number;
  readonly end: number;
}

/** In the order of one file, or in time order for several. The spectra wait on disk until `close`. */
export interface ObservationSeries {
  readonly count: number;
  /** What holds for all spectra. */
  readonly radar: RadarProperties;
  /** Of each spectrum. NaN where it has none. */
  readonly times: Float64Array;
  readonly heights: Float64Array;
  /** The distinct ones, GHz, in the order of the files, and each spectrum's place among them. */
  readonly frequencies: readonly (number | undefined)[];
  readonly radarPlaces: Int32Array;
  readonly mostBins: number;
  readonly hasLabels: boolean;
  readonly hasInstrument: boolean;
  /** Equal only for equal spectra of equal radars. */
  readonly digest: string;
  outlineAt(index: number): SpectrumOutline;
  /** Its label within its file. */
  idAt(index: number): string | undefined;
  /** Reads the values of these spectra, if the series was opened without them. */
  hold(indices: Iterable<number>): Promise<void>;
  at(index: number): ObservedSpectrum;
  /** All that its file states of a spectrum's radar. */
  radarAt(index: number): RadarProperties;
  close(): void;
}

/** These change what the values mean, so they must hold for a whole series of one radar. */
const PROCESSING = ['kSquared', 'noiseSubtracted', 'attenuationCorrected'] as const;

function sharedRadar(files: readonly ObservedFile[], summary: Summary): RadarProperties {
  const [first] = files;
  const unlike = files.find(({ radar }) => PROCESSING.some((name) => radar[name] !== first.radar[name]));
  if (unlike) {
    throw new InputError(
      `${unlike.path}: is from another instrument than ${first.path}, or was processed otherwise. Name files of one kind only.`,
    );
  }
  function shared(name: 'frequency' | 'averages' | 'altitude'): number | undefined {
    const other = files.find(({ radar }) => radar[name] !== first.radar[name]);
    if (other)
      summary.note(
        `${first.path} and ${other.path} differ in their ${name}, so they may be from different instruments`,
      );
    return other ? undefined : first.radar[name];
  }
  const { kSquared, noiseSubtracted, attenuationCorrected } = first.radar;
  return {
    kSquared,
    noiseSubtracted,
    attenuationCorrected,
    frequency: shared('frequency'),
    averages: shared('averages'),
    altitude: shared('altitude'),
  };
}

/** In time order, and once where files overlap. */
function inTimeOrder(spool: Spool, fileOf: (index: number) => ObservedFile, summary: Summary): Int32Array {
  const times = spool.column('time', new Float64Array(spool.count));
  const sorted = new Int32Array(spool.count)
    .map((_, i) => i)
    .sort((a, b) => (times[a] || 0) - (times[b] || 0) || a - b);
  const atThisTime = new Map<string, number[]>();
  return sorted.filter((index, at) => {
    if (times[index] !== times[sorted[at - 1]]) atThisTime.clear();
    const key = `${spool.get('height', index)} ${spool.get('radarPlace', index)}`;
    const peers = atThisTime.get(key) ?? [];
    const isDuplicate = (other: number): boolean =>
      fileOf(other) !== fileOf(index) &&
      spool.outlineAt(other).spectrum.label === spool.outlineAt(index).spectrum.label;
    const earlier = peers.find(isDuplicate);
    if (earlier === undefined) return Boolean(atThisTime.set(key, [...peers, index]));
    const areEqual = spool.get('checksum', earlier) === spool.get('checksum', index);
    const what = `spectra at which files overlap${areEqual ? ', kept once' : ' with different values, kept from the first'}`;
    summary.count(what, `${formatTime(times[index])}, in ${fileOf(earlier).path} and ${fileOf(index).path}`);
    return false;
  });
}

/** At least one of `all` has spectra. `readAgain` gives the spool the values at these places of its own. */
export function seriesOf(
  spool: Spool,
  all: readonly ObservedFile[],
  summary: Summary,
  severalRadars: boolean,
  readAgain?: (places: ReadonlySet<number>) => Promise<void>,
): ObservationSeries {
  const files = all.filter(({ first, end }) => end > first);
  const filePlaces = new Int32Array(spool.count);
  // Zeros that are never written take no memory.
  files.forEach(({ first, end }, place) => place > 0 && filePlaces.fill(place, first, end));
  const fileOf = (index: number): ObservedFile => files[filePlaces[index]];
  const { frequencies } = spool;
  const radarPlaces = new Int32Array(spool.count);
  if (frequencies.length > 1) spool.column('radarPlace', radarPlaces);
  const isJoint = severalRadars && frequencies.length > 1;
  if (isJoint && frequencies.includes(NaN)) {
    const { path } = fileOf(radarPlaces.indexOf(frequencies.findIndex(Number.isNaN)));
    throw new InputError(
      `${path}: does not give its frequency, as the other files do. Add a column or a variable frequency.`,
    );
  }
  const radar = isJoint ? {} : sharedRadar(files, summary);
  const order = all.length === 1 ? undefined : inTimeOrder(spool, fileOf, summary);
  const placeOf = (index: number): number => order?.[index] ?? index;
  function ordered(field: 'time' | 'height'): Float64Array {
    const column = spool.column(field, new Float64Array(spool.count));
    return order ? new Float64Array(order.length).map((_, i) => column[order[i]]) : column;
  }
  const times = ordered('time');
  const isNamedByFile = (index: number): boolean => all.length > 1 && Number.isNaN(times[index]);
  function outlineAt(index: number): SpectrumOutline {
    const { spectrum } = spool.outlineAt(placeOf(index));
    if (!isNamedByFile(index)) return spectrum;
    // Without times, only its file tells a spectrum from the others.
    const label = [basename(fileOf(placeOf(index)).path), spectrum.label].filter(Boolean).join(', ');
    return { ...spectrum, label };
  }
  return {
    count: times.length,
    radar,
    times,
    heights: ordered('height'),
    frequencies: frequencies.map((frequency) => frequency || undefined),
    radarPlaces: order?.map((place) => radarPlaces[place]) ?? radarPlaces,
    mostBins: spool.mostBins,
    hasLabels: spool.hasLabels || times.some((_, index) => isNamedByFile(index)),
    hasInstrument: spool.hasInstrument,
    digest: `${spool.digest()} ${JSON.stringify(files.map(({ radar: own, end }) => [own, end]))}`,
    outlineAt,
    idAt: (index) => spool.outlineAt(placeOf(index)).spectrum.label,
    async hold(indices) {
      const places = Array.from(indices, placeOf).filter((place) => !spool.holds(place));
      if (places.length > 0) await readAgain?.(new Set(places));
      const changed = places.find((place) => !spool.holds(place));
      if (changed !== undefined)
        throw new InputError(
          `${fileOf(changed).path}: changed while it was being read. Run the command again`,
        );
    },
    at(index) {
      const outline = outlineAt(index);
      return { ...outline, values: spool.valuesAt(placeOf(index), outline.values.length) };
    },
    radarAt: (index) => ({ ...fileOf(placeOf(index)).radar, ...spool.outlineAt(placeOf(index)).own }),
    close: () => spool.close(),
  };
}
