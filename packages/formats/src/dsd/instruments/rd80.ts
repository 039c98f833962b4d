// Joss–Waldvogel RD-80: a title line, then date, time and the counts n1 to n20, with or without their interval.
import { cube } from '@dropspec/physics';
import { splitCells } from '../../text/cells.ts';
import { titleKey } from '../../text/header.ts';
import { parseNumber } from '../../text/numbers.ts';
import type { TextFile } from '../../text/text-file.ts';
import { centresOf } from '../classes.ts';
import type { DsdFormat, DsdSource, Measurement } from '../source.ts';
import type { Summary } from '../summary.ts';
import { RD80_CLASSES } from './class-tables.ts';
import { findClock, unknownInterval, usualStep } from './clocks.ts';
import { impactConverter, RD80_AREA } from './counts.ts';
import { countsAt, recordsByLine } from './logged.ts';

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
  return 10 * Math.round((3600 * volume) / (RD80_AREA * 1e6 * rainRate) / 10);
}

function read(
  file: TextFile,
  summary: Summary,
  keys: string[],
  split: (text: string) => string[],
): DsdSource {
  const [first, interval, rainRate, reflectivity] = [/^n1$/, /^interval/, RAIN_RATE, /^zdbz?$/].map(
    (pattern) => keys.findIndex((key) => pattern.test(key)),
  );
  const width = keys.findLastIndex((key) => key !== '') + 1;
  const numberAt = (cells: string[], index: number): number => parseNumber(cells[index] ?? '') ?? NaN;
  const samples = file.head
    .map(({ text }) => split(text))
    .filter((cells) => countsAt(cells, first, CLASSES)?.every(Number.isFinite));
  const timeOf = samples.length > 0 ? findClock(file, samples, split) : () => undefined;
  // A file of rainy minutes only may have no usual step, so the rain rate is the better witness.
  const rainy = samples.find((cells) => numberAt(cells, rainRate) > PRECISE_RAIN_RATE);
  const usual =
    (rainy && intervalFromRain(countsAt(rainy, first, CLASSES) ?? [], numberAt(rainy, rainRate))) ||
    usualStep(samples.map(timeOf));
  const convert = impactConverter(RD80_CLASSES);

  function measure(cells: string[]): Measurement | string {
    if (cells.length < width || cells.slice(width).some(Boolean))
      return `has ${cells.length} fields, not ${width}`;
    const counts = countsAt(cells, first, CLASSES);
    if (!counts) return 'has a count that is not a whole number';
    const seconds = interval < 0 ? usual : numberAt(cells, interval);
    if (interval < 0 && Number.isNaN(usual)) throw unknownInterval(file.path);
    if (!(seconds > 0)) return 'has no interval';
    return { ...convert(counts, seconds), reflectivity: numberAt(cells, reflectivity) };
  }
  const records = recordsByLine(file, summary, (text) => {
    const cells = split(text);
    return { time: timeOf(cells), measurement: measure(cells) };
  });
  return { classes: RD80_CLASSES, records };
}

export const rd80: DsdFormat<TextFile> = {
  name: 'Joss–Waldvogel RD-80 text, with its title line',
  open(file, summary) {
    for (const { text } of file.head) {
      const delimiter = text.length < 1000 ? TITLES.exec(text)?.[1] : undefined;
      if (!delimiter) continue;
      const keys = splitCells(text, delimiter).map(titleKey);
      // Twenty numbered columns alone could be anything.
      if (keys.includes('n1') && keys.some((key) => key === 'hhmmss' || RAIN_RATE.test(key)))
        return read(file, summary, keys, (line) => splitCells(line, delimiter));
    }
    return undefined;
  },
};
