// OTT Parsivel, the answer to CS/PA: one "NN:value" on each line. A logger may put its stamp on a line between.
import { lineError, stampIn, type TextFile, timeProblem } from '@dropspec/datasets';
import type { Filter } from '../options.ts';
import type { DsdContext, DsdFormat } from '../source.ts';
import { PARSIVEL_CLASSES } from './class-tables.ts';
import { countsAt, numbersAt, type LoggedRecord, soundRecords, withoutControls } from './logged.ts';
import { MATRIX_CELLS, numberIn, parsivelMeasurement, SIZES } from './parsivel.ts';
import { checkAgainstName, looksLikeStamp } from './stamps.ts';

/** As in `13:450542`. */
const SERIAL_FIELD = /^\s*13:\d+$/;

/** As in `01:0002.356`. */
const RAIN_RATE_FIELD = /^\s*01:\d{4}\.\d{3}$/;

/** Field 90 or 93, as in `90:-9.999;`. */
const SIZE_FIELD = /^\s*9[03]:-?\d/;

/** The `;]` of `[000;000;]`. */
const END_OF_LIST = /[;,/]?[\s\]]{0,9}$/;

/** As in 07:30.787. A stamp such as 15:00:00 20.05.2024 is none. */
const FIELD = /^\s*(\d\d):(?!\d\d:\d\d[ ,])(.*)$/;
const TELEGRAMS_THAT_SHOW_THE_STAMPS = 20;

interface Telegram {
  readonly line: number;
  readonly fields: Map<string, string>;
  /** The lines next to it that look like a logger's stamp. */
  readonly above?: string;
  below?: string;
}

function* telegrams(file: TextFile): Generator<Telegram> {
  let telegram: Telegram | undefined;
  let above: string | undefined;
  for (const line of file.lines()) {
    const text = withoutControls(line.text);
    const [, field, value] = FIELD.exec(text) ?? [];
    if (field === undefined) {
      if (stampIn(text) || (looksLikeStamp(text) && text.length < 100)) above = text;
      if (telegram) telegram.below ??= above;
      continue;
    }
    if (!telegram || above !== undefined || field === '01' || telegram.fields.has(field)) {
      if (telegram) yield telegram;
      telegram = { line: line.number, fields: new Map(), above };
      above = undefined;
    }
    telegram.fields.set(field, value);
  }
  if (telegram) yield telegram;
}

/** Where the logger puts its stamps. Undefined if it puts none, or only a title with a date. */
function sideOfStamps(file: TextFile): 'above' | 'below' | undefined {
  const first: Telegram[] = [];
  for (const telegram of telegrams(file)) if (first.push(telegram) === TELEGRAMS_THAT_SHOW_THE_STAMPS) break;
  const side = first[0]?.above === undefined && first[0]?.fields.has('01') ? 'below' : 'above';
  return 2 * first.filter((telegram) => telegram[side] !== undefined).length > first.length
    ? side
    : undefined;
}

function measure(
  { fields }: Telegram,
  previous: Telegram | undefined,
  filter: Filter | undefined,
): LoggedRecord['measurement'] {
  const [logs, matrix] = ['90', '93'].map((field) =>
    fields.get(field)?.replace(END_OF_LIST, '').split(/[;,/]/),
  );
  const logConcentrations = logs?.length === SIZES ? numbersAt(logs, 0, SIZES) : undefined;
  const counts = matrix?.length === MATRIX_CELLS ? countsAt(matrix, 0, MATRIX_CELLS) : undefined;
  if (logs && !logConcentrations) return `lacks some of the ${SIZES} values of field 90`;
  if (matrix && !counts) return `lacks some of the ${MATRIX_CELLS} counts of field 93`;
  const lost = ['90', '93'].find((field) => !fields.has(field) && previous?.fields.has(field));
  if (lost) return `lacks field ${lost}`;
  if (!logs && !matrix) return 'has neither field 90 nor field 93';
  const [reflectivity, interval, particles, status] = ['07', '09', '11', '18'].map((field) =>
    numberIn(fields.get(field)),
  );
  return parsivelMeasurement(
    { logConcentrations, counts, particles, interval, reflectivity, status },
    filter,
  );
}

function* readings(
  file: TextFile,
  { clock, summary, options }: DsdContext,
): Generator<[number, LoggedRecord]> {
  const side = sideOfStamps(file);
  const readStamp = clock.reader(file.path);
  let previous: Telegram | undefined;
  for (const telegram of telegrams(file)) {
    const { line, fields } = telegram;
    const text = side ? (telegram[side] ?? '') : `${fields.get('21') ?? ''} ${fields.get('20') ?? ''}`;
    const stamp = stampIn(text);
    if (side && text && !stamp && !previous)
      throw lineError(file.path, line, `the record has a stamp that cannot be read: ${timeProblem(text)}`);
    const time = stamp === undefined ? undefined : readStamp(stamp, line);
    if (typeof time === 'number' && !side && !previous) checkAgainstName(file.path, time, summary);
    const measurement = measure(telegram, previous, options.filter);
    yield [line, typeof time === 'string' ? { problem: time, measurement } : { time, measurement }];
    previous = telegram;
  }
}

export const parsivelNumbered: DsdFormat<TextFile> = {
  name: 'OTT Parsivel telegrams with a numbered field on each line',
  stamp: 'end',
  open(file, context) {
    const find = (pattern: RegExp): string | undefined =>
      file.head.map(({ text }) => withoutControls(text)).find((text) => pattern.test(text));
    if (!find(SIZE_FIELD) && !(find(RAIN_RATE_FIELD) && find(/^\s*02:/))) return undefined;
    const records = soundRecords(file.path, context.summary, readings(file, context));
    return { classes: PARSIVEL_CLASSES, serial: find(SERIAL_FIELD)?.trim(), records };
  },
};
