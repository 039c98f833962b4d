/** Gathers what a reader left out or assumed, for one warning at the end. */
export class Summary {
  readonly #notes = new Set<string>();
  readonly #counts = new Map<string, { count: number; first: string }>();

  note(text: string): void {
    this.#notes.add(text);
  }

  /** Counts one more of `what`, as in "missing records", and remembers where the first was. */
  count(what: string, where: string): void {
    const entry = this.#counts.get(what) ?? { count: 0, first: where };
    entry.count++;
    this.#counts.set(what, entry);
  }

  /** Empty if there is nothing to tell. */
  toString(): string {
    const counts = [...this.#counts].map(
      ([what, { count, first }]) => `${what}: ${count} (${count > 1 ? 'first ' : ''}at ${first})`,
    );
    return [...this.#notes, ...counts].join('; ');
  }
}
