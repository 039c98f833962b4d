// Node 20 counts the cores that a process may be placed on, without regard to its share of their time.
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

function textOf(path: string): string {
  try {
    return readFileSync(path, 'utf8').trim();
  } catch {
    return '';
  }
}

/** In cores. The least of those of the process's control group and of its parents, in version 2 or 1. */
export function cpuQuota(membership: string = '/proc/self/cgroup', root: string = '/sys/fs/cgroup'): number {
  const quotas = textOf(membership)
    .split('\n')
    .flatMap((line) => {
      const [, controllers, path = ''] = line.split(':');
      const isUnified = controllers === '';
      if (!isUnified && !controllers?.split(',').includes('cpu')) return [];
      const names = path.split('/');
      return names.map((_, depth) => {
        const folder = join(root, isUnified ? '' : 'cpu', ...names.slice(0, depth + 1));
        const [quota, period] = isUnified
          ? textOf(join(folder, 'cpu.max')).split(' ')
          : ['cpu.cfs_quota_us', 'cpu.cfs_period_us'].map((name) => textOf(join(folder, name)));
        return Number(quota) / Number(period);
      });
    });
  return Math.min(...quotas.filter((quota) => quota > 0));
}

export function defaultThreads(): number {
  return Math.min(
    availableParallelism(),
    Math.ceil(cpuQuota()),
    Number(process.env.SLURM_CPUS_PER_TASK) || Infinity,
  );
}
