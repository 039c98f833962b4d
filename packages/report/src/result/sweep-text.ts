import {
  type CaseTable,
  fieldNames,
  ownNames,
  PROFILE,
  SETTINGS,
  type Settings,
  tableDocument,
  unitOf,
} from '@dropspec/sweep';
import { prettyUnit } from './labels.ts';

const COMMENT_COLUMN = 34;

/** More would make the page slow, and nobody reads them. */
const MOST_CASES_LISTED = 1000;

function tableLines(table: CaseTable, indent: string): string[] {
  return Object.entries(tableDocument(table)).map(([key, values]) =>
    table.length > MOST_CASES_LISTED
      ? `${indent}# ${key}: ${table.length} values, in the result's coordinates`
      : `${indent}${key}: [${values.map((one) => JSON.stringify(one)).join(', ')}]`,
  );
}

/** A sweep file with every setting that applies, and its meaning and unit as a comment. */
export function sweepText(settings: Settings): string {
  const lines: string[] = [];
  for (const name of ownNames(settings)) {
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
  for (const table of settings.cases ?? []) {
    const fields = fieldNames(table).map(
      (name) => `  # ${name}: along time and height, in the result's coordinates`,
    );
    if (table.name === PROFILE)
      lines.splice(lines.indexOf('profile:') + 1, 0, ...tableLines(table, '  '), ...fields);
    else
      lines.push(
        ...(lines.includes('cases:') ? [] : ['cases:']),
        `  ${table.name}:`,
        ...tableLines(table, '    '),
      );
  }
  return lines.join('\n');
}
