// Metek MRR-2 averaged data. A record is a header, then rows of a 3-character tag and a 7-character field per height.
import { InputError, type Warn } from '@dropspec/sweep';
import { type Line, lineError, quote, type TextFile } from '../text/text-file.ts';
import { parseTime } from '../text/times.ts';
import { massWeightedDiameter, MRR, MRR_WAVELENGTH, spectralReflectivity } from './mrr.ts';
import type { Observations, ObservedSpectrum } from './observations.ts';
import type { Selection } from './selection.ts';

const HEADER = /MRR +(\d{12}) +(\S+) .*/;
const ZONE = /^UTC(?:([+-]\d\d):?(\d\d)?)?$/;
const FIELD = /^ *-?\d+(?:\.\d*)?(?:e[+-]?\d+)?$/i;
const TAG_WIDTH = 3;
const FIELD_WIDTH = 7;
const BINS = 64;
/** A sweep has this many samples, and a spectrum 64 sweeps. */
const SAMPLES_PER_SWEEP = 64;

interface MrrRecord {
  readonly header: Line;
  readonly rows: Line[];
}

interface Settings {
  readonly time: number;
  readonly velocityStep: number;
  readonly altitude: number | undefined;
}

export function isMrr2({ head }: TextFile): boolean {
  return head.some(({ text }) => HEADER.test(text));
}

/** A header may follow a line that a power cut left unfinished. */
function* records(file: TextFile): Generator<MrrRecord> {
  let record: MrrRecord = { header: file.head[0], rows: [] };
  for (const line of file.lines()) {
    const header = HEADER.exec(line.text);
    if (!header) record.rows.push(line);
    else {
      if (line.number > file.head[0].number) yield record;
      record = { header: { number: line.number, text: header[0] }, rows: [] };
    }
  }
  yield record;
}

function readSettings(path: string, { number, text }: Line): Settings {
  const setting = (name: string): string | undefined => new RegExp(` ${name} +(\\S+)`).exec(text)?.[1];
  const [, stamp, zoneName] = HEADER.exec(text) ?? [];
  if (!stamp) throw lineError(path, number, `${quote(text)} is not the header of a record.`);
  const type = setting('TYP') ?? 'AVE';
  if (type !== 'AVE')
    throw lineError(path, number, `the record is of type ${quote(type)}. Use the .ave file.`);
  const zone = ZONE.exec(zoneName);
  if (!zone)
    throw lineError(path, number, `the time zone ${quote(zoneName)} is unknown. Write it as UTC or UTC+01.`);
  const time = parseTime(`20${stamp}${zone[1] ?? '+00'}${zone[2] ?? '00'}`);
  if (time === undefined) throw lineError(path, number, `${stamp} is not a time as yymmddHHMMSS.`);
  const samplingRate = Number(setting('SMP'));
  if (!(samplingRate > 0 && samplingRate < Infinity)) {
    throw lineError(path, number, 'the header has no sampling rate (SMP).');
  }
  const altitude = Number(setting('ASL'));
  return {
    time,
    velocityStep: ((MRR_WAVELENGTH / 2) * samplingRate) / (SAMPLES_PER_SWEEP * BINS),
    altitude: Number.isFinite(altitude) ? altitude : undefined,
  };
}

/** Numbers run together and blanks are missing, so only the position tells fields apart. */
function readFields(path: string, line: Line, count: number): Float64Array {
  const text = line.text.slice(TAG_WIDTH).trimEnd();
  if (text.length % FIELD_WIDTH !== 0 || text.length > count * FIELD_WIDTH) {
    throw lineError(path, line.number, `the row does not fit ${count} columns of ${FIELD_WIDTH} characters.`);
  }
  return new Float64Array(count).map((_, gate) => {
    const field = text.slice(gate * FIELD_WIDTH, (gate + 1) * FIELD_WIDTH);
    if (FIELD.test(field) && Number.isFinite(Number(field))) return Number(field);
    if (field.trim() === '') return NaN;
    throw lineError(path, line.number, `${quote(field)} is not a number.`);
  });
}

function readSpectra(
  path: string,
  record: MrrRecord,
  settings: Settings,
  selection: Selection,
): ObservedSpectrum[] {
  const lines = new Map<string, Line>();
  for (const line of record.rows) {
    const tag = line.text.slice(0, TAG_WIDTH).trim();
    if (lines.has(tag)) throw lineError(path, line.number, `the record has a second row ${quote(tag)}.`);
    lines.set(tag, line);
  }
  function line(tag: string): Line {
    const found = lines.get(tag);
    if (found) return found;
    throw lineError(path, record.header.number, `the record has no row ${tag}; it may be cut off.`);
  }
  // W is the last row, so the others are whole.
  line('W');
  const gates = Math.floor((line('H').text.trimEnd().length - TAG_WIDTH) / FIELD_WIDTH);
  const row = (tag: string): Float64Array => readFields(path, line(tag), Math.max(gates, 0));
  const [reflectivities, diameters, concentrations] = ['F', 'D', 'N'].map((letter) =>
    Array.from({ length: BINS }, (_, bin) => row(letter + String(bin).padStart(2, '0'))),
  );
  const heights = row('H');
  if (heights.some(Number.isNaN)) throw lineError(path, line('H').number, 'a height is blank.');
  const rainRates = row('RR');
  const attenuations = lines.has('PIA') ? row('PIA') : undefined;

  const { time, velocityStep } = settings;
  return [...heights].flatMap((height, gate) => {
    if (!selection.heights.includes(height)) return [];
    const atGate = (rows: Float64Array[]): Float64Array =>
      new Float64Array(rows.map((fields) => fields[gate]));
    const values = atGate(reflectivities).map((decibels) => spectralReflectivity(decibels, velocityStep));
    const instrument = {
      massWeightedDiameter: massWeightedDiameter(atGate(diameters), atGate(concentrations)),
      rainRate: rainRates[gate],
      pathAttenuation: attenuations?.[gate] ?? NaN,
    };
    return { time, height, frequency: MRR.frequency, firstVelocity: 0, velocityStep, values, instrument };
  });
}

/** A damaged record is left out with a warning, so that one glitch of a logger does not cost the day. */
export function readMrr2(file: TextFile, selection: Selection, warn: Warn): Observations {
  const spectra: ObservedSpectrum[] = [];
  let altitude: number | undefined;
  let firstProblem: string | undefined;
  let damaged = 0;
  for (const record of records(file)) {
    try {
      const settings = readSettings(file.path, record.header);
      if (!selection.times.includes(settings.time)) continue;
      spectra.push(...readSpectra(file.path, record, settings, selection));
      altitude ??= settings.altitude;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      firstProblem ??= error.message;
      damaged++;
    }
  }
  if (firstProblem) {
    if (spectra.length === 0 && !selection.times.emptyError() && !selection.heights.emptyError()) {
      throw new InputError(`${firstProblem} No record can be read: use the file as the MRR-2 wrote it.`);
    }
    warn(
      `${firstProblem} Left out ${damaged === 1 ? 'this record' : `this and ${damaged - 1} more damaged records`}.`,
    );
  }
  return { ...MRR, attenuationCorrected: true, altitude, spectra };
}
