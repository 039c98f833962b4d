// What retrieve says of its rows as a whole.
import { counted } from '@dropspec/common';
import type { Retrieved } from '@dropspec/results';
import { UNCORRECTED } from './column/retrieve-column.ts';
import { CLUTTER, UPDRAFT_QUANTITY } from './retrieval.ts';

/** dB. It takes a fifth off the rain rate. */
const NOTABLE_LOSS = 1;

export interface RetrievalSummary {
  /** As in "14 spectra: 12 ok, 2 too_cold". */
  readonly counts: string;
  readonly warnings: readonly string[];
  /** The rows that have a fit. */
  readonly fitted: readonly number[];
}

export async function summaryOf(retrieved: Retrieved): Promise<RetrievalSummary> {
  const [lossAt, updraftAt, clutterAt] = [UNCORRECTED, UPDRAFT_QUANTITY, CLUTTER].map((wanted) =>
    retrieved.quantities.findIndex(({ name }) => name === wanted.name),
  );
  const counts = new Map(['ok', ...retrieved.flags].map((flag) => [flag, 0]));
  const fitted: number[] = [];
  let [rows, attenuated, greatestLoss, cluttered] = [0, 0, 0, 0];
  for await (const { flags, values } of retrieved.rowsAt(retrieved.times.keys(), false)) {
    for (const flag of flags.length > 0 ? flags : ['ok']) counts.set(flag, counts.get(flag)! + 1);
    if (!Number.isNaN(values[updraftAt])) fitted.push(rows);
    rows++;
    if (values[clutterAt] > 0) cluttered++;
    if (values[lossAt] > NOTABLE_LOSS && !flags.includes('too_cold'))
      [attenuated, greatestLoss] = [attenuated + 1, Math.max(greatestLoss, values[lossAt])];
  }
  const listed = [...counts].filter(([, count]) => count > 0).map(([flag, count]) => `${count} ${flag}`);
  const attenuation =
    `attenuation may have lowered the rain rate, the water and N(D) of ${counted(attenuated, 'row')}, by up to ${greatestLoss.toFixed(0)} dB ` +
    `(see ${UNCORRECTED.name}). To retrieve the loss, give --sweep with --attenuation column, or if you know it, --path-loss`;
  const clutter = `a narrow line at 0 m/s was taken for clutter, and left out of ${counted(cluttered, 'row')} (see ${CLUTTER.name})`;
  return {
    counts: `${counted(rows, 'spectrum', 'spectra')}: ${listed.join(', ')}`,
    warnings: [...(attenuated > 0 ? [attenuation] : []), ...(cluttered > 0 ? [clutter] : [])],
    fitted,
  };
}
