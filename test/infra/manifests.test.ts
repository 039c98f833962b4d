import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratchFolder } from '../support/files.ts';
import { composed, kustomized, named, podsOf, testWithCompose, testWithKubectl } from './descriptions.ts';

const IMAGE = `dropspec:${JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version}`;

/** Checks objects against the API's types. Unlike the models' own validation, the compiler finds misspelt keys. */
function typeErrors(objects) {
  const source = objects.map((object, i) => {
    const library = object.apiVersion.startsWith('keda') ? '@kubernetes-models/keda' : 'kubernetes-models';
    const type = `import('${library}/${object.apiVersion}/${object.kind}').I${object.kind}`;
    return `export const object${i}: ${type} = ${JSON.stringify(object)};`;
  });
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'preserve', types: [] };
  const folder = scratchFolder({
    'objects.ts': source.join('\n'),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  return spawnSync(join(ROOT, 'node_modules/.bin/tsc'), ['-p', folder], { encoding: 'utf8' }).stdout;
}

function selects({ matchLabels = {}, matchExpressions = [] }: any, { metadata: { labels } }) {
  return (
    Object.entries(matchLabels).every(([key, value]) => labels[key] === value) &&
    matchExpressions.every(({ key, values }) => values.includes(labels[key]))
  );
}

testWithKubectl("the manifests have the API's keys and types", () => {
  const objects = kustomized('keda');
  expect(objects).toEqual(expect.arrayContaining(kustomized('base')));
  expect(typeErrors([...objects, ...['shared', 'bucket', 'shards'].flatMap(kustomized)])).toBe('');
  named(objects, 'Deployment', 'worker').spec.template.spec.containers[0].livenesProbe = {};
  expect(typeErrors(objects)).toMatch(/livenesProbe/);
});

testWithKubectl('every pod is restricted, probed and sized, and what it names exists', () => {
  const objects = kustomized('keda');
  const pods = podsOf(objects);
  expect(Object.keys(pods).sort()).toEqual(['aggregator', 'redis', 'scheduler', 'worker']);
  for (const { spec } of Object.values(pods)) {
    expect(spec.securityContext).toMatchObject({
      runAsNonRoot: true,
      seccompProfile: { type: 'RuntimeDefault' },
    });
    expect(spec.containers).toMatchObject([
      {
        securityContext: {
          allowPrivilegeEscalation: false,
          readOnlyRootFilesystem: true,
          capabilities: { drop: ['ALL'] },
        },
        resources: { requests: { cpu: expect.anything() }, limits: { memory: expect.anything() } },
        livenessProbe: {},
        readinessProbe: {},
      },
    ]);
  }
  expect(pods.worker.spec.containers[0].image).toBe(IMAGE);
  const { claimName } = pods.aggregator.spec.volumes[0].persistentVolumeClaim;
  expect(named(objects, 'PersistentVolumeClaim', claimName)).toBeDefined();
  for (const { metadata, spec } of objects.filter(({ kind }) => kind === 'Service')) {
    expect(selects({ matchLabels: spec.selector }, pods[metadata.name])).toBe(true);
    expect(pods[metadata.name].spec.containers[0].ports[0].name).toBe(spec.ports[0].targetPort);
  }
  expect(named(objects, 'ScaledObject', 'worker').spec).toMatchObject({
    scaleTargetRef: { name: 'worker' },
    minReplicaCount: 0,
  });
});

testWithKubectl('the network policies let the three services reach Redis, and no other pod', () => {
  const objects = kustomized('keda');
  const pods = { ...podsOf(objects), stranger: { metadata: { labels: {} } } } as any;
  const policies = objects.filter(({ kind }) => kind === 'NetworkPolicy').map(({ spec }) => spec);
  const allows = (direction, side, own, peer) =>
    policies
      .filter(({ podSelector }) => selects(podSelector, own))
      .flatMap((policy) => policy[direction] ?? [])
      .filter(({ ports }) => ports.some(({ port }) => port === 6379))
      .some((rule) => rule[side].some(({ podSelector }) => selects(podSelector, peer)));
  const reaching = Object.keys(pods).filter(
    (name) =>
      allows('egress', 'to', pods[name], pods.redis) && allows('ingress', 'from', pods.redis, pods[name]),
  );
  expect(reaching.sort()).toEqual(['aggregator', 'scheduler', 'worker']);
  expect(policies).toContainEqual({ podSelector: {}, policyTypes: ['Ingress', 'Egress'] });
});

testWithCompose('the Compose file is valid, builds one image, and publishes only on loopback', () => {
  const { services } = composed({ DROPSPEC_REDIS_PASSWORD: 'secret' });
  expect(Object.keys(services).sort()).toEqual(['aggregator', 'redis', 's3', 'scheduler', 'worker']);
  const all = Object.values<any>(services);
  expect(all.flatMap(({ ports = [] }) => ports).map((port) => JSON.stringify(port))).toEqual(
    Array(2).fill(expect.stringContaining('127.0.0.1')),
  );
  expect(all.filter(({ build }) => build).map(({ image }) => image)).toEqual([IMAGE]);
  expect(all.filter(({ image }) => image === IMAGE)).toHaveLength(3);
  expect([services.s3.profiles, services.worker.container_name]).toEqual([['s3'], undefined]);
  // What podman needs.
  expect(services.worker.healthcheck.test.join('')).not.toContain(' ');
  expect(all.filter((service) => !service.stop_grace_period)).toEqual([]);
});

const claimsOf = (objects) =>
  objects
    .filter(({ kind }) => kind === 'PersistentVolumeClaim')
    .map(({ metadata, spec }) => [metadata.name, spec.accessModes]);

testWithKubectl("the overlay shared gives the workers the aggregator's volume, by a claim of its own", () => {
  const objects = kustomized('shared');
  expect([claimsOf(kustomized('base')), claimsOf(objects)]).toEqual([
    [['results', ['ReadWriteOnce']]],
    [['shared-results', ['ReadWriteMany']]],
  ]);
  const [worker, aggregator] = ['worker', 'aggregator'].map((name) => podsOf(objects)[name].spec);
  expect(worker.volumes).toEqual([
    { name: 'results', persistentVolumeClaim: { claimName: 'shared-results' } },
  ]);
  expect([worker.volumes, worker.containers[0].volumeMounts]).toEqual([
    aggregator.volumes,
    aggregator.containers[0].volumeMounts,
  ]);
  expect(worker.containers[0].args.slice(-2)).toEqual(aggregator.containers[0].args.slice(-2));
});

testWithKubectl.each([
  ['bucket', ['aggregator', 'worker']],
  ['shards', ['complete', 'shards']],
])('in %s, those that write have the secret and a way out, and no claim', (overlay, names) => {
  const objects = kustomized(overlay);
  const { podSelector } = named(objects, 'NetworkPolicy', 'bucket').spec;
  const writers = Object.entries(podsOf(objects)).filter(([, pod]) => selects(podSelector, pod));
  expect([writers.map(([name]) => name), claimsOf(objects)]).toEqual([names, []]);
  for (const [, { spec }] of writers) {
    expect(named(objects, 'ServiceAccount', spec.serviceAccountName)).toBeDefined();
    expect(spec.containers).toMatchObject([{ image: IMAGE, envFrom: [{ secretRef: { name: 'bucket' } }] }]);
  }
});

testWithKubectl('the Indexed Job has as many shards as completions', () => {
  const { spec } = named(kustomized('shards'), 'Job', 'shards');
  expect(spec.template.spec.containers[0].args.at(-1)).toBe(`$(JOB_COMPLETION_INDEX)/${spec.completions}`);
});

testWithKubectl('the base asks for one CPU at most', () => {
  const asked = Object.values(podsOf(kustomized('base'))).map(
    ({ spec }) => `${spec.containers[0].resources.requests.cpu}`,
  );
  expect(
    asked.reduce((sum, cpu) => sum + parseFloat(cpu) * (cpu.endsWith('m') ? 1 : 1000), 0),
  ).toBeLessThanOrEqual(1000);
});
