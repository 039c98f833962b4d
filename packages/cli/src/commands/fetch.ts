import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { formatBytes, InputError } from '@dropspec/common';
import { convertResult, formatOf, isZarrStore, prepareOutput, temporaryPath } from '@dropspec/formats';
import {
  type Connection,
  liveMembers,
  pause,
  requireRecord,
  type SweepRecord,
  unlessAborted,
} from '@dropspec/queue';
import { freeBytesAt, replaceOutput, RESULT_EXTENSIONS, writeRows } from '@dropspec/runner';
import { convertToCsv } from '../cluster/convert-to-csv.ts';
import { download } from '../cluster/download.ts';
import { absentAggregator, missingServices, eachWarningOnce } from '../cluster/service-warnings.ts';
import { checkId, ID_ARGUMENT, type RedisOptions, withRedis, withRedisFlag } from '../cluster/redis-flag.ts';
import { examples } from '../help.ts';
import { abortOnInterruption } from '../interruption.ts';
import { ProgressDisplay } from '../progress.ts';
import { warn } from '../warn.ts';

const POLL_MS = 250;

interface Options extends RedisOptions {
  readonly output?: string;
  readonly wait?: boolean;
}

function whyNotFetched({ id, state, done, jobs, reason }: SweepRecord): string {
  if (state === 'running')
    return `Sweep ${id} is not finished: ${done} of ${jobs} jobs are done. Add --wait to wait for it`;
  if (state === 'deleting') return `Sweep ${id} is being deleted`;
  const end = state === 'failed' ? `has failed. ${reason}` : 'was cancelled';
  return `Sweep ${id} ${end}. "dropspec retry ${id}" resumes it`;
}

async function finishedRecord(connection: Connection, id: string, wait: boolean): Promise<SweepRecord> {
  const display = new ProgressDisplay('jobs');
  const tell = eachWarningOnce((message) => {
    display.clear();
    warn(message);
  });
  try {
    for (; ; await pause(POLL_MS)) {
      const record = await requireRecord(connection, id);
      if (record.kind === 'attached')
        throw new InputError(`${id} is a "run --redis", which writes its own result`);
      if (record.state === 'finished') return record;
      if (record.state === 'running') {
        tell([record.reason, ...missingServices(record, await liveMembers(connection))].filter(Boolean));
      }
      if (record.state !== 'running' || !wait) throw new Error(whyNotFetched(record));
      display.update(record.done, record.jobs);
    }
  } finally {
    display.clear();
  }
}

async function fetchInto(connection: Connection, id: string, path: string, wait: boolean): Promise<void> {
  const record = await finishedRecord(connection, id, wait);
  const free = freeBytesAt(dirname(path));
  if (free < record.resultBytes) {
    throw new InputError(
      `${dirname(path)}: has ${formatBytes(free)} free, and the result needs ${formatBytes(record.resultBytes)}. ` +
        'Free some space, or write to another disk',
    );
  }
  const tell = eachWarningOnce(warn);
  const checkAggregator = async (): Promise<boolean> => {
    const message = await absentAggregator(connection);
    if (message && !wait) throw new Error(message);
    tell(message ? [message] : []);
    return !message;
  };
  await checkAggregator();
  const display = new ProgressDisplay('MB');
  const megabytes = (bytes: number): number => Math.ceil(bytes / 1e6);
  const onProgress = (bytes: number): void => display.update(megabytes(bytes), megabytes(record.resultBytes));
  await download(connection, { record, path, checkAggregator, onProgress }).finally(() => display.clear());
}

async function fetchResult(id: string, options: Options): Promise<void> {
  checkId(id);
  const { output = `${id}.nc`, wait = false } = options;
  prepareOutput(output, RESULT_EXTENSIONS);
  const [fetched, converted] = [temporaryPath(dirname(output)), temporaryPath(dirname(output))];
  const signal = abortOnInterruption('The sweep itself is not affected.');
  try {
    await withRedis({ ...options, outlastsOutages: wait }, (connection) =>
      unlessAborted(signal, fetchInto(connection, id, fetched, wait)),
    );
    const format = formatOf(output);
    const isAsWanted = format === (isZarrStore(fetched) ? 'zarr' : 'netcdf');
    if (format === 'csv') await convertToCsv(fetched, converted, signal);
    else if (!isAsWanted)
      await convertResult(fetched, (plan, slabs) => writeRows(converted, output, plan, slabs));
    replaceOutput(isAsWanted ? fetched : converted, output);
  } finally {
    for (const path of [fetched, `${fetched}.tmp`, converted]) rmSync(path, { force: true, recursive: true });
  }
  console.error(`Wrote ${output}`);
}

export function register(program: Command): void {
  withRedisFlag(program.command('fetch'))
    .description('Download the result of a submitted sweep, and check it')
    .argument(...ID_ARGUMENT)
    .option('-o, --output <file>', 'the result, .nc, .zarr or .csv (default: the id with .nc)')
    .option('--wait', 'wait until the sweep is finished')
    .addHelpText('after', examples('dropspec fetch 3f9c2a7d51e0b846 -o result.nc --wait'))
    .action(fetchResult);
}
