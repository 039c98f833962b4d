import { join } from 'node:path';
import { InputError } from '@dropspec/common';
import { type ObservationOptions, readObservations } from '@dropspec/instruments';
import { OWN_RESULT } from '@dropspec/results';
import fc from 'fast-check';
import { scratchFolder } from './files.ts';

export async function observationsAt(path: string, options: ObservationOptions = {}) {
  const warnings: string[] = [];
  return {
    ...(await readObservations(path, { ...options, moreFormats: [OWN_RESULT] }, (message) =>
      warnings.push(message),
    )),
    warnings,
  };
}

/** The file's name says nothing of its format. */
export function observationsIn(content: string | Uint8Array, options: ObservationOptions = {}) {
  return observationsAt(join(scratchFolder({ observed: content }), 'observed'), options);
}

/** Undefined if the content is refused as bad input. Any other failure is thrown. */
export function observationsOrRefusal(content: string | Uint8Array) {
  return observationsIn(content).catch((error) => {
    if (error instanceof InputError && error.message.includes('observed')) return undefined;
    throw error;
  });
}

export const positionIn = (content: { length: number }) => fc.noBias(fc.nat(content.length - 1));

/** The content with one byte changed, dropped or added. */
export function corruptionsOf(content: string | Uint8Array) {
  const bytes = Buffer.from(content);
  const added = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from(' \n,.-09e'))), {
    maxLength: 1,
  });
  return fc
    .tuple(positionIn(bytes), fc.nat(1), added)
    .map(([at, dropped, extra]) =>
      Buffer.concat([bytes.subarray(0, at), Buffer.from(extra), bytes.subarray(at + dropped)]),
    );
}

/** What a retrieval relies on, whatever the file held. */
export function expectUsable(observations) {
  for (const { firstVelocity, velocityStep, values } of observations?.spectra ?? []) {
    expect(Number.isFinite(firstVelocity + velocityStep) && velocityStep > 0).toBe(true);
    expect(values.some((value) => Math.abs(value) === Infinity)).toBe(false);
  }
}
