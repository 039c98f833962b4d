// A whole retrieval, as the command and the library run it.
import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Job, type Output, type RunOptions, runWork, type Shard, type Source } from '@dropspec/batch';
import type { Retrieved } from '@dropspec/results';
import { columnsOf, type OpenRetrieval } from '@dropspec/retrieval';
import { partialOf } from '@dropspec/store';
import { openWork } from '../kinds.ts';
import { outputAt } from '../output.ts';
import { encodeInput, type open, sourceOf } from './retrieval-work.ts';

/** A block has whole columns, and at least so many rows. Either method takes about half a second for them. */
const LEAST_ROWS = { anyShape: 16, table: 128 };

/** The caller's own thread may do so many blocks of the least size, as Ctrl-C has to wait for each and for the writing. */
const MOST_INLINE = { inOneBlock: 4, inAll: 100 };

/** Format 1 of an unfinished retrieval, whose numerics are all earlier ones. */
const JOURNAL = 'rows.bin';
const JOURNAL_START = '{"format":1,"id":"';

export interface PlannedRetrieval extends OpenRetrieval {
  readonly source: Source;
  readonly blocks: number;
  readonly leastRows: number;
  readonly rowsOf: (job: Pick<Job, 'block'>) => number[];
  /** The series must hold the job's spectra. */
  readonly inputOf: (job: Job) => Promise<Uint8Array>;
}

export function planRetrieval(
  retrieval: OpenRetrieval,
  history: string,
  keepsFits: boolean,
): PlannedRetrieval {
  const { method, series, stated, gates, isMean } = retrieval;
  const columns = columnsOf(series, gates);
  const leastRows = LEAST_ROWS['table' in method ? 'table' : 'anyShape'];
  const starts = [0];
  for (const end of columns.ends)
    if (end - starts.at(-1)! >= leastRows || end === gates.count) starts.push(end);
  // A label may come from its file's name, which the series' own digest leaves out.
  const hash = createHash('sha256').update(JSON.stringify([series.digest, stated]));
  for (let index = 0; series.hasLabels && index < series.count; index++)
    hash.update(JSON.stringify([series.outlineAt(index).label]));
  const source = sourceOf({
    method,
    digest: hash.digest('hex'),
    sizes: Float64Array.from(starts.slice(1), (end, block) => end - starts[block]),
    extent: { radars: gates.radars, bins: series.mostBins },
    hasLabels: series.hasLabels,
    hasInstrument: series.hasInstrument,
    ...(isMean && { isMean }),
    keepsFits,
    history,
  });
  const rowsOf: PlannedRetrieval['rowsOf'] = ({ block }) =>
    Array.from(columns.rows.subarray(starts[block], starts[block + 1]));
  function inputOf(job: Job): Promise<Uint8Array> {
    const places = rowsOf(job);
    return Promise.resolve(
      encodeInput(source.id, job, { places, tasks: places.map((row) => gates.at(row)) }),
    );
  }
  return { ...retrieval, source, blocks: starts.length - 1, leastRows, rowsOf, inputOf };
}

export interface RetrievalRun extends RunOptions {
  /** Is lent the rows, in the order in which their spectra were read. It may be called again if they vanish under it. */
  readonly withRows?: (retrieved: Retrieved) => Promise<void>;
}

async function runTo(planned: PlannedRetrieval, output: Output, options: RetrievalRun): Promise<Shard> {
  const { source, series, gates, leastRows, rowsOf } = planned;
  const { withRows, warn } = options;
  const partial = partialOf(output);
  const start = Buffer.alloc(JOURNAL_START.length);
  await partial.read(JOURNAL, 0, start);
  const hasJournal = start.toString('latin1') === JOURNAL_START;
  if (hasJournal)
    warn(`${partial.location} was begun by a dropspec with other numerics, so it is computed again`);
  const work = (await openWork(source)) as ReturnType<typeof open>;
  const hasShortSteps =
    gates.count <= MOST_INLINE.inAll * leastRows &&
    Array.from({ length: work.blocks }, (_, block) => rowsOf({ block }).length).every(
      (rows) => rows <= MOST_INLINE.inOneBlock * leastRows,
    );
  const shard = await runWork({
    ...options,
    source,
    open: openWork,
    output,
    sizeOf: (job) => rowsOf(job).length,
    threadsFor(most, pendingRows) {
      const threads = Math.min(most, work.blocks, Math.max(1, Math.ceil(pendingRows / leastRows / 2)));
      return threads === 1 && hasShortSteps ? 0 : threads;
    },
    async inputsFor(jobs) {
      const spectra: number[] = [];
      for await (const job of jobs) for (const row of rowsOf(job)) spectra.push(...gates.spectraOf(row));
      await series.hold(spectra);
      return planned.inputOf;
    },
    withBlocks: withRows && (async (store) => withRows(await work.retrievedIn(store))),
  });
  if (hasJournal && !options.shard) await partial.delete(JOURNAL).then(() => partial.removeIfEmpty());
  return shard;
}

/** Progress counts rows. Without an output there is nothing to resume, and the work is kept in the temporary directory. */
export async function runRetrieval(
  planned: PlannedRetrieval,
  output: Output | undefined,
  options: RetrievalRun,
): Promise<Shard> {
  if (output) return runTo(planned, output, options);
  const folder = await mkdtemp(join(tmpdir(), 'dropspec-'));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  // A reader such as `head` ends the process while the rows are being printed.
  process.once('exit', remove);
  try {
    return await runTo(planned, { ...outputAt(join(folder, 'rows')), format: undefined }, options);
  } finally {
    process.off('exit', remove);
    remove();
  }
}
