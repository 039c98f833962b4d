// The quality flags of a variable, by ARM's convention or by CF's.
import type { CfDataset } from './dataset.ts';
import type { CfVariable } from './variable.ts';

export type Quality = 'good' | 'suspect' | 'bad';

export interface QualityFlags {
  readonly variable: CfVariable;
  readonly qualityOf: (flag: number) => Quality;
}

const BITS = 31;

function qualityNamed(words: string): Quality {
  if (/indeterminate|suspect|question|doubt|uncertain|probably/i.test(words)) return 'suspect';
  return /^(?:good|ok|pass|valid|no_|not_(?:eval|check|test))/i.test(words) ? 'good' : 'bad';
}

function interpreter(file: CfDataset, flags: CfVariable): (flag: number) => Quality {
  const listed = (name: string): string[] =>
    flags
      .attribute(name)
      ?.trim()
      .split(/[\s,]+/) ?? [];
  const words = flags.attribute('flag_assessments') ? listed('flag_assessments') : listed('flag_meanings');
  const [values, masks] = [listed('flag_values').map(Number), listed('flag_masks').map(Number)];
  if (values.length > 0 && masks.length === 0)
    return (flag) =>
      values.includes(flag)
        ? qualityNamed(words[values.indexOf(flag)] ?? (flag ? '' : 'good'))
        : flag
          ? 'bad'
          : 'good';
  // Each bit is a test that failed. One that nothing describes counts as bad.
  const ofBit = Array.from({ length: BITS }, (_, bit) => {
    const name = `bit_${bit + 1}_assessment`;
    return qualityNamed(
      words[masks.indexOf(1 << bit)] ?? flags.attribute(name) ?? file.attribute(`qc_${name}`) ?? '',
    );
  });
  return (flag) => (flag ? worstOf(ofBit.filter((_, bit) => flag & (1 << bit))) : 'good');
}

export function worstOf(qualities: readonly Quality[]): Quality {
  return qualities.includes('bad') ? 'bad' : qualities.includes('suspect') ? 'suspect' : 'good';
}

/** The flags that a file keeps for this variable: `qc_NAME`, and any among its ancillary variables. */
export function qualityFlagsOf(file: CfDataset, variable: CfVariable): QualityFlags[] {
  const names = new Set([
    `qc_${variable.name}`,
    ...(variable.attribute('ancillary_variables')?.split(/\s+/) ?? []),
  ]);
  return [...names]
    .flatMap((name) => file.find(name) ?? [])
    .filter(
      (flags) =>
        /^qc_|_qc$/.test(flags.name) ||
        /(?:quality|status)_flag/.test(flags.attribute('standard_name') ?? ''),
    )
    .map((flags) => ({ variable: flags, qualityOf: interpreter(file, flags) }));
}
