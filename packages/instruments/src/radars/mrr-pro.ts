// Metek MRR-PRO, in CF/Radial.
import { InputError, type Warn } from '@dropspec/common';
import { MILLIMETRE } from '@dropspec/physics';
import { ForeignFileError, type CfDataset, type CfVariable, readCfTimes, scaleOf } from '@dropspec/datasets';
import type { Grid } from './even-grid.ts';
import { massWeightedDiameter, MRR, spectralReflectivity } from './mrr.ts';
import type { RadarProperties } from './observations.ts';
import type { Reading } from './format.ts';

const BY_GATE = ['time', 'range'];
const BY_BIN = ['time', 'n_spectra', 'spectrum_n_samples'];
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
  const metres = scaleOf(range, { m: 1, '': 1, meters: 1, metres: 1, km: 1000 });
  const heights = range.read().map((value) => value * metres);
  // Records are stamped a millisecond late, which would put the last one asked for out of range.
  const times = readCfTimes(file.require('time')).map((time) => Math.round(time * 10) / 10);
  const untimed = times.filter(Number.isNaN).length;
  if (untimed > 0) warn(`${file.path}: left out ${untimed} of ${times.length} records, which have no time.`);
  warnOfSetup(file, warn);

  const slotOfGate = file.require('index_spectra').read({ order: BY_GATE });
  const [rainRates, attenuations] = ['RR', 'PIA'].map((name) => file.find(name)?.read({ order: BY_GATE }));
  // D is in metres, although its unit is given as 1.
  const diameters = file
    .find('D')
    ?.read({ order: BY_BIN.slice(1) })
    .map((diameter) => diameter / MILLIMETRE);
  const concentration = file.find('N');

  times.forEach((time, record) => {
    if (Number.isNaN(time) || !selection.times.includes(time)) return;
    const thisRecord = { ranges: { time: [record, record + 1] as const }, order: BY_BIN };
    const decibels = reflectivity.read(thisRecord);
    const concentrations = concentration?.read(thisRecord);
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
  const altitude = file.find('altitude')?.read().find(Number.isFinite);
  return { ...MRR, attenuationCorrected: false, altitude };
}
