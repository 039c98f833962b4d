// Any NetCDF file with a spectrum over velocity, and perhaps over time, height and other dimensions.
import {
  type CfDataset,
  type CfVariable,
  product,
  readCfTimes,
  scaleOf,
  SPEED_UNITS,
  stridesOf,
} from '@dropspec/datasets';
import { binsOf } from './bins.ts';
import type { Reading } from './format.ts';
import { layoutOf, placeOfSpectrum } from './netcdf-layout.ts';
import { altitudeIn, frequenciesOf, heightsOf, statedFrequency } from './netcdf-radar.ts';
import { type RadarProperties } from './observations.ts';

/** An index along each dimension but that of the bins. */
type Place = Readonly<Record<string, number>>;

function lookUp(
  variable: CfVariable | undefined,
  read: (variable: CfVariable) => Float64Array,
): (place: Place) => number | undefined {
  if (!variable) return () => undefined;
  const [values, strides] = [read(variable), stridesOf(variable.shape)];
  return (place) =>
    values[variable.dimensions.reduce((at, name, i) => at + (place[name] ?? 0) * strides[i], 0)];
}

/** Gives the bins at a place. It holds those of one step along the slowest dimension. */
function binReader(
  variable: CfVariable,
  outer: readonly string[],
  binDimension: string,
): (place: Place) => Float64Array {
  const own = outer.filter((name) => variable.dimensions.includes(name));
  const order = [...own, binDimension];
  const shape = order.map((name) => variable.shape[variable.dimensions.indexOf(name)]);
  const strides = stridesOf(shape);
  let held: { step: number; values: Float64Array } | undefined;
  return (place) => {
    const step = own.length > 0 ? place[own[0]] : 0;
    if (held?.step !== step)
      held = {
        step,
        values: variable.read({ order, ranges: own.length > 0 ? { [own[0]]: [step, step + 1] } : {} }),
      };
    const start = own.slice(1).reduce((at, name, i) => at + place[name] * strides[i + 1], 0);
    return held.values.subarray(start, start + shape.at(-1)!);
  };
}

export function readAnyNetcdf(
  top: CfDataset,
  { options, selection, summary, keep }: Reading,
): RadarProperties {
  const [file, spectrumName] = placeOfSpectrum(top, options.variable);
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
  if (!layout.height && labelled.length > 0)
    summary.note(
      `no variable height or range lies along ${labelled.join(' or ')}, so the spectra have no heights`,
    );

  const stored = {
    toDownward: scaleOf(layout.velocity, SPEED_UNITS) * (layout.sign === 'down' ? 1 : -1),
    unit: layout.unit,
    velocityName: `${file.path}: ${layout.velocity.name}`,
    spectrumName: `${file.path}: ${spectrum.name}`,
  };
  const frequencies = new Set<number | undefined>();
  const strides = stridesOf(shape);
  for (let index = 0; index < product(shape); index++) {
    const place = Object.fromEntries(
      outer.map((name, i) => [name, Math.floor(index / strides[i]) % shape[i]]),
    );
    const [time, height, frequency] = [timeAt(place), heightAt(place), frequencyAt(place) || stated];
    if (Number.isNaN(time) || Number.isNaN(height))
      summary.count('spectra without their time or height, left out', `number ${index + 1}`);
    else if (selection.times.includes(time) && selection.heights.includes(height)) {
      const bins = binsOf(velocitiesAt(place), valuesAt(place), stored);
      const label = labelled.map((name) => `${name}=${place[name]}`).join(', ') || undefined;
      if (bins) keep({ time, height, label, frequency, ...bins });
      else summary.count('spectra without velocities, left out', `number ${index + 1}`);
      frequencies.add(frequency);
    }
  }
  return { frequency: frequencies.size === 1 ? [...frequencies][0] : undefined, altitude };
}
