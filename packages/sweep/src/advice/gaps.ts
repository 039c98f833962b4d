// How many spectra are missing because the sweep lacks a value for them.
import { axesOf } from '../plan/axes.ts';
import { GAP } from '../settings/cases/gaps.ts';
import { TIMES, valuesOf } from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';

export function gapsAdvice(sweep: Sweep): string[] {
  const { cases, height } = sweep.settings;
  const table = cases?.find(({ name }) => name === TIMES);
  const advice: string[] = [];
  if (table?.beyond) {
    const { isOutside, paths, owner } = table.beyond;
    advice.push(
      `${paths.join(' and ')}: ${isOutside.filter(Boolean).length} of the ${table.length} times of ${owner} ` +
        'lie outside its own, and their spectra are missing',
    );
  }
  const gates = valuesOf(height).length;
  const axes = axesOf(sweep);
  const gaps = axes.flatMap(({ columns }) => columns).find(({ name }) => name === 'gap');
  const lackingTimes = gates > 0 ? axes.find(({ name }) => name === TIMES)?.missing : undefined;
  let [dry, lacking, times] = [0, 0, 0];
  const count = gaps ? gaps.values.length / gates : (lackingTimes?.length ?? 0);
  for (let t = 0; t < count; t++) {
    if (table?.beyond?.isOutside[t]) continue;
    const column = gaps?.values.slice(t * gates, (t + 1) * gates) ?? [];
    const others = column.filter((gap) => Number(gap) & GAP.setting).length;
    if (lackingTimes?.[t] || others === gates) times++;
    else [dry, lacking] = [dry + column.filter((gap) => gap === GAP.rain).length, lacking + others];
  }
  const all = count * gates;
  const causes = [
    dry > 0 && `the rain is missing at ${dry} of ${all} gates, which add no rain to the path`,
    lacking > 0 && `another setting is missing at ${lacking} of ${all} gates`,
    times > 0 && `a setting is missing at every height at ${times} of ${count} times`,
  ].filter(Boolean);
  if (causes.length > 0) advice.push(`profile: ${causes.join('; ')}. The spectra there are missing`);
  return advice;
}
