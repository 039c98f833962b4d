import { isIP } from 'node:net';
import { InputError } from '@dropspec/common';

/** As in `[::1]`. */
const BRACKETED_HOST = /^\[(.*)\]$/;

/** As in `/2`, or nothing. */
const DATABASE_PATH = /^(\/\d{0,5})?$/;

export interface RedisAddress {
  /** `host:port`. It holds no credentials, so it is the one part that messages may show. */
  readonly label: string;
  readonly options: {
    readonly host: string;
    readonly port: number;
    readonly db: number;
    readonly username?: string;
    readonly password?: string;
    readonly tls?: { readonly servername?: string };
  };
}

const DEFAULT_PORT = 6379;

/** The URL is never quoted: a typing slip can put a password in any part of it. */
function malformed(cause: string): InputError {
  return new InputError(
    `The Redis URL ${cause}. Write redis://[[user]:password@]host[:port][/database], or rediss:// for TLS, ` +
      'and percent-encode any / ? # % in the password',
  );
}

function decoded(part: string): string | undefined {
  try {
    return decodeURIComponent(part) || undefined;
  } catch {
    throw malformed('has a % that starts no escape');
  }
}

/** `password` is used where the URL has none. */
export function parseRedisUrl(text: string, password?: string): RedisAddress {
  if (!/^\s*rediss?:\/\//i.test(text)) throw malformed('does not start with redis://');
  if (!URL.canParse(text)) throw malformed('is malformed');
  const url = new URL(text);
  if (url.hostname === '') throw malformed('names no host');
  if (url.search !== '' || url.hash !== '') throw malformed('has a ? or a #');
  if (!DATABASE_PATH.test(url.pathname)) throw malformed('has a database that is not a number');
  const host = url.hostname.replace(BRACKETED_HOST, '$1');
  const port = Number(url.port || DEFAULT_PORT);
  return {
    label: `${url.hostname}:${port}`,
    options: {
      host,
      port,
      db: Number(url.pathname.slice(1)),
      username: decoded(url.username),
      password: decoded(url.password) ?? (password || undefined),
      tls: url.protocol === 'rediss:' ? { servername: isIP(host) ? undefined : host } : undefined,
    },
  };
}
