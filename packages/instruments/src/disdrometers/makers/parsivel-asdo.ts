// OTT Parsivel, exported by OTT's ASDO program: chosen fields, then the counts between <SPECTRUM> tags.
import { splitCells, type TextFile, zoneInTitles } from '@dropspec/datasets';
import type { DsdFormat, Measurement } from '../source.ts';
import { PARSIVEL_CLASSES } from './class-tables.ts';
import { countsAt, intervalScale, recordsByLine } from './logged.ts';
import { MATRIX_CELLS, numberIn, parsivelMeasurement, reflectivityColumn, STATUS_TITLE } from './parsivel.ts';
import { findStamp } from './stamps.ts';

const OPENING = '<SPECTRUM>';
const CLOSING = '</SPECTRUM>';
const NO_DROPS: readonly number[] = Array.from({ length: MATRIX_CELLS }, () => 0);

/** An empty field is 0, and a delimiter follows the last one too. */
function countsIn(text: string): readonly number[] | undefined {
  const [start, end] = [text.indexOf(OPENING), text.indexOf(CLOSING)];
  if (start < 0 || end < start) return undefined;
  const spectrum = text.slice(start + OPENING.length, end);
  if (spectrum === 'ZERO') return NO_DROPS;
  const cells = spectrum.split(/[;,\t]/.exec(spectrum)?.[0] ?? ';');
  if (cells.length === MATRIX_CELLS + 1 && cells[MATRIX_CELLS].trim() === '') cells.pop();
  return cells.length === MATRIX_CELLS
    ? countsAt(
        cells.map((cell) => cell.trim() || '0'),
        0,
        MATRIX_CELLS,
      )
    : undefined;
}

export const parsivelAsdo: DsdFormat<TextFile> = {
  name: 'OTT Parsivel records exported by ASDO, with the spectrum',
  stamp: 'end',
  open(file, context) {
    const tagged = file.head.filter(({ text }) => text.includes(OPENING));
    if (tagged.length === 0) return undefined;
    const delimiter = [';', '\t'].find((mark) => tagged[0].text.includes(mark)) ?? ',';
    const split = (text: string): string[] => splitCells(text.split(OPENING, 1)[0], delimiter);
    const samples = tagged.map(({ text }) => split(text));
    const titles = file.head
      .filter(({ number }) => number < tagged[0].number)
      .map(({ text }) => split(text))
      .find((cells) => cells.length >= samples[0].length);
    const stamp = findStamp(file, samples, context, zoneInTitles(titles));
    const [intervalColumn, statusColumn] = [/interval/i, STATUS_TITLE].map(
      (name) => titles?.findIndex((title) => name.test(title)) ?? -1,
    );
    const seconds = intervalScale(file, titles?.[intervalColumn]);
    const zColumn = reflectivityColumn(titles, samples[0]);

    function measure(text: string, cells: string[]): Measurement | string {
      const counts = countsIn(text);
      if (!counts) return `does not have ${MATRIX_CELLS} counts between ${OPENING} and ${CLOSING}`;
      const [interval = 0, reflectivity, status] = [intervalColumn, zColumn, statusColumn].map((column) =>
        numberIn(cells[column]),
      );
      return parsivelMeasurement(
        { counts, interval: interval * seconds, reflectivity, status },
        context.options.filter,
      );
    }
    const records = recordsByLine(file, context.summary, (text, line) => {
      const cells = split(text);
      return { ...stamp.read(cells, line), measurement: measure(text, cells) };
    });
    return { classes: PARSIVEL_CLASSES, records };
  },
};
