// ARM's Ka-band zenith radar. Its spectra are the rows of one table, into which an index by time and range points.
import { basename } from 'node:path';
import { InputError } from '@dropspec/common';
import {
  type CfDataset,
  type CfVariable,
  conversion,
  ForeignFileError,
  readCfTimes,
} from '@dropspec/datasets';
import { fromDecibels, square } from '@dropspec/physics';
import { type Grid, lineThrough } from './even-grid.ts';
import type { ReadingContext } from './format.ts';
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
import { altitudeIn, frequenciesOf, heightsOf } from './netcdf-radar.ts';
import type { RadarProperties } from './observations.ts';

/** In a0 files, and in CfRadial ones. */
const INDEX = ['locator_mask', 'spectrum_index'];
const COPOLAR = ['spectra', 'radar_power_spectrum_of_copolar_h'];
const BINS = ['speclength', 'spectrum_n_samples'];

const hasCrossPolar = (file: CfDataset): boolean =>
  file.names().some((name) => /^radar_power_spectrum_of_(?:cross|x)_?pol/.test(name));

export function isKazr(file: CfDataset): boolean {
  return file.find(...INDEX) !== undefined && (file.find(...COPOLAR) !== undefined || hasCrossPolar(file));
}

/** From an attribute such as `-24.308830 (dB)` or `34.83 GHz`. NaN without it. */
function stated(file: CfDataset, name: string, unit: string = ''): number {
  const text = file.attribute(name) ?? '';
  const [, number, written] = /^\s*([-+]?[\d.]+(?:e[-+]?\d+)?)[\s([]*([^)\]]*)/i.exec(text) ?? [];
  if (!written?.trim() || !unit) return Number(number);
  return conversion(written.trim(), unit)?.(Number(number)) ?? NaN;
}

/** Gives a record's value from a variable, or else from an attribute. */
function setting(file: CfDataset, name: string, unit?: string): (record: number) => number | undefined {
  const [ofRecord, ofFile] = [byRecord(file.find(name), unit), stated(file, name, unit)];
  return (record) => positive(ofRecord(record)) ?? positive(ofFile);
}

/** In GHz. A bare number is in whichever of GHz, MHz, kHz and Hz makes it a radar's. */
function frequencyOf(file: CfDataset): number | undefined {
  const variable = file.find('frequency');
  let frequency =
    positive(variable && frequenciesOf(variable)[0]) ??
    positive(stated(file, 'radar_operating_frequency', 'GHz'));
  while (frequency !== undefined && frequency > 1000) frequency /= 1000;
  return positive(frequency);
}

/** `time` goes first, as it alone stays right when files are joined. */
function timesOf(file: CfDataset): Float64Array {
  const [time, base] = [file.find('time'), file.find('base_time')];
  if (!base || time?.attribute('units')?.includes(' since ')) return readCfTimes(file.require('time'));
  const [baseAt, offset] = [byRecord(base), file.require('time_offset')];
  if (offset.attribute('units')?.includes(' since ')) return readCfTimes(offset);
  return offset.read().map((seconds, record) => Math.round((baseAt(record) + seconds) * 1000) / 1000);
}

/** dB. */
function constantOf(file: CfDataset): (record: number) => number {
  const variable = file.find('r_calib_radar_constant_h', 'cal_constant');
  const [ofRecord, ofFile] = [byRecord(variable), stated(file, 'cal_constant')];
  const constants = variable?.read() ?? [];
  if (constants.length > 1 && variable?.dimensions.join() === 'r_calib') {
    // CfRadial lets each record name its calibration.
    const placeAt = byRecord(file.require('r_calib_index'));
    return (record) => constants[placeAt(record)] ?? NaN;
  }
  if (constants.some((value) => Math.abs(value) < 200)) return ofRecord;
  if (Math.abs(ofFile) < 200) return () => ofFile;
  throw new InputError(
    `${file.path}: has no cal_constant or r_calib_radar_constant_h, so its powers cannot be calibrated. Use the file as ARM wrote it.`,
  );
}

/** Of the bins in reverse, as ARM's velocities are positive up. */
function gridOf(file: CfDataset, bins: number): (record: number) => Grid | undefined {
  const variable = file.find('velocity_bins');
  if (variable) {
    const velocities = Array.from(variable.readIn('m/s'), (velocity) => -velocity).toReversed();
    const { stray, ...grid } = lineThrough(velocities);
    if (stray < 0 && grid.velocityStep > 0 && velocities.length === bins) return () => grid;
    throw new InputError(`${file.path}: velocity_bins does not rise evenly. Use the file as ARM wrote it.`);
  }
  if (!file.find('nyquist_velocity') && !positive(stated(file, 'nyquist_velocity', 'm/s')))
    throw new InputError(
      `${file.path}: has neither velocity_bins nor nyquist_velocity. Use the file as ARM wrote it.`,
    );
  const nyquistAt = setting(file, 'nyquist_velocity', 'm/s');
  return (record) => {
    const nyquist = nyquistAt(record);
    if (nyquist === undefined) return undefined;
    const velocityStep = (2 * nyquist) / bins;
    return { firstVelocity: velocityStep - nyquist, velocityStep };
  };
}

