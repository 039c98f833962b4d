// Which samples an anemometer marks as bad. Rain on its transducers makes spikes that would pass for turbulence.
import {
  type CsvTable,
  lineError,
  parseNumber,
  quote,
  type Summary,
  type TableColumn,
} from '@dropspec/datasets';
import { type Title, titleNamed, titlesOf } from './titles.ts';

/** A CSAT3 counts its samples in the lowest 6 bits of its diagnostic word, and has its warnings from bit 12 on. */
const COUNTER_PERIOD = 64;
const FIRST_WARNING_BIT = 4096;
/** A gas analyser shares the anemometer's table. */
const GAS_ANALYSER = /irga(?!son)|gas(?!on)|co2|h2o|ch4|7[0-9]00|ec15[05]/i;
const GOOD = /^(?:false|no|ok|good|0x0+)$/i;

/** 0 for a good sample, and for one without a flag. */
function wordOf(cell: string): number {
  return Math.abs(parseNumber(cell) ?? (GOOD.test(cell) ? 0 : 1)) || 0;
}

function isMostly(words: readonly number[], test: (word: number, i: number) => boolean): boolean {
  return 2 * words.filter(test).length > words.length;
}

function hasCounter(words: readonly number[]): boolean {
  return isMostly(words, (word, i) => (word - words[i - 1] - 1) % COUNTER_PERIOD === 0);
}

/** The flag-like columns, but for other instruments', and whether each is surely about this updraft. */
function candidates({ header }: CsvTable, updraft: TableColumn): (Title & { isOwn: boolean })[] {
  const titles = titlesOf(header);
  const own = titles[updraft.index].label;
  const others = titles.filter(({ kind, label }) => kind === 'updraft' && label !== own);
  return titles
    .filter(({ kind, text }) => (kind === 'flag' || kind === 'merit') && !GAS_ANALYSER.test(text))
    .filter(({ label }) => !others.some((other) => other.label === label))
    .map((title) => {
      const isOfOnlySonic = title.isOfSonic && own === '' && others.length === 0;
      const fits = title.label === own || title.label === '' || isOfOnlySonic;
      return { ...title, isOwn: title.kind === 'flag' && fits };
    });
}

function columnNamed({ path, header }: CsvTable, name: string): Title & { isOwn: boolean } {
  const title = titleNamed(header, name);
  if (title) return { ...title, isOwn: true };
  throw lineError(path, header.line, `no column has the title ${quote(name)}. Check turbulence.flag_column.`);
}

/** Tells by a row's index whether it is flagged. `name` is the title of the flag, or `none`. */
export function flaggedRows(
  table: CsvTable,
  updraft: TableColumn,
  name: string | undefined,
  summary: Summary,
): (row: number) => boolean {
  if (name?.toLowerCase() === 'none') return () => false;
  const columns = name === undefined ? candidates(table, updraft) : [columnNamed(table, name)];
  const wordsByColumn = columns.map((): number[] => []);
  if (columns.length > 0)
    for (const { cells } of table.rows())
      columns.forEach(({ index }, i) => wordsByColumn[i].push(wordOf(cells[index])));

  const tests = columns.map(({ text, isOwn }, i): ((row: number) => boolean) => {
    const words = wordsByColumn[i];
    const hasWarningBit = (row: number): boolean => words[row] >= FIRST_WARNING_BIT;
    if (isOwn && hasCounter(words)) return hasWarningBit;
    // Most programs keep only the warnings, so that 0 is a good sample.
    if (name !== undefined || (isOwn && isMostly(words, (word) => word === 0)))
      return (row) => words[row] > 0;
    const isDiagnostic = isOwn && /diag/i.test(text);
    if (words.some((word) => word > 0)) {
      const use = isDiagnostic
        ? `is mostly not 0, so it is used only from ${FIRST_WARNING_BIT} on`
        : 'looks like a flag, but is not used';
      summary.note(
        `the column ${quote(text)} ${use} (turbulence.flag_column names one that is 0 for a good sample)`,
      );
    }
    return isDiagnostic ? hasWarningBit : (): boolean => false;
  });
  return (row) => tests.some((test) => test(row));
}
