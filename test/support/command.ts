import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from './files.ts';

const running = new Set<ReturnType<typeof spawn>>();
const { warmCommand } = globalThis as any;
afterAll(() => {
  running.forEach((child) => child.kill('SIGKILL'));
  if (warmCommand.isBusy) warmCommand.stop();
});

/** Makes one thread the default. The suite keeps every core busy, so more would only add the cost of their start. */
export const ONE_THREAD = { SLURM_CPUS_PER_TASK: '1' };

/** Starts a program. `output` fills as it prints, and `finished` adds the exit code. */
export function startProgram(program, args, options: { cwd?: string; env?: object } = {}) {
  const child = spawn(program, args, { cwd: options.cwd, env: { ...process.env, ...options.env } });
  running.add(child);
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const finished = new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => {
      running.delete(child);
      resolve({ code, ...output });
    });
  });
  return { child, output, finished };
}

/** Starts the built command. */
export function startDropspec(
  args,
  options: { cwd?: string; env?: object; node?: string; ulimit?: string } = {},
) {
  const [program, ...rest] = [options.node ?? process.execPath, join(ROOT, 'bin/dropspec.js'), ...args];
  // The machine's own certificates play no part here, and Node would read them at every start.
  const place = { cwd: options.cwd, env: { NODE_EXTRA_CA_CERTS: undefined, ...options.env } };
  if (!options.ulimit) return startProgram(program, rest, place);
  return startProgram('sh', ['-c', `ulimit ${options.ulimit}; exec "$@"`, 'sh', program, ...rest], place);
}

/** The environment in which the command strikes itself at an exact moment: see tripwire.js. */
export function tripwire(trip) {
  return {
    NODE_OPTIONS: `--import ${new URL('tripwire.js', import.meta.url).href}`,
    TRIPWIRE: JSON.stringify(trip),
  };
}

/**
 * Runs the built command to its end, whatever its exit code. It gets a process of its own if it asks for something
 * that Node reads at its start, or if another is running. Otherwise it runs in a warm Node, which is far quicker.
 */
export function dropspec(
  args,
  options: Parameters<typeof startDropspec>[1] = {},
): ReturnType<typeof startProgram>['finished'] {
  const { cwd = process.cwd(), env = {}, node, ulimit } = options;
  if (warmCommand.isBusy || node || ulimit || Object.keys(env).some((name) => name.startsWith('NODE_')))
    return startDropspec(args, options).finished;
  return warmCommand.run({ args: args.map(String), cwd, env: { ...process.env, ...env } });
}

/** Runs the built command, on one thread unless `--threads` is given, and throws unless it succeeds. */
export async function dropspecOk(args, options: Parameters<typeof startDropspec>[1] = {}) {
  const result = await dropspec(args, { ...options, env: { ...ONE_THREAD, ...options.env } });
  if (result.code !== 0)
    throw new Error(`dropspec ${args.join(' ')} exited ${result.code}:\n${result.stderr}`);
  return result;
}

/** Polls until `condition` gives something truthy, and returns that. */
export async function waitFor(what, condition, seconds = 120) {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(20)) {
    const value = await condition();
    if (value) return value;
  }
  throw new Error(`Gave up after ${seconds} s waiting for ${what}`);
}
