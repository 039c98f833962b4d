import { formatBytes, InputError } from '@dropspec/common';
import { openResult, type Result, selectedRows, type Where } from '@dropspec/results';
import { fromDecibels } from '@dropspec/physics';
import {
  edrScatterAt,
  gasesAt,
  interceptAt,
  largestOf,
  notchFallSpeed,
  noiseFloor,
  PROFILE_DEFAULTS,
  SETTING_NAMES,
  type SettingName,
  settingNamed,
  type Settings,
  sigmaAt,
  sweepDocument,
  unitOf,
} from '@dropspec/sweep';
import { checkFrequency } from '../radar.ts';
import type { Quantity } from '../retrieval.ts';
import { chooseNodes } from './choose-nodes.ts';
import { DERIVED, eighthRoot, EXTRA, EXTRAS, type LookupTable } from './table.ts';
import { unfold } from './unfold.ts';
import { windErrors } from './wind-errors.ts';

const MOST_BYTES = 4e9;

export interface TableOptions {
  /** Chooses among names, fixes a parameter at one value, or keeps only some nodes of an axis. */
  readonly where?: Where;
  /** Of the observations, GHz. */
  readonly frequency?: number;
  /** Above the radar, m: where the air is the table's. By default, at the radar. */
  readonly height?: number;
}

function interceptOf(settings: Settings): Quantity {
  if (settings.dsd_file !== undefined)
    return { name: 'scale', about: 'factor on the measured size distribution', unit: '1' };
  const name = settings.Nw === undefined ? 'N0' : 'Nw';
  return { name, about: settingNamed(name).about, unit: unitOf(name, settings) ?? '1' };
}

/** Gives a function that fills the table's row for one row of the result. */
function rowFiller(result: Result): (row: number, out: Float32Array) => void {
  const sweep = result.sweep();
  const seen = result.settings.path_loss === undefined ? 'reflectivity' : 'attenuated_reflectivity';
  const errorsByTimeScale = new Map<number, number[]>();
  return (row, out) => {
    const point = result.settingsAt(row);
    const { bins } = point;
    const floor = Math.fround(noiseFloor(point) ?? 0);
    const power = fromDecibels(result.at(seen, row)[0]);
    const spectrum = result.at('spectrum', row).subarray(0, bins);
    let peak = 0;
    for (const value of spectrum) peak = Math.max(peak, value - floor);
    if (!(power > 0 && peak > 0 && peak < Infinity)) {
      throw new InputError(
        `${result.path}: has a spectrum without drops, which cannot be fitted. Leave it out of the sweep, or with --where`,
      );
    }
    for (let bin = 0; bin < bins; bin++) out[bin] = eighthRoot(Math.max(0, spectrum[bin] - floor) / power);

    const extras = out.subarray(bins);
    const intercept = interceptAt(point);
    extras[EXTRA.logPower] = Math.log(power / intercept);
    DERIVED.forEach((name, i) => {
      const value = result.at(name, row)[0];
      extras[EXTRA.derived + i] = Math.log(name === 'mass_weighted_diameter' ? value : value / intercept);
    });
    extras[EXTRA.blur] = Math.hypot(sigmaAt(point), point.broadening);
    if (point.model !== 'inertial' || sweep.inputs.wind) return;
    const errors = errorsByTimeScale.get(point.time_scale) ?? windErrors(sweep, point);
    errorsByTimeScale.set(point.time_scale, errors);
    extras.set([sigmaAt(point), ...errors], EXTRA.windSigma);
  };
}

