// The University of Wyoming's text listing, bare or as its web page: fixed columns, in which a missing value is blank.
import { type Line, lineError, parseTime, type TextFile } from '@dropspec/datasets';

const TITLES = /^\s*PRES[^\S\t]+HGHT\s+TEMP\b[\sA-Z]*$/;
/** As in `at 12Z 22 Dec 2018` and `at 12 UTC 22 Dec 2018`. */
const LAUNCH = /\b(\d\d)\s?(?:Z|UTC)\s(\d\d?)\s([A-Z][a-z]{2})\s(\d{4})/;
const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';
const DATA = /^\s*\d[\s\d.,+-]*$/;
const RULE = /^\s*-+\s*$/;

export function isWyomingText({ head }: TextFile): boolean {
  return head.some(({ text }) => TITLES.test(text));
}

function wordsIn(text: string): { word: string; end: number }[] {
  return [...text.matchAll(/\S+/g)].map(({ 0: word, index }) => ({ word, end: index + word.length }));
}

/** Values end below the end of their title. */
function cellsOf(path: string, { number, text }: Line, ends: readonly number[]): string[] {
  const words = wordsIn(text);
  const areAligned = words.every(({ end }) => ends.includes(end));
  if (areAligned) return ends.map((end) => words.find((word) => word.end === end)?.word ?? '');
  // Levels below the ground have only a pressure and a height.
  if (words.length === ends.length || words.length <= 2) return ends.map((_, i) => words[i]?.word ?? '');
  throw lineError(
    path,
    number,
    `has ${words.length} values for ${ends.length} columns, and they do not stand below their titles. Save the page again.`,
  );
}

function launchIn(text: string): string | undefined {
  const [, hour, day, month, year] = LAUNCH.exec(text) ?? [];
  if (!year) return undefined;
  const number = String(MONTHS.indexOf(month) / 3 + 1).padStart(2, '0');
  const stamp = `${year}-${number}-${day.padStart(2, '0')}T${hour}:00Z`;
  return parseTime(stamp) === undefined ? undefined : stamp;
}

/** The same soundings as one table, with tabs and a column of their launch times. */
export function wyomingAsTable(file: TextFile): TextFile {
  const table: Line[] = [];
  let [launch, ends, hasTimes, isInUnits]: [string?, number[]?, boolean?, boolean?] = [];
  const add = ({ number }: Line, time: string, cells: readonly string[]): number =>
    table.push({ number, text: [...(hasTimes ? [time] : []), ...cells].join('\t') });
  for (const line of file.lines()) {
    const { text } = line;
    if (RULE.test(text)) continue;
    if (TITLES.test(text)) {
      ends = wordsIn(text).map(({ end }) => end);
      hasTimes ??= launch !== undefined;
      add(line, 'time', text.trim().split(/\s+/));
      isInUnits = true;
      continue;
    }
    if (ends && DATA.test(text)) {
      const isCut = line.isOpenEnded && wordsIn(text).some(({ end }) => !ends!.includes(end));
      if (!isCut) add(line, launch ?? '', cellsOf(file.path, line, ends));
    } else if (isInUnits) add(line, '', text.trim().split(/\s+/));
    else if (/<\/?[a-z]|[a-z]{4}|:/i.test(text)) [launch, ends] = [launchIn(text) ?? launch, undefined];
    else if (ends)
      throw lineError(file.path, line.number, 'is no level of the sounding. Correct or delete it.');
    isInUnits = false;
  }
  return { path: file.path, head: table.slice(0, 200), lines: () => table };
}
