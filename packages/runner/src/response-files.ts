// Blocks that share a motion integrate it once: the first leaves its responses in the work directory.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seal, unseal } from '@dropspec/common';
import { writeAtomically } from '@dropspec/formats';
import type { ResponseCache } from '@dropspec/sweep';

type Responses = ReturnType<ResponseCache>;

/** For each layer and class: the first bin, and the number of bins. */
type Bands = (readonly [first: number, count: number])[][];

function encode(responses: Responses): Uint8Array {
  const rows = responses.flat();
  const values = new Float64Array(rows.reduce((sum, row) => sum + row.values.length, 0));
  rows.reduce((at, row) => (values.set(row.values, at), at + row.values.length), 0);
  const bands: Bands = responses.map((response) => response.map((row) => [row.first, row.values.length]));
  return seal('response', bands, [values]);
}

function decode(bytes: Uint8Array): Responses {
  const opened = unseal('response', bytes);
  const values = opened.doubles(0);
  let at = 0;
  return (opened.content as Bands).map((bands) =>
    bands.map(([first, count]) => ({ first, values: values.subarray(at, (at += count)) })),
  );
}

export function responsesIn(directory: string): ResponseCache {
  return (name, make) => {
    try {
      return decode(readFileSync(join(directory, `${name}.response`)));
    } catch {
      // It is not there yet, or is damaged.
      const responses = make();
      writeAtomically(directory, `${name}.response`, [encode(responses)]);
      return responses;
    }
  };
}
