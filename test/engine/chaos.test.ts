// Runs and shards of both kinds of work are begun, killed, repeated and overlapped at random. A step of a run is one call
// to its store, and the seed chooses how long each step waits. CHAOS_SEED and CHAOS_RUNS try more.
import { join } from 'node:path';
import fc from 'fast-check';
import { loadSweep, ownStore } from '@dropspec/results';
import { FolderStore, MemoryStore } from '@dropspec/store';
import { loadRetrievals, outputAt, outputIn, runSweepTo, sourceOfSweep } from '@dropspec/work';
import { dropspecOk } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { anyDigest, compute } from '../support/results.ts';
import { savedCopyOf } from '../support/s3.ts';

const warn = () => {};
const cwd = scratchFolder({
  'table.json': JSON.stringify({
    model: 'convolution',
    radar: { bins: 64, nyquist: 8 },
    turbulence: { sigma: [0.2, 0.3, 0.4, 0.5] },
    dsd: { Lambda: [2, 2.5, 3, 3.5] },
  }),
});

/** Six blocks. The three that are integrated have several parts, and the rows of each lie apart. */
const SWEEP = {
  model: ['inertial', 'convolution'],
  radar: { bins: 32 },
  turbulence: { seeds: 2, duration: 12, spin_up: 6 },
  drops: { max_diameter: 1.5, scattering: 'rayleigh' },
  cases: { rain: [0.2, 0.3, 0.4].map((sigma, i) => ({ sigma, Lambda: 3 + i })) },
  profile: { height: [300, 600] },
};

/** Four blocks of whole columns, read gate by gate. Most gates are empty, which is quick to fit. */
async function spectra() {
  const { spectrum, velocity } = await compute(join(cwd, 'table.json'));
  return Array.from({ length: 512 }, (_, i) => ({
    time: 1.7e9 + (i % 16),
    height: 100 + Math.floor(i / 16),
    velocity,
    spectrum: Array.from(velocity, (_, bin) =>
      i % 37 === 0 ? spectrum[64 * ((i / 37) % 16) + bin] + 0.01 : 0,
    ),
  }));
}

const KINDS: any = {};
beforeAll(async () => {
  await dropspecOk(['run', 'table.json'], { cwd });
  const source = sourceOfSweep(await loadSweep(SWEEP, { warn }));
  KINDS.sweep = (output, shard) => runSweepTo(source, output, { shard, threads: 1, mayBlock: true, warn });
  const { withRetrieval, runRetrieval } = await loadRetrievals();
  const [observed, request] = [await spectra(), { table: join(cwd, 'table.nc'), history: '', warn }];
  KINDS.retrieval = (output, shard) =>
    withRetrieval(observed, request, (planned) => runRetrieval(planned, output, { shard, threads: 1, warn }));
});

class Killed extends Error {}

/** The store as one run sees it: each call waits for its turn, and after `steps` of them nothing more happens. */
function seenBy(run, store, turn) {
  return new Proxy(store, {
    get(_, name) {
      if (name === 'at') return (...args) => seenBy(run, store.at(...args), turn);
      if (typeof store[name] !== 'function') return store[name];
      return async (...args) => {
        await turn();
        if (run.steps-- <= 0) throw new Killed();
        return store[name](...args);
      };
    },
  });
}

/** What is in memory is copied to the disk, to be read. */
async function digestIn(store, name) {
  if (store.isFolder) return anyDigest(store.at(name).location);
  if (name.endsWith('.zarr')) return anyDigest(await savedCopyOf(store.at(name)));
  return anyDigest(join(scratchFolder({ [name]: await store.get(name) }), name));
}

/** Whether the run has delivered the output. */
async function attempt(work, store, name, { shard, steps }, delays) {
  async function turn() {
    for (let ticks = delays.next().value; ticks > 0; ticks--) await new Promise(setImmediate);
  }
  try {
    const output = outputIn({ store: seenBy({ steps }, store, turn), name, pollMs: 3 }, name);
    await work(output, shard && { ...shard, index: shard.index % shard.count });
    return !shard;
  } catch (error) {
    if (error instanceof Killed) return false;
    throw error;
  }
}

const chaos = (runs) => ({
  seed: Number(process.env.CHAOS_SEED ?? 21),
  numRuns: Number(process.env.CHAOS_RUNS ?? runs),
  endOnFailure: true,
});

const WHOLE = { shard: undefined, steps: Infinity };

const run = fc.record({
  shard: fc.option(fc.record({ count: fc.integer({ min: 1, max: 7 }), index: fc.nat() }), {
    freq: 2,
    nil: undefined,
  }),
  steps: fc.oneof({ weight: 2, arbitrary: fc.nat(160) }, { weight: 1, arbitrary: fc.constant(Infinity) }),
});

describe.each(['sweep', 'retrieval'])('a %s', (kind) => {
  let expected;
  beforeAll(async () => {
    await KINDS[kind](outputAt(join(cwd, `${kind}.nc`)));
    expected = await anyDigest(join(cwd, `${kind}.nc`));
  });

  test.each([
    ['out.nc', 'a folder'],
    ['out.zarr', 'a folder'],
    ['out.nc', 'memory'],
    ['out.zarr', 'memory'],
  ])("into %s in %s always ends with a lone run's result", (name, where) =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.array(run, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 }),
        fc.infiniteStream(fc.nat(3)),
        async (waves, delays) => {
          const store = where === 'memory' ? new MemoryStore() : new FolderStore(scratchFolder());
          for (const wave of [...waves, [WHOLE]]) {
            const delivered = await Promise.all(
              wave.map((one) => attempt(KINDS[kind], store, name, one, delays)),
            );
            if (!delivered.includes(true)) continue;
            expect(await digestIn(store, name)).toBe(expected);
          }
          expect(await store.at(`${name}.partial`).list()).toEqual([]);
        },
      ),
      chaos(kind === 'sweep' ? 12 : 4),
    ),
  );
});

test('where nothing can be renamed, two sweeps on one output never make a store of both', async () => {
  const works: any[] = [];
  for (const most of [0.4, 0.5]) {
    const sweep = {
      model: 'convolution',
      radar: { bins: 4096 },
      turbulence: { sigma: [0.2, 0.3, most].map((sigma) => sigma * most) },
      drops: { max_diameter: 0.5, scattering: 'rayleigh' },
      dsd: { Lambda: { from: 2, to: 5, count: 70 } },
    };
    const source = sourceOfSweep(await loadSweep(sweep, { warn }));
    works.push((output, shard) => runSweepTo(source, output, { shard, threads: 1, mayBlock: true, warn }));
  }
  const name = 'out.zarr';
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(fc.tuple(fc.nat(1), run), { minLength: 1, maxLength: 3 }), {
        minLength: 1,
        maxLength: 3,
      }),
      fc.infiniteStream(fc.nat(3)),
      async (waves, delays) => {
        const store = new MemoryStore();
        const damage = async () => (await ownStore(store.at(name)))?.findDamage();
        for (const wave of waves) {
          await Promise.all(wave.map(([which, one]) => attempt(works[which], store, name, one, delays)));
          expect(await damage()).toBeUndefined();
        }
        await attempt(works[0], store, name, WHOLE, delays);
        expect([await store.list(), await damage()]).toEqual([[name], undefined]);
      },
    ),
    chaos(30),
  );
});
