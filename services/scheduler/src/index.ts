// The scheduler keeps the queue equal to the front of each sweep's wanted jobs. It remembers nothing that
// matters, so it can be killed at any moment, and two of them only do the same thing twice.
import {
  changeSweep,
  jobName,
  type JobQueue,
  liveMembers,
  memoryRules,
  openJobQueue,
  readDemand,
  repeat,
  runningRecords,
  type Service,
  serving,
  type SweepRecord,
  threadsOf,
  type Ticket,
  ticketId,
} from '@dropspec/queue';
import { NUMERICS_VERSION } from '@dropspec/sweep';
import { describeFailure } from './failure.ts';
import { type Capacity, windowsOf } from './windows.ts';

const BUSY_MS = [80, 400] as const;
const IDLE_MS = 200;
const CAPACITY_MS = 1000;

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
  async pass(isMine: (record: SweepRecord) => boolean): Promise<number> {
    // A job moves from the queue to the inbox to the disk. Looking in that order cannot miss one on its way.
    const { queued, failed } = await this.#queue.list();
    const running = (await runningRecords(this.#service.connection)).filter(
      ({ numerics }) => numerics === NUMERICS_VERSION,
    );
    const ids = new Set(running.map(({ id }) => id));
    await this.#queue.remove([...queued, ...failed].filter(({ sweep }) => !ids.has(sweep)));

    const mine = running.filter(isMine);
    if (mine.length === 0) return IDLE_MS;
    const windows = windowsOf(running, await this.#readCapacity());
    const missing = await Promise.all(
      mine.map((record) => {
        const isOfSweep = ({ sweep }: Ticket): boolean => sweep === record.id;
        const window = windows.get(record.id) ?? 0;
        return this.#review(record, window, queued.filter(isOfSweep), failed.filter(isOfSweep));
      }),
    );
    await this.#add(missing.flat());
    // A window holds several jobs for each thread, so long jobs need fewer passes.
    const shortestMs = 1000 * Math.min(...mine.map(({ jobSeconds = 0 }) => jobSeconds));
    return Math.min(Math.max(shortestMs, BUSY_MS[0]), BUSY_MS[1]);
  }

  async #readCapacity(): Promise<Capacity> {
    if (this.#capacity && performance.now() - this.#capacity.time < CAPACITY_MS) return this.#capacity;
    const { connection } = this.#service;
    const [members, { limitBytes }] = await Promise.all([liveMembers(connection), memoryRules(connection)]);
    const workers = serving(members, 'worker');
    const isDiskShared = workers.length > 0 && workers.every(({ stores }) => stores);
    this.#capacity = { threads: threadsOf(workers), isDiskShared, limitBytes, time: performance.now() };
    return this.#capacity;
  }

  /** Clears the queue of what a sweep does not need, and returns what it lacks. */
  async #review(record: SweepRecord, window: number, queued: Ticket[], failed: Ticket[]): Promise<Ticket[]> {
    const { connection } = this.#service;
    if (window !== record.window) await changeSweep(connection, record.id, 'running', { window });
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
      .map((job) => ({ sweep: record.id, job }));
  }

  async #fail(record: SweepRecord, ticket: Ticket): Promise<void> {
    const { connection, inform } = this.#service;
    const cause = await this.#queue.causeOfFailure(ticket);
    if (cause !== undefined) {
      const reason = await describeFailure(connection, record, ticket.job, cause);
      if (await changeSweep(connection, record.id, 'running', { state: 'failed', reason }))
        inform(`Sweep ${record.id} has failed. ${reason}`);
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

/** Schedules the sweeps for which `isMine` holds, and clears away the jobs of all that no longer run. */
export async function runScheduler(
  service: Service,
  isMine: (record: SweepRecord) => boolean,
): Promise<void> {
  const scheduler = new Scheduler(service, await openJobQueue(service.connection));
  await repeat(service.signal, service.warn, () => scheduler.pass(isMine));
  await scheduler.pass(() => false);
}
