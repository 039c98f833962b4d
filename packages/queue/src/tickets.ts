// Jobs in BullMQ. A job's id says all about it, so there is no payload to trust.
import type { KeyPrefixOptions, QueueBaseOptions } from 'bullmq';
import { type Job, NUMERICS_VERSION } from '@dropspec/sweep';
import type { Connection } from './connection.ts';
import { isSweepId, jobName, parseJobName, PREFIX } from './keys.ts';

/** Each version of the numerics has its own queue, so a worker is never handed another version's job. */
export const QUEUE_NAME = `jobs-${NUMERICS_VERSION}`;

/** The version check would print its own warnings, and a failure in it would never be retried. */
export function queueOptions({ redis }: Connection): QueueBaseOptions & KeyPrefixOptions {
  return { connection: redis, prefix: PREFIX, skipVersionCheck: true };
}

/** A job of one sweep. */
export interface Ticket {
  readonly sweep: string;
  readonly job: Job;
}

/** BullMQ refuses an id that is all digits or has a colon. This is neither. */
export function ticketId({ sweep, job }: Ticket): string {
  return `${sweep}-${jobName(job)}`;
}

export function parseTicketId(id: string): Ticket | undefined {
  const [sweep, ...name] = id.split('-');
  const job = parseJobName(name.join('-'));
  return job && isSweepId(sweep) ? { sweep, job } : undefined;
}
