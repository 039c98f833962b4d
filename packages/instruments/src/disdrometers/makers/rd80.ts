// Joss–Waldvogel RD-80: a title line, then date, time and the counts n1 to n20, with or without their interval.
import { cube } from '@dropspec/physics';
import { parseNumber, splitCells, type TextFile, titleKey, zoneInTitles } from '@dropspec/datasets';
import { centresOf } from '../classes.ts';
import type { DsdContext, DsdFormat, DsdSource, Measurement } from '../source.ts';
import { RD80_CLASSES } from './class-tables.ts';
import { impactConverter, RD80_AREA } from './counts.ts';
import { countsAt, intervalScale, recordsByLine } from './logged.ts';
import { findStamp } from './stamps.ts';

const CLASSES = 20;
const TITLES = /n1[" ]{0,2}([\t;,])[" ]{0,2}n2[" ]{0,2}\1.*n20\b(?!.*n21)/i;
const RAIN_RATE = /^ri?(?:mmh)?$/;
/** mm h⁻¹. Below this, the four decimals of a rain rate do not give the interval to a second. */
const PRECISE_RAIN_RATE = 0.02;

/** Seconds: how long these drops took to fall, at this rain rate. */
function intervalFromRain(counts: readonly number[], rainRate: number): number {
  const volume = centresOf(RD80_CLASSES).reduce(
    (sum, size, i) => sum + (counts[i] * Math.PI * cube(size)) / 6,
    0,
  );
  const seconds = (3600 * volume) / (RD80_AREA * 1e6 * rainRate);
  // The rate's four decimals and the maker's rounded class centres leave under 1 %.
  return seconds < 100 ? Math.round(seconds) : 10 * Math.round(seconds / 10);
}

function read(
  file: TextFile,
  context: DsdContext,
  titles: string[],
  split: (text: string) => string[],
): DsdSource {
  const keys = titles.map(titleKey);
  const [first, interval, status, rainRate, reflectivity] = [
    /^n1$/,
    /^interval/,
    /^status$/,
    RAIN_RATE,
    /^zdbz?$/,
  ].map((pattern) => keys.findIndex((key) => pattern.test(key)));
  const width = keys.findLastIndex((key) => key !== '') + 1;
  const seconds = intervalScale(file, titles[interval]);
  const numberAt = (cells: string[], index: number): number => parseNumber(cells[index] ?? '') ?? NaN;
  const isRecord = (cells: string[]): boolean =>
    countsAt(cells, first, CLASSES)?.every(Number.isFinite) ?? false;
  const samples = file.head.map(({ text }) => split(text)).filter(isRecord);
  const stamp = samples.length > 0 ? findStamp(file, samples, context, zoneInTitles(titles)) : undefined;
  const convert = impactConverter(RD80_CLASSES);

  // A file of rainy minutes only may have no usual step, so its rain rate is the better witness of the interval.
  const impliedBy = (cells: string[]): number | undefined =>
    numberAt(cells, rainRate) > PRECISE_RAIN_RATE
      ? intervalFromRain(countsAt(cells, first, CLASSES) ?? [], numberAt(cells, rainRate)) || undefined
      : undefined;
  let implied = samples.map(impliedBy).find(Boolean);

  function measure(cells: string[]): Measurement | string {
    if (cells.length < width || cells.slice(width).some(Boolean))
      return `has ${cells.length} fields, not ${width}`;
    const counts = countsAt(cells, first, CLASSES);
    if (!counts) return 'has a count that is not a whole number';
    implied = impliedBy(cells) ?? implied;
    const stated = numberAt(cells, interval) * seconds;
    if (interval >= 0 && !(stated > 0)) return 'has no interval';
    return {
      ...convert(counts),
      interval: stated || implied,
      reflectivity: numberAt(cells, reflectivity),
      rainRate: numberAt(cells, rainRate),
      flag: /^(?:0*|ok)$/i.test(cells[status] ?? '')
        ? undefined
        : { cause: 'with a remark under Status', isBad: false },
    };
  }
  const records = recordsByLine(file, context.summary, (text, line) => {
    const cells = split(text);
    return { ...stamp?.read(cells, line), measurement: measure(cells) };
  });
  return { classes: RD80_CLASSES, records };
}

export const rd80: DsdFormat<TextFile> = {
  name: 'Joss–Waldvogel RD-80 text, with its title line',
  open(file, context) {
    for (const { text } of file.head) {
      const delimiter = text.length < 1000 ? TITLES.exec(text)?.[1] : undefined;
      if (!delimiter) continue;
      const titles = splitCells(text, delimiter);
      const keys = titles.map(titleKey);
      // Twenty numbered columns alone could be anything.
      if (keys.includes('n1') && keys.some((key) => key === 'hhmmss' || RAIN_RATE.test(key)))
        return read(file, context, titles, (line) => splitCells(line, delimiter));
    }
    return undefined;
  },
};
