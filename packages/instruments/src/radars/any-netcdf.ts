// Any NetCDF file with a spectrum over velocity, and perhaps over time, height and other dimensions.
import { InputError } from '@dropspec/common';
import {
  type CfDataset,
  type CfVariable,
  product,
  readCfTimes,
  scaleOf,
  SPEED_UNITS,
  stepReader,
  stridesOf,
} from '@dropspec/datasets';
import { binsOf } from './bins.ts';
import type { ReadingContext } from './format.ts';
import { layoutOf, placeOfSpectrum } from './netcdf-layout.ts';
import { altitudeIn, frequenciesOf, heightsOf, statedFrequency, statementsIn } from './netcdf-radar.ts';
import type { ObservedSpectrum, RadarProperties } from './observations.ts';
import { blankUnresolved } from './packed-bins.ts';
import { OF_SPECTRUM, SharedRadar, SPECTRA_FORMAT, statedRadar } from './radar-quantities.ts';

/** An index along each dimension but that of the bins. */
type Place = Readonly<Record<string, number>>;

function offsetIn(dimensions: readonly string[], shape: readonly number[]): (place: Place) => number {
  const strides = stridesOf(shape);
  return (place) => dimensions.reduce((at, name, i) => at + (place[name] ?? 0) * strides[i], 0);
}

function lookUp(
  variable: CfVariable | undefined,
  read: (variable: CfVariable) => Float64Array = (one) => one.read(),
): (place: Place) => number | undefined {
  if (!variable) return () => undefined;
  const [values, offsetAt] = [read(variable), offsetIn(variable.dimensions, variable.shape)];
  return (place) => values[offsetAt(place)];
}

function present(value: number | undefined): number | undefined {
  return Number.isNaN(value) ? undefined : value;
}

/** What the instrument adds to a spectrum, where a file has it under the names that dropspec writes. */
function extrasReader(
  named: (name: string) => CfVariable | undefined,
): (place: Place) => Pick<ObservedSpectrum, 'noise' | 'middleTime' | 'instrument'> {
  const middleAt = lookUp(named(OF_SPECTRUM.middleTime), readCfTimes);
  const { noise, massWeightedDiameter, rainRate, pathAttenuation } = OF_SPECTRUM;
  const readers = [noise, massWeightedDiameter, rainRate, pathAttenuation].map((name) => lookUp(named(name)));
  return (place) => {
    const [level, diameter = NaN, rate, attenuation = NaN] = readers.map((read) => read(place));
    return {
      noise: present(level),
      middleTime: present(middleAt(place)),
      instrument:
        rate === undefined
          ? undefined
          : { massWeightedDiameter: diameter, rainRate: rate, pathAttenuation: attenuation },
    };
  };
}

/** From a text variable `label`, if the file has one along these dimensions. */
function labelReader(file: CfDataset, outer: readonly string[]): ((place: Place) => string) | undefined {
  const label = file.find('label');
  if (!label?.textDimensions?.every((name) => outer.includes(name))) return undefined;
  const texts = label.texts();
  const offsetAt = offsetIn(label.textDimensions, label.shape.slice(0, label.textDimensions.length));
  return (place) => texts[offsetAt(place)];
}

/** Whether dropspec wrote the file. */
function isConverted(file: CfDataset): boolean {
  const version = file.attribute(SPECTRA_FORMAT.attribute);
  if (Number(version) > SPECTRA_FORMAT.version)
    throw new InputError(
      `${file.path}: was written by a later dropspec, in format ${version}. Update dropspec`,
    );
  return version !== undefined;
}

/** Gives the bins at a place. */
function binReader(
  variable: CfVariable,
  outer: readonly string[],
  binDimension: string,
): (place: Place) => Float64Array {
  const own = outer.filter((name) => variable.dimensions.includes(name));
  const order = [...own, binDimension];
  const shape = order.map((name) => variable.shape[variable.dimensions.indexOf(name)]);
  const strides = stridesOf(shape);
  if (own.length === 0) {
    const values = variable.read({ order });
    return () => values;
  }
  const stepAt = stepReader(variable, order);
  return (place) => {
    const start = own.slice(1).reduce((at, name, i) => at + place[name] * strides[i + 1], 0);
    return new Float64Array(stepAt(place[own[0]]).subarray(start, start + shape.at(-1)!));
  };
}

