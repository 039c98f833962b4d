// What the benchmark's rows share. All times are in seconds.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const REPORT_USAGE = new URL('report-usage.js', import.meta.url).href;

/** The CPU time that this process spends in `work`. */
export async function cpuSeconds(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** The least of several measurements, which is the one that other programs disturbed least. */
export async function bestOf(times, measure, cost = (result) => result) {
  const results = [];
  for (let i = 0; i < times; i++) results.push(await measure());
  return results.reduce((best, result) => (cost(result) < cost(best) ? result : best));
}

/** The median ratio of two measurements that take turns, so that a machine whose speed drifts favours neither. */
export async function medianRatio(measure, baseline, turns = 5) {
  const ratios = [];
  for (let i = 0; i < turns; i++) ratios.push((await measure()) / (await baseline()));
  return ratios.sort((a, b) => a - b)[turns >> 1];
}

export function writeSweep(folder, name, sweep) {
  const path = join(folder, `${name}.json`);
  writeFileSync(path, JSON.stringify(sweep));
  return path;
}

let started = 0;

/** Starts the command. `finished` gives its whole process's `wall` and `cpu` time, `peakBytes` and `stdout`, unless that is ignored. */
export function startMeasured(folder, args, stdout = 'pipe') {
  const usageFile = join(folder, `usage-${started++}.json`);
  const start = performance.now();
  const child = spawn(process.execPath, ['--import', REPORT_USAGE, join(ROOT, 'bin/dropspec.js'), ...args], {
    // The machine's own certificates play no part here, and Node would read them at every start.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, DROPSPEC_USAGE_FILE: usageFile },
    stdio: ['pipe', stdout, 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  child.stdout?.on('data', (text) => (output.stdout += text));
  child.stderr.on('data', (text) => (output.stderr += text));
  const finished = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code) => {
      const wall = (performance.now() - start) / 1000;
      if (code === 0) resolve({ wall, ...JSON.parse(readFileSync(usageFile, 'utf8')), ...output });
      else reject(new Error(`dropspec ${args.join(' ')} exited ${code}:\n${output.stderr}`));
    });
  });
  return { child, output, finished };
}

export function measured(folder, args, stdout) {
  return startMeasured(folder, args, stdout).finished;
}

/** The CPU time of a running process so far, which Linux counts in hundredths of a second. NaN elsewhere. */
export function cpuSoFar({ pid }) {
  if (!existsSync(`/proc/${pid}/stat`)) return NaN;
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return (Number(fields[11]) + Number(fields[12])) / 100;
}

export const round = (value) => Number(value.toPrecision(3));
export const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;
