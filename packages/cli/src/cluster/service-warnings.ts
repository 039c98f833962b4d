import { counted } from '@dropspec/common';
import { type Connection, liveMembers, type Member, serving, type WorkRecord } from '@dropspec/queue';

const ABSENT: Readonly<Record<Member['role'], string>> = {
  worker: 'No workers are connected. Start one with "dropspec worker --redis URL"',
  scheduler: 'No scheduler is connected. Start one with "dropspec scheduler --redis URL"',
  aggregator: 'No aggregator is connected. Start one with "dropspec aggregator --redis URL --results DIR"',
};

export function faultsOf(members: readonly Member[]): string[] {
  return members.flatMap(({ role, place, id, fault }) =>
    fault ? `The ${role} ${place ?? id} takes no jobs for now. ${fault}` : [],
  );
}

/** What to tell a user if no live service in this role would work for this record. */
export function missingServiceWarning(
  members: readonly Member[],
  role: Member['role'],
  record: Pick<WorkRecord, 'work' | 'numerics'>,
): string[] {
  if (serving(members, role, record).length > 0) return [];
  const others = members.filter((member) => member.role === role);
  if (others.length === 0) return [ABSENT[role]];
  if (others.some(({ fault }) => fault)) return faultsOf(others);
  return [
    `No ${role} has the ${record.work}'s numerics (${record.numerics}): ${counted(others.length, role)} of another ` +
      'version will not take it. Run the same version of dropspec everywhere',
  ];
}

/** The services that some work needs and lacks. */
export function missingServices(
  record: Pick<WorkRecord, 'kind' | 'work' | 'numerics'>,
  members: readonly Member[],
): string[] {
  const roles =
    record.kind === 'attached' ? (['worker'] as const) : (['worker', 'scheduler', 'aggregator'] as const);
  return roles.flatMap((role) => missingServiceWarning(members, role, record));
}

/** An aggregator of any version can send a result, or delete one. */
export async function absentAggregator(connection: Connection): Promise<string | undefined> {
  const members = await liveMembers(connection);
  return members.some(({ role }) => role === 'aggregator') ? undefined : ABSENT.aggregator;
}

/** Passes on each message when it first comes, and again only after it has been away. */
export function eachWarningOnce(tell: (message: string) => void): (messages: readonly string[]) => void {
  let known: readonly string[] = [];
  return (messages) => {
    for (const message of new Set(messages)) if (!known.includes(message)) tell(message);
    known = messages;
  };
}
