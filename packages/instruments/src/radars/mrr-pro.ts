// Metek MRR-PRO, in CF/Radial.
import { InputError, type Warn } from '@dropspec/common';
import { MILLIMETRE, toDecibels } from '@dropspec/physics';
import {
  ForeignFileError,
  type CfDataset,
  type CfVariable,
  readCfTimes,
  scaleOf,
  stepReader,
} from '@dropspec/datasets';
import type { Grid } from './even-grid.ts';
import {
  byGate,
  byRecord,
  forEachGate,
  lengthAlong,
  positive,
  requireByGate,
  stepOf,
} from './gate-records.ts';
import { MomentCheck } from './moment-check.ts';
import {
  massWeightedDiameter,
  MRR,
  MRR_WAVELENGTH,
  reflectivityPerCount,
  siteAltitude,
  spectralReflectivity,
} from './mrr.ts';
import type { RadarProperties } from './observations.ts';
import type { ReadingContext } from './format.ts';

const BY_GATE = ['time', 'range'];
const BY_BIN = ['time', 'n_spectra', 'spectrum_n_samples'];
const TO_METRES = { m: 1, '': 1, meters: 1, metres: 1, km: 1000 };
/** Hz. A sweep has two samples for each gate, and a spectrum one sweep for each bin. */
const SAMPLING_RATE = 500e3;
/** The instrument marks a gate that it cannot calibrate by a transfer function above this. */
const GREATEST_TRANSFER = 9e9;

export function isMrrPro(file: CfDataset): boolean {
  return file.find('spectrum_reflectivity', 'spectrum_raw') !== undefined;
}

/** m s⁻¹, for the number of gates that the instrument was set to. */
const binWidthFor = (gates: number, bins: number): number =>
  (MRR_WAVELENGTH * SAMPLING_RATE) / (4 * gates * bins);

/** The file has no velocity axis, but VEL folds at the centres of the first and last bins. */
function velocityGrid(file: CfDataset, bins: number, fallbackStep: number | undefined): Grid {
  const velocity = fallbackStep ? file.find('VEL') : file.require('VEL');
  const [first, last] = ['lower', 'upper'].map((end) => Number(velocity?.attribute(`fold_limit_${end}`)));
  const velocityStep = (last - first) / (bins - 1);
  if (velocityStep > 0 && velocityStep < Infinity) return { firstVelocity: first + 0, velocityStep };
  if (fallbackStep) return { firstVelocity: 0, velocityStep: fallbackStep };
  throw new InputError(
    `${file.path}: VEL lacks the fold_limit_lower and fold_limit_upper that give the velocities. ` +
      'Use the file as the MRR-PRO wrote it.',
  );
}

function warnOfShift(file: CfDataset, warn: Warn): void {
  const shift = file.find('doppler_shift_spectrum')?.read()[0];
  if (shift) {
    warn(
      `${file.path}: doppler_shift_spectrum is ${shift}. Velocities follow VEL's fold limits alone; check them.`,
    );
  }
}

