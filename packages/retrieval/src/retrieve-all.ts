import { availableParallelism } from 'node:os';
import type { ObservedSpectrum } from '@dropspec/formats';
import type { Retrieval } from './estimates.ts';
import type { Radar } from './radar.ts';
import { retriever } from './retriever.ts';
import type { Table } from './table/table.ts';

/** About as long a task as starting a thread is. */
const BATCH = 32;

export interface RetrieveOptions {
  /** By default, one for each core. */
  readonly threads?: number;
  readonly onProgress?: (done: number, total: number) => void;
}

/** A retrieval for each spectrum, in their order. Threads share the table, and their number changes no bit. */
export async function retrieveAll(
  table: Table,
  spectra: readonly ObservedSpectrum[],
  radar: Radar,
  { threads = availableParallelism(), onProgress }: RetrieveOptions = {},
): Promise<Retrieval[]> {
  const batches = Array.from({ length: Math.ceil(spectra.length / BATCH) }, (_, i) =>
    spectra.slice(i * BATCH, (i + 1) * BATCH),
  );
  let done = 0;
  function counted(retrievals: Retrieval[]): Retrieval[] {
    onProgress?.((done += retrievals.length), spectra.length);
    return retrievals;
  }
  const count = Math.min(threads, batches.length);
  if (count <= 1) {
    const retrieve = retriever(table, radar);
    return batches.flatMap((batch) => counted(batch.map(retrieve)));
  }

  const { Piscina } = await import('piscina');
  const pool = new Piscina({
    filename: new URL('./retrieval-thread.js', import.meta.url).href,
    workerData: [table, radar] satisfies Parameters<typeof retriever>,
    minThreads: count,
    maxThreads: count,
  });
  try {
    return (
      await Promise.all(batches.map(async (batch) => counted((await pool.run(batch)) as Retrieval[])))
    ).flat();
  } finally {
    await pool.destroy();
  }
}