export function readAnyNetcdf(
  top: CfDataset,
  { options, selection, summary, keep }: ReadingContext,
): RadarProperties {
  const [file, spectrumName] = placeOfSpectrum(top, options.variable);
  const isOwn = isConverted(file);
  const layout = layoutOf(file, spectrumName, options);
  const { spectrum, binDimension } = layout;
  const isTime = (name: string): number => Number(layout.time?.dimensions.includes(name) ?? false);
  const outer = spectrum.dimensions
    .filter((name) => name !== binDimension)
    .sort((a, b) => isTime(b) - isTime(a));
  const shape = outer.map((name) => spectrum.shape[spectrum.dimensions.indexOf(name)]);
  const known = [layout.time, layout.height, layout.frequency].flatMap((one) => one?.dimensions ?? []);
  const labelled = outer.filter((name, i) => !known.includes(name) && shape[i] > 1);
  const [altitude, stated] = [altitudeIn(file, layout.time), statedFrequency(file)];
  const [timeAt, heightAt, frequencyAt] = [
    lookUp(layout.time, readCfTimes),
    lookUp(layout.height, (height) => heightsOf(height, altitude ?? options.altitude)),
    lookUp(layout.frequency, frequenciesOf),
  ];
  const [valuesAt, velocitiesAt] = [spectrum, layout.velocity].map((variable) =>
    binReader(variable, outer, binDimension),
  );
  const beside = file
    .variables()
    .filter(
      (one) =>
        !one.textDimensions && one.dimensions.every((name, i) => outer.includes(name) || one.shape[i] === 1),
    );
  const named = (wanted: string): CfVariable | undefined => beside.find(({ name }) => name === wanted);
  const statements = statementsIn(file, spectrum, beside).map((one) => ({
    ...one,
    offsetAt: offsetIn(one.variable?.dimensions ?? [], one.variable?.shape ?? []),
  }));
  const [countAt, extrasAt] = [lookUp(named(OF_SPECTRUM.bins)), extrasReader(named)];
  const labelAt =
    labelReader(file, outer) ??
    ((place: Place): string => labelled.map((name) => `${name}=${place[name]}`).join(', '));
  if (!layout.height && labelled.length > 0 && !isOwn)
    summary.note(
      `no variable height or range lies along ${labelled.join(' or ')}, so the spectra have no heights`,
    );

  const stored = {
    toDownward: scaleOf(layout.velocity, SPEED_UNITS) * (layout.sign === 'down' ? 1 : -1),
    unit: layout.unit,
    velocityName: `${file.path}: ${layout.velocity.name}`,
    spectrumName: `${file.path}: ${spectrum.name}`,
  };
  const step = layout.unit.startsWith('linear') ? spectrum.packingStep : undefined;
  const shared = new SharedRadar();
  const strides = stridesOf(shape);
  for (let index = 0; index < product(shape); index++) {
    const place = Object.fromEntries(
      outer.map((name, i) => [name, Math.floor(index / strides[i]) % shape[i]]),
    );
    if (countAt(place) === 0) continue;
    const frequency = frequencyAt(place) || stated;
    const [time, height] = [timeAt(place), heightAt(place)].map((value) => (isOwn ? present(value) : value));
    if (Number.isNaN(time) || Number.isNaN(height))
      summary.count('spectra without their time or height, left out', `number ${index + 1}`);
    else if (selection.times.includes(time) && selection.heights.includes(height)) {
      const resolved = blankUnresolved(valuesAt(place), step, summary, `number ${index + 1}`);
      const bins = binsOf(velocitiesAt(place), resolved, stored);
      if (!bins) {
        summary.count('spectra without velocities, left out', `number ${index + 1}`);
        continue;
      }
      const own = statedRadar(
        statements,
        ({ values, offsetAt }) => values[offsetAt(place)],
        bins,
        ({ name }, problem) =>
          summary.count(`spectra whose ${name} ${problem}, and is not used`, `number ${index + 1}`),
      );
      const label = labelAt(place) || undefined;
      keep(
        { time, height, label, frequency, ...bins, ...extrasAt(place) },
        statements.length > 0 ? own : undefined,
      );
      shared.add({ frequency, altitude, ...own });
    }
  }
  return shared.radar;
}
