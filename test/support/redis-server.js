// A redis-server on a free loopback port. It is plain JavaScript because the benchmark uses it too.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Resolves with the process once it accepts connections. */
export function launchRedis(args) {
  const child = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'pipe'] });
  let log = '';
  return new Promise((resolve, reject) => {
    const read = (text) => /Ready to accept connections/.test((log += text)) && resolve(child);
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', (error) => reject(new Error(`redis-server could not be started: ${error.message}`)));
    child.on('close', () => reject(new Error(`redis-server ended:\n${log}`)));
  });
}

/** `settings` gives further arguments for a port. `start` brings a killed server back, on the same port. */
export async function redisServer(folder, settings = (_port) => []) {
  for (let attempt = 1; ; attempt++) {
    // Below the ports that the system hands out, so that no client takes this one while the server is down.
    const port = 10_000 + Math.floor(Math.random() * 20_000);
    const args = [
      '--bind',
      '127.0.0.1',
      '--port',
      `${port}`,
      '--dir',
      folder,
      '--save',
      '',
      ...settings(port),
    ];
    const server = {
      port,
      url: `redis://127.0.0.1:${port}`,
      child: undefined,
      async start() {
        server.child = await launchRedis(args);
      },
      async kill() {
        if (server.child.kill('SIGKILL')) await once(server.child, 'close');
      },
    };
    try {
      await server.start();
      return server;
    } catch (error) {
      if (attempt === 5 || !/already in use/.test(error.message)) throw error;
    }
  }
}
