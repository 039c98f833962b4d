// Stands between dropspec and a test's Redis on loopback, as a slow link or as an address that is moved.
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const closers: (() => void)[] = [];
afterAll(() => closers.forEach((close) => close()));

/** New connections go to `relay.port`, and open ones stay where they are. */
export async function relayTo(port, bytesPerSecond = Infinity) {
  const relay = { port, url: '', isLeadingNowhere: false };
  async function copy(from: Socket, to: Socket) {
    try {
      for await (const bytes of from) {
        if (bytesPerSecond < Infinity) await sleep((1000 * bytes.length) / bytesPerSecond);
        to.write(bytes);
      }
    } catch {}
    to.end();
  }
  const server = createServer((client) => {
    if (relay.isLeadingNowhere)
      return void client
        .on('error', () => {})
        .resume()
        .end();
    const redis = connect(relay.port, '127.0.0.1');
    for (const socket of [client, redis]) closers.push(() => socket.on('error', () => {}).destroy());
    for (const socket of [client, redis]) socket.on('error', () => {});
    void Promise.all([copy(client, redis), copy(redis, client)]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  closers.push(() => server.close());
  relay.url = `redis://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return relay;
}
