import type { Output } from '@dropspec/batch';
import { prepareOutput } from '@dropspec/results';
import { arePaths, type ObservedSources, openRetrieval, type RetrievalRequest } from '@dropspec/retrieval';
import { partialOf } from '@dropspec/store';
import { outputAt } from '../output.ts';
import { type PlannedRetrieval, planRetrieval } from './run-retrieval.ts';

export { type PlannedRetrieval, runRetrieval } from './run-retrieval.ts';

export interface RetrievalOptions extends RetrievalRequest {
  readonly output?: string;
  /** For the attribute of that name. */
  readonly history: string;
  /** False leaves the observed and the fitted spectra out of the output. */
  readonly fits?: boolean;
  readonly shard?: unknown;
}

/** Guards the output, reads the spectra, and lends `use` the retrieval that they make. */
export async function withRetrieval<T>(
  sources: ObservedSources,
  options: RetrievalOptions,
  use: (planned: PlannedRetrieval, output?: Output) => Promise<T>,
): Promise<T> {
  const { sweep, table = [], overrides, history, fits = true } = options;
  const inputs = { files: [arePaths(sources) ? sources : [], table].flat(), sweep, overrides };
  const output =
    options.output === undefined
      ? undefined
      : outputAt(await prepareOutput(options.output, ['.nc', '.csv', '.json', '.zarr'], inputs));
  // Where much may be done by others, it pays to read the files twice and hold only what is left.
  const isBegun = output !== undefined && (await partialOf(output).list()).length > 0;
  const retrieval = await openRetrieval(sources, options, isBegun || options.shard !== undefined);
  try {
    return await use(planRetrieval(retrieval, history, fits), output);
  } finally {
    retrieval.series.close();
  }
}
