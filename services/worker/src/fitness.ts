// A worker that cannot compute must take no jobs, or it would fail those that others could do.
import type { Pool } from '@dropspec/batch';
import { messageOf } from '@dropspec/common';
import { pause, type Service } from '@dropspec/queue';
import { readSettings } from '@dropspec/sweep';
import { sourceOfSweep } from '@dropspec/work';

/** A few milliseconds of every kind of work that a job has. */
const TRIAL = {
  radar: { bins: 16 },
  turbulence: { sigma: 0.3, seeds: 1, duration: 2, spin_up: 1 },
  drops: { max_diameter: 0.5 },
  dsd: {},
};

/** The pause doubles with each trouble in a row, up to so many times. */
const MOST_DOUBLINGS = 6;

export class Fitness {
  readonly #service: Service;
  readonly #pool: Pool;
  #troubles = 0;
  #waiting?: Promise<void>;

  constructor(service: Service, pool: Pool) {
    [this.#service, this.#pool] = [service, pool];
    this.#waiting = this.#recover();
  }

  whenFit(): Promise<void> {
    return this.#waiting ?? Promise.resolve();
  }

  /** Whether a trial job runs. If not, the worker says so in its log, to `status` and on /readyz. */
  async passesTrial(): Promise<boolean> {
    const { self, warn } = this.#service;
    try {
      const source = sourceOfSweep({ settings: readSettings(TRIAL).settings, inputs: {} });
      await this.#pool.run('compute', { source }, [{ block: 0, part: 0 }]);
      self.fault = undefined;
    } catch (error) {
      self.fault = `It fails its self-test: ${messageOf(error)}`;
      warn(`This worker takes no jobs. ${self.fault}`);
    }
    return self.fault === undefined;
  }

  succeeded(): void {
    this.#troubles = 0;
  }

  /** Takes no job for a while, and then none until it passes a trial. `fault` is shown meanwhile. */
  backOff(fault?: string): void {
    this.#service.self.fault ??= fault;
    this.#waiting ??= this.#pause().then(() => this.#recover());
  }

  #pause(): Promise<void> {
    const { connection, signal } = this.#service;
    return pause((connection.timings.retry / 4) * (1 << Math.min(MOST_DOUBLINGS, this.#troubles++)), signal);
  }

  async #recover(): Promise<void> {
    while (!this.#service.signal.aborted && !(await this.passesTrial())) await this.#pause();
    this.#waiting = undefined;
  }
}
