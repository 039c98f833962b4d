// A whole retrieval, from the observed spectra to its rows, as the command and the library run it.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError, type Warn } from '@dropspec/common';
import {
  filesNamedBy,
  type Overrides,
  prepareRowsFile,
  type Retrieved,
  sweepName,
  type Where,
  writeRowsFile,
} from '@dropspec/formats';
import { loadSetup } from './any-shape/setup.ts';
import { BATCH, Journal } from './journal.ts';
import type { Method } from './method.ts';
import {
  arePaths,
  type Observed,
  type ObservedOptions,
  type ObservedSources,
  openObserved,
  spectraIn,
} from './observed.ts';
import { retrievalId, retrieveAll, type RetrieveOptions } from './retrieve-all.ts';
import { retrievedOf } from './retrieved.ts';
import { type RetrievalSummary, summaryOf } from './summary.ts';
import { checkTable } from './table/check-table.ts';
import { loadTable } from './table/load-table.ts';
import { eachAlone, joinedByGate } from './tasks.ts';

export interface RetrievalRequest extends ObservedOptions, Omit<RetrieveOptions, 'signal'> {
  /** One of these two: a sweep, as a path or an object, or the path of a lookup table. */
  readonly sweep?: string | object;
  readonly table?: string;
  /** The height whose air the table has, m. */
  readonly tableHeight?: number;
  readonly overrides?: Overrides;
  readonly where?: Where;
  /** With it, the same request resumes an interrupted retrieval. */
  readonly output?: string;
  /** For the attribute of that name. */
  readonly history: string;
  readonly warn: Warn;
  /** Is asked once the spectra have been read. */
  readonly signalForFits?: () => AbortSignal | undefined;
  readonly onResume?: (done: number, total: number) => void;
}

export interface FinishedRetrieval {
  /** Of the observed spectra, for messages and titles. */
  readonly name: string;
  readonly method: Method;
  readonly retrieved: Retrieved;
  readonly summary: RetrievalSummary;
}

async function methodFor(
  { name, series, radar, frequency }: Observed,
  request: RetrievalRequest,
): Promise<Method> {
  const { where = {}, overrides, warn } = request;
  if (request.table !== undefined) {
    const table = await loadTable(request.table, { where, frequency, height: request.tableHeight });
    checkTable(table, spectraIn(series), radar, warn);
    return { table, radar };
  }
  const frequencies = series.frequencies.map((own) => own ?? frequency);
  const setup = await loadSetup(request.sweep!, { frequencies, where, overrides, warn });
  const needsRange = setup.radars.some(
    ({ model, range }) => range === undefined && (model === 'inertial3d' || setup.fixed.edr !== undefined),
  );
  if (needsRange && series.heights.some(Number.isNaN))
    throw new InputError(
      `${name}: has spectra without a height. Add a column height_m, or give radar.range in ${sweepName(request.sweep!)}`,
    );
  return { setup };
}

function openJournal(output: string | undefined, id: string): Journal {
  const work = output === undefined ? mkdtempSync(join(tmpdir(), 'dropspec-')) : `${output}.partial`;
  mkdirSync(work, { recursive: true });
  const journal = new Journal(join(work, 'rows.bin'), id);
  // Without an output there is nothing to resume, and the open file lives on without its name.
  if (output === undefined) rmSync(work, { recursive: true });
  return journal;
}

/** Fits every spectrum, writes any output, and lends `use` the rows, which wait on disk. */
export async function runRetrieval<T>(
  sources: ObservedSources,
  request: RetrievalRequest,
  use: (finished: FinishedRetrieval) => T | Promise<T>,
): Promise<T> {
  const { sweep, table, output, warn } = request;
  if ((sweep === undefined) === (table === undefined))
    throw new InputError('retrieve needs --sweep with a sweep file, or --table with a result');
  if (output !== undefined) {
    const files = arePaths(sources) ? await filesNamedBy(sources) : [];
    prepareRowsFile(output, [...files, ...[sweep, table].filter((source) => typeof source === 'string')]);
  }
  const observed = await openObserved(sources, { ...request, severalRadars: sweep !== undefined }, warn);
  const { name, series, stated } = observed;
  let journal: Journal | undefined;
  try {
    const method = await methodFor(observed, request);
    const tasks = ('table' in method ? eachAlone : joinedByGate)(series, stated);
    journal = openJournal(output, retrievalId(method, [series.digest, stated]));
    if (journal.wasReplaced)
      warn(`${output}.partial: held the work of other numerics or of another retrieval, which was discarded`);
    if (journal.batches > 0) request.onResume?.(Math.min(journal.batches * BATCH, tasks.count), tasks.count);
    await retrieveAll(method, tasks, journal, { ...request, signal: request.signalForFits?.() });

    const retrieved = retrievedOf(method, series, tasks, journal, request.history);
    const summary = summaryOf(method, journal, tasks.count);
    if (output !== undefined) await writeRowsFile(output, retrieved);
    const result = await use({ name, method, retrieved, summary });
    if (output !== undefined) rmSync(`${output}.partial`, { recursive: true, force: true });
    return result;
  } finally {
    journal?.close();
    series.close();
  }
}
