// Loggers add a sensor, a level or an index to a title, as in W_[SONIC-A], w_10m or Uz(2). That is its label.
import {
  type CsvTable,
  type Header,
  lineError,
  type Quantity,
  quote,
  type Summary,
  type TableColumn,
  titleKey,
} from '@dropspec/datasets';

const UNITS: Readonly<Record<string, number>> = { 'm/s': 1, 'cm/s': 0.01, 'mm/s': 1e-3, 'km/h': 1 / 3.6 };
const PLAIN_UPDRAFT: Quantity = {
  names: ['updraft', 'updraught', 'w', 'Uz', 'vertical wind'],
  units: { '': 1, ...UNITS },
};

/** As in `(cm/s)`, `_m_s` or `m s^-1`. */
const SPEED_UNIT =
  /(?<![a-z])([cmk]?m)[ _/.·*]*(?:per[ _])?(?:(s)(?:ec)?|(h)r?)(?:[\^*{(]*[-−–]1)?(?![a-z])/i;
/** The names of the vertical component, in a title's words joined by spaces. */
const UPDRAFT =
  /\b(?:updraft|updraught|w|[uv] ?z|(?:wind|vel|velocity) z|z wind|(?:vert|vertical|upward) (?:wind|vel|velocity|speed|air))\b/;
/** Words that tell no anemometer from another. */
const GENERAL = /^(?:wind|speed|vel|velocity|air|component|in|at|smp|raw|value|word|code)$/;
const ANEMOMETER = /^(?:sonic|csat|irgason|anemometer|anemo|gill|usa|usonic)$/;
const FLAG = /^(?:diag|diagnostics?|flags?|status|qc|qf|err|errors?|warn|warnings?|bad|invalid|spikes?)$/;
/** For these, 0 may as well mean bad. */
const MERIT = /^(?:quality|qa|valid|validity|ok|good)$/;
const OTHER_SPEED_UNIT = /\b(?:knots?|kts?|kn|mph|kph|fps|fpm|(?:ft|feet|in|m) (?:per )?(?:s|sec|min))\b/;
/** Statistics of the wind, and other quantities, W m⁻² among them. */
const NOT_UPDRAFT =
  /\b(?:std|sd|stdev|stddev|dev|sig|sigma|var|variance|cov|rms|max|min|tot|flux|prime|star|dir|direction|angle|u|v|ux|uy|t|ts|temp|co|h 2 o|q|power|heater|w?m 2)\b/;

function wordsOf(title: string): string[] {
  const text = title
    .normalize('NFKC')
    .replace(SPEED_UNIT, ' ')
    .replace(/csat3[ab]?(?![a-z\d])/i, 'csat')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
  return text.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

export interface Title {
  readonly index: number;
  readonly text: string;
  /** Which of several sensors it belongs to, or ''. */
  readonly label: string;
  /** Whether it names an anemometer or the vertical wind. */
  readonly isOfSonic: boolean;
  readonly kind?: 'updraft' | 'flag' | 'merit';
}

function kindOf(text: string, words: readonly string[]): Title['kind'] {
  if (words.some((word) => MERIT.test(word))) return 'merit';
  if (words.some((word) => FLAG.test(word))) return 'flag';
  const joined = words.join(' ');
  // A W in brackets after a name is watts.
  const isUpdraft = UPDRAFT.test(joined) && !/.[([]W[)\]]/.test(text) && !OTHER_SPEED_UNIT.test(joined);
  return isUpdraft && !NOT_UPDRAFT.test(joined.replace(UPDRAFT, '')) ? 'updraft' : undefined;
}

export function titlesOf({ titles }: Header): Title[] {
  return titles.map((text, index) => {
    const words = wordsOf(text);
    const joined = words.join(' ');
    const label = joined
      .replace(UPDRAFT, '')
      .split(' ')
      .filter((word) => ![GENERAL, ANEMOMETER, FLAG, MERIT].some((known) => known.test(word)))
      .join('');
    const isOfSonic = UPDRAFT.test(joined) || words.some((word) => ANEMOMETER.test(word));
    return { index, text, label, isOfSonic, kind: kindOf(text, words) };
  });
}

/** The title that the user means: as written, or else apart from its case, its punctuation and its unit. */
export function titleNamed(header: Header, name: string): Title | undefined {
  const titles = titlesOf(header);
  const alike = titles.filter(({ text }) => wordsOf(text).join('') === wordsOf(name).join(''));
  return titles.find(({ text }) => text === name) ?? (alike.length === 1 ? alike[0] : undefined);
}

function updraftsIn(header: Header): Title[] {
  // A unit below the title tells a W of another kind.
  const maySpeed = (unit: string): boolean => SPEED_UNIT.test(unit) || !/^\W*(?:W|deg|°|%)/.test(unit);
  return titlesOf(header).filter(({ kind, index }) => kind === 'updraft' && maySpeed(header.units[index]));
}

export function hasUpdraft(header: Header, name: string | undefined): boolean {
  if (name !== undefined) return titleNamed(header, name) !== undefined;
  return header.find(PLAIN_UPDRAFT) !== undefined || updraftsIn(header).length > 0;
}

/** With the factor to m s⁻¹, from a unit anywhere in the title or below it. */
function withUnit({ path, header }: CsvTable, { index, text }: Title): TableColumn {
  const scales = [text, header.units[index]].flatMap((written, isBelow) => {
    const [, length, second, hour] = SPEED_UNIT.exec(written.normalize('NFKC')) ?? [];
    if (length) return UNITS[`${length}/${second ?? hour}`.toLowerCase()] ?? NaN;
    return (isBelow ? titleKey(written) !== '' : OTHER_SPEED_UNIT.test(wordsOf(written).join(' ')))
      ? NaN
      : [];
  });
  const [scale = 1] = scales;
  if (scales.every((other) => other === scale)) return { index, title: text, scale };
  const cause = `the unit of ${quote(text)} is not known, or differs from the one below it`;
  throw lineError(path, header.line, `${cause}. Give it in m/s, cm/s, mm/s or km/h.`);
}

/** In a table that `hasUpdraft`. A plain title, such as w, comes before those with a label. */
export function findUpdraft(table: CsvTable, name: string | undefined, summary: Summary): TableColumn {
  const { path, header } = table;
  const named = name === undefined ? undefined : titleNamed(header, name);
  if (named) return withUnit(table, named);
  const fitting = updraftsIn(header);
  const plain = header.find(PLAIN_UPDRAFT);
  if (!plain && fitting.length > 1) {
    const titles = fitting.slice(0, 8).map(({ text }) => quote(text));
    const cause = `the updraft may be any of ${titles.join(', ')}`;
    throw lineError(path, header.line, `${cause}. Name one as turbulence.column.`);
  }
  const column = plain ?? withUnit(table, fitting[0]);
  if (fitting.some(({ index, label }) => index !== column.index || label !== ''))
    summary.note(`the updraft is taken from ${quote(column.title)} (turbulence.column sets it)`);
  return column;
}
