// The unit of a spectrum's column: from its title, from the user's option, or refused.
import { quote, titleKey } from '@dropspec/datasets';
import { SPECTRUM_UNITS, type SpectrumUnit } from './observations.ts';

const DECIBELS = /(?<![a-z])db(?:ze?)?(?![a-z])|10.?log/i;
const PER_BIN = /(?:per|\/)[ _]?bin|bin[\^ ]?[-−]1/i;
/** These two are tried on a `titleKey`, which has dropped "per" and "-1". */
const LINEAR = /mm6(?:m3|m4s|sm4)/;
const PER_VELOCITY = /(?:db|dbze?|mm6m3)(?:ms|sm)|mm6(?:m4s|sm4)/;

/** The units that a title allows: all four if it says nothing. A bare dBZ or mm⁶ m⁻³ is used for either density. */
export function unitsAllowedBy(title: string): SpectrumUnit[] {
  const text = title.normalize('NFKC');
  const key = titleKey(title);
  const isDecibels = DECIBELS.test(text);
  const isLinear = !isDecibels && LINEAR.test(key) && !/log/.test(key);
  const isPerBin = PER_BIN.test(text);
  const isPerVelocity = !isPerBin && PER_VELOCITY.test(key);
  return SPECTRUM_UNITS.filter(
    (unit) =>
      !(unit.startsWith('db') ? isLinear : isDecibels) && !(unit.endsWith('bin') ? isPerVelocity : isPerBin),
  );
}

/** The unit, or else what is wrong and the fix. */
export function resolveUnit(
  title: string,
  option: SpectrumUnit | undefined,
): SpectrumUnit | { problem: string } {
  const allowed = unitsAllowedBy(title);
  if (option ? allowed.includes(option) : allowed.length === 1) return option ?? allowed[0];
  const problem = option
    ? `the column ${quote(title)} is in ${allowed.join(' or ')}, but --spectrum-unit says ${option}. Correct one of them.`
    : `the title ${quote(title)} leaves the unit open. Give --spectrum-unit as one of ${allowed.join(', ')} ` +
      '(linear is mm⁶ m⁻³ per m/s), or use a title such as spectrum_mm6_m-3_per_m_s or spectrum_dBZ_per_bin.';
  return { problem };
}
