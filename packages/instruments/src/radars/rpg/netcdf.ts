// An LV0 file as NetCDF, from rpgpy or from RPG's own software.
import { InputError } from '@dropspec/common';
import { type CfDataset, type CfVariable, stepReader, type Values } from '@dropspec/datasets';
import { toDecibels } from '@dropspec/physics';
import type { ReadingContext } from '../format.ts';
import { forEachGate } from '../gate-records.ts';
import { MomentCheck } from '../moment-check.ts';
import { frequenciesOf, frequencyAmong } from '../netcdf-radar.ts';
import type { RadarProperties } from '../observations.ts';
import { type Chirp, chirpsByGate, momentsOnly, POLARIZATIONS, type Setup, setupProblem } from './chirps.ts';
import { MISSING, spectrumKeeper, type StoredGate, timeOf } from './chirps.ts';

/** Reads a sample, and gives its gates by their numbers. */
type GateReader = (sample: number) => (gate: number) => StoredGate;

function unfit(file: CfDataset, cause: string): InputError {
  return new InputError(`${file.path}: ${cause}. Use the file as it was written, or the LV0 file itself.`);
}

function checked(file: CfDataset, setup: Setup): Setup {
  const problem = setupProblem(setup);
  if (problem) throw unfit(file, `has ${problem}`);
  return setup;
}

/** Gives one sample's values. It goes by the order of the dimensions, as rpgpy picks their names by their lengths. */
function bySample(file: CfDataset, variable: CfVariable, shape: readonly number[]): (at: number) => Values {
  const { name } = variable;
  if (variable.shape.join() !== shape.join())
    throw unfit(file, `${name} has the shape (${variable.shape.join(', ')}), not (${shape.join(', ')})`);
  return stepReader(variable);
}

/** `names` are those of the seconds, the milliseconds and the elevation. */
function readSamples(
  file: CfDataset,
  names: readonly [string, string, string],
  setup: Setup,
  load: GateReader,
  reading: ReadingContext,
  check?: MomentCheck,
): RadarProperties {
  const { radar, heights, keep } = spectrumKeeper(file.path, setup, reading, check);
  const [milliseconds, elevations] = names.slice(1).map((name) => file.find(name)?.read());
  const times = file
    .require(names[0])
    .read()
    .map((seconds, sample) => (seconds > 0 ? timeOf(seconds, milliseconds?.[sample] || 0) : NaN));
  forEachGate(file, reading, {
    times,
    heights,
    load,
    use: (gateAt, sample, gate) => keep(times[sample], elevations?.[sample] ?? NaN, gateAt(gate)),
  });
  return radar;
}

/** `names` are those of the bins, the Nyquist velocity, the repetitions and the gate length. */
function chirpsOf(file: CfDataset, names: readonly string[], firstGates: Iterable<number>): Chirp[] {
  const [bins, nyquists] = names.slice(0, 2).map((name) => file.require(name).read());
  const [repetitions, gateLengths] = names.slice(2).map((name) => file.find(name)?.read());
  return Array.from(firstGates, (firstGate, i) => ({
    firstGate,
    bins: bins[i],
    nyquist: nyquists[i],
    repetitions: repetitions?.[i],
    gateLength: gateLengths?.[i],
  }));
}

export function isRpgpy(file: CfDataset): boolean {
  return file.attribute('rpgpy_version') !== undefined && file.find('range_layers') !== undefined;
}

