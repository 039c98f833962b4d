import { basename } from 'node:path';
import { flagText, placeTitle, type Retrieved, type RetrievedRow } from '@dropspec/formats';
import type { Fit } from '@dropspec/report';
import type { FinishedRetrieval } from '@dropspec/retrieval';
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

export async function drawFits(
  plot: string,
  { name, method, retrieved, summary }: FinishedRetrieval,
): Promise<void> {
  if (summary.fitted.length === 0) return warn(`${plot}: was not written, as no spectrum was fitted`);
  const shown = [
    ...('table' in method ? method.table.axes.map((axis) => axis.name) : ['sigma', 'rain_rate']),
    'updraft',
  ];
  const { writeFitFigure } = await import('@dropspec/report');
  await writeFitFigure(plot, summary.fitted, (row) => fitsOf(name, retrieved, retrieved.rowAt(row), shown));
}
