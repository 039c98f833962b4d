// Metek MRR-2: averaged spectra (.ave), which the instrument has processed, and raw ones (.raw).
import { InputError } from '@dropspec/common';
import { toDecibels } from '@dropspec/physics';
import { ForeignFileError, lineError, quote, type StampReader, type TextFile } from '@dropspec/datasets';
import { positive, stepOf } from './gate-records.ts';
import {
  massWeightedDiameter,
  MRR,
  MRR_WAVELENGTH,
  reflectivityPerCount,
  siteAltitude,
  spectralReflectivity,
} from './mrr.ts';
import { BINS, HEADER, type MrrRecord, records, rowsOf, settingIn } from './mrr2-record.ts';
import type { ObservedSpectrum, RadarProperties } from './observations.ts';
import type { ReadingContext } from './format.ts';

/** A sweep has this many samples, and a spectrum 64 sweeps. */
const SAMPLES_PER_SWEEP = 64;
/** Hz and s. A raw record states neither. */
const RAW = { samplingRate: 125e3, interval: 10 };

type Gate = Pick<ObservedSpectrum, 'height' | 'values' | 'instrument'>;

export function isMrr2({ head }: TextFile): boolean {
  return head.some(({ text }) => HEADER.test(text));
}

const atGate = (rows: readonly Float64Array[], gate: number): Float64Array =>
  Float64Array.from(rows, (fields) => fields[gate]);

function averagedGates(path: string, record: MrrRecord, velocityStep: number): Gate[] {
  const rows = rowsOf(path, record, 7);
  // W is the last row, so the others are whole.
  if (!rows.has('W'))
    throw lineError(path, record.header.number, 'the record has no row W; it may be cut off.');
  const [reflectivities, diameters, concentrations] = ['F', 'D', 'N'].map((letter) => rows.byBin(letter));
  const rainRates = rows.row('RR');
  const attenuations = rows.has('PIA') ? rows.row('PIA') : undefined;
  return Array.from(rows.heights, (height, gate) => ({
    height,
    values: atGate(reflectivities, gate).map((decibels) => spectralReflectivity(decibels, velocityStep)),
    instrument: {
      massWeightedDiameter: massWeightedDiameter(atGate(diameters, gate), atGate(concentrations, gate)),
      rainRate: rainRates[gate],
      pathAttenuation: attenuations?.[gate] ?? NaN,
    },
  }));
}

/** With the noise, and without gate 0. */
function rawGates(path: string, record: MrrRecord, velocityStep: number): Gate[] {
  const rows = rowsOf(path, record, 9);
  const calibration = Number(settingIn(record, 'CC'));
  if (!(calibration > 0 && calibration < Infinity))
    throw lineError(path, record.header.number, 'the header has no calibration constant (CC).');
  const [counts, transfer] = [rows.byBin('F'), rows.row('TF')];
  if (counts[BINS - 1].some(Number.isNaN))
    throw lineError(path, record.header.number, 'the last row lacks some heights; it may be cut off.');
  const spacing = rows.heights[1] - rows.heights[0];
  return Array.from(rows.heights, (height, gate) => {
    const perCount = reflectivityPerCount(calibration, gate, spacing, transfer[gate]);
    return {
      height,
      values: atGate(counts, gate).map((count) =>
        spectralReflectivity(toDecibels(count * perCount), velocityStep),
      ),
    };
  }).slice(1);
}

function timeOf(path: string, { header: { number, text } }: MrrRecord, readStamp: StampReader): number {
  const [, stamp, zone] = HEADER.exec(text) ?? [];
  if (!stamp) throw lineError(path, number, `${quote(text)} is not the header of a record.`);
  const time = readStamp(`20${stamp} ${zone}`, number);
  if (typeof time === 'string') throw lineError(path, number, time);
  return time;
}

/** Older headers have no TYP. Only an average then states its length, and only a raw record has no drop sizes. */
function typeOf(path: string, record: MrrRecord): string {
  const hasSizes = record.rows.some(({ text }) => /^D\d\d/.test(text));
  const type = settingIn(record, 'TYP') ?? (settingIn(record, 'AVE') ? 'AVE' : hasSizes ? undefined : 'RAW');
  if (type === 'AVE' || type === 'RAW') return type;
  const kind = type ? `of type ${quote(type)}` : 'instantaneous, as its header has neither TYP nor AVE';
  throw lineError(path, record.header.number, `the record is ${kind}. Use the .ave or the .raw file.`);
}

function spectraIn(path: string, record: MrrRecord, type: string, time: number): ObservedSpectrum[] {
  const isRaw = type === 'RAW';
  const samplingRate = Number(settingIn(record, 'SMP') ?? (isRaw ? RAW.samplingRate : NaN));
  if (!(samplingRate > 0 && samplingRate < Infinity))
    throw lineError(path, record.header.number, 'the header has no sampling rate (SMP).');
  const velocityStep = ((MRR_WAVELENGTH / 2) * samplingRate) / (SAMPLES_PER_SWEEP * BINS);
  // A record is stamped at its end: an average matches the raw records of the minute before its time.
  const middleTime = time - (Number(settingIn(record, 'AVE')) || RAW.interval) / 2;
  const shared = { time, middleTime, frequency: MRR.frequency, firstVelocity: 0, velocityStep };
  return (isRaw ? rawGates : averagedGates)(path, record, velocityStep).map((gate) => ({
    ...shared,
    ...gate,
  }));
}

function radarOf(record: MrrRecord, spectra: readonly ObservedSpectrum[]): RadarProperties {
  return {
    nyquist: spectra[0] && (spectra[0].velocityStep * BINS) / 2,
    rangeResolution: stepOf(Float64Array.from(spectra, ({ height }) => height ?? NaN)),
    dwell: positive(Number(settingIn(record, 'AVE'))),
  };
}

/** A damaged record is left out with a warning, so that one glitch of a logger does not cost the day. */
export function readMrr2(file: TextFile, { selection, clock, warn, keep }: ReadingContext): RadarProperties {
  const { path } = file;
  const readStamp = clock.reader(path);
  let altitude: number | undefined;
  let fileType: string | undefined;
  let firstProblem: string | undefined;
  let [sound, damaged] = [0, 0];
  for (const record of records(file)) {
    try {
      const time = timeOf(path, record, readStamp);
      const type = typeOf(path, record);
      if (type !== (fileType ?? type))
        throw lineError(
          path,
          record.header.number,
          `the record is ${type}, and those before it are ${fileType}.`,
        );
      const spectra = selection.times.includes(time) ? spectraIn(path, record, type, time) : [];
      const radar = radarOf(record, spectra);
      for (const spectrum of spectra) if (selection.heights.includes(spectrum.height)) keep(spectrum, radar);
      fileType = type;
      sound++;
      altitude ??= siteAltitude(Number(settingIn(record, 'ASL')));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      firstProblem ??= error.message;
      damaged++;
    }
  }
  if (firstProblem && sound === 0)
    throw new ForeignFileError(`${firstProblem} No record can be read: use the file as the MRR-2 wrote it.`);
  if (firstProblem)
    warn(
      `${firstProblem} Left out ${damaged === 1 ? 'this record' : `this and ${damaged - 1} more damaged records`}.`,
    );
  const isProcessed = fileType === 'AVE';
  return { ...MRR, noiseSubtracted: isProcessed, attenuationCorrected: isProcessed, altitude };
}