export function readRpgpy(file: CfDataset, reading: ReadingContext): RadarProperties {
  const variable = file.find('doppler_spectrum');
  if (!variable) throw momentsOnly(file.path, "rpgpy's NetCDF of an RPG radar");
  const single = (name: string): number | undefined => file.find(name)?.read()[0];
  const isCompressed = file.require('compression').read()[0] > 0;
  const setup = checked(file, {
    frequency: single('radar_frequency'),
    beamwidth: single('half_power_beam_width'),
    polarization: POLARIZATIONS[file.require('dual_polarisation').read()[0]],
    software: single('software_version'),
    isCompressed,
    isAntiAliased: isCompressed && single('anti_alias') === 1,
    ranges: [...file.require('range_layers').read()],
    chirps: chirpsOf(
      file,
      ['n_samples_in_chirp', 'nyquist_velocity', 'n_chirps_in_sequence', 'range_resolution'],
      file.require('chirp_start_indices').read(),
    ),
  });
  const chirps = chirpsByGate(setup);
  const longest = Math.max(...setup.chirps.map(({ bins }) => bins));
  const shape = [file.require('time').shape[0], chirps.length];
  const spectraOf = bySample(file, variable, [...shape, longest]);
  const byGate = [
    isCompressed ? file.find('integrated_noise') : undefined,
    setup.isAntiAliased ? file.find('anti_alias_correction') : undefined,
    setup.isAntiAliased ? file.require('minimum_velocity') : undefined,
  ].map((found) => found && bySample(file, found, shape));

  const gatesOf: GateReader = (sample) => {
    const spectra = spectraOf(sample);
    const [noises, unfolded, firstVelocities] = byGate.map((read) => read?.(sample));
    return (gate) => {
      const { bins } = chirps[gate];
      // A short chirp is padded on both sides.
      const start = gate * longest + Math.floor((longest - bins) / 2);
      return {
        gate,
        bins: spectra.subarray(start, start + bins),
        noise: noises?.[gate],
        isUnfolded: Boolean(unfolded?.[gate]),
        firstVelocity: firstVelocities?.[gate],
      };
    };
  };
  return readSamples(file, ['time', 'time_ms', 'elevation'], setup, gatesOf, reading);
}

export function isRpgNetcdf(file: CfDataset): boolean {
  return file.find('C1Range') !== undefined && file.find('C1VSpec', 'MaxVel', 'C1ZE') !== undefined;
}

export function readRpgNetcdf(file: CfDataset, reading: ReadingContext): RadarProperties {
  if (!file.find('C1VSpec')) throw momentsOnly(file.path, "an RPG radar's NetCDF file");
  const ranges = Array.from(file.require('MaxVel').read(), (_, i) => [
    ...file.require(`C${i + 1}Range`).read(),
  ]);
  const firstGates = ranges.map((_, i) => ranges.slice(0, i).flat().length);
  const frequency = frequencyAmong(file.variables());
  const setup = checked(file, {
    frequency: (frequency && frequenciesOf(frequency)[0]) || undefined,
    isAntiAliased: false,
    ranges: ranges.flat(),
    chirps: chirpsOf(file, ['DoppLen', 'MaxVel', 'AvgNum', 'RangeRes'], firstGates),
  });
  const readers = setup.chirps.map(({ bins }, i) => {
    const shape = [file.require('Time').shape[0], ranges[i].length];
    const byGate = ['VNoisePow', 'ZE', 'MeanVel'].map((name) => file.find(`C${i + 1}${name}`));
    return [
      bySample(file, file.require(`C${i + 1}VSpec`), [...shape, bins]),
      ...byGate.map((found) => found && bySample(file, found, shape)),
    ];
  });

  // Nothing is known to state the compression, but only compressed spectra have gaps.
  const counts = { whole: 0, withGaps: 0 };
  const gatesOf: GateReader = (sample) => {
    const byChirp = readers.map((ofChirp) => ofChirp.map((read) => read?.(sample)));
    return (gate) => {
      const chirp = firstGates.findLastIndex((first) => first <= gate);
      const [row, count] = [gate - firstGates[chirp], setup.chirps[chirp].bins];
      const [spectra, ...others] = byChirp[chirp];
      const [noise, reflectivity, upward] = others.map((values) => values?.[row] ?? NaN);
      const bins = spectra!.subarray(row * count, (row + 1) * count);
      if (bins.some((value) => value > 0)) counts[bins.every((value) => value > 0) ? 'whole' : 'withGaps']++;
      const own = {
        reflectivity: toDecibels(reflectivity),
        meanVelocity: upward === MISSING ? NaN : -upward,
      };
      return { gate, bins, noise, own };
    };
  };
  const check = new MomentCheck();
  const radar = readSamples(file, ['Time', 'Timems', 'Elv'], setup, gatesOf, reading, check);
  check.report(file.path, ['ZE', 'MeanVel'], reading.warn);
  reading.summary.note(
    `RPG's own NetCDF is uncertain, so prefer the LV0 file: its ${setup.frequency ? '' : 'frequency, dwell, '}beamwidth and anti-aliasing are not read, ` +
      'the noise is taken as subtracted if most spectra have gaps, and in STSR mode the reflectivity may be 3 dB too high',
  );
  return { ...radar, noiseSubtracted: counts.withGaps > counts.whole };
}
