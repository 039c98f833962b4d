// Which column of a plain CSV holds what.
import {
  type CsvTable,
  describeHeader,
  findTable,
  ForeignFileError,
  type Header,
  lineError,
  type NumberReader,
  type Quantity,
  quote,
  type Summary,
  type TableColumn,
  type TextFile,
  timeColumns,
  titleKey,
  statedUnits,
} from '@dropspec/datasets';
import { resolveUnit, unitsAllowedBy } from './csv-units.ts';
import type { ObservationOptions, SpectrumUnit, VelocitySign } from './observations.ts';
import { type RadarQuantity, STATED_QUANTITIES } from './radar-quantities.ts';

const SPEED_UNITS = statedUnits('m/s', 'mps', 'cm/s');
const VELOCITY_NAMES = [
  'velocity',
  'doppler velocity',
  'radial velocity',
  'vertical velocity',
  'doppler',
  'vel',
  'v',
];
const SIGN_WORDS = [
  '',
  ...['down', 'downward', 'up', 'upward'].flatMap((word) => [word, `positive ${word}`]),
];
const VELOCITY_TITLES = [...VELOCITY_NAMES, 'fall velocity'].flatMap((name) =>
  SIGN_WORDS.flatMap((sign) => [`${name} ${sign}`, `${sign} ${name}`]),
);
const VELOCITY: Quantity = {
  names: VELOCITY_TITLES,
  units: Object.fromEntries(
    Object.entries(SPEED_UNITS).flatMap(([unit, scale]) =>
      SIGN_WORDS.map((sign) => [`${unit} ${sign}`, scale]),
    ),
  ),
};
const BARE_VELOCITY: Quantity = { names: VELOCITY_TITLES, units: { '': 1 } };
const HEIGHT: Quantity = { names: ['height', 'range'], units: statedUnits('m', 'km') };
const FREQUENCY: Quantity = { names: ['frequency'], units: statedUnits('GHz', 'MHz', 'Hz') };

/** Tried on a `titleKey`. */
const PLAIN_VELOCITY = /^velocityc?m/;
const SPECTRUM_NAME = /^(?:doppler)?spectr/;
const POWER_NAME = /^(?:power|reflectivity|s?ze?(?:$|db|mm6))/;
const NOT_A_SPECTRUM =
  /error|noise|uncertainty|width|^spectrum(?:id|number|no|index|name|label|sd|std)(?:$|mm6|db)/;

export interface SpectrumColumn extends TableColumn {
  readonly unit: SpectrumUnit;
}

export interface Layout {
  readonly table: CsvTable;
  readonly numberAt: NumberReader;
  /** Its scale makes velocities positive down. */
  readonly velocity: TableColumn;
  readonly spectra: readonly SpectrumColumn[];
  readonly height?: TableColumn;
  readonly frequency?: TableColumn;
  /** What else is stated of the radar. */
  readonly stated: readonly (TableColumn & { readonly quantity: RadarQuantity })[];
  /** All but the velocity, spectra, time and height. */
  readonly others: readonly TableColumn[];
}

function findSpectrumTable(file: TextFile, summary: Summary): CsvTable {
  const hasVelocity = (header: Header): boolean => header.find(VELOCITY) !== undefined;
  const namesSpectrum = ({ titles }: Header): boolean =>
    titles.some((title) => SPECTRUM_NAME.test(titleKey(title)));
  // The surest first, since a line of prose above the header may mention the velocity too.
  const table =
    findTable(file, (header) => namesSpectrum(header) && hasVelocity(header), summary) ??
    findTable(file, hasVelocity, summary) ??
    findTable(file, (header) => header.find(BARE_VELOCITY) !== undefined, summary);
  if (table) return table;
  throw new ForeignFileError(
    `${file.path}: no header has a column velocity_m_s; ${describeHeader(file)}. Give a CSV with velocity_m_s ` +
      'and spectrum_mm6_m-3_per_m_s, NetCDF, or the file of an RPG, KAZR, MIRA or MRR radar.',
  );
}

/** The contract makes `velocity_m_s` positive down, unless the user says otherwise. Other titles must say. */
function resolveSign(
  { path, header }: CsvTable,
  title: string,
  option: VelocitySign | undefined,
): VelocitySign {
  const key = titleKey(title);
  const stated = key.includes('up') ? 'up' : /down|fall/.test(key) ? 'down' : undefined;
  const sign = stated ?? option ?? (PLAIN_VELOCITY.test(key) ? 'down' : undefined);
  if (sign && sign === (option ?? sign)) return sign;
  const problem = sign
    ? `${quote(title)} is positive ${sign}, but --velocity-positive says ${option}. Correct one of them.`
    : `the title ${quote(title)} leaves the sign open. Give --velocity-positive down or up, ` +
      'or use the title velocity_down_m_s or velocity_up_m_s.';
  throw lineError(path, header.line, problem);
}

/** Those that the surest of these signs picks out. */
function spectrumColumns(columns: readonly TableColumn[], velocity: TableColumn): TableColumn[] {
  const candidates = columns.filter(({ title }) => title !== '' && !NOT_A_SPECTRUM.test(titleKey(title)));
  const signs: ((column: TableColumn) => boolean)[] = [
    ({ title }) => unitsAllowedBy(title).length === 1 || SPECTRUM_NAME.test(titleKey(title)),
    ({ title }) => POWER_NAME.test(titleKey(title)),
    ({ index }) => index > velocity.index,
    () => true,
  ];
  return signs.map((sign) => candidates.filter(sign)).find((found) => found.length > 0) ?? [];
}

export function findLayout(file: TextFile, options: ObservationOptions, summary: Summary): Layout {
  const table = findSpectrumTable(file, summary);
  const { path, header } = table;
  const titles = header.titles.map((title, i) => `${title} ${header.units[i]}`.trim());
  const velocity = (header.find(VELOCITY) ?? header.find(BARE_VELOCITY))!;
  const sign = resolveSign(table, titles[velocity.index], options.velocityPositive);
  const height = header.find(HEIGHT);
  const frequency = header.find(FREQUENCY);
  const stated = STATED_QUANTITIES.flatMap((quantity) => {
    const { names, units } = quantity;
    const column = header.find({ names, units: units && { '': 1, ...statedUnits(...units) } });
    return column ? { ...column, quantity } : [];
  });
  const radar = [frequency, ...stated];

  const without = (
    columns: readonly TableColumn[],
    taken: readonly (TableColumn | undefined)[],
  ): TableColumn[] => columns.filter(({ index }) => !taken.some((column) => column?.index === index));
  const all = titles.map((title, index) => ({ index, title, scale: 1 }));
  const rest = without(all, [velocity, height, ...timeColumns(header)]);
  const spectra = spectrumColumns(without(rest, radar), velocity).map((column) => {
    const unit = resolveUnit(column.title, options.spectrumUnit);
    if (typeof unit !== 'string') throw lineError(path, header.line, unit.problem);
    return { ...column, title: header.titles[column.index], unit };
  });
  if (spectra.length === 0) {
    throw lineError(path, header.line, 'no column holds a spectrum. Title it spectrum_mm6_m-3_per_m_s.');
  }
  return {
    table,
    numberAt: table.numberReader([velocity, height, ...spectra, ...radar]),
    velocity: { ...velocity, scale: sign === 'down' ? velocity.scale : -velocity.scale },
    spectra,
    height,
    frequency,
    stated,
    others: without(rest, spectra),
  };
}
