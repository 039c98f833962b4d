// What the manifests and the Compose file say, as their own tools read them.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, parseAllDocuments } from 'yaml';
import { ROOT, scratchFolder } from '../support/files.ts';

const answers = ([program, ...args]: string[]) => spawnSync(program, args).status === 0;
const COMPOSE = [['docker', 'compose'], ['docker-compose']].find((command) =>
  answers([...command, 'version']),
);

/** In CI a missing tool fails the test. */
const testWith = (isPresent) => (isPresent || process.env.CI === 'true' ? test : test.skip);
export const testWithKubectl = testWith(answers(['kubectl', 'version', '--client']));
export const testWithCompose = testWith(COMPOSE);

export function kustomized(name): any[] {
  const folder = scratchFolder();
  cpSync(join(ROOT, 'infra/kubernetes'), folder, { recursive: true });
  // Debian 12 has kubectl 1.20, which knows an overlay's base only by its older key.
  if (
    /v1\.20\./.test(execFileSync('kubectl', ['version', '--client'], { encoding: 'utf8', stdio: 'pipe' }))
  ) {
    const path = join(folder, name, 'kustomization.yaml');
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace(/(resources:\n)( +- \.\.\/base\n)/, 'bases:\n$2$1'),
    );
  }
  const text = execFileSync('kubectl', ['kustomize', join(folder, name)], { encoding: 'utf8' });
  return parseAllDocuments(text).map((document) => document.toJS());
}

export function composed(env = {}): any {
  const [program, ...args] = COMPOSE ?? ['docker-compose'];
  const options = { cwd: ROOT, env: { ...process.env, ...env }, encoding: 'utf8' } as const;
  return parse(execFileSync(program, [...args, 'config'], options));
}

export const named = (objects, kind, name) =>
  objects.find((object) => object.kind === kind && object.metadata.name === name);

/** The pod templates, by the names of their workloads. */
export function podsOf(objects): Record<string, any> {
  const workloads = objects.filter(({ spec }) => spec?.template);
  return Object.fromEntries(workloads.map(({ metadata, spec }) => [metadata.name, spec.template]));
}
