import { MAX_DECIBELS, type ObservedSpectrum } from './observations.ts';

/**
 * Empirical: a spectrum in dB that is positive throughout peaks between 10 and 120, and has a hump but under 30
 * times its lowest tenth. Linear spectra of rain span far more.
 */
function looksLikeDecibels({ values }: ObservedSpectrum): boolean {
  const sorted = values.filter(Number.isFinite).sort();
  const [low, peak] = [sorted[Math.floor(sorted.length / 10)], sorted[sorted.length - 1]];
  return sorted.length >= 16 && peak >= 10 && peak <= MAX_DECIBELS && peak > 1.5 * low && peak < 30 * low;
}

/** What is odd about a file's spectra, gathered as they pass. */
export class SuspectValues {
  #count = 0;
  #negative = 0;
  #areLikeDecibels = true;
  #areEmpty = true;
  #lastLengths: number[] = [];

  add(spectrum: ObservedSpectrum): void {
    const { values } = spectrum;
    this.#count++;
    this.#negative += Number(values.some((value) => value < 0));
    this.#areLikeDecibels &&= looksLikeDecibels(spectrum);
    this.#areEmpty &&= values.every(Number.isNaN);
    this.#lastLengths = [this.#lastLengths[1], values.length];
  }

  warnings(isLinear: boolean): string[] {
    const [before, last] = this.#lastLengths;
    if (this.#count === 0) return [];
    return [
      isLinear &&
        this.#areLikeDecibels &&
        'the values span so little that they look like logarithms. If they are in dB, correct the unit.',
      this.#negative > 0 &&
        `${this.#negative} of ${this.#count} spectra have negative values. That is right if noise was subtracted; if they are in dB, correct the unit.`,
      this.#areEmpty && 'every bin is missing. Check the column of the spectrum.',
      last < before && `the last spectrum has ${last} bins after one of ${before}. Is the file cut off?`,
    ].filter((warning) => warning !== false);
  }
}
