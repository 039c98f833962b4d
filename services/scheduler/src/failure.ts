import { type Connection, jobName, readSource, type SweepRecord } from '@dropspec/queue';
import { decodeSweep, type Job, Plan } from '@dropspec/sweep';

/** The settings that say which integration a job belongs to. */
function parametersOf(plan: Plan, job: Job): string {
  const point: Readonly<Record<string, unknown>> = plan.motions.pointOf(plan.tasksOf(job)[0].share.motion);
  const strength = plan.sweep.inputs.wind ? [] : [point.edr === undefined ? 'sigma' : 'edr'];
  const swept = plan.axes.flatMap(({ columns }) =>
    columns.filter(({ role }) => role === 'motion').map(({ name }) => name),
  );
  return [...new Set(['model', ...strength, ...swept])]
    .map((name) => `${name}=${String(point[name])}`)
    .join(', ');
}

/** Why a sweep has failed, for its user. */
export async function describeFailure(
  connection: Connection,
  record: SweepRecord,
  job: Job,
  cause: string,
): Promise<string> {
  let parameters = '';
  try {
    const source = await readSource(connection, record);
    if (source) parameters = ` (${parametersOf(new Plan(decodeSweep(source)), job)})`;
  } catch {
    // Then the damaged sweep is the cause.
  }
  return `Job ${jobName(job)}${parameters} failed: ${cause}`;
}
