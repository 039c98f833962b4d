// A Latin hypercube (McKay, Beckman and Conover 1979): each setting's range is cut into as many strata as there
// are cases, each stratum is drawn from once, and the strata are paired at random.
import { createHash } from 'node:crypto';
import { isMapping } from '@dropspec/common';
import { type Random, seededRandom } from '@dropspec/physics';
import { LIMITS } from '../../limits.ts';
import { integer, seed as seedField } from '../fields.ts';
import { columnSetting, foldKey } from '../keys.ts';
import { tidy } from '../ranges.ts';
import { type SettingName, settingNamed } from '../settings.ts';
import { ValueError } from '../units.ts';
import { caseValue, type WrittenColumns } from './columns.ts';

export const HYPERCUBE = 'latin_hypercube';

/** From 0 to 1, one in each stratum, in random order. */
function strata(count: number, random: Random): number[] {
  const shares = Array.from({ length: count }, (_, stratum) => (stratum + random()) / count);
  for (let i = count - 1; i > 0; i--) {
    const other = Math.floor(random() * (i + 1));
    [shares[i], shares[other]] = [shares[other], shares[i]];
  }
  return shares;
}

/** Gives the value at a share of the range. */
function spanOf(name: SettingName, written: unknown): (share: number) => number {
  const range = Object.fromEntries(
    Object.entries(isMapping(written) ? written : {}).map(([key, value]) => [foldKey(key), value]),
  );
  const { from: first, to: last, scale = 'linear', ...others } = range;
  const { field } = settingNamed(name);
  if (
    first === undefined ||
    last === undefined ||
    Object.keys(others).length > 0 ||
    !field.fits ||
    !['linear', 'log'].includes(String(scale))
  )
    throw new ValueError(
      'expected a range of numbers, as in {from: 0.5, to: 3} or {from: 1e-5, to: 0.1, scale: log}',
    );
  const [low, high] = [first, last].map((end) => Number(caseValue(name, end))).sort((a, b) => a - b);
  if (!(low <= high)) throw new ValueError('the range lacks an end');
  if (scale === 'log' && low <= 0) throw new ValueError('a log range needs both ends above zero');
  // Whole numbers are rounded down, so that both ends are drawn as often as the others.
  const top = field.isInteger ? high + 1 : high;
  const at = (share: number): number =>
    scale === 'log' ? low * Math.exp(share * Math.log(top / low)) : low + share * (top - low);
  return (share) => Math.min(high, field.isInteger ? Math.floor(at(share)) : tidy(at(share)));
}

/** Each setting has its own random stream, so adding or reordering settings does not change the others. */
export function drawHypercube(written: Readonly<Record<string, unknown>>): WrittenColumns {
  const entries = Object.entries(written);
  const [count, seed] = [HYPERCUBE, 'seed'].map((own) => {
    const value = entries.find(([key]) => foldKey(key) === own)?.[1] ?? 0;
    const parsed = (own === 'seed' ? seedField : integer(1, LIMITS.cases)).single.safeParse(value);
    if (!parsed.success) throw new ValueError(`${own}: ${parsed.error.issues[0].message}`);
    return parsed.data;
  });
  const ranges = entries.filter(([key]) => ![HYPERCUBE, 'seed'].includes(foldKey(key)));
  if (ranges.length === 0)
    throw new ValueError('has no settings to draw. Add one, as in Dm: {from: 0.5, to: 3}');
  return Object.fromEntries(
    ranges.map(([key, range]) => {
      try {
        const name = columnSetting(key);
        if (typeof name !== 'string') throw new ValueError(name.message);
        const stream = createHash('sha256').update(name).digest().readUInt32LE();
        return [key, strata(count, seededRandom(seed, stream)).map(spanOf(name, range))];
      } catch (error) {
        throw error instanceof ValueError ? new ValueError(`${key}: ${error.message}`) : error;
      }
    }),
  );
}