function tableOf(result: Result, { where = {}, frequency, height = 0 }: TableOptions): LookupTable {
  const { path, settings, dimensions } = result;
  if (settings.height !== undefined)
    throw new InputError(
      `${path}: is a profile, whose attenuation does not scale with the drops, so it is no table. Make one for a single gate`,
    );
  if (largestOf(settings.cloud_water) > 0)
    throw new InputError(
      `${path}: has cloud, which does not scale with the drops, so it is no table. Make one without drops.cloud_water`,
    );
  if (settings.realization !== undefined)
    throw new InputError(
      `${path}: has single dwells in random fields, so it is no table. Make one without turbulence.realization`,
    );
  if (settings.averages !== undefined) {
    throw new InputError(
      `${path}: its spectra have random scatter from radar.averages, so it is no table. ` +
        `Make one without: dropspec run ${path} --set radar.averages= -o TABLE.nc`,
    );
  }
  const foreign = dimensions.find(
    ({ name, coordinates }) =>
      name !== 'time' && !coordinates && !SETTING_NAMES.some((setting) => setting === name),
  );
  if (foreign)
    throw new InputError(
      `${path}: its dimension ${foreign.name} is no setting, so it is no table. Give a file as dropspec wrote it`,
    );
  const intercept = interceptOf(settings);
  const { kept, axes, fixed } = chooseNodes(result, where, intercept.name, frequency);
  const sweep = result.sweep();
  const [firstRow] = selectedRows(dimensions, kept);
  const first = result.settingsAt(firstRow);

  const rowLength = first.bins + EXTRAS;
  const nodes = axes.reduce((count, axis) => count * axis.nodes.length, 1);
  const bytes = 4 * nodes * rowLength;
  if (bytes > MOST_BYTES) {
    throw new InputError(
      `${path}: the table takes ${formatBytes(bytes)} of memory, and the limit is ${formatBytes(MOST_BYTES)}. ` +
        'Fix a parameter with --where, or sweep fewer values: the fit interpolates between them',
    );
  }
  const rows = new Float32Array(new SharedArrayBuffer(bytes));
  const fill = rowFiller(result);
  let aliased = 0;
  // The file reads quickly only in its own order.
  const inFileOrder = [...selectedRows(dimensions, kept)].map((row, node) => ({ row, node }));
  for (const { row, node } of inFileOrder.sort((a, b) => a.row - b.row)) {
    fill(row, rows.subarray(node * rowLength, (node + 1) * rowLength));
    aliased = Math.max(aliased, result.at('aliased_fraction', row)[0]);
  }
  const grid = {
    rows,
    bins: first.bins,
    firstCentre: result.velocityAt(firstRow)[0],
    width: (2 * first.nyquist) / first.bins,
  };
  const fitsSize = axes.some(
    (axis) => axis.fixed === undefined && settingNamed(axis.name as SettingName).role === 'shape',
  );
  const fits = (...names: string[]): boolean =>
    axes.some((axis) => axis.fixed === undefined && names.includes(axis.name));
  const notchSpeed = notchFallSpeed(sweep, first);
  return {
    path,
    sweep: JSON.stringify(sweepDocument(settings)),
    ...grid,
    ...unfold(grid, aliased, result.at('mean_velocity', firstRow)[0]),
    frequency: first.frequency,
    kSquared: first.k_squared,
    lacksMieNotch: fixed.updraft === undefined && fitsSize && notchSpeed === undefined,
    needsMieNotch: fitsSize && fits('sigma', 'edr'),
    notchSpeed,
    height: fits('pressure') ? undefined : height,
    hasPathLoss: first.path_loss !== undefined,
    gases: gasesAt({ ...first, relative_humidity: PROFILE_DEFAULTS.relative_humidity }),
    edrScatter: fits('edr') ? edrScatterAt(first) : undefined,
    updraft: first.updraft,
    axes,
    intercept,
    derived: DERIVED.map((name) => result.variables.find((variable) => variable.name === name)!),
    fixed,
  };
}

/** Reads a result of `dropspec run` into memory: a table for each of its radars that is nearest to an observed frequency. */
export async function loadTables(
  path: string,
  frequencies: readonly (number | undefined)[],
  options: Omit<TableOptions, 'frequency'> = {},
): Promise<LookupTable[]> {
  const result = await openResult(path);
  try {
    const all = frequencies.map((frequency) => tableOf(result, { ...options, frequency }));
    if (all.length === 1) checkFrequency(path, all[0].frequency, frequencies[0]);
    return all.filter((table) => all.find(({ frequency }) => frequency === table.frequency) === table);
  } finally {
    result.close();
  }
}
