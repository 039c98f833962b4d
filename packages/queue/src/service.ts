import type { Warn } from '@dropspec/common';
import type { Connection } from './connection.ts';
import type { Member } from './members.ts';

export type Counter = 'jobs_queued' | 'jobs_computed' | 'compute_seconds' | 'jobs_stored' | 'stored_bytes';

/** What a scheduler, a worker or an aggregator is given to run. */
export interface Service {
  readonly connection: Connection;
  readonly inform: (message: string) => void;
  readonly warn: Warn;
  /** Adds to one of the process's metrics. */
  readonly count: (counter: Counter, amount: number) => void;
  /** What the service tells the others of itself with each heartbeat. It may change it at any time. */
  readonly self: { -readonly [Key in keyof Member]: Member[Key] };
  /** Once it aborts, the service takes no new work, and returns when it has put down what it holds. */
  readonly signal: AbortSignal;
}
