import { decodeSweep, encodeSweep, Plan, type Sweep, sweepId } from '@dropspec/sweep';

/** A sweep as threads, disks and Redis get it. Its bytes are shared, so passing it to a thread copies nothing. */
export interface PackedSweep {
  readonly id: string;
  readonly bytes: Uint8Array;
}

export function packSweep(sweep: Sweep | Uint8Array, id?: string): PackedSweep {
  const encoded = 'settings' in sweep ? encodeSweep(sweep) : sweep;
  const isShared = encoded.buffer instanceof SharedArrayBuffer;
  const bytes = isShared ? encoded : new Uint8Array(new SharedArrayBuffer(encoded.length));
  if (!isShared) bytes.set(encoded);
  return { id: id ?? sweepId(bytes), bytes };
}

const PLANS_KEPT = 8;
const plans = new Map<string, Plan>();

/** Validates and plans a sweep once, however many of its jobs come. */
export function planOf({ id, bytes }: PackedSweep): Plan {
  const plan = plans.get(id) ?? new Plan(decodeSweep(bytes));
  plans.delete(id);
  plans.set(id, plan);
  for (const oldest of plans.keys()) if (plans.size > PLANS_KEPT) plans.delete(oldest);
  return plan;
}
