// A server on a free loopback port. It is plain JavaScript because the benchmark uses it too.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Resolves with the process once it has printed `ready`. */
export function launch(program, args, ready, env = {}) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'], env: { ...process.env, ...env } });
  let log = '';
  return new Promise((resolve, reject) => {
    const read = (text) => ready.test((log = log.slice(-10_000) + text)) && resolve(child);
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', (error) => reject(new Error(`${program} could not be started: ${error.message}`)));
    child.on('close', () => reject(new Error(`${program} ended:\n${log}`)));
  });
}

/** `launchOn` starts the process for a port. `start` brings a killed server back, on the same port. */
export async function serverProcess(scheme, launchOn) {
  for (let attempt = 1; ; attempt++) {
    // Below the ports that the system hands out, so that no client takes this one while the server is down.
    const port = 10_000 + Math.floor(Math.random() * 10_000);
    const server = {
      port,
      url: `${scheme}://127.0.0.1:${port}`,
      child: undefined,
      async start() {
        server.child = await launchOn(port);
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

/** `settings` gives further arguments for a port. */
export function redisServer(folder, settings = (_port) => []) {
  const args = (port) => [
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
  return serverProcess('redis', (port) => launch('redis-server', args(port), /Ready to accept connections/));
}
