// Observed spectra that a program hands over itself.
import { InputError } from '@dropspec/common';
import { type NumberList, secondsOf, Summary } from '@dropspec/datasets';
import { binsOf } from './bins.ts';
import { MIN_BINS } from './even-grid.ts';
import { type ObservationOptions, type ObservedSpectrum, type RadarProperties } from './observations.ts';
import { RADAR_QUANTITIES, SharedRadar, statedRadar } from './radar-quantities.ts';
import { timeHeightFilter } from './time-height-filter.ts';
import { type ObservationSeries, seriesOf } from './series.ts';
import { Spool } from './spool.ts';

/** For messages. */
export const GIVEN_SPECTRA = 'the observed spectra';

type OwnRadar = 'kSquared' | 'averages' | 'nyquist' | 'rangeResolution' | 'dwell' | 'beamwidth' | 'elevation';

export interface SpectrumArrays extends Pick<RadarProperties, OwnRadar> {
  /** The centres of evenly spaced bins, m s⁻¹. Positive down, unless `velocityPositive` says otherwise. */
  readonly velocity: NumberList;
  /** mm⁶ m⁻³ (m s⁻¹)⁻¹, unless `spectrumUnit` says otherwise. NaN is a missing bin. */
  readonly spectrum: NumberList;
  /** A number is in seconds since 1970. */
  readonly time?: number | string | Date;
  /** Above the radar, m. */
  readonly height?: number;
  /** GHz. */
  readonly frequency?: number;
  readonly label?: string;
}

function observedOf(
  given: SpectrumArrays,
  name: string,
  options: ObservationOptions,
): [ObservedSpectrum, RadarProperties] {
  const { velocity, spectrum, height, frequency, label } = given;
  if (!(velocity?.length >= MIN_BINS) || spectrum?.length !== velocity.length)
    throw new InputError(
      `${name}: expected velocity and spectrum, with the same number of values and at least ${MIN_BINS}`,
    );
  const time = given.time === undefined ? undefined : secondsOf(given.time);
  if (![time, height, frequency].every((value) => value === undefined || Number.isFinite(value)))
    throw new InputError(`${name}: expected a time, a height in m and a frequency in GHz, or none`);
  const { spectrumUnit: unit = 'linear', velocityPositive } = options;
  const toDownward = velocityPositive === 'up' ? -1 : 1;
  const bins = binsOf(Float64Array.from(velocity), Float64Array.from(spectrum), {
    toDownward,
    unit,
    velocityName: `${name}: velocity`,
    spectrumName: name,
  });
  if (!bins) throw new InputError(`${name}: has fewer than ${MIN_BINS} velocities`);
  const radar = statedRadar(
    RADAR_QUANTITIES.map((quantity) => ({ quantity })),
    ({ quantity }) => Number((given as RadarProperties)[quantity.key] ?? NaN),
    bins,
    ({ quantity }, problem) => {
      throw new InputError(`${name}: ${quantity.key} ${problem}`);
    },
  );
  return [{ time, height, label, frequency, ...bins }, radar];
}

export function seriesOfArrays(
  spectra: readonly SpectrumArrays[],
  options: ObservationOptions,
): ObservationSeries {
  const { times, heights } = timeHeightFilter(GIVEN_SPECTRA, options);
  const selected = spectra
    .map((given, i) => observedOf(given, `spectrum ${i + 1}`, options))
    .filter(([{ time, height }]) => times.includes(time) && heights.includes(height));
  if (selected.length === 0)
    throw times.emptyError() ?? heights.emptyError() ?? new InputError('There are no spectra to fit');
  const spool = new Spool();
  try {
    const shared = new SharedRadar();
    for (const [spectrum, radar] of selected) {
      spool.add(GIVEN_SPECTRA, spectrum, Object.keys(radar).length > 0 ? radar : undefined, true);
      shared.add({ frequency: spectrum.frequency, ...radar });
    }
    const all = { path: GIVEN_SPECTRA, radar: shared.radar, first: 0, end: spool.count };
    return seriesOf(spool, [all], new Summary(), options.severalRadars ?? false);
  } catch (error) {
    spool.close();
    throw error;
  }
}
