import type { Command } from 'commander';
import { counted, formatBytes, printable } from '@dropspec/common';
import { cellOf } from '@dropspec/results';
import {
  type Axis,
  type Bridge,
  BRIDGE_DIAMETER,
  bridgeOf,
  type CaseTable,
  type Coordinate,
  edrFormulaOf,
  fieldCoordinatesOf,
  hasSeveralGrids,
  largestOf,
  ownNames,
  Plan,
  rainRateRange,
  type Range,
  type SettingName,
  SETTINGS,
  type Settings,
  sigmaRange,
  smallestOf,
  type Sweep,
  sweepDocument,
  tableDocument,
  TIME_UNIT,
  unitOf,
  valuesOf,
} from '@dropspec/sweep';
import { setFlag } from '../flags.ts';
import { examples } from '../help.ts';
import { loadSweepArgument, SWEEP_ARGUMENT } from '../sweep-argument.ts';

function listed(values: readonly (number | string)[]): string {
  const shown =
    values.length > 8 ? [values[0], values[1], values[2], '…', values[values.length - 1]] : values;
  return shown.join(', ');
}

function settingLine(name: SettingName, settings: Settings): [string, string] {
  const value = settings[name];
  const unit = unitOf(name, settings);
  const text = Array.isArray(value) ? `[${listed(value)}]` : String(value);
  return [SETTINGS[name].path, unit && unit !== '1' ? `${text} ${unit}` : text];
}

function extent(coordinate: Coordinate): string {
  const { unit, values } = coordinate;
  if (unit === TIME_UNIT) return `${cellOf(coordinate, 0)} to ${cellOf(coordinate, values.length - 1)}`;
  if (typeof values[0] === 'string') return listed([...new Set(values)].filter(Boolean));
  const given = values.filter((value) => !Number.isNaN(value)) as number[];
  if (given.length === 0) return 'missing';
  return `${span([smallestOf(given), largestOf(given)], 6)}${unit && unit !== '1' ? ` ${unit}` : ''}`;
}

function axisLines(axis: Axis): [string, string][] {
  const { name, unit, values, coordinates, missing } = axis;
  const lacking = missing?.reduce((sum, one) => sum + one, 0);
  const isShown = unit === TIME_UNIT || (coordinates && (unit ?? typeof values[0] === 'string'));
  return [
    [
      name,
      `${values.length}${isShown ? ` (${extent(axis)})` : ''}${lacking ? `, ${lacking} of them missing` : ''}`,
    ],
    ...(coordinates ?? []).map((coordinate): [string, string] => [
      `  ${coordinate.name}`,
      extent(coordinate),
    ]),
  ];
}

function fieldLines(settings: Settings): [string, string][] {
  const lines = fieldCoordinatesOf(settings).map((field): [string, string] => [
    `  ${field.name}`,
    extent(field),
  ]);
  return lines.length > 0 ? [['time × height', ''], ...lines] : [];
}

function binsName({ sweep }: Plan): string {
  return hasSeveralGrids(sweep.settings) ? 'bin' : 'velocity';
}

/** A long table would bury the rest of the summary. */
const MOST_CASES_LISTED = 1000;

function summarized(table: CaseTable): object {
  const columns = tableDocument(table);
  return table.length > MOST_CASES_LISTED ? { count: table.length, columns: Object.keys(columns) } : columns;
}

function section(title: string, lines: readonly (readonly [string, string])[]): string {
  return [title, ...lines.map(([name, text]) => `  ${name.padEnd(26)}${printable(text)}`.trimEnd())].join(
    '\n',
  );
}

function span(range: Range, digits: number): string {
  return [...new Set(range.map((value) => Number(value.toPrecision(digits))))].join(' to ');
}

function timeScaleText({ timeScale }: Bridge): string {
  if (timeScale[0] === 0) return 'none is short enough. Raise turbulence.sampling_rate';
  if (timeScale[1] === Infinity) return 'none is long enough. Lengthen turbulence.duration';
  return `${span(timeScale, 2)} s gives that drop the same share under the model inertial`;
}

