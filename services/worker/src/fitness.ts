// A worker that cannot compute must take no jobs, or it would fail those that others could do.
import { messageOf } from '@dropspec/common';
import { pause, type Service } from '@dropspec/queue';
import { packSweep, type Pool } from '@dropspec/runner';
import { readSettings } from '@dropspec/sweep';

/** A few milliseconds of every kind of work that a job has. */
const TRIAL = {
  radar: { bins: 16 },
  turbulence: { sigma: 0.3, seeds: 1, duration: 2, spin_up: 1 },
  drops: { max_diameter: 0.5 },
  dsd: {},
};

/** The pause doubles with each trouble in a row. */
const PAUSE_MS = [500, 30_000] as const;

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
      await this.#pool.compute(packSweep({ settings: readSettings(TRIAL).settings, inputs: {} }), {
        block: 0,
        part: 0,
      });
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
    return pause(
      Math.min(PAUSE_MS[1], PAUSE_MS[0] * (1 << Math.min(10, this.#troubles++))),
      this.#service.signal,
    );
  }

  async #recover(): Promise<void> {
    while (!this.#service.signal.aborted && !(await this.passesTrial())) await this.#pause();
    this.#waiting = undefined;
  }
}
