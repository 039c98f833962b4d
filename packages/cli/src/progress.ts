// Progress on stderr: one line that redraws itself on a terminal, and an occasional plain line elsewhere.

const REDRAW_MS = 100;
const PLAIN_LINE_MS = 2000;
const SLOWEST_PLAIN_LINE_MS = 60_000;
const SETTLING_MS = 1000;
const BAR_CELLS = 20;

export function formatDuration(seconds: number): string {
  if (seconds < 10) return `${seconds.toFixed(1)} s`;
  if (seconds < 90) return `${Math.round(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export class ProgressDisplay {
  readonly #unit: string;
  #start?: { readonly time: number; readonly done: number };
  /** When the first item was finished. The wait for threads or workers to start says nothing of the rate. */
  #first?: { readonly time: number; readonly done: number };
  #shown?: { readonly time: number; readonly done: number };
  #hasOpenLine = false;

  /** `unit` is what is counted, in the plural. */
  constructor(unit: string) {
    this.#unit = unit;
  }

  update(done: number, total: number): void {
    if (total === 0) return;
    const time = performance.now();
    const start = (this.#start ??= { time, done });
    if (done > start.done) this.#first ??= { time, done };
    // In a log, the lines of a long run thin out.
    const pause =
      process.stderr.isTTY || process.env.DROPSPEC_PROGRESS === 'often'
        ? REDRAW_MS
        : Math.min(SLOWEST_PLAIN_LINE_MS, Math.max(PLAIN_LINE_MS, (time - start.time) / 10));
    if (this.#shown && (done === total ? done === this.#shown.done : time - this.#shown.time < pause)) return;
    this.#shown = { time, done };

    const first = this.#first ?? { time, done };
    // Threads finish their first jobs almost at once, so a rate needs a little time behind it.
    const from = time - first.time > SETTLING_MS && done > first.done ? first : start;
    const secondsLeft = ((time - from.time) / 1000 / (done - from.done)) * (total - done);
    const eta = done > start.done && done < total ? `, ETA ${formatDuration(secondsLeft)}` : '';
    const text = `${done}/${total} ${this.#unit} (${Math.floor((100 * done) / total)} %)${eta}`;
    if (!process.stderr.isTTY) return console.error(text);
    const bar = '█'.repeat(Math.floor((BAR_CELLS * done) / total)).padEnd(BAR_CELLS, '░');
    process.stderr.write(`\r${`${bar} ${text}`.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
    this.#hasOpenLine = true;
  }

  /** Removes the line, so that something else can be printed. */
  clear(): void {
    if (this.#hasOpenLine) process.stderr.write('\r\x1b[K');
    this.#hasOpenLine = false;
  }
}
