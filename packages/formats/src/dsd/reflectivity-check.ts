/** dBZ. Below this a drop or two decide, and instruments clip their figure. */
const WEAKEST_COMPARED = 10;
/** dB. Filters and class tables explain a few; a transposed matrix or a logarithm gives tens. */
const GROSS_MISMATCH = 6;

/** Compares the reflectivity of what we read with the file's own. */
export class ReflectivityCheck {
  readonly #differences: number[] = [];

  /** Both in dBZ. */
  add(ours: number, theirs: number | undefined): void {
    if (theirs === undefined || Number.isNaN(theirs) || Math.max(ours, theirs) < WEAKEST_COMPARED) return;
    this.#differences.push(Math.max(ours, -10) - Math.max(theirs, -10));
  }

  /** What to tell the user, if most records disagree. */
  mismatch(): string | undefined {
    const gross = Float64Array.from(this.#differences.filter((dB) => Math.abs(dB) > GROSS_MISMATCH)).sort();
    if (2 * gross.length <= this.#differences.length) return undefined;
    const median = gross[gross.length >> 1];
    return (
      `the reflectivity of the drops is about ${Math.abs(median).toFixed(0)} dB ${median > 0 ? 'above' : 'below'} ` +
      `the file's own in ${gross.length} of ${this.#differences.length} records with precipitation. ` +
      'It may not be rain, or the layout may not be the usual one (a transposed matrix, or a logarithm for a value)'
    );
  }
}
