import { printableLines, type Warn } from '@dropspec/common';

export function warn(message: string): void {
  console.error(`warning: ${printableLines(message)}`);
}

const QUIET_MS = 60_000;

/** A fault that lasts is met by every pass of a loop. This tells of it once a minute. */
export function withoutRepeats(warn: Warn): Warn {
  const recent = new Set<string>();
  return (message) => {
    if (recent.has(message)) return;
    recent.add(message);
    setTimeout(() => recent.delete(message), QUIET_MS).unref();
    warn(message);
  };
}
