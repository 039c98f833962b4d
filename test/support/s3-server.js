// MinIO on loopback, and a relay in front of it. Plain JavaScript, as the benchmark uses them too.
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { launch, serverProcess } from './server-process.js';

export const BUCKET = 'radar';
export const SECRET_KEY = 's3cret/of+the=bucket';

/** With these, no SDK looks for anything beyond the server. */
export function awsVariables(endpoint) {
  return {
    AWS_ENDPOINT_URL: endpoint,
    AWS_ENDPOINT_URL_S3: '',
    AWS_ACCESS_KEY_ID: 'dropspec',
    AWS_SECRET_ACCESS_KEY: SECRET_KEY,
    AWS_SESSION_TOKEN: '',
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_CONFIG_FILE: '/nonexistent',
    AWS_SHARED_CREDENTIALS_FILE: '/nonexistent',
  };
}

/** It has one empty bucket. `env` leads a client to it. */
export async function minioServer(folder) {
  // It would count before the keys.
  delete process.env.AWS_PROFILE;
  mkdirSync(join(folder, 'data', BUCKET), { recursive: true });
  const env = {
    MINIO_ROOT_USER: 'dropspec',
    MINIO_ROOT_PASSWORD: SECRET_KEY,
    MINIO_UPDATE: 'off',
    MINIO_CALLHOME_ENABLE: 'off',
    MINIO_BROWSER: 'off',
  };
  const args = (port) => [
    'server',
    join(folder, 'data'),
    '--address',
    `127.0.0.1:${port}`,
    '--certs-dir',
    folder,
  ];
  const server = await serverProcess('http', (port) => launch('minio', args(port), /API: http/, env));
  return Object.assign(server, { env: awsVariables(server.url) });
}

const errorXml = (code, message) => `<Error><Code>${code}</Code><Message>${message}</Message></Error>`;

/**
 * Notes each request in `requests`. `faultFor` may give one of them a fault: `throttle`, `reset`, `hang`, `lose` (the answer),
 * `cut` or `stall` (halfway through the answer), or an error as [status, code, message]. It may also delay the request.
 */
export async function s3Relay({ port }, faultFor = (_request) => Promise.resolve()) {
  const requests = [];
  async function pass(asked, answer) {
    const { method, url: path, headers } = asked;
    requests.push({ method, path, headers });
    const given = await faultFor({ method, path, headers });
    const fault = given === 'throttle' ? [503, 'SlowDown', 'Please reduce your request rate.'] : given;
    if (Array.isArray(fault))
      return asked.resume().on('end', () => answer.writeHead(fault[0]).end(errorXml(...fault.slice(1))));
    if (fault === 'reset') return asked.socket.destroy();
    if (fault === 'hang') return asked.resume();
    async function passBack(reply) {
      if (fault === 'lose') return (reply.resume(), asked.socket.destroy());
      answer.writeHead(reply.statusCode, reply.headers);
      if (!fault) return reply.on('error', () => asked.socket.destroy()).pipe(answer);
      const body = Buffer.concat(await reply.toArray());
      if (body.length === 0) return answer.end();
      answer.write(body.subarray(0, body.length >> 1), () => fault === 'cut' && asked.socket.destroy());
    }
    const onward = request(
      { host: '127.0.0.1', port, method, path, headers },
      (reply) => void passBack(reply),
    );
    asked.pipe(onward.on('error', () => asked.socket.destroy()));
  }
  const server = createServer((asked, answer) => void pass(asked, answer));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, env: awsVariables(url), requests, close: () => server.close().closeAllConnections() };
}
