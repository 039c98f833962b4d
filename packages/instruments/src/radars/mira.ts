// Metek's MIRA, as .znc: counts in the order of an FFT, with their noise.
import { InputError } from '@dropspec/common';
import { type CfDataset, ForeignFileError, readCfTimes } from '@dropspec/datasets';
import { SPEED_OF_LIGHT, square, toDecibels } from '@dropspec/physics';
import { type Grid, lineThrough } from './even-grid.ts';
import type { ReadingContext } from './format.ts';
import { byGate, byRecord, forEachGate, positive, requireByGate, stepOf } from './gate-records.ts';
import { MomentCheck } from './moment-check.ts';
import { siteAltitude } from './mrr.ts';
import { heightsOf } from './netcdf-radar.ts';
import type { RadarProperties } from './observations.ts';

/** m. `RadarConst` is the reflectivity of an echo from this far that equals the noise. */
const REFERENCE_RANGE = 5000;

export function isMira(file: CfDataset): boolean {
  return file.find('SPCco') !== undefined;
}

function timesOf(file: CfDataset): Float64Array {
  const [time, microseconds] = [file.require('time'), file.find('microsec')?.read()];
  // The radar's own unit is just "Seconds".
  const seconds = time.attribute('units')?.includes(' since ') ? readCfTimes(time) : time.read();
  return seconds.map((whole, record) => {
    const fraction = Number.isInteger(whole) ? (microseconds?.[record] ?? 0) / 1e6 || 0 : 0;
    return whole > 0 ? Math.round((whole + fraction) * 1000) / 1000 : NaN;
  });
}

/** `doppler` is positive down, although `VELg` is positive up. */
function binsOf(file: CfDataset): { order: number[]; grid: Grid } {
  const velocities = file.require('doppler').readIn('m/s');
  const order = [...velocities.keys()].sort((a, b) => velocities[a] - velocities[b]);
  const { stray, ...grid } = lineThrough(order.map((bin) => velocities[bin]));
  if (stray < 0 && grid.velocityStep > 0) return { order, grid };
  throw new InputError(`${file.path}: doppler is not evenly spaced. Use the file as the MIRA wrote it.`);
}

function radarOf(file: CfDataset, heights: Float64Array, bins: number): (record: number) => RadarProperties {
  const [nyquist, averages, points, pulseRate, gateLength, elevation] = [
    'NyquistVelocity',
    'nave',
    'nfft',
    'prf',
    'drg',
    'elv',
  ].map((name) => byRecord(file.find(name)));
  const step = stepOf(heights);
  return (record) => {
    // 720° is added where the angle is that of the middle of the dwell.
    const degrees = elevation(record) > 370 ? elevation(record) - 720 : elevation(record);
    return {
      nyquist: positive(nyquist(record)),
      averages: positive(averages(record)),
      rangeResolution: positive(gateLength(record)) ?? step,
      dwell: positive(((points(record) || bins) * averages(record)) / pulseRate(record)),
      elevation: Number.isNaN(degrees) ? undefined : Number(degrees.toFixed(3)),
    };
  };
}

export function readMira(file: CfDataset, reading: ReadingContext): RadarProperties {
  const { path } = file;
  const { summary, warn, keep } = reading;
  const [times, heights] = [timesOf(file), heightsOf(file.require('range'), undefined)];
  const [spectra, { order, grid }] = [file.require('SPCco'), binsOf(file)];
  const bins = order.length;
  const [constantAt, receiverNoiseAt] = ['RadarConst', 'npw1'].map((name) => byRecord(file.require(name)));
  const correctionsOf = requireByGate(file, 'SNRCorFaCo');
  const optional = ['HSDco', 'Saturatedco', 'Zg', 'VELg'].map((name) => byGate(file.find(name)));
  const frequency = positive(SPEED_OF_LIGHT / byRecord(file.find('lambda'), 'm')(0) / 1e9);
  const radarAt = radarOf(file, heights, bins);

  const check = new MomentCheck();
  const gatesSeen = { filled: 0, empty: 0 };
  forEachGate(file, reading, {
    times,
    heights,
    load: (record, gates) => ({
      first: gates[0],
      counts: spectra.read({
        ranges: { time: [record, record + 1], range: [gates[0], gates.at(-1)! + 1] },
        order: ['range', 'doppler'],
      }),
      corrections: correctionsOf(record),
      extras: optional.map((read) => read?.(record)),
      radar: radarAt(record),
    }),
    use({ first, counts, corrections, extras, radar }, record, gate) {
      const [height, where] = [heights[gate], `record ${record + 1} of ${path}`];
      const own = counts.subarray((gate - first) * bins, (gate - first + 1) * bins);
      const isFilled = own.some((count) => count > 0);
      gatesSeen[isFilled ? 'filled' : 'empty']++;
      if (!isFilled) return;
      const [noiseCount, saturation, reflectivity, upward] = extras.map((values) => values?.[gate] ?? NaN);
      if (saturation > 0) return summary.count('gates at which the receiver was saturated, left out', where);
      const perCount =
        (constantAt(record) * square(height / REFERENCE_RANGE) * corrections[gate]) / receiverNoiseAt(record);
      if (!positive(perCount)) return summary.count('gates without a calibration, left out', where);
      const values = own.map((_, bin) =>
        Number.isFinite(own[order[bin]]) ? (own[order[bin]] * perCount) / grid.velocityStep : NaN,
      );
      const noise = positive(noiseCount) && toDecibels(noiseCount * bins * perCount);
      const spectrum = { time: times[record], height, frequency, ...grid, values, noise };
      check.add(spectrum, radar, { reflectivity: toDecibels(reflectivity), meanVelocity: -upward });
      keep(spectrum, radar);
    },
  });
  if (gatesSeen.empty > 0 && gatesSeen.filled === 0)
    throw new ForeignFileError(
      `${path}: is a MIRA's file whose spectra (SPCco) hold only fill values. Use a .znc file in which the spectra were saved.`,
    );
  check.report(path, ['Zg', 'VELg'], warn);
  const altitude = siteAltitude(Number.parseFloat(file.attribute('Altitude') ?? ''));
  return { frequency, altitude, noiseSubtracted: false, attenuationCorrected: false };
}
