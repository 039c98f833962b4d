import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { localDigest, SWEEP } from '../cluster/sweeps.ts';
import { ROOT } from '../support/files.ts';
import { resultDigest } from '../support/results.ts';
import { succeeds } from '../support/tools.ts';
import { ASKED, expectSweepToOutlast, openTerminal, spectraAt, until } from './manual.ts';

const { engine } = ASKED;
const PROJECT = `dropspec-test-${randomBytes(4).toString('hex')}`;
const IMAGE = ASKED.image ?? `${PROJECT}:built`;

/** The manual's `docker compose`, on this engine. A given image is not built again. */
function preamble() {
  const compose = succeeds(engine, 'compose', 'version') ? `command ${engine} compose` : 'docker-compose';
  const files = `--project-directory '${ROOT}' --file docker-compose.yml --env-file .env`;
  const args = ASKED.image ? '"${@/#--build/--no-build}"' : '"$@"';
  return `docker() { if [ "$1" = compose ]; then shift; ${compose} ${files} ${args}; else command ${engine} "$@"; fi; }`;
}

(engine ? describe : describe.skip)(`on ${engine ?? 'an engine'}`, () => {
  let terminal;
  const containersOf = async (...services) =>
    (await terminal.sh(`docker compose --profile s3 ps --all --quiet ${services.join(' ')}`))
      .split('\n')
      .join(' ');

  beforeAll(async () => {
    terminal = await openTerminal(preamble());
    Object.assign(terminal.env, {
      COMPOSE_PROJECT_NAME: PROJECT,
      DROPSPEC_IMAGE: IMAGE,
      DROPSPEC_S3_IMAGE: process.env.DROPSPEC_S3_IMAGE,
      DROPSPEC_REDIS_PORT: terminal.ports[16379],
      DROPSPEC_S3_PORT: terminal.ports[19000],
    });
    await terminal.sh(terminal.blockWith('docker compose up'));
  });
  afterAll(async () => {
    await terminal.sh('docker compose --profile s3 down --volumes');
    if (!ASKED.image) await terminal.sh(`docker rmi ${IMAGE}`);
  });

  test("the image has a local run's bits, as a user on a read-only file system", async () => {
    writeFileSync(join(terminal.cwd, 'small.json'), JSON.stringify(SWEEP));
    const script =
      'id -u >&2 && node /app/bin/dropspec.js run - -o /tmp/out.nc 2>/dev/null && cat /tmp/out.nc';
    const flags = '--rm --interactive --read-only --network none --tmpfs /tmp:mode=1777 --entrypoint sh';
    expect(await terminal.sh(`docker run ${flags} ${IMAGE} -c '${script}' <small.json >out.nc`)).toBe('1000');
    expect(await resultDigest(join(terminal.cwd, 'out.nc'))).toBe(await localDigest(SWEEP));
  });

  test('the services are healthy, and repeating the commands keeps the password', async () => {
    const password = terminal.env.DROPSPEC_REDIS_PASSWORD;
    delete terminal.env.DROPSPEC_REDIS_PASSWORD;
    await terminal.sh(terminal.blockWith('docker compose up'));
    expect(terminal.env.DROPSPEC_REDIS_PASSWORD).toBe(password);
    for (const container of (await containersOf('scheduler', 'aggregator', 'worker')).split(' ')) {
      // Without systemd, podman runs no check by itself.
      const check =
        engine === 'podman'
          ? `docker healthcheck run ${container}`
          : `[ "$(docker inspect --format '{{.State.Health.Status}}' ${container})" = healthy ]`;
      await until('health', () =>
        terminal.sh(check).then(
          () => true,
          () => false,
        ),
      );
    }
  });

  const killAndStart = async (...services) => {
    const containers = await containersOf(...services);
    await terminal.sh(`docker kill ${containers} && docker wait ${containers} && docker start ${containers}`);
  };

  test('a sweep outlasts killed containers', async () => {
    await expectSweepToOutlast(terminal, 'netcdf', () => killAndStart('worker', 'aggregator', 'scheduler'));
  });

  test('with the profile s3, a sweep outlasts them and a killed server, and lies in the bucket', async () => {
    await terminal.sh(terminal.blockWith('--profile s3 up'));
    const { id, path } = await expectSweepToOutlast(terminal, 'zarr', () =>
      killAndStart('worker', 'aggregator', 's3'),
    );
    expect(path).toBe(`s3://dropspec/results/${id}/result.zarr`);
    expect(await spectraAt(terminal, path)).toBe(await spectraAt(terminal, `${id}.nc`));
  });

  test('stop ends every container in good order', async () => {
    await terminal.sh('docker compose --profile s3 stop');
    const codes = await terminal.sh(`docker inspect --format '{{.State.ExitCode}}' ${await containersOf()}`);
    expect(codes.split('\n')).toEqual(Array(6).fill('0'));
    expect(await terminal.sh(`docker logs ${await containersOf('redis')}`)).toMatch(/ready to exit/);
  });
});
