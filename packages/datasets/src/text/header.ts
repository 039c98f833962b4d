// Finding a table's columns by what they hold, however their titles are spelt.
import { lineError, quote } from './text-file.ts';

/** As in `s-1`, `s^{-1}` or `m_s_1`. */
const EXPONENT_MINUS_ONE = /(?:(?<=[a-z])[\^*{(]{0,3}[-−–]|(?<=mm|[ _]s)[ _]?)1(?!\d)/g;

/** As in `1/m`, `per m` or `in mm`. */
const PER_OR_IN = /(?<![a-z\d])(?:1 ?\/|(?:per|in)(?![a-z]))/g;

/** A column that a reader looks for. Its names and units are compared by their `titleKey`. */
export interface Quantity {
  readonly names: readonly string[];
  /** The factor from each unit to the reader's own; '' stands for a title without one. Left out: any unit row. */
  readonly units?: Readonly<Record<string, number>>;
}

export interface TableColumn {
  readonly index: number;
  readonly title: string;
  /** From the unit in the title to the reader's own. */
  readonly scale: number;
}

export interface Header {
  readonly line: number;
  readonly titles: readonly string[];
  /** What a row of units has below each title, or ''. */
  readonly units: readonly string[];
  /** The column whose title is a name followed by one of the units. An earlier name wins. */
  find(quantity: Quantity): TableColumn | undefined;
}

/** Letters and digits only, so that `N (m⁻³ mm⁻¹)`, `n_m-3_mm-1` and `N [1/(m^3 mm)]` are all `nm3mm`. */
export function titleKey(title: string): string {
  return title
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('μ', 'u')
    .replace(PER_OR_IN, '')
    .replace(EXPONENT_MINUS_ONE, '')
    .replace(/[^\p{L}\d]/gu, '');
}

const UNIT_WORD =
  /^(?:[cdkmnuμ]?m|in|inch(?:es)?|ft|feet|microns?|(?:milli|centi|kilo)?met(?:er|re)s?|l|[mn]?s|sec|min|hr?|[kmg]?hz|kts?|knots?|mph|db[zme]*|log|lg|ln|counts?|per|bin)$/;

/** Whether a text is made of units alone, as `ft`, `log10(m-3 mm-1)` and `#/L` are, and `class width` is not. */
export function isUnit(text: string): boolean {
  const words = text
    .normalize('NFKC')
    .toLowerCase()
    .match(/\p{L}+/gu);
  return words ? words.every((word) => UNIT_WORD.test(word)) : /[#%]/.test(text);
}

/** `unitRow` is the row below the titles, if that holds units. */
export function makeHeader(path: string, line: number, titles: string[], unitRow: string[] = []): Header {
  const keys = titles.map(titleKey);
  function scaleOf(index: number, name: string, units: Quantity['units']): number | undefined {
    const factors = new Map(
      Object.entries(units ?? { '': 1 }).map(([unit, factor]) => [titleKey(unit), factor]),
    );
    const below = units ? titleKey(unitRow[index] ?? '') : '';
    const own = keys[index].slice(name.length);
    const titled = factors.get(own);
    // A row of units may repeat the end of a title, as s does for velocity_m_s.
    if (below === '' || (own.endsWith(below) && !factors.has(below))) return titled;
    const stated = factors.get(below);
    const cause = `${quote(titles[index])} has the unit ${quote(unitRow[index])} below it`;
    if (stated === undefined && (titled !== undefined || own === '') && isUnit(unitRow[index]))
      throw lineError(
        path,
        line,
        `${cause}. Convert it to ${Object.keys(units ?? {})
          .filter(Boolean)
          .slice(0, 2)
          .map((unit) => unit.trim())
          .join(' or ')}.`,
      );
    if (own === '') return stated;
    if (titled === undefined || (stated ?? titled) === titled) return titled;
    throw lineError(path, line, `${cause}. Keep the one that is right.`);
  }
  function find({ names, units }: Quantity): TableColumn | undefined {
    for (const name of names.map(titleKey)) {
      const [first, second] = titles.flatMap((title, index) => {
        const scale = keys[index].startsWith(name) ? scaleOf(index, name, units) : undefined;
        return scale === undefined ? [] : [{ index, title, scale }];
      });
      if (second) {
        const cause = `the columns ${quote(first.title)} and ${quote(second.title)} name the same thing`;
        throw lineError(path, line, `${cause}. Remove or rename one.`);
      }
      if (first) return first;
    }
    return undefined;
  }
  return { line, titles, units: titles.map((_, i) => unitRow[i] ?? ''), find };
}
