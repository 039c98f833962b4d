// The jobs' inputs pass through Redis a few at a time: from a submission into the store, and from there to the workers.
import type { LimitFunction } from 'p-limit';
import { type Batch, hasJob, inputKey, type Job, jobName, parseJobName } from '@dropspec/batch';
import { unseal } from '@dropspec/common';
import { type Boxes, type Connection, liveMembers, receive, send, serving } from '@dropspec/queue';

export type InputOf = (job: Job) => Promise<Uint8Array>;

export const INPUTS_AWAITED = 'It waits for its spectra. If their upload has stopped, submit it again';

export interface Inputs {
  has(job: Job): boolean;
  /** Takes the uploads of these names. */
  store(names: readonly string[]): Promise<void>;
  /** Puts the inputs of these jobs where workers find them, unless they are there or have been used. */
  lend(jobs: readonly Job[], boxes: Boxes): Promise<void>;
}

export async function openInputs(
  connection: Connection,
  { id, batch, inTurn, inputOf }: { id: string; batch: Batch; inTurn: LimitFunction; inputOf?: InputOf },
): Promise<Inputs> {
  const { store } = batch.place;
  const stored = new Set(await store.list());

  async function take(job: Job): Promise<void> {
    const bytes = await receive(connection, [id, 'uploads'], job);
    // Redis drops it next, and nobody could make it again.
    if (bytes)
      await store.put(inputKey(job), bytes, { isDurable: true }).then(() => stored.add(inputKey(job)));
  }
  async function lend(job: Job): Promise<void> {
    const bytes = await (inputOf ? inputOf(job) : store.get(inputKey(job)));
    try {
      unseal('input', bytes ?? new Uint8Array());
    } catch (error) {
      // The next attempt waits for it to be uploaded again.
      await store.delete(inputKey(job));
      throw error;
    }
    await send(connection, [id, 'inputs'], job, bytes!);
  }
  return {
    has: (job) => inputOf !== undefined || stored.has(inputKey(job)),
    async store(names) {
      const jobs = names.flatMap((name) => parseJobName(name) ?? []);
      await inTurn.map(
        jobs.filter((job) => hasJob(batch.work, job)),
        take,
      );
    },
    async lend(jobs, { inputs, inbox }) {
      const served = new Set([...inputs, ...inbox]);
      const lacking = jobs.filter((job) => !served.has(jobName(job)));
      if (lacking.length === 0) return;
      const workers = serving(await liveMembers(connection), 'worker');
      if (inputOf || workers.some(({ stores }) => !stores)) await inTurn.map(lacking, lend);
    },
  };
}
