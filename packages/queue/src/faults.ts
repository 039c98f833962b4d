// What Redis's errors mean.
import { messageOf } from '@dropspec/common';
import type { RedisAddress } from './address.ts';

/** After a failover the address may lead to the new primary, which only a new connection finds out. */
export const ON_A_REPLICA = /READONLY/;

/** A cluster says these while our slot changes its node. */
export const SLOT_IN_FLUX = /^(?:MOVED|ASK|TRYAGAIN|CLUSTERDOWN)\b/;

/** Whether Redis or the way to it is at fault, and the same request may succeed later. */
export function isTransient(error: unknown): boolean {
  const message = messageOf(error);
  return (
    SLOT_IN_FLUX.test(message) ||
    /READONLY|^OOM|LOADING|UNBLOCKED|EXECABORT|MISCONF|NOREPLICAS|Connection is closed|Command aborted/.test(
      message,
    )
  );
}

export function adviceOn(message: string, { options }: RedisAddress, wasReached: boolean): string {
  if (/max number of clients/.test(message))
    return "Raise Redis's maxclients: each service takes two connections";
  if (/WRONGPASS|NOAUTH/.test(message)) return 'Check the user and the password in the URL';
  if (/certificate/i.test(message)) return "Name its authority's certificate in NODE_EXTRA_CA_CERTS";
  if (/cluster mode/.test(message)) return 'A cluster has only the database 0';
  if (SLOT_IN_FLUX.test(message)) return 'Check the state of the cluster';
  if (wasReached && /^(?:127\.|localhost$|::1$)/.test(options.host))
    return "If that is a port-forward or a tunnel, start it again: kubectl's ends with its pod";
  if (wasReached) return 'Check that Redis still runs there';
  if (/EPIPE|ECONNRESET/.test(message))
    return 'Check the URL (rediss:// for TLS), and that Redis has not reached its maxclients';
  return 'Check the URL (rediss:// for TLS), and that Redis runs there';
}
