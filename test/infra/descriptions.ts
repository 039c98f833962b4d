// What the manifests and the Compose file say, as their own tools read them.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { parse, parseAllDocuments } from 'yaml';
import { ROOT, scratchFolder } from '../support/files.ts';
import { succeeds, testWith } from '../support/tools.ts';

const COMPOSE = [['docker', 'compose'], ['docker-compose']].find(([program, ...args]) =>
  succeeds(program, ...args, 'version'),
);

/** Debian 12 has kubectl 1.20, which cannot read the overlays. */
const kubectlVersion = spawnSync('kubectl', ['version', '--client'], { encoding: 'utf8' }).stdout ?? '';
export const testWithKubectl = testWith(kubectlVersion.includes('Kustomize Version'));
export const testWithCompose = testWith(COMPOSE);

export function kustomized(name): any[] {
  const text = execFileSync('kubectl', ['kustomize', join(ROOT, 'infra/kubernetes', name)], {
    encoding: 'utf8',
  });
  return parseAllDocuments(text).map((document) => document.toJS());
}

export function composed(env = {}): any {
  const [program, ...args] = COMPOSE ?? ['docker-compose'];
  const options = { cwd: ROOT, env: { ...process.env, ...env }, encoding: 'utf8' } as const;
  // In place of the user's own .env.
  const empty = join(scratchFolder({ env: '' }), 'env');
  return parse(execFileSync(program, [...args, '--env-file', empty, '--profile', 's3', 'config'], options));
}

export const named = (objects, kind, name) =>
  objects.find((object) => object.kind === kind && object.metadata.name === name);

/** The pod templates, by the names of their workloads. */
export function podsOf(objects): Record<string, any> {
  const workloads = objects.filter(({ spec }) => spec?.template);
  return Object.fromEntries(workloads.map(({ metadata, spec }) => [metadata.name, spec.template]));
}
