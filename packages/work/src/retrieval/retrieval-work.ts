// A retrieval as the engine's work. A block is some whole columns, and has one job, whose input is their spectra.
import { createHash } from 'node:crypto';
import { type Job, type Source, type Work } from '@dropspec/batch';
import { bytesOf, counted, DamagedDataError, sealData, sharedBytes, unsealData } from '@dropspec/common';
import {
  hasStamp,
  type Retrieved,
  retrievedDataset,
  type RetrievedRow,
  writeFile,
  writeZarr,
} from '@dropspec/results';
import {
  FLAGS,
  type Method,
  outputsOf,
  type Retrieval,
  retrieverFor,
  type RowContents,
  rowLayout,
  tablesOf,
  type GateSpectra,
} from '@dropspec/retrieval';
import type { Store } from '@dropspec/store';
import { NUMERICS } from '../kinds.ts';
import { type BlockRows, rowsIn } from './stored-rows.ts';

/** All that a retrieval's rows depend on. The spectra themselves are the jobs' inputs. */
export interface Description extends RowContents {
  readonly method: Method;
  /** Of the spectra, and of what the user says of them. */
  readonly digest: string;
  /** The rows of each block. */
  readonly sizes: Float64Array;
  readonly extent: NonNullable<Retrieved['extent']>;
  readonly hasLabels: boolean;
  /** It is only recorded, as is a table's path. */
  readonly history: string;
}

export interface BlockInput {
  /** Their places among all rows. */
  readonly places: readonly number[];
  /** The gates, by the name that stored inputs have. */
  readonly tasks: readonly GateSpectra[];
}

/** Bytes of JSON in a block, for each row and for each of its spectra. */
const TEXT_BYTES = 400;

/** A hash takes less than 2 GB at once. */
const HASHED_AT_ONCE = 1e9;

function idOf(description: Description): string {
  const { method } = description;
  const tables = 'table' in method ? tablesOf(method) : [];
  const [table, ...others] = tables.map((one) => ({ ...one, path: '', rows: [] }));
  const pathless = table ? { ...method, table, others: others.length > 0 ? others : undefined } : method;
  const hash = createHash('sha256').update(
    sealData('retrieval', { ...description, method: pathless, history: '' }),
  );
  for (const bytes of tables.map(({ rows }) => bytesOf(rows)))
    for (let at = 0; at < bytes.length; at += HASHED_AT_ONCE)
      hash.update(bytes.subarray(at, at + HASHED_AT_ONCE));
  return hash.digest('hex').slice(0, 16);
}

export function sourceOf(description: Description): Source {
  return { kind: 'retrieval', id: idOf(description), bytes: sealData('retrieval', description, sharedBytes) };
}

export function hasId(bytes: Uint8Array, id: string): boolean {
  try {
    return idOf(unsealData('retrieval', bytes) as Description) === id;
  } catch {
    return false;
  }
}

/** The bytes say whose they are, so that they cannot be taken for another block's. */
export function encodeInput(id: string, { block }: Job, input: BlockInput): Uint8Array {
  return sealData('input', { owner: `${id} ${block}`, content: input });
}

function contentOf(kind: string, owner: string, bytes: Uint8Array = new Uint8Array()): unknown {
  const data = unsealData(kind, bytes) as { owner?: unknown; content?: unknown } | null;
  if (data?.owner !== owner)
    throw new DamagedDataError(`The stored ${kind} is another job's, or has other numerics`);
  return data.content;
}

export function open(source: Source): Work<BlockRows> & { retrievedIn(store: Store): Promise<Retrieved> } {
  const description = unsealData('retrieval', source.bytes) as Description;
  const { method, sizes, extent, hasLabels, keepsFits, history } = description;
  const { id } = source;
  const numerics = NUMERICS.retrieval;
  const { quantities: fitted, diameters } = outputsOf(method);
  const layout = rowLayout(fitted, description);
  const rows = sizes.reduce((sum, size) => sum + size);
  const spectraBytes = extent.radars * (8 * extent.bins + TEXT_BYTES);
  const rowBytes = TEXT_BYTES + 16 * (diameters?.length ?? 0) + (keepsFits ? spectraBytes : 0);
  let fit: ((gates: readonly GateSpectra[]) => Retrieval[]) | undefined;

  const encode = ({ block }: Pick<Job, 'block'>, content: BlockRows): Uint8Array =>
    sealData('block', { owner: `${id} ${block} ${numerics}`, content });
  const decode = ({ block }: Pick<Job, 'block'>, bytes?: Uint8Array): BlockRows =>
    contentOf('block', `${id} ${block} ${numerics}`, bytes) as BlockRows;

  async function retrievedIn(store: Store): Promise<Retrieved> {
    return {
      ...(await rowsIn(store, { blocks: sizes.length, rows, rowBytes, hasLabels, decode })),
      quantities: layout.quantities,
      flags: FLAGS,
      diameters,
      extent: keepsFits ? extent : undefined,
      stamp: { id, numerics },
      attributes: {
        history,
        ...('table' in method
          ? { table_sweep: method.table.sweep }
          : { retrieval_sweep: method.setup.sweep }),
      },
    };
  }

  return {
    source,
    numerics,
    blockFormats: { file: 2, zarr: 2 },
    blocks: sizes.length,
    jobs: sizes.length,
    blocksPerGroup: 1,
    inputBytes: rows * spectraBytes,
    // Inputs are lent for twice as many jobs as are under way.
    jobBytes: sizes.reduce((most, size) => Math.max(most, size)) * (rowBytes + 2 * spectraBytes),
    partsOf: () => 1,
    describe: ({ block }) => counted(sizes[block], 'spectrum', 'spectra'),
    diskBytes: (format) => ({
      blocks: rows * rowBytes,
      result: rows * (format === 'csv' || format === 'json' ? TEXT_BYTES : rowBytes),
      advice: keepsFits ? 'leave out the fits with --no-fits' : 'retrieve fewer spectra',
    }),
    async compute({ block }, input) {
      const { places, tasks: gates } = contentOf('input', `${id} ${block}`, input) as BlockInput;
      const found = (fit ??= retrieverFor(method))(gates);
      return { places, rows: gates.map((gate, at): RetrievedRow => layout.rowOf(gate, found[at])) };
    },
    encode,
    decode,
    async *merge(block, parts) {
      for await (const part of parts) yield encode({ block }, part);
    },
    writeFile: async (store, format, path) =>
      writeFile(path, format, retrievedDataset(await retrievedIn(store))),
    completeZarr: async (store, zarr) => writeZarr(zarr, retrievedDataset(await retrievedIn(store))),
    isWrittenIn: (zarr) => hasStamp(zarr, { id, numerics }),
    retrievedIn,
  };
}
