// Hands a sweep or a retrieval to the services.
import { type Job, jobsOf, type Source, type Work } from '@dropspec/batch';
import { counted, formatBytes, InputError, type Warn } from '@dropspec/common';
import {
  changeRecord,
  type Connection,
  liveMembers,
  type Member,
  memoryRules,
  openRecord,
  pause,
  PIECE_BYTES,
  readBoxes,
  readRecord,
  send,
  serving,
  type WorkRecord,
} from '@dropspec/queue';
import { type Kind, openWork } from '@dropspec/work';
import { ProgressDisplay } from '../progress.ts';
import { absentAggregator, missingServices, missingServiceWarning } from './service-warnings.ts';

/** Of inputs that wait in Redis for the aggregator, and their greatest share of its memory. */
const MOST_UPLOADED = { bytes: 64e6, share: 1 / 8 };

export interface Submission {
  readonly source: Source;
  /** Work that was submitted under this id by an earlier release keeps it. */
  readonly formerId?: string;
  /** For `status`. */
  readonly name: string;
  readonly spectra: number;
  readonly format?: WorkRecord['output'];
  readonly inputOf?: (job: Job) => Promise<Uint8Array>;
  readonly inform: (message: string) => void;
  readonly warn: Warn;
}

function checkDisk(members: readonly Member[], work: Work, output: WorkRecord['output']): void {
  const free = Math.max(...serving(members, 'aggregator').map(({ freeBytes = Infinity }) => freeBytes));
  const { blocks, result, advice } = work.diskBytes(output);
  const needed = blocks + result + (work.inputBytes ?? 0);
  if (free < 0 || needed <= free) return;
  throw new InputError(
    `The result and its work files need ${formatBytes(needed)}, and the aggregator's disk has about ${formatBytes(free)} free. ` +
      `Delete old results, or ${advice}`,
  );
}

async function upload(connection: Connection, work: Work, { inputOf, inform }: Submission): Promise<void> {
  const { id, kind } = work.source;
  const room = Math.min(
    MOST_UPLOADED.bytes,
    MOST_UPLOADED.share * (await memoryRules(connection)).limitBytes,
  );
  const mostPieces = room / Math.min(PIECE_BYTES, work.inputBytes! / work.jobs);
  const display = new ProgressDisplay('uploads');
  let [sent, isTold] = [0, false];
  for (const job of jobsOf(work)) {
    const pieces = await send(connection, [id, 'uploads'], job, await inputOf!(job));
    if (work.jobs > mostPieces) display.update(++sent, work.jobs);
    for (let waits = pieces < 0 || pieces > mostPieces; waits; await pause(connection.timings.poll / 8)) {
      const { record, uploads } = await readBoxes(connection, id);
      if (record?.state === 'finished') return display.clear();
      if (record?.state !== 'running')
        throw new Error(
          `The ${kind} is ${record?.state ?? 'lost'} before its upload is complete. See "dropspec status", and submit it again`,
        );
      waits = uploads.length > 0;
      if (isTold || !(await absentAggregator(connection))) continue;
      inform('The rest of the spectra are sent once an aggregator takes them');
      isTold = true;
    }
  }
  display.clear();
}

/** Gives the id. The same work again joins or resumes. */
export async function submitWork(connection: Connection, submission: Submission): Promise<string> {
  const { formerId, name, spectra, inform, warn } = submission;
  const id = formerId && (await readRecord(connection, formerId)) ? formerId : submission.source.id;
  const work = await openWork({ ...submission.source, id });
  const ours = { kind: 'detached', work: work.source.kind as Kind, numerics: work.numerics } as const;
  const members = await liveMembers(connection);
  if (members.some(({ role }) => role === 'aggregator') && serving(members, 'aggregator').length === 0)
    throw new Error(missingServiceWarning(members, 'aggregator', ours)[0]);
  const earlier = await readRecord(connection, id);
  const { format: output = earlier?.output ?? 'netcdf' } = submission;
  if (earlier?.state === 'running' && earlier.output !== output)
    throw new InputError(
      `--format ${output}: this ${ours.work} runs already, into ${earlier.output}. Cancel ${id} first, or let fetch convert its result`,
    );
  const state = earlier?.numerics === work.numerics && earlier.output === output ? earlier.state : undefined;
  if (state === 'finished') {
    inform(`This ${ours.work} is finished already. Get it with "dropspec fetch ${id} -o FILE"`);
    return id;
  }
  // Changing nothing still lists it again, should Redis have lost that.
  if (state === 'running' && (await changeRecord(connection, id, state, { state }))) {
    inform(`Joined this ${ours.work}, which runs already`);
  } else {
    if (!earlier) checkDisk(members, work, output);
    await openRecord(connection, work, { id, kind: 'detached', name, output });
    inform(
      `${earlier ? 'Resumed' : 'Submitted'} ${counted(spectra, 'spectrum', 'spectra')} in ${counted(work.jobs, 'job')}`,
    );
  }
  missingServices(ours, members).forEach((message) => warn(message));
  if (submission.inputOf) await upload(connection, work, submission);
  return id;
}
