// The scheduler's side of the queue.
import type { Connection } from './connection.ts';
import { parseTicketId, QUEUE_NAME, queueOptions, type Ticket, ticketId } from './tickets.ts';

/** How often a job may throw before it has failed for good. */
const ATTEMPTS = 4;

/** Nothing reads BullMQ's events, and it would keep 10,000. */
const EVENTS_KEPT = 10;

export interface JobQueue {
  /** The jobs that wait or are being computed, and those that have failed for good. */
  list(): Promise<{ queued: Ticket[]; failed: Ticket[] }>;
  /** A job that the queue has already is left as it is. */
  add(tickets: readonly Ticket[]): Promise<void>;
  /** A job that a live worker holds stays. */
  remove(tickets: readonly Ticket[]): Promise<void>;
  causeOfFailure(ticket: Ticket): Promise<string | undefined>;
}

export async function openJobQueue(connection: Connection): Promise<JobQueue> {
  const { Queue } = await import('./bullmq.ts');
  const queue = new Queue(QUEUE_NAME, {
    ...queueOptions(connection),
    streams: { events: { maxLen: EVENTS_KEPT } },
    defaultJobOptions: { attempts: ATTEMPTS, removeOnComplete: true, stackTraceLimit: 0 },
  });
  // These are the connection's errors, which it reports itself.
  queue.on('error', () => {});
  const ticketsIn = async (...states: ('wait' | 'active' | 'failed')[]): Promise<Ticket[]> =>
    (await queue.getRanges(states, 0, -1)).flatMap((id) => parseTicketId(id) ?? []);
  return {
    async list() {
      const [queued, failed] = await Promise.all([ticketsIn('wait', 'active'), ticketsIn('failed')]);
      return { queued, failed };
    },
    async add(tickets) {
      if (tickets.length === 0) return;
      await queue.addBulk(
        tickets.map((ticket) => ({ name: 'job', data: {}, opts: { jobId: ticketId(ticket) } })),
      );
    },
    async remove(tickets) {
      await Promise.all(tickets.map((ticket) => queue.remove(ticketId(ticket))));
    },
    async causeOfFailure(ticket) {
      return (await queue.getJob(ticketId(ticket)))?.failedReason;
    },
  };
}
