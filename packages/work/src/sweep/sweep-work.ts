// A sweep as the engine's work. A job gives partial spectra, and a block is their sum with its moments.
import type { Format, Source, Work } from '@dropspec/batch';
import { csvBytesOf, hasStamp, resultDataset, writeFile } from '@dropspec/results';
import {
  blockMerger,
  computeJob,
  decodePartial,
  decodeSweep,
  encodePartial,
  type Job,
  NUMERICS_VERSION,
  type PartialSpectra,
  Plan,
  recycle,
  type Slab,
} from '@dropspec/sweep';
import { encodeBlock, slabsIn } from './block-file.ts';
import { computeSharing } from './response-files.ts';
import { assembleStore, storeSpectra } from './zarr-blocks.ts';

export { hasId } from '@dropspec/sweep';

/** The settings that say which integration a job belongs to. */
function parametersOf(plan: Plan, job: Job): string {
  const point: Readonly<Record<string, unknown>> = plan.motions.pointOf(plan.tasksOf(job)[0].share.motion);
  const strength = plan.sweep.inputs.wind ? [] : [point.edr === undefined ? 'sigma' : 'edr'];
  const swept = plan.axes.flatMap(({ columns }) =>
    columns.filter(({ role }) => role === 'motion').map(({ name }) => name),
  );
  return [...new Set(['model', ...strength, ...swept])]
    .map((name) => `${name}=${String(point[name])}`)
    .join(', ');
}

/** The blocks of a Zarr store are the result. It adds the moments and the chunks between blocks, or all where rows lie apart. */
function resultBytesOf(plan: Plan, format: Format): number {
  if (format === 'csv') return csvBytesOf(plan);
  return format === 'zarr' && plan.isInRowOrder
    ? Math.min(plan.outputBytes, 8 * plan.variables.length * plan.rows + 2e6 * plan.blocks)
    : plan.outputBytes;
}

export function open(source: Source): Work<PartialSpectra[]> & { readonly plan: Plan } {
  const plan = new Plan(decodeSweep(source.bytes));
  const stamp = { id: source.id, numerics: NUMERICS_VERSION };
  return {
    source,
    plan,
    numerics: NUMERICS_VERSION,
    blockFormats: { file: 1, zarr: 2 },
    blocks: plan.blocks,
    jobs: plan.jobs,
    blocksPerGroup: plan.blocksPerMotion,
    jobBytes: plan.partialBytes,
    partsOf: (block) => plan.block(block).parts,
    describe: (job) => parametersOf(plan, job),
    diskBytes: (format) => ({
      blocks: plan.outputBytes,
      result: resultBytesOf(plan, format),
      advice: `sweep fewer values${format === 'netcdf' ? '. As Zarr a sweep needs about half' : ''}`,
    }),
    compute: async (job, _, store) => (store ? computeSharing(plan, job, store) : computeJob(plan, job)),
    encode: (job, partials) => encodePartial(source.id, job, partials),
    decode: (job, bytes) => decodePartial(plan, source.id, job, bytes),
    recycle,
    merge(block, parts, zarr) {
      async function* slabs(): AsyncGenerator<Slab> {
        const merge = blockMerger(plan, block);
        for await (const partials of parts) yield* merge(partials);
      }
      return zarr ? storeSpectra(zarr, plan, block, slabs()) : encodeBlock(plan, slabs());
    },
    writeFile: (store, format, path) =>
      writeFile(path, format, resultDataset(plan, stamp, slabsIn(store, plan))),
    completeZarr: (store, zarr, isTrusted) => assembleStore(store, zarr, plan, stamp, isTrusted),
    isWrittenIn: (zarr) => hasStamp(zarr, stamp),
  };
}
