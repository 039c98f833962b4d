import { DamagedDataError, seal, unseal } from '@dropspec/common';
import { INTEGRALS } from '@dropspec/kernel';
import * as z from 'zod';
import { layersOf, type PartialSpectra } from '../compute/compute-job.ts';
import { type Job, NUMERICS_VERSION, type Plan } from '../plan/plan.ts';

const bins = z.object({ first: z.int().min(-1e8).max(1e8), count: z.int().min(0) });
const header = z.object({
  sweep: z.string(),
  block: z.int(),
  part: z.int(),
  numerics: z.int(),
  bins,
  /** Those of a job's further tasks. */
  more: z.array(bins).optional(),
  /** For each task, if any is of one dwell. */
  volumeSigmas: z.array(z.number().min(0)).optional(),
});

/** The bytes say whose they are, so that they cannot be taken for another job's. */
export function encodePartial(
  sweepId: string,
  { block, part }: Job,
  partials: readonly PartialSpectra[],
): Uint8Array {
  const [first, ...more] = partials.map((partial) => partial.bins);
  const volumeSigmas = partials.map(({ volumeSigma = 0 }) => volumeSigma);
  const content = {
    sweep: sweepId,
    block,
    part,
    numerics: NUMERICS_VERSION,
    bins: first,
    ...(more.length > 0 && { more }),
    ...(volumeSigmas.some(Boolean) && { volumeSigmas }),
  };
  return seal(
    'partial',
    content,
    partials.flatMap(({ spectra, integrals }) => [spectra, integrals]),
  );
}

/** Throws DamagedDataError unless these are this very job's partial spectra, whole, made with our numerics. */
export function decodePartial(plan: Plan, sweepId: string, job: Job, encoded: Uint8Array): PartialSpectra[] {
  const opened = unseal('partial', encoded);
  const { data } = header.safeParse(opened.content);
  if (data?.sweep !== sweepId || data.block !== job.block || data.part !== job.part || !plan.has(job)) {
    throw new DamagedDataError('The partial spectra belong to another job');
  }
  if (data.numerics !== NUMERICS_VERSION) {
    throw new DamagedDataError(
      `The partial spectra were made with numerics ${data.numerics}, not ${NUMERICS_VERSION}`,
    );
  }
  const ranges = [data.bins, ...(data.more ?? [])];
  const tasks = plan.tasksOf(job);
  const wrongSize = new DamagedDataError('The partial spectra have the wrong size');
  if (ranges.length !== tasks.length) throw wrongSize;
  return tasks.map(({ share }, i) => {
    const partial = { bins: ranges[i], spectra: opened.floats(2 * i), integrals: opened.floats(2 * i + 1) };
    const weights = share.weights.count;
    const fits =
      partial.spectra.length === weights * layersOf(plan, share) * ranges[i].count &&
      partial.integrals.length === weights * INTEGRALS;
    if (!fits) throw wrongSize;
    return data.volumeSigmas ? { ...partial, volumeSigma: data.volumeSigmas[i] } : partial;
  });
}
