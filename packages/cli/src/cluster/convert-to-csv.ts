import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import {
  type Cell,
  coordinatesOf,
  csvLines,
  dimensionColumns,
  openResult,
  spectrumRows,
  VELOCITY,
} from '@dropspec/formats';

/** Writes a result's spectra as the CSV that `run` would have written. */
export async function convertToCsv(path: string, csv: string, signal: AbortSignal): Promise<void> {
  const result = await openResult(path);
  try {
    const { dimensions } = result;
    const variables = result.variables.filter(({ spectral }) => spectral);
    function* rows(): Generator<Cell[]> {
      for (const row of result.rows()) {
        const spectra = variables.map(({ name }) => result.at(name, row));
        yield* spectrumRows(coordinatesOf(dimensions, row), result.velocityAt(row), spectra);
      }
    }
    const lines = csvLines([...dimensionColumns(dimensions), VELOCITY, ...variables], rows());
    await pipeline(lines, createWriteStream(csv, { flush: true, highWaterMark: 1e6 }), { signal });
  } finally {
    result.close();
  }
}
