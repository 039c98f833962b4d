import { join } from 'node:path';
import { InputError } from '@dropspec/common';
import { type ObservationOptions, openObservations, readObservations } from '@dropspec/instruments';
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

/** Each spectrum with its own radar. */
export async function gatesAt(path, options = {}) {
  const warnings: string[] = [];
  const series = await openObservations(path, options, (message) => warnings.push(message));
  const gates = Array.from({ length: series.count }, (_, i) => ({
    ...series.at(i),
    radar: series.radarAt(i),
  }));
  series.close();
  return { gates, warnings };
}

/** Matches each number to these digits. A converted file keeps seven. */
export function roughly(value, digits = 6) {
  if (typeof value === 'number' && Number.isFinite(value))
    return expect.closeTo(value, digits - Math.log10(Math.abs(value) + 1e-3));
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((own) => roughly(own, digits));
  return Object.fromEntries(Object.entries(value).map(([key, own]) => [key, roughly(own, digits)]));
}

export async function expectSameSpectra(converted, source, options = {}) {
  const [copy, { gates }] = [await gatesAt(converted), await gatesAt(source, options)];
  const outline = (gate) => ({ ...gate, values: undefined });
  expect(copy.warnings).toEqual([]);
  expect(copy.gates.map(outline)).toEqual(
    gates.map((gate) => ({ ...roughly(outline(gate)), time: gate.time, middleTime: gate.middleTime })),
  );
  const isSame = ({ values }, i) =>
    values.length === gates[i].values.length &&
    values.every((value, bin) => Object.is(value, Math.fround(gates[i].values[bin])));
  expect(copy.gates.findIndex((gate, i) => !isSame(gate, i))).toBe(-1);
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
