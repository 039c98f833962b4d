import { applicableNames, SETTINGS, type Settings, unitOf } from '@dropspec/sweep';
import { prettyUnit } from './labels.ts';

const COMMENT_COLUMN = 34;

/** A sweep file with every setting that applies, and its meaning and unit as a comment. */
export function sweepText(settings: Settings): string {
  const lines: string[] = [];
  for (const name of applicableNames(settings)) {
    const { path, about } = SETTINGS[name];
    const [section, key] = path.split('.');
    if (key && !lines.includes(`${section}:`)) lines.push(`${section}:`);
    const value: unknown = settings[name];
    // JSON is YAML too.
    const text = Array.isArray(value)
      ? `[${value.map((one) => JSON.stringify(one)).join(', ')}]`
      : JSON.stringify(value);
    const unit = prettyUnit(unitOf(name, settings));
    lines.push(
      `${`${key ? `  ${key}` : section}: ${text}`.padEnd(COMMENT_COLUMN)} # ${about}${unit && ` (${unit})`}`,
    );
  }
  return lines.join('\n');
}