/** Neighbouring rows, as those of one record are, are read together. */
function rowsOf(table: CfVariable, order: string[], wanted: readonly number[]): Map<number, Float64Array> {
  const [sorted, bins] = [[...new Set(wanted)].sort((a, b) => a - b), lengthAlong(table, order[1])];
  const rows = new Map<number, Float64Array>();
  for (let first = 0, end = 1; first < sorted.length; first = end++) {
    while (sorted[end] === sorted[end - 1] + 1) end++;
    const block = table.read({ order, ranges: { [order[0]]: [sorted[first], sorted[end - 1] + 1] } });
    for (let i = 0; i < end - first; i++)
      rows.set(sorted[first + i], block.subarray(i * bins, (i + 1) * bins));
  }
  return rows;
}

function radarOf(file: CfDataset, heights: Float64Array, bins: number): (record: number) => RadarProperties {
  const [nyquist, averages, pulseRate, pulsePeriod, pulses, spacing] = [
    setting(file, 'nyquist_velocity', 'm/s'),
    setting(file, 'num_spectral_averages'),
    setting(file, 'pulse_repetition_frequency', 'Hz'),
    setting(file, 'prt', 's'),
    setting(file, 'n_samples'),
    setting(file, 'range_gate_spacing', 'm'),
  ];
  const [beamwidth, elevation] = [setting(file, 'radar_beam_width_h'), byRecord(file.find('elevation'))];
  const step = stepOf(heights);
  return (record) => ({
    nyquist: nyquist(record),
    averages: averages(record),
    rangeResolution: spacing(record) ?? step,
    dwell: positive(
      (pulses(record) ?? bins * (averages(record) ?? NaN)) *
        (pulsePeriod(record) ?? 1 / (pulseRate(record) ?? NaN)),
    ),
    beamwidth: beamwidth(record),
    // The antenna is fixed.
    elevation: Number.isNaN(elevation(record)) ? 90 : elevation(record),
  });
}

export function readKazr(file: CfDataset, reading: ReadingContext): RadarProperties {
  const { path } = file;
  const { summary, warn, keep } = reading;
  const table = file.find(...COPOLAR);
  const names = `${file.attribute('datastream')} ${basename(path)}`;
  if (!table || (/xpol/i.test(names) && table.name === 'spectra'))
    throw new ForeignFileError(
      `${path}: holds a KAZR's cross-polar spectra. Use the file with copol in its name.`,
    );
  if (table.dimensions.length !== 2)
    throw new InputError(
      `${path}: ${table.name} is not a table of rows and bins. Use the file as ARM wrote it.`,
    );
  const order = BINS.includes(table.dimensions[0]) ? table.dimensions.toReversed() : [...table.dimensions];
  const [rowCount, bins] = order.map((name) => lengthAlong(table, name));
  const [times, heights] = [timesOf(file), heightsOf(file.require('range'), undefined)];
  const [indexOf, constantAt, gridAt] = [requireByGate(file, ...INDEX), constantOf(file), gridOf(file, bins)];
  const [frequency, radarAt] = [frequencyOf(file), radarOf(file, heights, bins)];
  const reflectivity = file.find('reflectivity_copol', 'reflectivity');
  const velocity = file.find('mean_doppler_velocity_copol', 'mean_doppler_velocity');
  const [reflectivityOf, velocityOf] = [byGate(reflectivity), byGate(velocity)];
  if (table.name !== 'spectra')
    warn(
      `${path}: KAZR's CfRadial files are known from other readers only. Their velocities are uncertain by half a bin, and so are their calibration constant and the number of averages.`,
    );

  const check = new MomentCheck();
  forEachGate(file, reading, {
    times,
    heights,
    load(record, gates) {
      const [index, grid, constant] = [indexOf(record), gridAt(record), constantAt(record)];
      if (!grid || Number.isNaN(constant))
        throw new InputError(
          `${path}: record ${record + 1} has no Nyquist velocity or no calibration constant.`,
        );
      const wanted = gates
        .map((gate) => index[gate])
        .filter((row) => Number.isInteger(row) && row >= 0 && row < rowCount);
      const own = { reflectivities: reflectivityOf?.(record), velocities: velocityOf?.(record) };
      return { index, grid, constant, rows: rowsOf(table, order, wanted), radar: radarAt(record), ...own };
    },
    use({ index, grid, constant, rows, radar, reflectivities, velocities }, record, gate) {
      const [powers, height] = [rows.get(index[gate]), heights[gate]];
      if (!powers && index[gate] >= 0)
        summary.count(`gates that point outside ${table.name}, left out`, `record ${record + 1} of ${path}`);
      if (!powers || height <= 0) return;
      const perMilliwatt = (fromDecibels(constant) * square(height)) / grid.velocityStep;
      // A fill value that is not declared would be 0 or infinite.
      const values = powers
        .toReversed()
        .map((dBm) => (Math.abs(dBm) < 300 ? fromDecibels(dBm) * perMilliwatt : NaN));
      const spectrum = { time: times[record], height, frequency, ...grid, values };
      check.add(spectrum, radar, {
        reflectivity: reflectivities?.[gate] ?? NaN,
        meanVelocity: -(velocities?.[gate] ?? NaN),
      });
      keep(spectrum, radar);
    },
  });
  check.report(path, [reflectivity?.name ?? '', velocity?.name ?? ''], warn);
  const altitude = altitudeIn(file, file.find('time', 'time_offset'));
  return { frequency, altitude, noiseSubtracted: false, attenuationCorrected: false };
}
