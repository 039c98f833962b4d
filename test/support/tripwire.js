// Preloaded into the command, to strike at an exact moment that no outside clock could hit.
// TRIPWIRE is JSON: the `signal` that the process sends itself, and when:
//   deliver: [job…]   as a worker is about to hand in one of these jobs
//   rename: pattern   as it is about to give a written file such a name, and with `once` only the first time
//   result: true      in the midst of writing the NetCDF file
// or, with no signal:
//   corrupt: [job…]   a bit of each job's partial flips on its way, once for each mention
//   full: path        while this file exists, writes go to a full device
//   broken: path      while this file exists, no WebAssembly can be started
//   poison: true      every job with more than a few bins throws
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { Socket } from 'node:net';
import { isMainThread } from 'node:worker_threads';

const {
  signal,
  deliver = [],
  corrupt = [],
  rename,
  once,
  result,
  full,
  broken,
  poison,
} = JSON.parse(process.env.TRIPWIRE);
const { writeSync, writeFileSync } = fs;

function trip() {
  writeSync(2, 'tripped\n');
  process.kill(process.pid, signal);
}

function before(owner, name, look) {
  const original = owner[name];
  owner[name] = function (...args) {
    look(...args);
    return original.apply(this, args);
  };
}

const DELIVERY = /hset\r\n\S+\r\n\S+:inbox\r\n\S+\r\n(\S+)\r\n\$(\d+)\r\n/;

const takeFrom = (jobs, job) => jobs.includes(job) && jobs.splice(jobs.indexOf(job), 1);

if (isMainThread && deliver.length + corrupt.length > 0) {
  // The command's Redis client is bundled, so this looks at what it sends.
  before(Socket.prototype, 'write', (bytes) => {
    const sent = Buffer.isBuffer(bytes) && DELIVERY.exec(bytes.toString('latin1', 0, 300));
    if (!sent) return;
    const [whole, job, length] = sent;
    if (takeFrom(corrupt, job)) bytes[sent.index + whole.length + (length >> 1)] ^= 1;
    if (takeFrom(deliver, job)) trip();
  });
}

let renames = 0;
if (rename)
  before(fs, 'renameSync', (_, name) => new RegExp(rename).test(name) && !(once && renames++) && trip());

if (result) {
  let writes = 0;
  // Of all that the aggregator writes, only the NetCDF file is given a position.
  before(fs, 'writeSync', (...args) => typeof args[4] === 'number' && ++writes === 3 && trip());
}

if (full) {
  before(fs, 'writeFileSync', () => {
    if (!fs.existsSync(full)) return;
    if (fs.existsSync('/dev/full')) writeFileSync('/dev/full', 'x');
    throw new Error('ENOSPC: no space left on device, write');
  });
}

if (broken) {
  globalThis.WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(target, args) {
      if (fs.existsSync(broken)) throw new RangeError('WebAssembly.Instance(): Out of memory');
      return new target(...args);
    },
  });
}

if (poison && !isMainThread) {
  // A partial's header is encoded last, and names its bins.
  before(TextEncoder.prototype, 'encode', (text) => {
    if (/"kind":"partial".*"count":\d{3}/.test(text)) throw new RangeError('Array buffer allocation failed');
  });
}

syncBuiltinESMExports();
