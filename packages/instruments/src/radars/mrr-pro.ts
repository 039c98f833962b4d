// Metek MRR-PRO, in CF/Radial.
import { InputError, type Warn } from '@dropspec/common';
import { MILLIMETRE } from '@dropspec/physics';
import { ForeignFileError, type CfDataset, type CfVariable, readCfTimes, scaleOf } from '@dropspec/datasets';
import type { Grid } from './even-grid.ts';
import { massWeightedDiameter, MRR, siteAltitude, spectralReflectivity } from './mrr.ts';
import type { RadarProperties } from './observations.ts';
import type { Reading } from './format.ts';

const BY_GATE = ['time', 'range'];
const BY_BIN = ['time', 'n_spectra', 'spectrum_n_samples'];
const TO_METRES = { m: 1, '': 1, meters: 1, metres: 1, km: 1000 };
/** Degrees from the zenith. A 10 m s⁻¹ wind then shifts the spectrum by a bin. */
const MAX_TILT = 1;

export function isMrrPro(file: CfDataset): boolean {
  return file.find('spectrum_reflectivity', 'spectrum_raw') !== undefined;
}

function findSpectra(file: CfDataset): CfVariable {
  const variable = file.find('spectrum_reflectivity');
  if (variable) return variable;
  throw new ForeignFileError(
    `${file.path}: holds raw spectra, with noise and without calibration. Set the MRR-PRO to record spectrum_reflectivity.`,
  );
}

/** The file has no velocity axis, but VEL folds at the centres of the first and last bins. */
function velocityGrid(file: CfDataset, bins: number): Grid {
  const velocity = file.require('VEL');
  const [first, last] = ['lower', 'upper'].map((end) => Number(velocity.attribute(`fold_limit_${end}`)));
  const velocityStep = (last - first) / (bins - 1);
  if (velocityStep > 0 && velocityStep < Infinity) return { firstVelocity: first + 0, velocityStep };
  throw new InputError(
    `${file.path}: VEL lacks the fold_limit_lower and fold_limit_upper that give the velocities. ` +
      'Use the file as the MRR-PRO wrote it.',
  );
}

function warnOfSetup(file: CfDataset, warn: Warn): void {
  const elevation = file
    .find('elevation')
    ?.read()
    .find((degrees) => Math.abs(degrees - 90) > MAX_TILT);
  if (elevation !== undefined) {
    warn(
      `${file.path}: the elevation is ${elevation}°, but the spectra are read as if the radar pointed up.`,
    );
  }
  const shift = file.find('doppler_shift_spectrum')?.read()[0];
  if (shift) {
    warn(
      `${file.path}: doppler_shift_spectrum is ${shift}. Velocities follow VEL's fold limits alone; check them.`,
    );
  }
}

/** Gives a record's values by slot and bin. Joining files gives a time to D, which has none in a single file. */
function binReader(variable: CfVariable): (record: number) => Float64Array {
  if (variable.dimensions.includes('time'))
    return (record) => variable.read({ ranges: { time: [record, record + 1] }, order: BY_BIN });
  const values = variable.read({ order: BY_BIN.slice(1) });
  return () => values;
}

/** What only the instrument's own estimates need is not worth refusing the spectra for. */
function findOptional(
  file: CfDataset,
  name: string,
  layouts: string[][],
  warn: Warn,
): CfVariable | undefined {
  const variable = file.find(name);
  const key = (dimensions: readonly string[]): string => dimensions.toSorted().join();
  if (!variable || layouts.some((layout) => key(layout) === key(variable.dimensions))) return variable;
  warn(`${file.path}: ${name} is left out, as it does not have the dimensions (${layouts[0].join(', ')}).`);
  return undefined;
}

function altitudeOf(file: CfDataset): number | undefined {
  const variable = file.find('altitude');
  const stated = variable?.read().find((value) => siteAltitude(value) !== undefined);
  return variable && stated && stated * scaleOf(variable, TO_METRES);
}

export function readMrrPro(file: CfDataset, { selection, warn, keep }: Reading): RadarProperties {
  const reflectivity = findSpectra(file);
  const [, slots, bins] = BY_BIN.map((name) => reflectivity.shape[reflectivity.dimensions.indexOf(name)]);
  if (!bins || !slots) {
    const cause = `spectrum_reflectivity does not have the dimensions (${BY_BIN.join(', ')})`;
    throw new InputError(`${file.path}: ${cause}. Use the file as the MRR-PRO wrote it.`);
  }
  const grid = velocityGrid(file, bins);
  scaleOf(reflectivity, { dB: 1, '': 1 });
  const range = file.require('range');
  const metres = scaleOf(range, TO_METRES);
  const heights = range.read().map((value) => value * metres);
  // Records are stamped a millisecond late, which would put the last one asked for out of range.
  const times = readCfTimes(file.require('time')).map((time) => Math.round(time * 10) / 10);
  const untimed = times.filter(Number.isNaN).length;
  if (untimed > 0) warn(`${file.path}: left out ${untimed} of ${times.length} records, which have no time.`);
  warnOfSetup(file, warn);

  const slotOfGate = file.require('index_spectra').read({ order: BY_GATE });
  const [rainRates, attenuations] = ['RR', 'PIA'].map((name) =>
    findOptional(file, name, [BY_GATE], warn)?.read({ order: BY_GATE }),
  );
  const decibelsOf = binReader(reflectivity);
  const [diametersOf, concentrationsOf] = ['D', 'N']
    .map((name) => findOptional(file, name, [BY_BIN, BY_BIN.slice(1)], warn))
    .map((variable) => variable && binReader(variable));

  times.forEach((time, record) => {
    if (Number.isNaN(time) || !selection.times.includes(time)) return;
    const [decibels, concentrations] = [decibelsOf(record), concentrationsOf?.(record)];
    // D is in metres, although its unit is given as 1.
    const diameters = diametersOf?.(record).map((diameter) => diameter / MILLIMETRE);
    heights.forEach((height, gate) => {
      if (Number.isNaN(height) || !selection.heights.includes(height)) return;
      const at = record * heights.length + gate;
      const slot = slotOfGate[at];
      const atGate = (all?: Float64Array): Float64Array =>
        all && slot >= 0 && slot < slots
          ? all.subarray(slot * bins, (slot + 1) * bins)
          : new Float64Array(bins).fill(NaN);
      const values = atGate(decibels).map((value) => spectralReflectivity(value, grid.velocityStep));
      const instrument = {
        massWeightedDiameter: massWeightedDiameter(atGate(diameters), atGate(concentrations)),
        rainRate: rainRates?.[at] ?? NaN,
        pathAttenuation: attenuations?.[at] ?? NaN,
      };
      keep({ time, height, frequency: MRR.frequency, ...grid, values, instrument });
    });
  });
  return { ...MRR, attenuationCorrected: false, altitude: altitudeOf(file) };
}
