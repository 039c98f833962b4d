import { readSource, type Service, type SweepRecord } from '@dropspec/queue';
import { type PackedSweep, packSweep } from '@dropspec/runner';

const SWEEPS_KEPT = 8;

/** Downloads a sweep once, however many of its jobs come. */
export function sweepLoader({
  connection,
}: Service): (record: SweepRecord) => Promise<PackedSweep | undefined> {
  const kept = new Map<string, Promise<PackedSweep | undefined>>();
  return async (record) => {
    const { content } = record;
    const loading =
      kept.get(content) ?? readSource(connection, record).then((bytes) => bytes && packSweep(bytes, content));
    kept.delete(content);
    kept.set(content, loading);
    for (const oldest of kept.keys()) if (kept.size > SWEEPS_KEPT) kept.delete(oldest);
    if (!(await loading.catch(() => undefined))) kept.delete(content);
    return loading;
  };
}