/** Gives a record's values by slot and bin. Joining files gives a time to D, which has none in a single file. */
function binReader(variable: CfVariable): (record: number) => Float64Array {
  if (variable.dimensions.includes('time')) {
    const recordAt = stepReader(variable, BY_BIN);
    return (record) => new Float64Array(recordAt(record));
  }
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

/** Of raw spectra, whose `range` may include an offset. In a file cut to some gates, the first need not be gate 0. */
function gateNumbers(range: CfVariable, spacing: number, isCut: boolean): Float64Array {
  const metres = scaleOf(range, TO_METRES);
  const ranges = range.read().map((value) => value * metres);
  const stated = Number.parseFloat(range.attribute('meters_to_center_of_first_gate') ?? '');
  const origin = isCut && Number.isFinite(stated) ? stated : ranges[0];
  return ranges.map((value) => Math.round((value - origin) / spacing));
}

/** Gives by gate the dB that turn a record's raw spectra into η. They are not finite where nothing does. */
function calibrationOf(
  file: CfDataset,
  numbers: Float64Array,
  spacing: number,
): (record: number) => Float64Array {
  const constantAt = byRecord(file.require('calibration_constant'));
  const transferOf = requireByGate(file, 'transfer_function');
  return (record) =>
    transferOf(record).map((transfer, gate) =>
      transfer < GREATEST_TRANSFER
        ? toDecibels(reflectivityPerCount(constantAt(record), numbers[gate], spacing, transfer))
        : NaN,
    );
}

export function readMrrPro(file: CfDataset, reading: ReadingContext): RadarProperties {
  const { summary, warn, keep } = reading;
  const spectra = file.require('spectrum_reflectivity', 'spectrum_raw');
  const isRaw = spectra.name === 'spectrum_raw';
  const [, slots, bins] = BY_BIN.map((name) => lengthAlong(spectra, name));
  if (!bins || !slots) {
    const cause = `${spectra.name} does not have the dimensions (${BY_BIN.join(', ')})`;
    throw new InputError(`${file.path}: ${cause}. Use the file as the MRR-PRO wrote it.`);
  }
  scaleOf(spectra, { dB: 1, '': 1 });
  const range = file.require('range');
  const metres = scaleOf(range, TO_METRES);
  const ranges = range.read().map((value) => value * metres);
  const grid = velocityGrid(
    file,
    bins,
    isRaw ? binWidthFor(Math.max(slots, ranges.length), bins) : undefined,
  );
  const spacing = stepOf(ranges) ?? positive(Number(range.attribute('meters_between_gates')));
  const isCut = Math.round(binWidthFor(1, bins) / grid.velocityStep) > ranges.length;
  const numbers = gateNumbers(range, spacing ?? NaN, isCut);
  const heights = isRaw ? numbers.map((number) => number * (spacing ?? NaN)) : ranges;
  const gainsOf = isRaw ? calibrationOf(file, numbers, spacing ?? NaN) : undefined;
  // Records are stamped a millisecond late, which would put the last one asked for out of range.
  const times = readCfTimes(file.require('time')).map((time) => Math.round(time * 10) / 10);
  const dwell = stepOf(times.map((time) => Math.round(time)));
  // One spectrum takes λ/(2·Δv).
  const averages = isRaw && dwell ? Math.floor((2 * dwell * grid.velocityStep) / MRR_WAVELENGTH) : undefined;
  const radar = { ...MRR, noiseSubtracted: !isRaw, averages, attenuationCorrected: false };
  const settings = { nyquist: (bins * grid.velocityStep) / 2, rangeResolution: spacing, dwell };
  const elevationAt = byRecord(file.find('elevation'));
  warnOfShift(file, warn);

  const slotsOf = requireByGate(file, 'index_spectra');
  // Ze is corrected for attenuation, and Zea, like the spectra, is not.
  const moments = ['RR', 'PIA', 'Zea', 'Ze', 'VEL'].map((name) =>
    byGate(findOptional(file, name, [BY_GATE], warn)),
  );
  const decibelsOf = binReader(spectra);
  const [diametersOf, concentrationsOf] = ['D', 'N']
    .map((name) => (isRaw ? undefined : findOptional(file, name, [BY_BIN, BY_BIN.slice(1)], warn)))
    .map((variable) => variable && binReader(variable));

  const check = new MomentCheck();
  const gatesSeen = { filled: 0, empty: 0 };
  forEachGate(file, reading, {
    times,
    heights,
    load: (record) => ({
      slotOfGate: slotsOf(record),
      decibels: decibelsOf(record),
      gains: gainsOf?.(record),
      // D is in metres, although its unit is given as 1.
      diameters: diametersOf?.(record).map((diameter) => diameter / MILLIMETRE),
      concentrations: concentrationsOf?.(record),
      own: moments.map((read) => read?.(record)),
    }),
    use({ slotOfGate, decibels, gains, diameters, concentrations, own }, record, gate) {
      const [slot, gain] = [slotOfGate[gate], gains?.[gate] ?? 0];
      if (isRaw && numbers[gate] === 0) return;
      if (!Number.isFinite(gain))
        return summary.count('gates without a calibration, left out', `record ${record + 1} of ${file.path}`);
      const atGate = (all?: Float64Array): Float64Array =>
        all && slot >= 0 && slot < slots
          ? all.subarray(slot * bins, (slot + 1) * bins)
          : new Float64Array(bins).fill(NaN);
      const values = atGate(decibels).map((value) => spectralReflectivity(value + gain, grid.velocityStep));
      const isEmpty = isRaw && values.every(Number.isNaN);
      gatesSeen[isEmpty ? 'empty' : 'filled']++;
      if (isEmpty) return;
      const [rainRate, pathAttenuation, attenuated, corrected, meanVelocity] = own.map(
        (all) => all?.[gate] ?? NaN,
      );
      const spectrum = {
        time: times[record],
        height: heights[gate],
        frequency: MRR.frequency,
        ...grid,
        values,
      };
      const reflectivity = Number.isNaN(attenuated) ? corrected - (pathAttenuation || 0) : attenuated;
      check.add(spectrum, radar, { reflectivity, meanVelocity });
      const instrument = {
        massWeightedDiameter: massWeightedDiameter(atGate(diameters), atGate(concentrations)),
        rainRate,
        pathAttenuation,
      };
      const elevation = Number.isNaN(elevationAt(record)) ? undefined : elevationAt(record);
      keep(isRaw ? spectrum : { ...spectrum, instrument }, { ...settings, elevation });
    },
  });
  if (gatesSeen.empty > 0 && gatesSeen.filled === 0)
    throw new ForeignFileError(
      `${file.path}: its raw spectra (spectrum_raw) hold only fill values. Use a file in which the spectra were saved.`,
    );
  if (isRaw)
    warn(
      `${file.path}: the calibration of an MRR-PRO's raw spectra is uncertain at low gates. They are counted from 0 here; from 1, gate 1 would be 6 dB stronger and gate 10 0.8 dB.`,
    );
  check.report(file.path, [file.find('Zea') ? 'Zea' : 'Ze', 'VEL'], warn);
  return { ...radar, altitude: altitudeOf(file) };
}
