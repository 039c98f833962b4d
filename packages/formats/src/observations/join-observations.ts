// The spectra of several files as one series.
import { basename } from 'node:path';
import { InputError } from '@dropspec/sweep';
import { formatTime } from '../rows.ts';
import type { Summary } from '../text/summary.ts';
import type { Observations, ObservedSpectrum } from './observations.ts';

export interface ObservedFile extends Observations {
  readonly path: string;
}

/** These change what the values mean, so they must hold for a whole series. */
const PROCESSING = ['kSquared', 'noiseSubtracted', 'attenuationCorrected'] as const;

function withoutRepeats(files: readonly ObservedFile[], summary: Summary): ObservedSpectrum[] {
  const seen = new Map<string, { path: string; values: Float64Array }>();
  return files.flatMap(({ path, spectra }) =>
    spectra.flatMap((spectrum) => {
      const { time, height, label, frequency, values } = spectrum;
      // Without times, only its file tells a spectrum from the others.
      if (time === undefined)
        return { ...spectrum, label: [basename(path), label].filter(Boolean).join(', ') };
      const key = JSON.stringify([time, height, label, frequency]);
      const earlier = seen.get(key);
      if (!earlier) seen.set(key, { path, values });
      if (!earlier || earlier.path === path) return spectrum;
      const areEqual = earlier.values.every((value, bin) => Object.is(value, values[bin]));
      const what = `spectra at which files overlap${areEqual ? ', kept once' : ' with different values, kept from the first'}`;
      summary.count(what, `${formatTime(time)}, in ${earlier.path} and ${path}`);
      return [];
    }),
  );
}

export function joinObservations(all: readonly ObservedFile[], summary: Summary): Observations {
  const files = all.filter(({ spectra }) => spectra.length > 0);
  const [first] = files;
  if (!first) return { spectra: [] };
  const unlike = files.find((file) => PROCESSING.some((name) => file[name] !== first[name]));
  if (unlike) {
    throw new InputError(
      `${unlike.path}: is from another instrument than ${first.path}, or was processed otherwise. Name files of one kind only.`,
    );
  }
  function shared(name: 'frequency' | 'averages' | 'altitude'): number | undefined {
    const other = files.find((file) => file[name] !== first[name]);
    if (other)
      summary.note(
        `${first.path} and ${other.path} differ in their ${name}, so they may be from different instruments`,
      );
    return other ? undefined : first[name];
  }
  const { kSquared, noiseSubtracted, attenuationCorrected } = first;
  return {
    kSquared,
    noiseSubtracted,
    attenuationCorrected,
    frequency: shared('frequency'),
    averages: shared('averages'),
    altitude: shared('altitude'),
    spectra:
      all.length === 1
        ? first.spectra
        : withoutRepeats(files, summary).sort((a, b) => (a.time ?? 0) - (b.time ?? 0)),
  };
}
