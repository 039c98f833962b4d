// The S3 server that AWS's usual variables name. Requests are repeated here, as the SDK would not repeat a broken download.
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread } from 'node:worker_threads';
import { InputError, UnavailableError } from '@dropspec/common';
import { type BucketAddress, urlOf } from '../location.ts';
import { faultOf, statusOf } from './faults.ts';
import { GIVEN_UP, reportOutage } from './outages.ts';
import type * as Sdk from './sdk.ts';

/** In milliseconds. */
const WAITS = {
  /** For a connection, and for the next byte on one. */
  connect: 5000,
  silence: 20_000,
  /** How long a request is repeated. A server that has never answered is more likely misnamed than down. */
  first: 8000,
  outage: 120_000,
  /** The pause doubles from one to the other. */
  shortestPause: 100,
  longestPause: 4000,
  /** The user is told after this long. */
  quiet: 3000,
};

export type Send<T> = (client: Sdk.S3Client, sdk: typeof Sdk) => Promise<T>;

function endpointOf({ AWS_ENDPOINT_URL_S3, AWS_ENDPOINT_URL }: NodeJS.ProcessEnv): URL | undefined {
  const text = AWS_ENDPOINT_URL_S3 || AWS_ENDPOINT_URL;
  if (text && !(/^https?:\/\//i.test(text) && URL.canParse(text)))
    throw new InputError('AWS_ENDPOINT_URL is malformed. Write it as https://host or http://host:port');
  return text ? new URL(text) : undefined;
}

export class Server {
  readonly #waits: typeof WAITS;
  #opened?: Promise<Parameters<Send<unknown>>>;
  /** Other threads only carry on what the main one has begun. */
  #isKnown = !isMainThread;

  constructor(waits: Partial<typeof WAITS> = {}) {
    this.#waits = { ...WAITS, ...waits };
  }

  /** `send` must also read the answer, and do no harm if it is called again. */
  async request<T>(address: BucketAddress, send: Send<T>): Promise<T> {
    const { first, outage, shortestPause, longestPause, quiet } = this.#waits;
    const endpoint = endpointOf(process.env);
    const opened = await (this.#opened ??= this.#open(endpoint));
    const started = performance.now();
    for (let attempts = 1, pause = shortestPause, isTold = false; ; attempts++) {
      try {
        const answer = await send(...opened);
        this.#isKnown = true;
        return answer;
      } catch (error) {
        const isKnown = this.#isKnown || statusOf(error) !== undefined;
        const server = endpoint ? `the S3 server at ${endpoint.host}` : 'Amazon S3';
        const fault = faultOf(error, { server, bucket: address.bucket, url: urlOf(address), isKnown });
        if (!(fault instanceof UnavailableError) || GIVEN_UP.aborted) throw fault;
        const waited = performance.now() - started;
        if (waited > (isKnown ? outage : first) || attempts >= Number(process.env.AWS_MAX_ATTEMPTS || NaN))
          throw isKnown
            ? fault
            : new UnavailableError(`${fault.message}. Check AWS_ENDPOINT_URL and the network`);
        if (isKnown && waited > quiet && !isTold) reportOutage(`${fault.message}. Trying again`);
        isTold ||= waited > quiet;
      }
      // At random, so that throttled workers do not all come back together.
      await sleep(pause * (0.5 + Math.random() / 2));
      pause = Math.min(2 * pause, this.#isKnown ? longestPause : longestPause / 4);
    }
  }

  async #open(endpoint: URL | undefined): Promise<Parameters<Send<unknown>>> {
    // It is about later versions of the SDK, and ours is bundled.
    process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
    const sdk = await import('./sdk.ts');
    const options = {
      forcePathStyle: endpoint !== undefined,
      followRegionRedirects: true,
      maxAttempts: 1,
      // The signature holds each upload's SHA-256 already, and many servers know no other checksum.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      // It would cost each chunk a new connection.
      expectContinueHeader: false,
      requestHandler: { connectionTimeout: this.#waits.connect, socketTimeout: this.#waits.silence },
    } as const;
    const { AWS_REGION, AWS_DEFAULT_REGION } = process.env;
    const client = new sdk.S3Client({ ...options, region: AWS_REGION || AWS_DEFAULT_REGION || undefined });
    // Without a region, Amazon redirects from this one, and other servers do not mind.
    const hasRegion = await client.config.region().then(Boolean, () => false);
    return [hasRegion ? client : new sdk.S3Client({ ...options, region: 'us-east-1' }), sdk];
  }
}
