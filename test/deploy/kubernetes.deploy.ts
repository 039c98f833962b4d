import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { openStore } from '@dropspec/store';
import { dropspecOk } from '../support/command.ts';
import { ASKED, expectSweepToOutlast, newSweep, openTerminal, spectraAt, until } from './manual.ts';

/** As in `host:5000/dropspec:1`. */
const NAME_AND_TAG = /^(.+?)(?::([^:/]+))?$/;

const testWithBucket = ASKED.bucket ? test : test.skip;

(ASKED.context ? describe : describe.skip)(`on ${ASKED.context ?? 'a cluster'}`, () => {
  let terminal;
  let results;
  let isOurs = false;
  const kubectl = (args) => terminal.sh(`kubectl -n dropspec ${args}`);
  const podsOf = (...names) => `pods -l 'app.kubernetes.io/name in (${names.join()})'`;
  const killPods = (...names) => kubectl(`delete ${podsOf(...names)} --grace-period=1`);

  beforeAll(async () => {
    terminal = await openTerminal();
    const { cwd, env } = terminal;
    // The manual's commands name no context, so they get a configuration that has no other.
    const view = ['config', 'view', '--flatten', '--minify', '--context', ASKED.context];
    writeFileSync((env.KUBECONFIG = join(cwd, 'kubeconfig')), execFileSync('kubectl', view), { mode: 0o600 });
    if (await terminal.sh('kubectl get namespace dropspec --ignore-not-found -o name'))
      throw new Error(`${ASKED.context} has a namespace dropspec already, which these tests would destroy`);
    isOurs = true;

    const [, name, tag = 'latest'] = NAME_AND_TAG.exec(ASKED.image)!;
    for (const path of ['base', 'shards'].map((one) =>
      join(cwd, 'infra/kubernetes', one, 'kustomization.yaml'),
    ))
      writeFileSync(
        path,
        readFileSync(path, 'utf8').replace(/newTag: .*/, `newName: ${name}\n    newTag: '${tag}'`),
      );
    if (!ASKED.bucket) return;
    const variables: any = parseEnv(readFileSync(ASKED.bucket, 'utf8'));
    results = `${variables.DROPSPEC_RESULTS.replace(/\/+$/, '')}/test-${randomBytes(4).toString('hex')}`;
    const own = { ...variables, DROPSPEC_RESULTS: results };
    const lines = Object.entries(own).map((entry) => `${entry.join('=')}\n`);
    writeFileSync(join(cwd, 'bucket.env'), lines.join(''), { mode: 0o600 });
    for (const one of [env, process.env]) Object.assign(one, own);
    await terminal.sh(terminal.blockWith('create secret generic bucket'));
  });
  afterAll(async () => {
    if (isOurs) await terminal.sh('kubectl delete namespace dropspec --ignore-not-found');
    if (results) await openStore(results).delete(await openStore(results).list());
  });

  testWithBucket('an Indexed Job outlasts deleted pods, with no Redis', async () => {
    newSweep(terminal);
    await dropspecOk(['run', 'sweep.yaml', '-o', 'local.nc'], terminal);
    const running = terminal.sh(terminal.blockWith('kubectl apply -k infra/kubernetes/shards'));
    const blocks = async () => (await openStore(results).files()).filter(({ key }) => key.endsWith('.block'));
    await Promise.race([running, until('the first block', async () => (await blocks()).length > 0)]);
    expect(
      await kubectl(`delete ${podsOf('shard')} --field-selector status.phase=Running --grace-period=1`),
    ).toMatch(/deleted/);
    await running;
    expect(await spectraAt(terminal, `${results}/table.zarr`)).toBe(await spectraAt(terminal, 'local.nc'));
    expect(await openStore(results).list()).toEqual(['table.zarr']);
    expect(Number(await kubectl('get job shards -o jsonpath={.status.failed}'))).toBeGreaterThan(0);
    expect(await kubectl('get statefulsets,persistentvolumeclaims -o name')).toBe('');
  });

  /** It must print no warning, such as one of deprecation. */
  async function expectToApply(overlay) {
    const commands = terminal.blockWith('kubectl apply -k infra/kubernetes/base');
    expect(await terminal.sh(commands.replace('kubernetes/base', `kubernetes/${overlay}`))).not.toMatch(
      /warning/i,
    );
    await terminal.sh(terminal.blockWith('base64 -d'));
  }

  test('the base starts, and repeating the commands changes nothing', async () => {
    await expectToApply('base');
    const state = async () => [terminal.env.DROPSPEC_REDIS_PASSWORD, await kubectl('get pods -o name')];
    const before = await state();
    await expectToApply('base');
    expect(await state()).toEqual(before);
    terminal.inBackground(terminal.blockWith('port-forward service/redis'));
  });

  test('the metrics can be forwarded', async () => {
    terminal.inBackground(terminal.blockWith('port-forward service/scheduler'));
    const metrics = () => fetch(`http://127.0.0.1:${terminal.ports[19464]}/metrics`).catch(() => undefined);
    expect(await (await until('the forward', metrics)).text()).toMatch(/^dropspec_workers 1$/m);
  });

  test("in the base, a sweep outlasts the deletion of all pods, and fetch names the forward's end", async () => {
    const strike = () => killPods('redis', 'scheduler', 'aggregator', 'worker');
    const { said } = await expectSweepToOutlast(terminal, 'netcdf', strike);
    expect(said).toMatch(/If that is a port-forward[^]*answers again/);
  });

  async function expectWorkersToStore(overlay) {
    await expectToApply(overlay);
    // A worker of the earlier overlay may still be draining.
    await until('one worker', async () => !(await kubectl(`get ${podsOf('worker')} -o name`)).includes('\n'));
    const status = await expectSweepToOutlast(terminal, 'zarr', () => killPods('aggregator', 'worker'));
    expect(await kubectl('logs deployment/worker')).not.toMatch(/goes through Redis/);
    return status;
  }

  (ASKED['no-shared'] ? test.skip : test)(
    'shared is applied over it, and a sweep outlasts deleted pods',
    async () => {
      const { id } = await expectWorkersToStore('shared');
      expect(await kubectl(`exec deployment/worker -- ls /results/${id}`)).toMatch(/result.zarr/);
    },
  );

  testWithBucket('bucket is applied over it, and a sweep outlasts deleted pods', async () => {
    const { id, path } = await expectWorkersToStore('bucket');
    expect(path).toBe(`${results}/${id}/result.zarr`);
    expect(await spectraAt(terminal, path)).toBe(await spectraAt(terminal, `${id}.nc`));
    expect(await kubectl(`get ${podsOf('aggregator', 'worker')} -o yaml`)).not.toMatch(
      /persistentVolumeClaim/,
    );
  });
});
