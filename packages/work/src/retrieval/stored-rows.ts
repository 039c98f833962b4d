// A retrieval's finished rows, read from its blocks in any order and in little memory.
import { blockKey, soundBlocks } from '@dropspec/batch';
import type { Retrieved, RetrievedRow } from '@dropspec/results';
import type { Store } from '@dropspec/store';

export interface BlockRows {
  /** Their places among all rows. */
  readonly places: readonly number[];
  readonly rows: readonly RetrievedRow[];
}

interface Blocks {
  readonly blocks: number;
  readonly rows: number;
  readonly rowBytes: number;
  readonly hasLabels: boolean;
  readonly decode: (job: { block: number }, bytes?: Uint8Array) => BlockRows;
}

/** Rows are gathered in windows, for each of which a block is read once. */
const WINDOW = { bytes: 32e6, rowsWithoutArrays: 50_000 };

/** A view would keep its whole block in memory. */
function copyOf({ concentration, spectra, ...rest }: RetrievedRow, isWhole: boolean): RetrievedRow {
  if (!isWhole) return rest;
  return {
    ...rest,
    concentration: concentration && [concentration[0].slice(), concentration[1].slice()],
    spectra: spectra?.map(
      (one) => one && { ...one, observed: one.observed.slice(), fitted: one.fitted?.slice() },
    ),
  };
}

/** Damaged blocks are deleted, and DamagedDataError is thrown. */
export async function rowsIn(
  store: Store,
  { blocks, rows: count, rowBytes, hasLabels, decode }: Blocks,
): Promise<Pick<Retrieved, 'times' | 'heights' | 'labels' | 'rowsAt'>> {
  const read = async (block: number): Promise<BlockRows> =>
    decode({ block }, await store.get(blockKey(block)));
  const [times, heights, blockOf] = [new Float64Array(count), new Float64Array(count), new Int32Array(count)];
  const labels = hasLabels ? Array<string>(count) : undefined;
  async function* numbered(block: number): AsyncGenerator<[number, BlockRows]> {
    yield [block, await read(block)];
  }
  for await (const [block, { places, rows }] of soundBlocks(store, blocks, numbered)) {
    rows.forEach(({ time = NaN, height = NaN, label = '' }, at) => {
      [times[places[at]], heights[places[at]], blockOf[places[at]]] = [time, height, block];
      if (labels) labels[places[at]] = label;
    });
  }

  async function* rowsAt(wanted: Iterable<number>, areWhole: boolean): AsyncGenerator<RetrievedRow> {
    const all = Int32Array.from(wanted);
    const size = areWhole ? Math.ceil(WINDOW.bytes / rowBytes) : WINDOW.rowsWithoutArrays;
    for (let first = 0; first < all.length; first += size) {
      const window = all.subarray(first, first + size);
      const found = new Map<number, RetrievedRow | undefined>(Array.from(window, (row) => [row, undefined]));
      for (const block of new Set(window.map((row) => blockOf[row]))) {
        const { places, rows } = await read(block);
        places.forEach((place, at) => found.has(place) && found.set(place, copyOf(rows[at], areWhole)));
      }
      for (const row of window) yield found.get(row)!;
    }
  }
  return { times, heights, labels, rowsAt };
}
