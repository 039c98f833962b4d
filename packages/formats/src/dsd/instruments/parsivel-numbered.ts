// OTT Parsivel, the answer to CS/PA: one "NN:value" on each line.
import type { TextFile } from '../../text/text-file.ts';
import { parseTime } from '../../text/times.ts';
import type { DsdFormat } from '../source.ts';
import { PARSIVEL_CLASSES } from './class-tables.ts';
import { timeStampedIn } from './clocks.ts';
import { countsAt, numbersAt, type Reading, soundRecords, withoutControls } from './logged.ts';
import { MATRIX_CELLS, numberIn, parsivelMeasurement, SIZES } from './parsivel.ts';

const FIELD = /^\s*(\d\d):(.*)$/;

interface Telegram {
  readonly line: number;
  readonly fields: Map<string, string>;
  /** The logger's, from a line above the telegram. */
  readonly stamp?: number;
}

function* telegrams(file: TextFile): Generator<Telegram> {
  let telegram: Telegram | undefined;
  let stamp: number | undefined;
  for (const { number, text } of file.lines()) {
    const [, field, value] = FIELD.exec(withoutControls(text)) ?? [];
    if (field === undefined) {
      stamp = timeStampedIn(text) ?? stamp;
      continue;
    }
    if (!telegram || stamp !== undefined || field === '01' || telegram.fields.has(field)) {
      if (telegram) yield telegram;
      telegram = { line: number, fields: new Map(), stamp };
      stamp = undefined;
    }
    telegram.fields.set(field, value);
  }
  if (telegram) yield telegram;
}

function read(path: string, { fields, stamp }: Telegram, previous: Telegram | undefined): Reading {
  const time = stamp ?? parseTime(`${fields.get('21')} ${fields.get('20')}`);
  const [logs, matrix] = ['90', '93'].map((field) =>
    fields
      .get(field)
      ?.replace(/[;,/]?[\s\]]{0,9}$/, '')
      .split(/[;,/]/),
  );
  const logConcentrations = logs?.length === SIZES ? numbersAt(logs, 0, SIZES) : undefined;
  const counts = matrix?.length === MATRIX_CELLS ? countsAt(matrix, 0, MATRIX_CELLS) : undefined;
  if (logs && !logConcentrations)
    return { time, measurement: `lacks some of the ${SIZES} values of field 90` };
  if (matrix && !counts) return { time, measurement: `lacks some of the ${MATRIX_CELLS} counts of field 93` };
  if (!logs && previous?.fields.has('90')) return { time, measurement: 'lacks field 90' };
  if (!logs && !matrix) return { time, measurement: 'has neither field 90 nor field 93' };
  const [reflectivity, interval, particles] = ['07', '09', '11'].map((field) => numberIn(fields.get(field)));
  return {
    time,
    measurement: parsivelMeasurement(path, { logConcentrations, counts, particles, interval, reflectivity }),
  };
}

function* readings(file: TextFile): Generator<[number, Reading]> {
  let previous: Telegram | undefined;
  for (const telegram of telegrams(file)) {
    yield [telegram.line, read(file.path, telegram, previous)];
    previous = telegram;
  }
}

export const parsivelNumbered: DsdFormat<TextFile> = {
  name: 'OTT Parsivel telegrams with a numbered field on each line',
  open(file, summary) {
    const starts = (pattern: RegExp): boolean =>
      file.head.some(({ text }) => pattern.test(withoutControls(text)));
    if (!starts(/^\s*9[03]:-?\d/) && !(starts(/^\s*01:\d{4}\.\d{3}$/) && starts(/^\s*02:/))) return undefined;
    return { classes: PARSIVEL_CLASSES, records: soundRecords(file.path, summary, readings(file)) };
  },
};
