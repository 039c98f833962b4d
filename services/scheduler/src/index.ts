// The scheduler keeps the queue equal to the front of each record's wanted jobs. It remembers nothing that
// matters, so it can be killed at any moment, and two of them only do the same thing twice.
import { type Job, jobName } from '@dropspec/batch';
import {
  changeRecord,
  type Connection,
  hasOurNumerics,
  type JobQueue,
  liveMembers,
  memoryRules,
  openJobQueue,
  readDemand,
  readSource,
  repeat,
  runningRecords,
  type Service,
  serving,
  threadsOf,
  type Ticket,
  ticketId,
  titleOf,
  type WorkRecord,
} from '@dropspec/queue';
import { openWork } from '@dropspec/work/kinds';
import { type Capacity, windowsOf } from './windows.ts';

/** The shortest wait between passes, as a share of an idle one. */
const SHORTEST_POLL = 1 / 4;

/** The jobs that a thread does between two passes. */
const JOBS_PER_POLL = 2;

/** Nothing if the source is lost or damaged, which is then the cause. */
async function parametersOf(connection: Connection, record: WorkRecord, job: Job): Promise<string> {
  try {
    return ` (${(await openWork((await readSource(connection, record))!)).describe(job)})`;
  } catch {
    return '';
  }
}

class Scheduler {
  readonly #service: Service;
  readonly #queue: JobQueue;
  #capacity?: Capacity & { readonly time: number };
  /** The jobs that the last pass added. */
  #added = new Set<string>();

  constructor(service: Service, queue: JobQueue) {
    this.#service = service;
    this.#queue = queue;
  }

  /** Gives the milliseconds until the next pass is due. */
  async pass(isMine: (record: WorkRecord) => boolean): Promise<number> {
    // A job moves from the queue to the inbox to the disk. Looking in that order cannot miss one on its way.
    const { queued, failed } = await this.#queue.list();
    const { poll, slowPoll } = this.#service.connection.timings;
    const running = (await runningRecords(this.#service.connection)).filter(hasOurNumerics);
    const ids = new Set(running.map(({ id }) => id));
    await this.#queue.remove([...queued, ...failed].filter(({ id }) => !ids.has(id)));

    const mine = running.filter(isMine);
    if (mine.length === 0) return poll;
    const windows = windowsOf(running, await this.#readCapacity());
    const missing = await Promise.all(
      mine.map((record) => {
        const isOwn = ({ id }: Ticket): boolean => id === record.id;
        const window = windows.get(record.id) ?? 0;
        return this.#review(record, window, queued.filter(isOwn), failed.filter(isOwn));
      }),
    );
    await this.#add(missing.flat());
    // A window holds several jobs for each thread, so long jobs need fewer passes.
    const shortestMs = 1000 * JOBS_PER_POLL * Math.min(...mine.map(({ jobSeconds = 0 }) => jobSeconds));
    return Math.min(Math.max(shortestMs, SHORTEST_POLL * poll), slowPoll);
  }

  async #readCapacity(): Promise<Capacity> {
    const { connection } = this.#service;
    const time = performance.now();
    if (this.#capacity && time - this.#capacity.time < connection.timings.member / 4) return this.#capacity;
    const [members, { limitBytes }] = await Promise.all([liveMembers(connection), memoryRules(connection)]);
    const workers = serving(members, 'worker');
    const isStoreShared = workers.length > 0 && workers.every(({ stores }) => stores);
    this.#capacity = { threads: threadsOf(workers), isStoreShared, limitBytes, time };
    return this.#capacity;
  }

  /** Clears the queue of what some work does not need, and returns what it lacks. */
  async #review(record: WorkRecord, window: number, queued: Ticket[], failed: Ticket[]): Promise<Ticket[]> {
    const { connection } = this.#service;
    if (window !== record.window) await changeRecord(connection, record.id, 'running', { window });
    const { wanted, delivered } = await readDemand(connection, record.id);
    // Twice the window stays, so that one which wavers does not take jobs in and out.
    const needed = new Set(wanted.slice(0, 2 * window).map(jobName));
    const isNeeded = ({ job }: Ticket): boolean => needed.has(jobName(job));

    const fatal = failed.find((ticket) => isNeeded(ticket) && !delivered.has(jobName(ticket.job)));
    if (fatal) {
      await this.#fail(record, fatal);
      return [];
    }
    await this.#queue.remove([...failed, ...queued.filter((ticket) => !isNeeded(ticket))]);
    const underWay = new Set([...delivered, ...queued.map(({ job }) => jobName(job))]);
    return wanted
      .slice(0, window)
      .filter((job) => !underWay.has(jobName(job)))
      .map((job) => ({ id: record.id, job }));
  }

  async #fail(record: WorkRecord, ticket: Ticket): Promise<void> {
    const { connection, inform } = this.#service;
    const cause = await this.#queue.causeOfFailure(ticket);
    if (cause !== undefined) {
      const reason = `Job ${jobName(ticket.job)}${await parametersOf(connection, record, ticket.job)} failed: ${cause}`;
      if (await changeRecord(connection, record.id, 'running', { state: 'failed', reason }))
        inform(`${titleOf(record)} has failed. ${reason}`);
    }
    await this.#queue.remove([ticket]);
  }

  async #add(tickets: readonly Ticket[]): Promise<void> {
    // BullMQ ignores a job whose key is still there, even if the list that held it was lost.
    await this.#queue.remove(tickets.filter((ticket) => this.#added.has(ticketId(ticket))));
    await this.#queue.add(tickets);
    this.#added = new Set(tickets.map(ticketId));
    this.#service.count('jobs_queued', tickets.length);
  }
}

/** Schedules the work for which `isMine` holds, and clears away the jobs of all that no longer runs. */
export async function runScheduler(service: Service, isMine: (record: WorkRecord) => boolean): Promise<void> {
  const scheduler = new Scheduler(service, await openJobQueue(service.connection));
  await repeat(service, () => scheduler.pass(isMine));
  await scheduler.pass(() => false);
}
