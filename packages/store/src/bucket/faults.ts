// What a failed request to an S3 server means. The SDK's own error is never passed on: it can hold the signed request.
import { InputError, messageOf, printable, UnavailableError } from '@dropspec/common';

interface SdkError {
  readonly name?: string;
  /** Node's, as in ECONNRESET. */
  readonly code?: string;
  readonly syscall?: string;
  readonly $metadata?: { readonly httpStatusCode?: number };
}

export function statusOf(error: unknown): number | undefined {
  return (error as SdkError).$metadata?.httpStatusCode;
}

/** Faults of the way to the server, and those that S3 reports with a status below 500, which may even be 200. */
const PASSING =
  /^(?:E(?:CONN\w+|PIPE|TIMEDOUT|AI_AGAIN|NOTFOUND|(?:HOST|NET)(?:UNREACH|DOWN))|TimeoutError|RequestTimeout|SlowDown|Throttling\w*|InternalError|ConditionalRequestConflict|OperationAborted|IncompleteBody)$/;
const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];
const FULL = /StorageFull|QuotaExceeded/;
const REFUSED_CREDENTIAL = /^(?:InvalidAccessKeyId|SignatureDoesNotMatch|ExpiredToken|InvalidToken\w*)$/;

const SECRETS = ['AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN'];
const CREDENTIALS = 'AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY';

/** A server may quote what it was sent. */
function causeOf(error: unknown): string {
  const secrets = SECRETS.flatMap((name) => process.env[name] || []);
  const text = secrets.reduce((rest, secret) => rest.replaceAll(secret, '…'), messageOf(error));
  return printable(text.split('\n')[0].slice(0, 200)).replace(/\.$/, '');
}

export interface Request {
  /** As in 127.0.0.1:9000. */
  readonly server: string;
  readonly bucket: string;
  readonly url: string;
  /** Whether the server has answered before, which shows that the settings are right. */
  readonly isKnown: boolean;
}

/** An UnavailableError if the same request may succeed later. */
export function faultOf(error: unknown, { server, bucket, url, isKnown }: Request): Error {
  const { name = '', code = '', syscall } = error as SdkError;
  const status = statusOf(error) ?? 0;
  const lacksCredentials = name === 'CredentialsProviderError';
  // A download's own disk is at fault.
  if (['open', 'write'].includes(syscall!) && /^E(?:NOSPC|DQUOT|ACCES|ROFS|NOENT)$/.test(code))
    return error as Error;
  if (FULL.test(name)) return new Error(`ENOSPC: no space left in s3://${bucket}, says ${server} (${name})`);
  if (
    PASSING.test(code) ||
    PASSING.test(name) ||
    PASSING_STATUSES.includes(status) ||
    (lacksCredentials && isKnown)
  ) {
    const isSilence = name === 'TimeoutError' && !code;
    const cause = status >= 400 ? `status ${status}` : isSilence ? 'no answer in time' : code || name;
    return new UnavailableError(`s3://${bucket}: ${server} is unavailable (${cause})`);
  }
  if (lacksCredentials)
    return new InputError(`s3://${bucket}: no credentials were found. Set ${CREDENTIALS}, or AWS_PROFILE`);
  if (name === 'NoSuchBucket' || name === 'InvalidBucketName')
    return new InputError(`s3://${bucket}: ${server} has no such bucket. Check its name, or create it`);
  if (REFUSED_CREDENTIAL.test(name))
    return new InputError(
      `s3://${bucket}: ${server} refuses the credentials (${name}). Check ${CREDENTIALS}`,
    );
  if (name === 'RequestTimeTooSkewed')
    return new Error(`s3://${bucket}: ${server} has another time than this machine. Set the clock`);
  if (status === 401 || status === 403)
    return new InputError(
      `${url}: ${server} denies access. Check the credentials, and that they may list, get, put and delete there`,
    );
  if (code === 'EPROTO')
    return new InputError(`s3://${bucket}: ${server} does not speak TLS. Try http:// in AWS_ENDPOINT_URL`);
  const advice = /CERT|SIGNATURE/.test(code)
    ? "Name its authority's certificate in NODE_EXTRA_CA_CERTS"
    : 'Check AWS_ENDPOINT_URL and AWS_REGION';
  const cause = status > 0 ? `status ${status}, ${causeOf(error)}` : causeOf(error);
  return new Error(`${url}: ${server} cannot be used (${cause}). ${advice}`);
}
