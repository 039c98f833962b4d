// Jobs in BullMQ. A job's id says all about it, so there is no payload to trust.
import type { KeyPrefixOptions, QueueBaseOptions } from 'bullmq';
import { isId, type Job, jobName, parseJobName } from '@dropspec/batch';
import { NUMERICS } from '@dropspec/work/kinds';
import type { Connection } from './connection.ts';
import { PREFIX } from './keys.ts';

/** Each version of the numerics has its own queue, so a worker is never handed another version's job. */
export const QUEUE_NAME = `jobs-${Object.values(NUMERICS).join('-')}`;

/** The version check would print its own warnings, and a failure in it would never be retried. */
export function queueOptions({ redis }: Connection): QueueBaseOptions & KeyPrefixOptions {
  return { connection: redis, prefix: PREFIX, skipVersionCheck: true };
}

/** A job of the work with this id. */
export interface Ticket {
  readonly id: string;
  readonly job: Job;
}

/** BullMQ refuses an id that is all digits or has a colon. This is neither. */
export function ticketId({ id, job }: Ticket): string {
  return `${id}-${jobName(job)}`;
}

export function parseTicketId(text: string): Ticket | undefined {
  const [id, ...name] = text.split('-');
  const job = parseJobName(name.join('-'));
  return job && isId(id) ? { id, job } : undefined;
}
