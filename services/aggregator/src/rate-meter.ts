const SPAN_SECONDS = 30;

/** How fast a count has grown of late. */
export class RateMeter {
  readonly #samples: { readonly seconds: number; readonly count: number }[] = [];

  /** Per second. Time before the count first moves, as while workers start, is left out. */
  rateAt(seconds: number, count: number): number {
    const samples = this.#samples;
    if (samples[0]?.count === count && samples.length === 1) samples.length = 0;
    if (samples.length === 0 || seconds - samples[samples.length - 1].seconds >= 1)
      samples.push({ seconds, count });
    while (seconds - samples[0].seconds > SPAN_SECONDS) samples.shift();
    return (count - samples[0].count) / (seconds - samples[0].seconds) || 0;
  }
}
