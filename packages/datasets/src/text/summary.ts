/** Gathers what a reader left out or assumed, for one warning at the end. */
export class Summary {
  readonly #notes = new Set<string>();
  readonly #counts = new Map<string, { count: number; first: string }>();
  readonly #lines = new Set<string>();
  /** The file that is being read, where a series has several. */
  file: string | undefined;

  note(text: string): void {
    this.#notes.add(text);
  }

  /** Counts one more of `what`, as in "missing records", and remembers where the first was. */
  count(what: string, where: string): void {
    const entry = this.#counts.get(what) ?? { count: 0, first: where };
    entry.count++;
    this.#counts.set(what, entry);
  }

  countAtLine(what: string, line: number): void {
    this.count(what, this.file === undefined ? `line ${line}` : `${this.file}, line ${line}`);
  }

  /** For a file that was copied while it was written. It counts once, however often the file is read. */
  countCutLine(line: number): void {
    const place = `${this.file} ${line}`;
    if (!this.#lines.has(place)) this.countAtLine('last records that are cut off, left out', line);
    this.#lines.add(place);
  }

  /** Empty if there is nothing to tell. */
  toString(): string {
    const counts = [...this.#counts].map(
      ([what, { count, first }]) => `${what}: ${count} (${count > 1 ? 'first ' : ''}at ${first})`,
    );
    return [...this.#notes, ...counts].join('; ');
  }
}
