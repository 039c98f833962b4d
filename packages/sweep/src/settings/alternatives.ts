import type { SettingName } from './settings.ts';

/** One way to describe a section. It is chosen by giving one of `chosenBy`, and also takes `alsoTakes`. */
export interface Alternative {
  readonly chosenBy: readonly SettingName[];
  readonly alsoTakes: readonly SettingName[];
}

const MODELLED_WIND = [
  'edr_formula',
  'outer_scale',
  'realization',
  'time_scale',
  'sampling_rate',
  'duration',
  'seeds',
] as const;

/** What says how `dsd.file` is read. */
export const DSD_READING = [
  'from',
  'to',
  'filter',
  'mean_over',
  'interval',
  'stamp',
  'area',
  'time_zone',
  'date_order',
] as const;

/** Within each group the alternatives exclude each other, and the first is the default. */
const GROUPS: readonly (readonly Alternative[])[] = [
  [
    { chosenBy: ['sigma'], alsoTakes: MODELLED_WIND },
    { chosenBy: ['edr'], alsoTakes: MODELLED_WIND },
    { chosenBy: ['wind_file'], alsoTakes: ['wind_column', 'flag_column'] },
  ],
  [
    { chosenBy: ['noise'], alsoTakes: [] },
    { chosenBy: ['noise_at_1km'], alsoTakes: [] },
  ],
  [
    { chosenBy: ['N0', 'Lambda'], alsoTakes: ['mu'] },
    { chosenBy: ['Nw', 'Dm'], alsoTakes: ['mu'] },
    { chosenBy: ['D0'], alsoTakes: ['Nw', 'mu'] },
    { chosenBy: ['marshall_palmer'], alsoTakes: [] },
    { chosenBy: ['dsd_file'], alsoTakes: [...DSD_READING, 'interpolation'] },
  ],
];

/** The settings that do not apply once these are given, each with the setting that rules it out. */
export function excludedBy(isGiven: (name: SettingName) => boolean): Map<SettingName, SettingName> {
  const excluded = new Map<SettingName, SettingName>();
  for (const group of GROUPS) {
    const chosen = group.findLast(({ chosenBy }) => chosenBy.some(isGiven)) ?? group[0];
    const taken = [...chosen.chosenBy, ...chosen.alsoTakes];
    for (const name of group.flatMap(({ chosenBy, alsoTakes }) => [...chosenBy, ...alsoTakes])) {
      if (!taken.includes(name)) excluded.set(name, chosen.chosenBy.find(isGiven) ?? chosen.chosenBy[0]);
    }
  }
  return excluded;
}