function turbulenceSections(sweep: Sweep): string[] {
  const lines: [string, string][] = [];
  if (sweep.settings.edr !== undefined) {
    const formulas = [...new Set(valuesOf(edrFormulaOf(sweep.settings)))].join(', ');
    const { range, isExact } = sigmaRange(sweep);
    lines.push([
      'sigma from edr',
      `${isExact ? '' : 'within '}${span(range, 4)} m s-1, by the edr_formula ${formulas}`,
    ]);
  }
  const bridge = bridgeOf(sweep);
  if (bridge) {
    lines.push(
      [
        `share of a ${BRIDGE_DIAMETER} mm drop`,
        `${span(bridge.share, 3)} of sigma, under the model inertial3d`,
      ],
      ['matching time_scale', timeScaleText(bridge)],
    );
  }
  return lines.length > 0 ? [section('Turbulence', lines)] : [];
}

function turbulenceSummary(sweep: Sweep): object {
  const bridge = bridgeOf(sweep);
  return {
    ...(sweep.settings.edr !== undefined && {
      edr_formula: edrFormulaOf(sweep.settings),
      sigma: sigmaRange(sweep).range,
    }),
    ...(bridge && {
      share_3mm: bridge.share,
      matching_time_scale: bridge.timeScale.map((seconds) =>
        seconds > 0 && seconds < Infinity ? seconds : null,
      ),
    }),
  };
}

function describe(plan: Plan): string {
  const { settings, inputs } = plan.sweep;
  const { chunks, seedBatches } = plan.split;
  const rates = rainRateRange(plan.sweep);
  const each = ` (each in ${counted(chunks, 'diameter chunk')} × ${counted(seedBatches, 'seed batch', 'seed batches')})`;
  const wind =
    inputs.wind && `${counted(inputs.wind.updraft.length, 'sample')} at ${inputs.wind.samplingRate} Hz`;
  return [
    section('Settings', [
      ...ownNames(settings).map((name) => settingLine(name, settings)),
      ...(wind ? [['wind from the file', wind] as const] : []),
    ]),
    ...turbulenceSections(plan.sweep),
    section('Dimensions', [
      ...plan.axes.flatMap(axisLines),
      ...fieldLines(settings),
      [binsName(plan), String(plan.bins)],
    ]),
    section('Work', [
      ['spectra', String(plan.rows)],
      ['integrations', `${plan.integrations}${plan.integrations > 0 ? each : ''}`],
      ['jobs', String(plan.jobs)],
      [
        'output size',
        `${formatBytes(plan.outputBytes)} (twice that on disk while it runs, unless into Zarr)`,
      ],
      ['rain rate', rates.includes(NaN) ? 'no record has one' : `${span(rates, 3)} mm/h`],
    ]),
  ].join('\n\n');
}

function summary(plan: Plan): object {
  const { settings } = plan.sweep;
  return {
    settings: sweepDocument(settings, summarized, MOST_CASES_LISTED),
    dimensions: {
      ...Object.fromEntries(plan.axes.map(({ name, values }) => [name, values.length])),
      [binsName(plan)]: plan.bins,
    },
    spectra: plan.rows,
    integrations: plan.integrations,
    jobs: plan.jobs,
    output_bytes: plan.outputBytes,
    rain_rate: rainRateRange(plan.sweep),
    ...turbulenceSummary(plan.sweep),
  };
}

export function register(program: Command): void {
  program
    .command('plan')
    .description('Check a sweep, and say what running it would take')
    .argument(...SWEEP_ARGUMENT)
    .addOption(setFlag())
    .option('--json', 'print one JSON object')
    .addHelpText('after', examples('dropspec plan sweep.yaml'))
    .action(async (path: string, options: { set?: string[]; json?: boolean }) => {
      const plan = new Plan(await loadSweepArgument(path, options));
      console.log(options.json ? JSON.stringify(summary(plan)) : describe(plan));
    });
}
