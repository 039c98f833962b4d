// The package as a user gets it: packed in a fresh clone, or straight from git, and installed elsewhere.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startProgram } from '../support/command.ts';
import { ROOT, scratchFolder } from '../support/files.ts';
import { startRedis } from '../support/redis.ts';
import { resultDigest } from '../support/results.ts';
import { nodeOfVersion } from '../support/tools.ts';

const INSTALL_TIMEOUT_MS = 480_000;

const USER_PROGRAM = `
import { openResult, runSweep, simulateSpectrum, type SweepDefinition } from 'dropspec';

const sweep: SweepDefinition = { turbulence: { sigma: [0.2, '45 cm/s'], seeds: 2 }, dsd: { Lambda: 2 } };
// @ts-expect-error: there is no such key
export const misspelt: SweepDefinition = { dsd: { Lamda: 2 } };
// @ts-expect-error: there is no such model
export const unknown: SweepDefinition = { model: 'gaussian', dsd: {} };

await runSweep(sweep, { output: 'library.nc' });
const result = await openResult('library.nc');
const one = await simulateSpectrum(sweep, { set: { sigma: 0.45 } });
const same: boolean = result.read('mean_velocity', { sigma: 0.45 }).values[0] === one.moments.mean_velocity;
console.log(same);
`;

/** What npm and pnpm tell their scripts would steer the installs, and a user's shell has none of it. */
const CLEAN = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(config_(?!registry|cache|userconfig)|package|lifecycle)/.test(name))
    .map((name) => [name, undefined]),
);

async function run(cwd, program, args, env = {}) {
  const { code, stdout, stderr } = await startProgram(program, args, { cwd, env: { ...CLEAN, ...env } })
    .finished;
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} exited ${code}:\n${stdout}${stderr}`);
  return stdout;
}

/** A repository of the working tree as it is, with nothing built or installed. */
function freshClone() {
  const clone = scratchFolder();
  const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' });
  for (const file of git(ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone, file));
  }
  git(clone, 'init', '--quiet');
  git(clone, 'add', '.');
  git(
    clone,
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--quiet',
    '--no-gpg-sign',
    '--message',
    'test',
  );
  return clone;
}

async function install(source) {
  const project = scratchFolder({ 'package.json': '{"type": "module"}', 'main.ts': USER_PROGRAM });
  await run(project, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source]);
  return project;
}

const projects = {};
let redis;
beforeAll(async () => {
  const clone = freshClone();
  const fromGit = install(`git+${pathToFileURL(clone).href}`);
  const tarball = (await run(clone, 'npm', ['pack', '--silent', '--prefer-offline'])).trim();
  [projects.tarball, projects.git] = await Promise.all([install(join(clone, tarball)), fromGit]);
  redis = await startRedis();
}, INSTALL_TIMEOUT_MS);

describe.each(['tarball', 'git'])('installed from %s', (way) => {
  test('it ships no sources or tests, and its types check', async () => {
    expect(readdirSync(join(projects[way], 'node_modules/dropspec'))).toEqual(
      expect.arrayContaining(['LICENSE', 'CITATION.cff', 'sweep.schema.json', 'examples']),
    );
    expect(existsSync(join(projects[way], 'node_modules/dropspec/packages'))).toBe(false);
    const flags = ['--strict', '--module', 'nodenext', '--target', 'es2023', 'main.ts'];
    expect(
      await run(projects[way], process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags]),
    ).toBe('');
  });

  test.each([20, 24])(
    'on Node %p it runs a sweep, a worker, a plot, a retrieval and the library',
    async (major) => {
      const cwd = scratchFolder({
        'sweep.yaml': 'turbulence: {sigma: [0.2, 0.4], seeds: 2}\ndsd: {Lambda: 2}',
      });
      const env = { PATH: dirname(nodeOfVersion(major)) + delimiter + process.env.PATH };
      const command = join(projects[way], 'node_modules/.bin/dropspec');
      const worker = startProgram(command, ['worker', '--redis', redis.url, '--threads', '1'], { cwd, env });
      await run(cwd, command, ['run', 'sweep.yaml', '-o', 'local.nc'], env);
      await run(cwd, command, ['run', 'sweep.yaml', '-o', 'remote.nc', '--redis', redis.url], env);
      worker.child.kill('SIGTERM');
      await run(cwd, command, ['plot', 'local.nc', '-o', 'report.html'], env);
      const [file, site] = ['w-band.LV0', 'site.yaml'].map((name) =>
        join(projects[way], 'node_modules/dropspec/examples', name),
      );
      const rows = await run(
        cwd,
        command,
        ['retrieve', file, '--sweep', site, '--max-height', '150', '--threads', '1', '--json'],
        env,
      );

      expect(await resultDigest(join(cwd, 'remote.nc'))).toBe(await resultDigest(join(cwd, 'local.nc')));
      expect(readdirSync(cwd)).toContain('report.html');
      expect(JSON.parse(rows)).toContainEqual(
        expect.objectContaining({ flag: 'ok', sigma: expect.any(Number) }),
      );
      expect(await run(projects[way], nodeOfVersion(major), ['main.js'])).toBe('true\n');
      expect((await worker.finished).code).toBe(0);
    },
  );
});
