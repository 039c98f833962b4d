import type { Progress } from '@dropspec/batch';
import { prepareOutput } from '@dropspec/results';
import { outputAt, planOf, runSweepTo, sourceOfSweep, SWEEP_ENDINGS } from '@dropspec/work';
import { checkThreads, sweepFrom, type SweepOptions, type SweepSource, warnerOf } from './sweep-source.ts';

export interface RunOptions extends SweepOptions {
  /** The result's path, ending in .nc, .zarr or .csv. */
  readonly output: string;
  /** By default, one for each core. */
  readonly threads?: number;
  readonly onProgress?: (progress: Progress) => void;
  /** Stops the run. Finished work is kept, and the same call resumes it. */
  readonly signal?: AbortSignal;
}

export interface RunSummary {
  readonly output: string;
  readonly spectra: number;
}

/** Computes a sweep into a file on worker threads, as `dropspec run` does. Bad input rejects with InputError. */
export async function runSweep(source: SweepSource, options: RunOptions): Promise<RunSummary> {
  const { output, threads, onProgress, signal } = options;
  checkThreads(threads);
  const sweep = sourceOfSweep(await sweepFrom(source, options));
  signal?.throwIfAborted();
  const location = await prepareOutput(output, SWEEP_ENDINGS, { sweep: source, overrides: options.set });
  await runSweepTo(sweep, outputAt(location), { threads, onProgress, signal, warn: warnerOf(options) });
  return { output, spectra: (await planOf(sweep)).rows };
}
