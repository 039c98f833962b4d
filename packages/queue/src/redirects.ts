// In cluster mode one node has all our keys, as they share a hash slot. So a plain client serves, if it follows that slot.
import { isIP } from 'node:net';
import type { Redis } from 'ioredis';
import type { RedisAddress } from './address.ts';
import { SLOT } from './keys.ts';

/** As in `MOVED 3999 10.0.0.7:6379`. A node that does not know its host's name leaves that out. */
const MOVED = /^MOVED (\d+) (\S*):(\d+)$/;

interface Node {
  readonly host: string;
  readonly port: number;
}

/** Chooses where the clients connect next. */
export class Route {
  readonly #address: RedisAddress;
  readonly #clients: readonly Redis[];
  /** Any of them can tell who has taken over from one that is dead. */
  #nodes: Node[];
  #turn = 0;
  #isRedirected = false;

  constructor(address: RedisAddress, clients: readonly Redis[]) {
    [this.#address, this.#clients, this.#nodes] = [address, clients, [address.options]];
  }

  /** Whether this error is a redirection, after which the client must connect again. */
  follow(message: string): boolean {
    const [, slot, host, port] = MOVED.exec(message) ?? [];
    if (Number(slot) !== SLOT) return false;
    this.#aimAt({ host: host || this.#clients[0].options.host!, port: Number(port) });
    return (this.#isRedirected = true);
  }

  /** To be called when the connection has ended. Gives whether that was for a redirection, and else tries the next node. */
  moveOn(): boolean {
    const wasRedirected = this.#isRedirected;
    this.#isRedirected = false;
    if (!wasRedirected) this.#aimAt(this.#nodes[this.#turn++ % this.#nodes.length]);
    return wasRedirected;
  }

  /** A single Redis refuses the question. */
  async learnNodes(): Promise<void> {
    const ranges = await this.#clients[0].cluster('SLOTS').catch(() => []);
    const { options } = this.#address;
    const nodes = ranges
      .flatMap(([, , ...serving]) => serving)
      .map(([host, port]) => ({ host: host || options.host, port }));
    this.#nodes = [
      ...new Map([options, ...nodes].map((node) => [`${node.host} ${node.port}`, node])).values(),
    ];
  }

  #aimAt({ host, port }: Node): void {
    const { tls } = this.#address.options;
    // Where nodes are named by their IP addresses, their certificate has the cluster's name.
    const own = { host, port, tls: tls && { servername: isIP(host) ? tls.servername : host } };
    for (const client of this.#clients) Object.assign(client.options, own);
  }
}
