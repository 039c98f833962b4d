import { INTEGRALS } from '@dropspec/kernel';
import * as z from 'zod';
import { layersOf, type PartialSpectra } from '../compute/compute-job.ts';
import { type Job, NUMERICS_VERSION, type Plan } from '../plan/plan.ts';
import { DamagedDataError, seal, unseal } from './envelope.ts';

const header = z.object({
  sweep: z.string(),
  block: z.int(),
  part: z.int(),
  numerics: z.int(),
  bins: z.object({ first: z.int().min(-1e8).max(1e8), count: z.int().min(0) }),
});

/** The bytes say whose they are, so that they cannot be taken for another job's. */
export function encodePartial(sweepId: string, { block, part }: Job, partial: PartialSpectra): Uint8Array {
  const content = { sweep: sweepId, block, part, numerics: NUMERICS_VERSION, bins: partial.bins };
  return seal('partial', content, [partial.spectra, partial.integrals]);
}

/** Throws DamagedDataError unless these are this very job's partial spectra, whole, made with our numerics. */
export function decodePartial(plan: Plan, sweepId: string, job: Job, encoded: Uint8Array): PartialSpectra {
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
  const block = plan.block(job.block);
  const partial = { bins: data.bins, spectra: opened.floats(0), integrals: opened.floats(1) };
  const weights = block.weights.count;
  if (
    partial.spectra.length !== weights * layersOf(plan, block) * data.bins.count ||
    partial.integrals.length !== weights * INTEGRALS
  ) {
    throw new DamagedDataError('The partial spectra have the wrong size');
  }
  return partial;
}
