// Flags that stand for the sweep's settings of how a file is read, and are checked as those are.
import { InvalidArgumentError, Option } from 'commander';
import { type SettingName, settingNamed } from '@dropspec/sweep';

function settingFlag(name: SettingName, value: string, about: string): Option {
  return new Option(`--${name.replaceAll('_', '-')} <${value}>`, about).argParser((text) => {
    const parsed = settingNamed(name).field.single.safeParse(text);
    if (parsed.success) return parsed.data;
    throw new InvalidArgumentError(`${parsed.error.issues[0].message}.`);
  });
}

export function clockFlags(): Option[] {
  return [
    settingFlag('time_zone', 'zone', 'of times that state none, as +01:00 or Europe/Rome (default: UTC)'),
    settingFlag('date_order', 'order', 'dmy, mdy or ymd, where the series does not show it'),
  ];
}

export function meanOverFlag(): Option {
  return settingFlag(
    'mean_over',
    'length',
    'align the spectra, and average them over windows, as in "1 min"',
  );
}

export function dsdFlags(): Option[] {
  return [
    settingFlag(
      'filter',
      'rule',
      "speed keeps what falls like rain (default), and none gives the instrument's own N(D)",
    ),
    settingFlag('mean_over', 'length', 'average over windows, as in "5 min"'),
    settingFlag('interval', 'length', 'of a record, in s or with a unit (default: stated, or guessed)'),
    settingFlag('stamp', 'end', "start or end: what a record's time marks (default: by the format)"),
    settingFlag('area', 'area', "a Thies's sampling area, in cm2 or with a unit (default: stated, or 45.6)"),
    ...clockFlags(),
  ];
}
