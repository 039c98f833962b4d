import * as z from 'zod';
import { DSD_ARRAY_KEYS } from '../sweep.ts';
import { schemaOf } from './parse-setting.ts';
import { SETTING_NAMES, settingNamed } from './settings.ts';

/** The JSON Schema of the sweep file, for editors. It checks keys and types; `plan` checks the rest. */
export function sweepJsonSchema(): object {
  const top: Record<string, z.ZodType> = { $schema: z.string().optional() };
  const sections: Record<string, Record<string, z.ZodType>> = {};
  for (const name of SETTING_NAMES) {
    const { path, about, field, default: fallback } = settingNamed(name);
    const unit = field.unit && field.unit !== '1' ? ` (${field.unit})` : '';
    const byDefault = fallback === undefined ? '' : `; default ${JSON.stringify(fallback)}`;
    const [section, key] = path.split('.');
    const shape = key ? (sections[section] ??= {}) : top;
    shape[key ?? section] = schemaOf(name)
      .optional()
      .describe(about + unit + byDefault);
  }
  for (const key of DSD_ARRAY_KEYS)
    sections.dsd[key] = (key.endsWith('_unit') ? z.string() : z.array(z.unknown()))
      .optional()
      .describe('size distributions as lists, in place of a file');
  for (const [section, shape] of Object.entries(sections)) top[section] = z.strictObject(shape).optional();
  const list = z.array(z.union([z.number(), z.string(), z.null()]));
  const rows = z.array(list);
  const { lapse_rate: lapseRate } = sections.profile;
  top.profile = z
    .object({
      ...sections.profile,
      lapse_rate: z.union([lapseRate, rows]).optional().describe(lapseRate.description!),
    })
    .catchall(z.union([list, rows, z.array(rows), z.string()]))
    .optional();
  const anyKeys = z.record(z.string(), z.unknown());
  top.cases = z
    .record(z.string(), z.union([z.string(), z.array(anyKeys), anyKeys]))
    .optional()
    .describe('dimensions along which settings vary together: each a list, a file or a latin_hypercube');
  const schema = z.strictObject(top).meta({ title: 'dropspec sweep' });
  return z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });
}
