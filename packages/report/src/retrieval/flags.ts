// Which flagged rows a picture accepts, and how it speaks of their flags.
import type { Gate, RetrievalGrid } from './grid.ts';

/** Such a row has no values, so there is nothing to accept. */
const NO_SIGNAL = 'no_signal';

function fittedGates({ gates }: RetrievalGrid): Gate[] {
  return gates.flat().filter((gate): gate is Gate => gate !== null && !gate.flags.includes(NO_SIGNAL));
}

/** How many rows have each flag, the commonest first. */
export function flagsIn(grid: RetrievalGrid): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { flags } of fittedGates(grid))
    for (const flag of flags) counts.set(flag, (counts.get(flag) ?? 0) + 1);
  return new Map([...counts].sort((a, b) => b[1] - a[1]));
}

export function isAccepted({ flags }: Gate, accepted: ReadonlySet<string>): boolean {
  return flags.every((flag) => accepted.has(flag));
}

/** None, if any row is ok. Otherwise the commonest flags, until a row is left: an MRR's rows all have `no_notch`. */
export function usuallyAccepted(grid: RetrievalGrid): Set<string> {
  const [gates, accepted] = [fittedGates(grid), new Set<string>()];
  for (const flag of flagsIn(grid).keys())
    if (!gates.some((gate) => isAccepted(gate, accepted))) accepted.add(flag);
  return accepted;
}

export function flagsInWords({ flagMeanings }: RetrievalGrid, { flags }: Gate): string[] {
  return flags.map((flag) => `Flagged ${flag}${flagMeanings[flag] ? `: ${flagMeanings[flag]}` : ''}.`);
}

/** What the marks of a map mean. */
export function marksNote(grid: RetrievalGrid, accepted: ReadonlySet<string>): string {
  const gates = fittedGates(grid);
  const flags = [...flagsIn(grid).keys()];
  const leftOut = gates.filter((gate) => !isAccepted(gate, accepted)).length;
  const hatched = new Set(gates.flatMap((gate) => (isAccepted(gate, accepted) ? gate.flags : [])));
  const refused = flags.filter((flag) => !accepted.has(flag));
  return [
    leftOut > 0 && `Grey: ${leftOut} of ${gates.length} rows left out, as flagged ${refused.join(' or ')}.`,
    hatched.size > 0 && `Hatched: drawn, though flagged ${[...hatched].join(' or ')}.`,
    gates.length < grid.gates.flat().length && 'Blank: no signal, or no record.',
  ]
    .filter(Boolean)
    .join(' ');
}
