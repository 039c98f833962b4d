// The parent's side of warm-node.js. The test environment keeps one for all the test files that a worker runs.
import { fork } from 'node:child_process';

/** A Node that runs on grows slow and large, as each run leaves compiled code behind. Empirical. */
const MOST_RUNS = 60;

export class WarmCommand {
  #node;
  #runs = 0;
  isBusy = false;

  #start() {
    const node = fork(new URL('warm-node.js', import.meta.url), {
      execArgv: [],
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    node.unref();
    this.#runs = 0;
    return node;
  }

  /** Gives the command's exit code and what it printed. */
  run(request) {
    if (this.#runs >= MOST_RUNS) this.stop();
    if (!this.#node?.connected) this.#node = this.#start();
    const node = this.#node;
    this.#runs++;
    this.isBusy = true;
    return new Promise((resolve, reject) => {
      node.on('message', resolve).on('error', reject);
      node.on('disconnect', () => reject(new Error(`dropspec ${request.args.join(' ')} ended its process`)));
      node.channel.ref();
      node.send(request);
    }).finally(() => {
      node.channel?.unref();
      for (const event of ['message', 'error', 'disconnect']) node.removeAllListeners(event);
      this.isBusy = false;
    });
  }

  stop() {
    this.#node?.kill('SIGKILL');
    this.#node = undefined;
  }
}
