import { InputError } from '@dropspec/common';

/** In milliseconds. All services on one Redis should have the same. */
export const TIMINGS = {
  /** A dead worker's job is queued again after its lock and one or two checks, which are a quarter of that apart. */
  lock: 8000,
  /** A service counts as gone after this long without a heartbeat. It sends four in that time. */
  member: 8000,
  lease: 5000,
  /** The keys of a `--redis` run expire this long after its process was last heard of. */
  attached: 15_000,
  /** How long a loop with nothing to do waits before it looks again. */
  poll: 300,
  /** The same while long jobs are under way, as each look costs Redis and the service some time. */
  slowPoll: 1000,
  /** After a failure. */
  retry: 2000,
  /** For Redis to accept a connection. */
  connect: 5000,
  /** A Redis that owes an answer and sends nothing for this long is taken for gone. */
  silence: 30_000,
  /** For the aggregator to answer `fetch`, which then asks again. */
  answer: 5000,
  /** A result that stays missing for this long is gone. A file server may lose sight of it for less. */
  gone: 8000,
};

export type Timings = Readonly<typeof TIMINGS>;

/** From text such as `lock=30000,lease=20000`. */
export function parseTimings(text: string = ''): Timings {
  const timings = { ...TIMINGS };
  for (const setting of text.split(',').filter(Boolean)) {
    const [, name = '', ms] = /^\s*(\w+)=([1-9]\d{1,7})\s*$/.exec(setting) ?? [];
    if (!Object.hasOwn(timings, name))
      throw new InputError(
        `DROPSPEC_TIMINGS: expected NAME=MILLISECONDS, from 10 up, and not "${setting}". The names are ${Object.keys(timings).join(', ')}`,
      );
    timings[name as keyof Timings] = Number(ms);
  }
  return timings;
}
