// Preloaded into a measured process, to leave its own account of CPU time and peak memory.
import { writeFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.on('exit', () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    const usage = { cpu: (userCPUTime + systemCPUTime) / 1e6, peakBytes: 1024 * maxRSS };
    writeFileSync(process.env.DROPSPEC_USAGE_FILE, JSON.stringify(usage));
  });
}
