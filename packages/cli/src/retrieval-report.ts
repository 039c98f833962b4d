// What the user is told and shown of a finished retrieval.
import { basename } from 'node:path';
import { flagText, openRetrieved, placeTitle, type Retrieved, type RetrievedRow } from '@dropspec/results';
import type { Fit } from '@dropspec/report';
import { summaryOf } from '@dropspec/retrieval';
import { warn } from './warn.ts';

/** `shown` are the names of the values that go under each title. */
function fitsOf(path: string, { quantities }: Retrieved, row: RetrievedRow, shown: readonly string[]): Fit[] {
  const valueOf = (name: string): number =>
    row.values[quantities.findIndex((quantity) => quantity.name === name)];
  const { spectra = [] } = row;
  return spectra.flatMap((spectrum) => {
    if (!spectrum?.fitted) return [];
    const { firstVelocity, velocityStep, observed, fitted, frequency } = spectrum;
    return {
      title: `${placeTitle(row, basename(path))}${spectra.length > 1 ? `, ${frequency} GHz` : ''}: ${flagText(row.flags)}`,
      subtitle: shown.map((name) => `${name} ${Number(valueOf(name).toPrecision(3))}`).join(', '),
      observed: {
        velocities: Array.from(observed, (_, bin) => firstVelocity + bin * velocityStep),
        values: observed,
      },
      models: [{ name: 'fit', values: fitted }],
    };
  });
}

export interface ReportOptions {
  /** Of the observed spectra. */
  readonly name: string;
  readonly output?: string;
  readonly plot?: string;
  /** The values that go under each figure's title, before the updraft. */
  readonly shown?: readonly string[];
}

export async function report(
  retrieved: Retrieved,
  { name, output, plot, shown = [] }: ReportOptions,
): Promise<void> {
  const { warnings, counts, fitted } = await summaryOf(retrieved);
  for (const warning of warnings) warn(`${name}: ${warning}`);
  if (output !== undefined || retrieved.times.length > 1)
    console.error(`${output === undefined ? 'Retrieved' : `Wrote ${output},`} ${counts}`);
  if (plot === undefined) return;
  if (fitted.length === 0) return warn(`${plot}: was not written, as no spectrum was fitted`);
  const { writeFitFigure } = await import('@dropspec/report');
  await writeFitFigure(plot, fitted, async (row) =>
    fitsOf(name, retrieved, (await retrieved.rowsAt([row], true).next()).value as RetrievedRow, [
      ...shown,
      'updraft',
    ]),
  );
}

export async function reportFile(path: string, reporting: ReportOptions): Promise<void> {
  const file = await openRetrieved(path);
  if (!file) throw new Error(`${path}: was replaced by another command`);
  await report(file.retrieved(), reporting).finally(() => file.close());
}
