import type { Group } from 'h5wasm/node';
import {
  type CaseTable,
  edrFormulaOf,
  hasSeveralGrids,
  NUMERICS_VERSION,
  type Plan,
  sigmaRows,
  sigmaVariableOf,
  type Slab,
  sweepDocument,
  type SweepInputs,
  tableDocument,
  TIME_UNIT,
  valuesOf,
} from '@dropspec/sweep';
import { ATTRIBUTE, INPUTS, MOST_CASES_IN_ATTRIBUTE, RESULT_FORMAT } from './layout.ts';
import { addDimension, addVariable, createNetcdf, describeFile, setText } from './netcdf-parts.ts';
import { type Frame, writeFrame } from './write-frame.ts';

function writeInputs(file: Group, { wind, dsd }: SweepInputs): void {
  if (!wind && !dsd) return;
  const group = file.create_group(INPUTS.group, true);
  if (wind) {
    const seconds = wind.updraft.map((_, t) => t / wind.samplingRate);
    const time = addDimension(
      group,
      { name: 'wind_time', about: 'time since the first sample', unit: 's' },
      seconds,
    );
    const described = { name: INPUTS.updraft, about: 'vertical wind, positive up', unit: 'm s-1' };
    addVariable(group, described, [time]).append(wind.updraft);
    group.create_attribute(INPUTS.samplingRate, wind.samplingRate, [], '<d');
  }
  if (dsd) {
    const times = dsd.times
      ? [addDimension(group, { name: INPUTS.times, about: 'time', unit: TIME_UNIT }, dsd.times)]
      : [];
    const classes = addDimension(
      group,
      { name: INPUTS.lower, about: 'lower limit of the class', unit: 'mm' },
      dsd.lower,
    );
    addVariable(group, { name: INPUTS.upper, about: 'upper limit of the class', unit: 'mm' }, [
      classes,
    ]).append(dsd.upper);
    const described = { name: INPUTS.concentrations, about: 'drop size distribution', unit: 'm-3 mm-1' };
    addVariable(group, described, [...times, classes]).append(dsd.concentrations);
  }
}

function writeSigma(file: Group, plan: Plan, { axes, ofScalars }: Frame): void {
  const { settings } = plan.sweep;
  const variable = sigmaVariableOf(settings);
  if (!variable) return;
  setText(file, { [ATTRIBUTE.edrFormula]: [...new Set(valuesOf(edrFormulaOf(settings)))].join(' ') });
  const dataset = addVariable(file, { ...variable, auxiliaries: ofScalars }, axes);
  for (const rows of sigmaRows(plan)) dataset.append(rows);
}

function listed(table: CaseTable): object {
  const columns = tableDocument(table);
  if (table.length <= MOST_CASES_IN_ATTRIBUTE) return columns;
  return Object.fromEntries(Object.keys(columns).map((key) => [key, []]));
}

function writeContents(file: Group, plan: Plan, slabs: Iterable<Slab>): void {
  const { settings, inputs } = plan.sweep;
  describeFile(
    file,
    'Simulated Doppler spectra of rain, for a vertically pointing radar',
    'Velocities are positive down; updraft is positive up. Moments are of the signal before folding and noise.',
  );
  setText(file, { [ATTRIBUTE.sweep]: JSON.stringify(sweepDocument(settings, listed)) });
  const format = settings.cases || hasSeveralGrids(settings) ? RESULT_FORMAT : 1;
  file.create_attribute(ATTRIBUTE.format, format, [], '<i');
  file.create_attribute(ATTRIBUTE.numerics, NUMERICS_VERSION, [], '<i');

  const frame = writeFrame(file, plan);
  const { axes, bins, ofScalars, ofSpectra } = frame;
  const datasets = plan.variables.map((variable) =>
    variable.spectral
      ? addVariable(file, { ...variable, auxiliaries: ofSpectra }, [...axes, bins], Float32Array)
      : addVariable(file, { ...variable, auxiliaries: ofScalars }, axes),
  );
  writeSigma(file, plan, frame);
  writeInputs(file, inputs);

  for (const slab of slabs) slab.values.forEach((values, i) => datasets[i].append(values));
  if (!datasets.every(({ isWhole }) => isWhole)) throw new Error('The result is missing some of its spectra');
}

/** Streams every row of the plan, in order, into a new NetCDF-4 file. */
export async function writeNetcdf(path: string, plan: Plan, slabs: Iterable<Slab>): Promise<void> {
  await createNetcdf(path, (file) => writeContents(file, plan, slabs));
}
